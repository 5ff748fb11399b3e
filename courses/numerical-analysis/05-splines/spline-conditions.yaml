id: spline-conditions
title:
  en: What makes a cubic spline
  ro: Condițiile unei funcții spline cubice
chapter: splines
methods: [natural-spline]

parameters:
  c:
    printed: '[1, 2, -1]'
    draw: '[random_integer(-4, 5), random_nonzero(-4, 4), random_nonzero(-3, 3)]'
  width:
    printed: 1
    draw: random_integer(1, 3)
define:
  first_piece: polynomial([c[1], c[2], 0, c[3]])
  joined: '[first_piece(1), first_piece''(1), first_piece''''(1)/2]'
  second_piece: (d, k, t) -> d[1] + d[2]*t + d[3]*t^2 + k*t^3

statement:
  en: |
    A cubic spline is cubic between its nodes, and it is continuous together with its first two derivatives. It is
    natural if its second derivative vanishes at both ends. This one should be a natural cubic spline:
    $$s(x) = \begin{cases} @{first_piece}, & 0 \le x \le 1, \\ a + b\,(x-1) + c\,(x-1)^2 + d\,(x-1)^3, & 1 \le x \le @{1 + width}. \end{cases}$$
  ro: |
    O funcție spline cubică este polinom de grad cel mult trei între noduri și este continuă împreună cu primele două
    derivate. Ea este naturală dacă derivata a doua se anulează la ambele capete. Funcția următoare trebuie să fie o
    funcție spline cubică naturală:
    $$s(x) = \begin{cases} @{first_piece}, & 0 \le x \le 1, \\ a + b\,(x-1) + c\,(x-1)^2 + d\,(x-1)^3, & 1 \le x \le @{1 + width}. \end{cases}$$

parts:
  - id: join
    type: vector
    prompt: $a,\ b,\ c$
    answer: joined
    mistakes:
      - code: second-derivative-as-coefficient
        answer: '[joined[1], joined[2], 2*joined[3]]'
        message:
          en: Differentiate the second piece twice before you match it with the first.
          ro: Derivează de două ori a doua ramură înainte de a o racorda cu prima.
      - code: matched-at-zero
        answer: '[c[1], c[2], 0]'
        message:
          en: The pieces meet at $x = 1$, not at 0.
          ro: Ramurile se racordează în $x = 1$, nu în 0.

  - id: d
    type: number
    prompt: $d$
    answer: -parts.join[3]/(3*width)
    mistakes:
      - code: third-derivative-matched
        answer: c[3]
        message:
          en: The third derivative may jump at a node. It is the condition at the right end that fixes $d$.
          ro: Derivata a treia poate avea salt într-un nod. Coeficientul $d$ este determinat de condiția de la capătul din dreapta.

  - id: end
    type: number
    prompt: $s(@{1 + width})$
    answer: second_piece(parts.join, parts.d, width)
    tolerance: {decimals: 4}

solution:
  en: |
    At $x = 1$ the first piece has the value $@{joined[1]}$, the slope $@{joined[2]}$ and the second derivative
    $@{2*joined[3]}$. The second has $a$, $b$ and $2c$ there, so $a = @{joined[1]}$, $b = @{joined[2]}$ and
    $c = @{joined[3]}$.

    $s''(0) = 0$ holds already. At the right end, $2c + @{6*width}d = 0$ gives $d = @{parts.d}$. Then
    $s(@{1 + width}) = @{parts.end}$.
  ro: |
    În $x = 1$, prima ramură are valoarea $@{joined[1]}$, derivata $@{joined[2]}$ și derivata a doua
    $@{2*joined[3]}$. A doua are acolo $a$, $b$ și $2c$, deci $a = @{joined[1]}$, $b = @{joined[2]}$ și
    $c = @{joined[3]}$.

    Condiția $s''(0) = 0$ este deja îndeplinită. La capătul din dreapta, $2c + @{6*width}d = 0$ dă $d = @{parts.d}$.
    Atunci $s(@{1 + width}) = @{parts.end}$.

tests:
  - answers:
      join: '[2, -1, -3]'
      d: 1
      end: -1
    expect: {join: correct, d: correct, end: correct}
