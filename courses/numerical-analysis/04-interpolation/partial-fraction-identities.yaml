id: partial-fraction-identities
title:
  en: Sums over the zeros of a polynomial
  ro: Sume după rădăcinile unui polinom
source: Scheiber, Calcul numeric, P 2.6
chapter: interpolation
methods: [lagrange, divided-differences]

statement:
  en: |
    Let $u(x) = (x - x_1) \cdots (x - x_n)$ have $n \ge 1$ distinct zeros, and let $x$ be none of them. Find each sum
    in closed form.
  ro: |
    Fie $u(x) = (x - x_1) \cdots (x - x_n)$, cu $n \ge 1$ rădăcini distincte, și fie $x$ diferit de ele. Calculează
    fiecare sumă în formă închisă.

parts:
  - id: power_sum
    type: formula
    prompt: $\displaystyle\sum_{k=1}^n \frac{x^n - x_k^n}{(x - x_k)\,u'(x_k)}$
    variables: {x: real, n: {integer: [1, 12]}}
    forbid: [sum]
    answer: 1
    mistakes:
      - code: degree-miscounted
        answer: 0
        message:
          en: Compare the degree of $(x^n - t^n)/(x - t)$ in $t$ with the number of nodes.
          ro: Compară gradul în $t$ al lui $(x^n - t^n)/(x - t)$ cu numărul nodurilor.

  - id: factorial_sum
    type: formula
    prompt:
      en: $\displaystyle\sum_{k=1}^n \frac{1 - (-k)^n}{(1 + k)\,\varphi'(-k)}$, where $\varphi(x) = 1 + \frac{x}{1!} + \frac{x(x+1)}{2!} + \dots + \frac{x(x+1)\cdots(x+n-1)}{n!}$.
      ro: $\displaystyle\sum_{k=1}^n \frac{1 - (-k)^n}{(1 + k)\,\varphi'(-k)}$, unde $\varphi(x) = 1 + \frac{x}{1!} + \frac{x(x+1)}{2!} + \dots + \frac{x(x+1)\cdots(x+n-1)}{n!}$.
    variables: {n: {integer: [1, 15]}}
    forbid: [sum]
    answer: n!
    mistakes:
      - code: not-monic
        answer: 1
        message:
          en: The polynomial $u$ is monic. Is $\varphi$?
          ro: Polinomul $u$ este monic. Este și $\varphi$ monic?

  - id: proof
    type: written
    prompt:
      en: For any function $f$, prove that $\displaystyle\sum_{k=1}^n \frac{f(x_k)}{(x - x_k)\,u'(x_k)} = \frac{f(x)}{u(x)} - [x, x_1, \dots, x_n; f]$.
      ro: Pentru orice funcție $f$, demonstrează că $\displaystyle\sum_{k=1}^n \frac{f(x_k)}{(x - x_k)\,u'(x_k)} = \frac{f(x)}{u(x)} - [x, x_1, \dots, x_n; f]$.
    rubric:
      - id: expansion
        points: 1
        text:
          en: Writes the divided difference as a sum over its $n + 1$ nodes, or uses Lagrange's form with its remainder.
          ro: Scrie diferența divizată ca sumă după cele $n + 1$ noduri sau folosește forma Lagrange cu rest.
      - id: identification
        points: 1
        text:
          en: Expresses the terms through $u(x)$ and $u'(x_k)$, with the right signs, and concludes.
          ro: Exprimă termenii prin $u(x)$ și $u'(x_k)$, cu semnele corecte, și încheie demonstrația.
    model:
      en: |
        The nodes $x, x_1, \dots, x_n$ are the zeros of $w(t) = (t - x)\,u(t)$, with $w'(x) = u(x)$ and
        $w'(x_k) = (x_k - x)\,u'(x_k)$. A divided difference is the sum of $f/w'$ over its nodes:
        $$[x, x_1, \dots, x_n; f] = \frac{f(x)}{u(x)} - \sum_{k=1}^n \frac{f(x_k)}{(x - x_k)\,u'(x_k)}.$$
        Rearranging gives the identity.
      ro: |
        Nodurile $x, x_1, \dots, x_n$ sunt rădăcinile lui $w(t) = (t - x)\,u(t)$, cu $w'(x) = u(x)$ și
        $w'(x_k) = (x_k - x)\,u'(x_k)$. Diferența divizată este suma valorilor $f/w'$ în nodurile ei:
        $$[x, x_1, \dots, x_n; f] = \frac{f(x)}{u(x)} - \sum_{k=1}^n \frac{f(x_k)}{(x - x_k)\,u'(x_k)}.$$
        Rearanjând termenii, obținem identitatea.

solution:
  en: |
    The first sum is the divided difference, on $x_1, \dots, x_n$, of $g(t) = (x^n - t^n)/(x - t)$. That is a monic
    polynomial of degree $n - 1$ in $t$, so the sum is 1.

    By induction, $\varphi(x) = (x+1)\cdots(x+n)/n!$. So $\varphi = u/n!$ for $x_k = -k$, and the second sum is $n!$
    times the first at $x = 1$. It equals $n!$.
  ro: |
    Prima sumă este diferența divizată, pe $x_1, \dots, x_n$, a lui $g(t) = (x^n - t^n)/(x - t)$. Acesta este un
    polinom monic de gradul $n - 1$ în $t$, deci suma este 1.

    Prin inducție, $\varphi(x) = (x+1)\cdots(x+n)/n!$. Deci $\varphi = u/n!$ pentru $x_k = -k$, iar a doua sumă este
    prima, în $x = 1$, înmulțită cu $n!$. Ea este egală cu $n!$.
