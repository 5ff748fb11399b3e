id: chebyshev-interpolant
title:
  en: The interpolant in Chebyshev's basis
  ro: Polinomul de interpolare în baza Cebîșev
source: Scheiber, Calcul numeric, P 2.8
chapter: interpolation
methods: [chebyshev-coefficients, chebyshev-nodes]

parameters:
  a:
    printed: 1
    draw: random_choice([-2, -1.5, -1, -0.5, 0.5, 1.5, 2])
define:
  f: x -> exp(a*x)
  xs: reverse(chebyshev_nodes(4))

statement:
  en: |
    Let $T_j(x) = \cos(j \arccos x)$. The polynomial that interpolates $f$ at the zeros $x_0, \dots, x_n$ of
    $T_{n+1}$ can be written as $c_0 T_0 + c_1 T_1 + \dots + c_n T_n$, with no term halved. Take $f(x) = @{f}$ and
    $n = 3$.
  ro: |
    Fie $T_j(x) = \cos(j \arccos x)$. Polinomul care interpolează $f$ în rădăcinile $x_0, \dots, x_n$ ale lui
    $T_{n+1}$ se poate scrie $c_0 T_0 + c_1 T_1 + \dots + c_n T_n$, fără niciun termen înjumătățit. Ia $f(x) = @{f}$
    și $n = 3$.

parts:
  - id: coefficients
    type: vector
    prompt: $c_0, c_1, c_2, c_3$
    answer: chebyshev_coefficients(f, 3)
    tolerance: {decimals: 6}
    mistakes:
      - code: first-not-halved
        answer: concat(2*parts.coefficients[1], parts.coefficients[2:4])
        message:
          en: $T_0$ does not have the same norm on the nodes as the other $T_j$, so $c_0$ has a formula of its own.
          ro: $T_0$ nu are pe noduri aceeași normă ca ceilalți $T_j$, deci $c_0$ are o formulă proprie.
      - code: monomial-basis
        answer: coefficients(interpolate(xs, f))
        message:
          en: These are the coefficients of $1, x, x^2, x^3$, not those of $T_0, \dots, T_3$.
          ro: Aceștia sunt coeficienții lui $1, x, x^2, x^3$, nu ai lui $T_0, \dots, T_3$.
      - code: nodes-mismatched
        answer: chebyshev_coefficients(x -> f(-x), 3)
        message:
          en: You listed the values of $f$ and those of $T_j$ in different orders of the nodes.
          ro: Ai scris valorile lui $f$ și pe cele ale lui $T_j$ în ordini diferite ale nodurilor.

  - id: proof
    type: written
    prompt:
      en: Prove that $c_j = \frac{2}{n+1} \sum_{k=0}^n f(x_k)\,T_j(x_k)$ for $1 \le j \le n$, and that $c_0$ is half of what this formula gives.
      ro: Demonstrează că $c_j = \frac{2}{n+1} \sum_{k=0}^n f(x_k)\,T_j(x_k)$ pentru $1 \le j \le n$ și că $c_0$ este jumătate din valoarea dată de această formulă.
    rubric:
      - id: cosine-sum
        points: 1
        text:
          en: Shows that $\sum_k T_m(x_k) = 0$ for $1 \le m \le 2n$, or invokes the exactness of the Gauss–Chebyshev rule.
          ro: Arată că $\sum_k T_m(x_k) = 0$ pentru $1 \le m \le 2n$ sau invocă exactitatea formulei Gauss–Cebîșev.
      - id: orthogonality
        points: 1
        text:
          en: Deduces the orthogonality on the nodes, with the norms for $j = 0$ and $j > 0$.
          ro: Deduce ortogonalitatea pe noduri, cu normele pentru $j = 0$ și $j > 0$.
      - id: coefficients
        points: 1
        text:
          en: Applies it to the interpolation conditions.
          ro: O aplică în condițiile de interpolare.
    model:
      en: |
        The nodes are $x_k = \cos\theta_k$ with $\theta_k = (2k+1)\alpha$ and $\alpha = \frac{\pi}{2n+2}$. For
        $1 \le m \le 2n$ we have $\sin m\alpha \ne 0$, and a sum telescopes:
        $$2\sin m\alpha \sum_{k=0}^n \cos m\theta_k = \sum_{k=0}^n \bigl(\sin (2k+2)m\alpha - \sin 2km\alpha\bigr) = \sin m\pi = 0.$$
        As $2\,T_i T_j = T_{i+j} + T_{|i-j|}$, for $i, j \le n$ the sum $\sum_k T_i(x_k)\,T_j(x_k)$ is 0 if
        $i \ne j$, $(n+1)/2$ if $i = j > 0$, and $n + 1$ if $i = j = 0$. Multiply $f(x_k) = \sum_i c_i T_i(x_k)$ by
        $T_j(x_k)$ and sum over $k$. Only the term $i = j$ remains, which gives both formulas.
      ro: |
        Nodurile sunt $x_k = \cos\theta_k$, cu $\theta_k = (2k+1)\alpha$ și $\alpha = \frac{\pi}{2n+2}$. Pentru
        $1 \le m \le 2n$ avem $\sin m\alpha \ne 0$ și obținem o sumă telescopică:
        $$2\sin m\alpha \sum_{k=0}^n \cos m\theta_k = \sum_{k=0}^n \bigl(\sin (2k+2)m\alpha - \sin 2km\alpha\bigr) = \sin m\pi = 0.$$
        Cum $2\,T_i T_j = T_{i+j} + T_{|i-j|}$, pentru $i, j \le n$ suma $\sum_k T_i(x_k)\,T_j(x_k)$ este 0 dacă
        $i \ne j$, $(n+1)/2$ dacă $i = j > 0$ și $n + 1$ dacă $i = j = 0$. Înmulțim $f(x_k) = \sum_i c_i T_i(x_k)$ cu
        $T_j(x_k)$ și însumăm după $k$. Rămâne doar termenul $i = j$, de unde rezultă ambele formule.

solution:
  en: |
    With $\theta_k = (2k+1)\pi/8$, the nodes $x_k = \cos\theta_k$ and the values are
    $$x = @{fixed(xs, 7)},$$
    $$f(x) = @{fixed(map(f, xs), 7)}.$$
    Then $c_0 = \frac14 \sum_k f(x_k)$ and $c_j = \frac12 \sum_k f(x_k) \cos j\theta_k$ give
    $$c = @{fixed(parts.coefficients, 6)}.$$
  ro: |
    Cu $\theta_k = (2k+1)\pi/8$, nodurile $x_k = \cos\theta_k$ și valorile sunt
    $$x = @{fixed(xs, 7)},$$
    $$f(x) = @{fixed(map(f, xs), 7)}.$$
    Atunci $c_0 = \frac14 \sum_k f(x_k)$ și $c_j = \frac12 \sum_k f(x_k) \cos j\theta_k$ dau
    $$c = @{fixed(parts.coefficients, 6)}.$$
