id: three-point-lagrange
title:
  en: A parabola through three points
  ro: O parabolă prin trei puncte
source: Calcul numeric (seven-chapter course), exercise 5.4.1
chapter: interpolation
methods: [lagrange]
related: [lab-lagrange]

parameters:
  xs:
    printed: '[0, 1, 2]'
    draw: random_nodes(3, -2, 4)
  ys:
    printed: '[0, 1, 27]'
    draw: random_vector(3, -9, 27)
define:
  w: barycentric_weights(xs)
  others: k -> nodal_polynomial(filter(t -> t != xs[k], xs))
constraints:
  - divided_difference(xs, ys) != 0
  - ys[2] != 0 and ys[3] != 0

statement:
  en: |
    Find Lagrange's interpolating polynomial $L$, of degree at most 2, for the data
    $$\begin{array}{c|ccc}
    x & @{xs[1]} & @{xs[2]} & @{xs[3]} \\ \hline
    y & @{ys[1]} & @{ys[2]} & @{ys[3]}
    \end{array}$$
  ro: |
    Determină polinomul de interpolare Lagrange $L$, de grad cel mult 2, pentru datele
    $$\begin{array}{c|ccc}
    x & @{xs[1]} & @{xs[2]} & @{xs[3]} \\ \hline
    y & @{ys[1]} & @{ys[2]} & @{ys[3]}
    \end{array}$$

parts:
  - id: polynomial
    type: formula
    prompt:
      en: $L(x)$, in any form, with exact coefficients.
      ro: $L(x)$, sub orice formă, cu coeficienți exacți.
    variables: {x: real}
    answer: interpolate(xs, ys)(x)
    mistakes:
      - code: basis-not-scaled
        answer: total(map(k -> ys[k]*others(k)(x), 1:3))
        message:
          en: Your basis polynomials vanish at the right nodes, but each must also equal 1 at its own node.
          ro: Polinoamele tale fundamentale se anulează în nodurile potrivite, dar fiecare trebuie să fie și egal cu 1 în propriul nod.
      - code: denominator-sign
        answer: total(map(k -> ys[k]*abs(w[k])*others(k)(x), 1:3))
        message:
          en: Your polynomial misses the middle point. The differences $x_i - x_j$ in the denominators keep their signs.
          ro: Polinomul tău nu trece prin punctul din mijloc. Diferențele $x_i - x_j$ de la numitori își păstrează semnul.

solution:
  en: |
    The basis polynomials $\ell_i(x) = \prod_{j \ne i} \frac{x - x_j}{x_i - x_j}$ are
    $$\ell_0 = @{lagrange_basis(xs, 1)}, \quad \ell_1 = @{lagrange_basis(xs, 2)}, \quad \ell_2 = @{lagrange_basis(xs, 3)}.$$
    Weighted by the values `@{ys}`, they add up to
    $$L(x) = @{interpolate(xs, ys)}.$$
  ro: |
    Polinoamele fundamentale $\ell_i(x) = \prod_{j \ne i} \frac{x - x_j}{x_i - x_j}$ sunt
    $$\ell_0 = @{lagrange_basis(xs, 1)}, \quad \ell_1 = @{lagrange_basis(xs, 2)}, \quad \ell_2 = @{lagrange_basis(xs, 3)}.$$
    Înmulțite cu valorile `@{ys}` și adunate, ele dau
    $$L(x) = @{interpolate(xs, ys)}.$$
