id: monomial-gram-matrix
title:
  en: The Gram matrix of the powers
  ro: Matricea Gram a puterilor
source: Scheiber, Calcul numeric, P 5.1
chapter: least-squares
methods: [gram-matrix, continuous-least-squares]

parameters:
  b:
    printed: 1
    draw: random_choice([1/2, 2, 3])

statement:
  en: |
    A function is approximated on $[0, @{b}]$, in the least-squares sense, by a combination of $1, x, \dots, x^n$. The inner product is
    $$\langle f, g \rangle = \int_0^{@{b}} f(x)\,g(x)\,dx.$$
    Find the matrix of the normal equations, the Gram matrix of this basis. Its rows and columns are counted from 0.
  ro: |
    O funcție este aproximată pe $[0, @{b}]$, în sensul celor mai mici pătrate, printr-o combinație a funcțiilor $1, x, \dots, x^n$. Produsul scalar este
    $$\langle f, g \rangle = \int_0^{@{b}} f(x)\,g(x)\,dx.$$
    Află matricea sistemului normal, adică matricea Gram a acestei baze. Liniile și coloanele ei se numerotează de la 0.

parts:
  - id: entry
    type: formula
    variables: { r: { integer: [0, 12] }, c: { integer: [0, 12] } }
    prompt:
      en: The entry in row $r$ and column $c$, as a formula in $r$ and $c$.
      ro: Elementul din linia $r$ și coloana $c$, ca formulă în $r$ și $c$.
    answer: b^(r + c + 1)/(r + c + 1)
    mistakes:
      - code: exponents-multiplied
        answer: b^(r*c + 1)/(r*c + 1)
        message:
          en: Check the exponent of the product $x^r x^c$.
          ro: Verifică exponentul produsului $x^r x^c$.
      - code: integrals-multiplied
        answer: b^(r + c + 2)/((r + 1)*(c + 1))
        message:
          en: The integral of a product is not the product of the integrals.
          ro: Integrala unui produs nu este produsul integralelor.

  - id: matrix
    type: matrix
    prompt:
      en: The matrix for $n = 3$.
      ro: Matricea pentru $n = 3$.
    answer: matrix(4, 4, (r, c) -> parts.entry(r - 1, c - 1))

solution:
  en: |
    The entry is the inner product of two powers:
    $$\langle x^r, x^c \rangle = \int_0^{@{b}} x^{r+c}\,dx = @{parts.entry}, \qquad G = @{parts.matrix}.$$
    On $[0, 1]$ this is Hilbert's matrix. Already for $n = 3$, $\operatorname{cond}_2 G \approx @{scientific(cond(parts.matrix), 2)}$,
    which is why orthogonal polynomials make a better basis.
  ro: |
    Elementul este produsul scalar a două puteri:
    $$\langle x^r, x^c \rangle = \int_0^{@{b}} x^{r+c}\,dx = @{parts.entry}, \qquad G = @{parts.matrix}.$$
    Pe $[0, 1]$ aceasta este matricea lui Hilbert. Deja pentru $n = 3$, $\operatorname{cond}_2 G \approx @{scientific(cond(parts.matrix), 2)}$;
    de aceea polinoamele ortogonale formează o bază mai bună.

tests:
  - name: counted from 1
    answers: { entry: 1/(r + c - 1) }
    expect: { entry: incorrect }
