id: quartic-differences
title:
  en: Forward differences of a quartic
  ro: Diferențele progresive ale unui polinom de gradul patru
source: Calcul numeric (seven-chapter course), exercise 5.4.3
chapter: finite-differences
methods: [forward-differences, difference-table]

parameters:
  a:
    printed: -1
    draw: random_nonzero(-5, 5)
  b:
    printed: 1
    draw: random_nonzero(-9, 9)
  x0:
    printed: 1
    draw: random_integer(-1, 2)
define:
  f: x -> x^4 + a*x^2 + b
  ys: map(f, x0:(x0 + 5))
  T: difference_table(ys)

statement:
  en: |
    Let $f(x) = @{f}$. With the step 1, the forward differences are $\Delta^0 f = f$ and
    $\Delta^{k+1} f(x) = \Delta^k f(x+1) - \Delta^k f(x)$.
  ro: |
    Fie $f(x) = @{f}$. Cu pasul 1, diferențele progresive sunt $\Delta^0 f = f$ și
    $\Delta^{k+1} f(x) = \Delta^k f(x+1) - \Delta^k f(x)$.

parts:
  - id: differences
    type: vector
    prompt:
      en: The six differences $\Delta^k f(@{x0})$, for $k = 0, 1, \dots, 5$.
      ro: Cele șase diferențe $\Delta^k f(@{x0})$, pentru $k = 0, 1, \dots, 5$.
    answer: forward_differences(ys)
    tolerance: exact
    mistakes:
      - code: wrong-edge
        answer: backward_differences(ys)
        message:
          en: You read the table along the wrong edge. These differences belong to its last node.
          ro: Ai citit tabelul pe marginea greșită. Aceste diferențe corespund ultimului nod.
      - code: divided-for-finite
        answer: divided_differences(x0:(x0 + 5), ys)
        message:
          en: These are divided differences. A finite difference only subtracts.
          ro: Acestea sunt diferențe divizate. La diferențele finite se fac numai scăderi.
      - code: derivatives
        answer: concat(f(x0), map(k -> derivative(f, k)(x0), 1:5))
        message:
          en: These are derivatives. Tabulate $f$ and subtract neighbouring values.
          ro: Acestea sunt derivate. Tabelează funcția $f$ și scade valorile vecine.

solution:
  en: |
    Tabulate $f$ at $@{x0}, \dots, @{x0 + 5}$ and subtract each entry from the next:

    - $f$: `@{T[1]}`
    - $\Delta f$: `@{T[2]}`
    - $\Delta^2 f$: `@{T[3]}`
    - $\Delta^3 f$: `@{T[4]}`
    - $\Delta^4 f$: `@{T[5]}`
    - $\Delta^5 f$: `@{T[6]}`

    The first entries are `@{parts.differences}`. As a check, each difference lowers the degree by one, so a monic
    quartic has $\Delta^4 f = 4!$ and $\Delta^5 f = 0$.
  ro: |
    Tabelăm $f$ în $@{x0}, \dots, @{x0 + 5}$ și scădem fiecare valoare din următoarea:

    - $f$: `@{T[1]}`
    - $\Delta f$: `@{T[2]}`
    - $\Delta^2 f$: `@{T[3]}`
    - $\Delta^3 f$: `@{T[4]}`
    - $\Delta^4 f$: `@{T[5]}`
    - $\Delta^5 f$: `@{T[6]}`

    Primele elemente sunt `@{parts.differences}`. Ca verificare, fiecare diferență scade gradul cu unu, deci un
    polinom monic de gradul patru are $\Delta^4 f = 4!$ și $\Delta^5 f = 0$.
