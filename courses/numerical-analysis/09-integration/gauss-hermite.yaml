id: gauss-hermite
title:
  en: The Gauss–Hermite rule
  ro: Formula Gauss–Hermite
source: Scheiber, Calcul numeric, P 4.2
chapter: integration
methods: [gauss-hermite]

parameters:
  n: {printed: 3, draw: 'random_integer(2, 4)'}
define:
  rule: gauss_hermite(n)

statement:
  en: |
    Find the Gauss rule with $n = @{n}$ nodes
    $$\int_{-\infty}^\infty e^{-x^2} f(x)\,dx \approx \sum_{i=1}^n A_i f(x_i).$$
    The Hermite polynomials are scaled so that $H_0 = 1$, $H_1 = 2x$, $H_{k+1} = 2xH_k - 2kH_{k-1}$.
  ro: |
    Determină formula de tip Gauss cu $n = @{n}$ noduri
    $$\int_{-\infty}^\infty e^{-x^2} f(x)\,dx \approx \sum_{i=1}^n A_i f(x_i).$$
    Polinoamele Hermite sunt normate astfel încât $H_0 = 1$, $H_1 = 2x$, $H_{k+1} = 2xH_k - 2kH_{k-1}$.

parts:
  - id: nodes
    type: vector
    prompt:
      en: The nodes, in ascending order.
      ro: Nodurile, în ordine crescătoare.
    answer: rule.nodes
    mistakes:
      - code: probabilists-form
        answer: sqrt(2)*rule.nodes
        message:
          en: These nodes belong to the weight $e^{-x^2/2}$.
          ro: Aceste noduri corespund ponderii $e^{-x^2/2}$.
      - code: legendre-nodes
        answer: gauss_legendre(n).nodes
        message:
          en: These nodes belong to the weight 1 on $[-1, 1]$.
          ro: Aceste noduri corespund ponderii 1 pe $[-1, 1]$.

  - id: weights
    type: vector
    prompt:
      en: The coefficients $A_i$, in the order of the nodes.
      ro: Coeficienții $A_i$, în ordinea nodurilor.
    answer: moment_weights(parts.nodes, sqrt(pi)*[1, 0, 1/2, 0][1:n])
    mistakes:
      - code: normalised
        answer: rule.weights/sqrt(pi)
        message:
          en: Your coefficients add up to 1. Try the rule on $f = 1$.
          ro: Coeficienții tăi au suma 1. Încearcă formula pe $f = 1$.

  - id: proof
    type: written
    prompt:
      en: Prove that for every $n$ the coefficients are $A_i = \dfrac{2^{n-1}\,n!\,\sqrt\pi}{n^2 H_{n-1}(x_i)^2}$.
      ro: Demonstrează că, pentru orice $n$, coeficienții sunt $A_i = \dfrac{2^{n-1}\,n!\,\sqrt\pi}{n^2 H_{n-1}(x_i)^2}$.
    rubric:
      - id: general
        points: 2
        text:
          en: Expresses $A_i$ through $H_n'(x_i)$, $H_{n-1}(x_i)$ and a norm, by exactness or by Christoffel–Darboux.
          ro: |
            Exprimă $A_i$ prin $H_n'(x_i)$, $H_{n-1}(x_i)$ și o normă, din exactitate sau cu formula
            Christoffel–Darboux.
      - id: constants
        points: 1
        text:
          en: Uses the right leading coefficients and the right norm of $H_{n-1}$.
          ro: Folosește coeficienții dominanți corecți și norma corectă a lui $H_{n-1}$.
      - id: derivative
        points: 1
        text:
          en: Eliminates $H_n'$ and reaches the formula.
          ro: Elimină $H_n'$ și ajunge la formulă.
    model:
      en: |
        Let $q = H_n/(x - x_i)$. It vanishes at the other nodes, and $q(x_i) = H_n'(x_i)$. The product $qH_{n-1}$
        has degree $2n - 2$, so the rule is exact for it:
        $$\int_{-\infty}^\infty e^{-x^2} qH_{n-1}\,dx = A_i H_n'(x_i) H_{n-1}(x_i).$$
        The leading coefficient of $q$ is $2^n$, so $q$ is $2H_{n-1}$ plus lower terms, which are orthogonal to
        $H_{n-1}$. The integral is therefore $2\|H_{n-1}\|^2 = 2^n (n-1)!\sqrt\pi$. With $H_n' = 2nH_{n-1}$,
        $$A_i = \frac{2^n (n-1)!\sqrt\pi}{2nH_{n-1}(x_i)^2} = \frac{2^{n-1}\,n!\,\sqrt\pi}{n^2 H_{n-1}(x_i)^2}.$$
      ro: |
        Fie $q = H_n/(x - x_i)$. El se anulează în celelalte noduri, iar $q(x_i) = H_n'(x_i)$. Produsul $qH_{n-1}$
        are gradul $2n - 2$, deci formula este exactă pentru el:
        $$\int_{-\infty}^\infty e^{-x^2} qH_{n-1}\,dx = A_i H_n'(x_i) H_{n-1}(x_i).$$
        Coeficientul dominant al lui $q$ este $2^n$, deci $q$ este $2H_{n-1}$ plus termeni de grad mai mic,
        ortogonali pe $H_{n-1}$. Integrala este așadar $2\|H_{n-1}\|^2 = 2^n (n-1)!\sqrt\pi$. Cu
        $H_n' = 2nH_{n-1}$,
        $$A_i = \frac{2^n (n-1)!\sqrt\pi}{2nH_{n-1}(x_i)^2} = \frac{2^{n-1}\,n!\,\sqrt\pi}{n^2 H_{n-1}(x_i)^2}.$$

solution:
  en: |
    The nodes are the zeros of $H_{@{n}} = @{hermite_h(n)}$. The coefficients follow from exactness for the first
    powers of $x$: the weighted integrals of $1$ and $x^2$ are $\sqrt\pi$ and $\sqrt\pi/2$, and those of odd
    powers are 0.
    $$x = @{fixed(rule.nodes, 7)}, \qquad A = @{fixed(rule.weights, 7)}.$$
  ro: |
    Nodurile sunt rădăcinile lui $H_{@{n}} = @{hermite_h(n)}$. Coeficienții rezultă din exactitatea pentru primele
    puteri ale lui $x$: integralele ponderate ale lui $1$ și $x^2$ sunt $\sqrt\pi$ și $\sqrt\pi/2$, iar cele ale
    puterilor impare sunt 0.
    $$x = @{fixed(rule.nodes, 7)}, \qquad A = @{fixed(rule.weights, 7)}.$$
