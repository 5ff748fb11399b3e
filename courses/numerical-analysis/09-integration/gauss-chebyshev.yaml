id: gauss-chebyshev
title:
  en: The Gauss–Chebyshev rule
  ro: Formula Gauss–Cebîșev
source: Scheiber, Calcul numeric, P 4.1
chapter: integration
methods: [gauss-chebyshev]

parameters:
  m: {printed: 3, draw: 'random_integer(2, 6)'}

statement:
  en: |
    Find the Gauss rule with $n + 1$ nodes
    $$\int_{-1}^1 \frac{f(x)}{\sqrt{1 - x^2}}\,dx \approx \sum_{k=0}^n A_k f(x_k).$$
  ro: |
    Determină formula de tip Gauss cu $n + 1$ noduri
    $$\int_{-1}^1 \frac{f(x)}{\sqrt{1 - x^2}}\,dx \approx \sum_{k=0}^n A_k f(x_k).$$

parts:
  - id: nodes
    type: vector
    prompt:
      en: The nodes for $n = @{m}$, in any order.
      ro: Nodurile pentru $n = @{m}$, în orice ordine.
    ordered: false
    answer: gauss_chebyshev(m + 1).nodes
    tolerance: {decimals: 6}
    mistakes:
      - code: extrema
        answer: clenshaw_curtis(m).nodes
        message:
          en: These are the extrema of a Chebyshev polynomial. Gauss nodes are zeros, and lie inside the interval.
          ro: |
            Acestea sunt punctele de extrem ale unui polinom Cebîșev. Nodurile Gauss sunt rădăcini și se află în
            interiorul intervalului.
      - code: legendre-nodes
        answer: gauss_legendre(m + 1).nodes
        message:
          en: These nodes belong to the weight 1.
          ro: Aceste noduri corespund ponderii 1.
      - code: second-kind
        answer: gauss_chebyshev(m + 1, 2).nodes
        message:
          en: These nodes belong to the weight $\sqrt{1 - x^2}$.
          ro: Aceste noduri corespund ponderii $\sqrt{1 - x^2}$.

  - id: weight
    type: formula
    prompt:
      en: All the $A_k$ are equal. Give their value as a formula in $n$.
      ro: Toți coeficienții $A_k$ sunt egali. Scrie valoarea lor ca formulă în $n$.
    variables: {n: {integer: [0, 30]}}
    answer: pi/(n + 1)
    mistakes:
      - code: nodes-miscounted
        answer: pi/n
        message:
          en: Count the nodes again, and try your rule on $f = 1$.
          ro: Numără din nou nodurile și încearcă formula pe $f = 1$.
      - code: weight-ignored
        answer: 2/(n + 1)
        message:
          en: The coefficients add up to the integral of the weight, not to the length of the interval.
          ro: Suma coeficienților este integrala ponderii, nu lungimea intervalului.

  - id: proof
    type: written
    prompt:
      en: Derive the rule for every $n$.
      ro: Deduce formula pentru orice $n$.
    rubric:
      - id: nodes
        points: 1
        text:
          en: Takes the zeros of the orthogonal polynomial of degree $n + 1$ for this weight, and finds them.
          ro: Ia ca noduri rădăcinile polinomului ortogonal de grad $n + 1$ pentru această pondere și le determină.
      - id: weights
        points: 2
        text:
          en: Proves the value of every coefficient, without assuming that they are equal.
          ro: Demonstrează valoarea fiecărui coeficient, fără să presupună că sunt egali.
      - id: exactness
        points: 1
        text:
          en: Justifies exactness up to degree $2n + 1$.
          ro: Justifică exactitatea până la gradul $2n + 1$.
    model:
      en: |
        With $x = \cos t$, the weighted integral of $T_j$ is $\int_0^\pi \cos jt\,dt$, which is $\pi$ for $j = 0$
        and 0 otherwise. The same substitution shows that the $T_j$ are orthogonal, so the nodes are the zeros of
        $T_{n+1}$: $x_k = \cos t_k$, $t_k = \frac{(2k+1)\pi}{2n+2}$. For $1 \le j \le 2n + 1$, put
        $\theta = \frac{j\pi}{2n+2}$, which lies in $(0, \pi)$. Then
        $$2\sin\theta \sum_{k=0}^n \cos jt_k = \sum_{k=0}^n \bigl(\sin(2k+2)\theta - \sin 2k\theta\bigr) = \sin j\pi = 0.$$
        So the rule with $A_k = \pi/(n+1)$ gives 0 for these $T_j$, and $\pi$ for $T_0$. It is exact on a basis of
        the polynomials of degree at most $2n + 1$, and is therefore the Gauss rule, which is unique.
      ro: |
        Cu $x = \cos t$, integrala ponderată a lui $T_j$ este $\int_0^\pi \cos jt\,dt$, adică $\pi$ pentru $j = 0$
        și 0 în rest. Aceeași substituție arată că $T_j$ sunt ortogonale, deci nodurile sunt rădăcinile lui
        $T_{n+1}$: $x_k = \cos t_k$, $t_k = \frac{(2k+1)\pi}{2n+2}$. Pentru $1 \le j \le 2n + 1$, fie
        $\theta = \frac{j\pi}{2n+2}$, care se află în $(0, \pi)$. Atunci
        $$2\sin\theta \sum_{k=0}^n \cos jt_k = \sum_{k=0}^n \bigl(\sin(2k+2)\theta - \sin 2k\theta\bigr) = \sin j\pi = 0.$$
        Așadar formula cu $A_k = \pi/(n+1)$ dă 0 pentru acești $T_j$ și $\pi$ pentru $T_0$. Ea este exactă pe o
        bază a polinoamelor de grad cel mult $2n + 1$, deci este formula lui Gauss, care este unică.

solution:
  en: |
    The nodes are the zeros of $T_{n+1}$, $x_k = \cos\frac{(2k+1)\pi}{2n+2}$. For $n = @{m}$ they are
    $$@{fixed(parts.nodes, 6)}.$$
    For $f = 1$ the integral is $\pi$, so each of the $n + 1$ equal coefficients is $\pi/(n+1)$.
  ro: |
    Nodurile sunt rădăcinile lui $T_{n+1}$, $x_k = \cos\frac{(2k+1)\pi}{2n+2}$. Pentru $n = @{m}$ ele sunt
    $$@{fixed(parts.nodes, 6)}.$$
    Pentru $f = 1$ integrala este $\pi$, deci fiecare dintre cei $n + 1$ coeficienți egali este $\pi/(n+1)$.
