id: taylor-and-one-more-node
title:
  en: From Taylor's polynomial to Hermite's
  ro: De la polinomul lui Taylor la cel al lui Hermite
chapter: interpolation
methods: [repeated-nodes, taylor-interpolation, newton-form]

parameters:
  a:
    printed: 1
    draw: random_choice([-2, -1, 1, 2])
  c:
    printed: '[2, -1, 3, -2]'
    draw: '[random_nonzero(-5, 5), random_nonzero(-4, 4), random_nonzero(-4, 4), random_nonzero(-3, 3)]'
define:
  b: a + 2
  known: '[c[1], c[2], 2*c[3]]'
  far: polynomial(c)(2)
  T: divided_difference_table([a, b], [known, far])

statement:
  en: |
    Of a function $f$ we know that $f(@{a}) = @{known[1]}$, $f'(@{a}) = @{known[2]}$, $f''(@{a}) = @{known[3]}$ and
    $f(@{b}) = @{far}$. A node that carries derivatives is repeated, so the nodes are $@{a}, @{a}, @{a}, @{b}$.
  ro: |
    Despre o funcție $f$ știm că $f(@{a}) = @{known[1]}$, $f'(@{a}) = @{known[2]}$, $f''(@{a}) = @{known[3]}$ și
    $f(@{b}) = @{far}$. Un nod în care se dau derivate se repetă, deci nodurile sunt $@{a}, @{a}, @{a}, @{b}$.

parts:
  - id: taylor
    type: formula
    prompt:
      en: The polynomial of degree at most 2 that meets the three conditions at $@{a}$.
      ro: Polinomul de grad cel mult 2 care verifică cele trei condiții din $@{a}$.
    variables: {x: real}
    answer: c[1] + c[2]*(x - a) + c[3]*(x - a)^2
    mistakes:
      - code: factorial-forgotten
        answer: c[1] + c[2]*(x - a) + 2*c[3]*(x - a)^2
        message:
          en: Differentiate your polynomial twice and compare with the data.
          ro: Derivează polinomul tău de două ori și compară cu datele.
      - code: expanded-at-zero
        answer: polynomial(c[1:3])(x)
        message:
          en: Your polynomial meets the conditions at 0, not at $@{a}$.
          ro: Polinomul tău verifică cele trei condiții în 0, nu în $@{a}$.

  - id: coefficients
    type: vector
    prompt:
      en: The four coefficients of Newton's form on the nodes in the order above.
      ro: Cei patru coeficienți ai formei Newton, pe nodurile luate în ordinea de mai sus.
    answer: divided_differences([a, b], [known, far])
    mistakes:
      - code: second-derivative-as-difference
        answer: divided_differences([a, b], [[c[1], c[2], 4*c[3]], far])
        message:
          en: A divided difference on a triple node is not $f''$ itself.
          ro: Diferența divizată pe un nod triplu nu este chiar $f''$.

  - id: hermite
    type: formula
    prompt:
      en: The polynomial of degree at most 3 that meets all four conditions.
      ro: Polinomul de grad cel mult 3 care verifică toate cele patru condiții.
    variables: {x: real}
    answer: total(map((d, k) -> d*(x - a)^k, parts.coefficients, 0:3))
    mistakes:
      - code: last-node-in-product
        answer: parts.taylor(x) + c[4]*(x - a)^2*(x - b)
        message:
          en: The last node never appears in the products of Newton's form. Check your value at $@{b}$.
          ro: Ultimul nod nu apare în produsele din forma Newton. Verifică valoarea în $@{b}$.

solution:
  en: |
    On $k + 1$ copies of a node the divided difference is $f^{(k)}/k!$, so on the triple node Newton's form is
    Taylor's polynomial, $@{parts.taylor}$.

    With the fourth node, the differences of orders zero to three are `@{T[1]}`, `@{T[2]}`, `@{T[3]}` and `@{T[4]}`.
    Their first entries, `@{parts.coefficients}`, are the coefficients. The new node adds one term and changes none:
    $$@{parts.hermite}.$$
  ro: |
    Pe $k + 1$ copii ale unui nod, diferența divizată este $f^{(k)}/k!$, deci pe nodul triplu forma Newton este
    polinomul lui Taylor, $@{parts.taylor}$.

    Cu al patrulea nod, diferențele de ordinele zero până la trei sunt `@{T[1]}`, `@{T[2]}`, `@{T[3]}` și `@{T[4]}`.
    Primele lor elemente, `@{parts.coefficients}`, sunt coeficienții. Noul nod adaugă un termen și nu schimbă
    niciunul:
    $$@{parts.hermite}.$$

tests:
  - answers:
      taylor: 3*x^2 - 7*x + 6
      coefficients: '[2, -1, 3, -2]'
      hermite: -2*x^3 + 9*x^2 - 13*x + 8
    expect: {taylor: correct, coefficients: correct, hermite: correct}
