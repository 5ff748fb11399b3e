id: derivative-from-differences
title:
  en: The derivative as a series in differences
  ro: Derivata ca serie de diferențe
source: Scheiber, Calcul numeric, P 3.1
chapter: differentiation
methods: [difference-formulas, forward-differences, backward-differences]

parameters:
  rate:
    printed: 1
    draw: random_choice([-2, -1, 1, 2])
  h:
    printed: 0.1
    draw: random_choice([0.1, 0.15, 0.2, 0.25])
define:
  f: x -> exp(rate*x)
  differences: forward_differences(map(f, h*(0:4)))[2:5]

statement:
  en: |
    Let $\Delta f(x) = f(x+h) - f(x)$ and $\nabla f(x) = f(x) - f(x-h)$. Differentiating the interpolant on equally
    spaced nodes to the right of $a$, or to its left, gives
    $$h f'(a) \approx \sum_{k=1}^4 c_k\,\Delta^k f(a), \qquad h f'(a) \approx \sum_{k=1}^4 d_k\,\nabla^k f(a).$$
  ro: |
    Fie $\Delta f(x) = f(x+h) - f(x)$ și $\nabla f(x) = f(x) - f(x-h)$. Derivând polinomul de interpolare pe noduri
    echidistante aflate în dreapta lui $a$, respectiv în stânga lui, obținem
    $$h f'(a) \approx \sum_{k=1}^4 c_k\,\Delta^k f(a), \qquad h f'(a) \approx \sum_{k=1}^4 d_k\,\nabla^k f(a).$$

parts:
  - id: forward
    type: vector
    prompt: $c_1, c_2, c_3, c_4$
    answer: difference_series(f, 0, h, 4).coefficients
    mistakes:
      - code: factorials
        answer: '[1, -1/2, 1/6, -1/24]'
        message:
          en: Differentiate the whole product $s(s-1)\cdots(s-k+1)$ at $s = 0$. Its other factors contribute more than a sign.
          ro: Derivează întregul produs $s(s-1)\cdots(s-k+1)$ în $s = 0$. Ceilalți factori nu contribuie doar cu un semn.

  - id: backward
    type: vector
    prompt: $d_1, d_2, d_3, d_4$
    answer: difference_series(f, 0, h, 4, "backward").coefficients
    mistakes:
      - code: same-as-forward
        answer: parts.forward
        message:
          en: The backward form is built on the nodes to the left of $a$, so its products have other factors.
          ro: Formula regresivă folosește nodurile din stânga lui $a$, deci produsele ei au alți factori.

  - id: estimate
    type: number
    prompt:
      en: The estimate of $f'(0)$ that the forward formula gives for $f(x) = @{f}$ and $h = @{fixed(h, 2)}$. Keep ten decimals in the values of $f$.
      ro: Aproximația lui $f'(0)$ dată de formula progresivă pentru $f(x) = @{f}$ și $h = @{fixed(h, 2)}$. Păstrează zece zecimale în valorile lui $f$.
    answer: dot(parts.forward, differences)/h
    tolerance: {decimals: 7}
    mistakes:
      - code: exact-derivative
        answer: rate
        message:
          en: This is the exact derivative. The formula's own value is wanted, error and all.
          ro: Aceasta este derivata exactă. Se cere valoarea dată de formulă, cu tot cu eroarea ei.
      - code: not-divided-by-step
        answer: h*parts.estimate
        message:
          en: Read the left side of the formula again.
          ro: Recitește membrul stâng al formulei.
      - code: one-term-short
        answer: difference_series(f, 0, h, 3).value
        message:
          en: You stopped at the third difference.
          ro: Te-ai oprit la diferența de ordinul trei.

  - id: proof
    type: written
    prompt:
      en: Derive both series, up to any order $n$, from the interpolant on equally spaced nodes.
      ro: Dedu ambele serii, până la un ordin $n$ oarecare, din polinomul de interpolare pe noduri echidistante.
    rubric:
      - id: newton-forms
        points: 1
        text:
          en: Writes Newton's forward and backward forms in the variable $s = (x - a)/h$.
          ro: Scrie formulele lui Newton, progresivă și regresivă, în variabila $s = (x - a)/h$.
      - id: forward
        points: 1
        text:
          en: Differentiates the forward form at $s = 0$, with the factor $h$, to get $c_k = (-1)^{k-1}/k$.
          ro: Derivează formula progresivă în $s = 0$, cu factorul $h$, și obține $c_k = (-1)^{k-1}/k$.
      - id: backward
        points: 1
        text:
          en: Gets $d_k = 1/k$ likewise.
          ro: Obține la fel $d_k = 1/k$.
    model:
      en: |
        With $x = a + sh$, the interpolants on $a, a + h, \dots, a + nh$ and on $a, a - h, \dots, a - nh$ are
        $$\sum_{k=0}^n \frac{s(s-1)\cdots(s-k+1)}{k!}\,\Delta^k f(a), \qquad \sum_{k=0}^n \frac{s(s+1)\cdots(s+k-1)}{k!}\,\nabla^k f(a).$$
        The derivative in $s$ is $h$ times that in $x$. The terms with $k = 0$ are constant. Each other term is
        $s\,g(s)$, whose derivative at 0 is $g(0)$. So $c_k = (-1)^{k-1}(k-1)!/k! = (-1)^{k-1}/k$ and
        $d_k = (k-1)!/k! = 1/k$.
      ro: |
        Cu $x = a + sh$, polinoamele de interpolare pe $a, a + h, \dots, a + nh$ și pe $a, a - h, \dots, a - nh$ sunt
        $$\sum_{k=0}^n \frac{s(s-1)\cdots(s-k+1)}{k!}\,\Delta^k f(a), \qquad \sum_{k=0}^n \frac{s(s+1)\cdots(s+k-1)}{k!}\,\nabla^k f(a).$$
        Derivata în raport cu $s$ este derivata în raport cu $x$ înmulțită cu $h$. Termenii cu $k = 0$ sunt
        constanți. Oricare alt termen are forma $s\,g(s)$, cu derivata $g(0)$ în 0. Deci
        $c_k = (-1)^{k-1}(k-1)!/k! = (-1)^{k-1}/k$ și $d_k = (k-1)!/k! = 1/k$.

solution:
  en: |
    At $s = 0$, the derivative of $s(s \mp 1)\cdots(s \mp (k-1))/k!$ is $(\mp 1)^{k-1}/k$. So the coefficients are
    `@{parts.forward}` and `@{parts.backward}`.

    For this $f$, the forward differences at 0 of orders one to four are
    $$@{fixed(differences, 10)}.$$
    Weighted and divided by $h$, they give $@{fixed(parts.estimate, 7)}$, against the exact $f'(0) = @{rate}$.
  ro: |
    În $s = 0$, derivata lui $s(s \mp 1)\cdots(s \mp (k-1))/k!$ este $(\mp 1)^{k-1}/k$. Deci coeficienții sunt
    `@{parts.forward}` și `@{parts.backward}`.

    Pentru această funcție, diferențele progresive în 0, de ordinele unu până la patru, sunt
    $$@{fixed(differences, 10)}.$$
    Înmulțite cu coeficienții, adunate și împărțite la $h$, ele dau $@{fixed(parts.estimate, 7)}$, față de valoarea
    exactă $f'(0) = @{rate}$.
