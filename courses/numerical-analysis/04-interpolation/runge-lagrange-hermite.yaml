id: runge-lagrange-hermite
title:
  en: Lagrange against Hermite
  ro: Lagrange sau Hermite
source: Calcul numeric (seven-chapter course), exercise 5.4.4
chapter: interpolation
methods: [lagrange, hermite, repeated-nodes]
related: [lab-lagrange, lab-hermite]

parameters:
  c:
    printed: 1
    draw: random_choice([1, 2, 3, 5, 11, 15])
  inner:
    printed: '[1, 3]'
    draw: random_nodes(2, 1, 3)
define:
  f: x -> 1/(c + x^2)
  xs: concat(0, inner, 5)
  cubic: interpolate(xs, f)
  osculating: hermite([0, 5], f)
constraints:
  - abs(abs(cubic(4) - f(4)) - abs(osculating(4) - f(4))) > 1e-4

statement:
  en: |
    Let $f(x) = @{f}$. Two polynomials of degree at most 3 approximate it: $P$ agrees with $f$ at
    $0, @{inner[1]}, @{inner[2]}, 5$, and $Q$ agrees with both $f$ and $f'$ at 0 and 5. Give them in any form, with
    exact fractions.
  ro: |
    Fie $f(x) = @{f}$. O aproximăm prin două polinoame de grad cel mult 3: $P$ coincide cu $f$ în
    $0, @{inner[1]}, @{inner[2]}, 5$, iar $Q$ are aceleași valori și aceleași derivate ca $f$ în 0 și 5. Scrie-le sub
    orice formă, cu fracții exacte.

parts:
  - id: P
    type: formula
    prompt: $P(x)$
    variables: {x: real}
    answer: cubic(x)
    mistakes:
      - code: equal-spacing-assumed
        answer: interpolate(0:3, map(f, xs))(x)
        message:
          en: You treated the nodes as 0, 1, 2, 3. Use their real distances.
          ro: Ai lucrat ca și cum nodurile ar fi 0, 1, 2, 3. Folosește distanțele reale dintre ele.

  - id: P_at_4
    type: number
    prompt: $P(4)$
    answer: parts.P(4)
    mistakes:
      - code: function-value
        answer: f(4)
        message: &function-value
          en: This is $f(4)$. The polynomial need not agree with $f$ there, as 4 is not a node.
          ro: Acesta este $f(4)$. Polinomul nu trebuie să coincidă cu $f$ acolo, fiindcă 4 nu este nod.

  - id: Q
    type: formula
    prompt: $Q(x)$
    variables: {x: real}
    answer: osculating(x)
    mistakes:
      - code: zero-slopes
        answer: hermite([0, 5], map(f, [0, 5]), [0, 0])(x)
        message:
          en: Your polynomial is flat at both ends. A divided difference on a repeated node is the derivative there, not 0.
          ro: Polinomul tău are derivata nulă la ambele capete. Diferența divizată pe un nod dublu este derivata în acel nod, nu 0.
      - code: slope-sign
        answer: hermite([0, 5], map(f, [0, 5]), [0, -f'(5)])(x)
        message:
          en: Your polynomial rises at 5, where $f$ falls. Check $f'$.
          ro: Polinomul tău crește în 5, unde $f$ scade. Verifică $f'$.

  - id: Q_at_4
    type: number
    prompt: $Q(4)$
    answer: parts.Q(4)
    mistakes:
      - code: function-value
        answer: f(4)
        message: *function-value

  - id: closer
    type: choice
    prompt:
      en: Which is nearer to $f$ at 4?
      ro: Care dintre ele este mai aproape de $f$ în 4?
    options:
      - id: P
        text: $P$
      - id: Q
        text: $Q$
    answer: if(abs(parts.P_at_4 - f(4)) < abs(parts.Q_at_4 - f(4)), "P", "Q")

solution:
  en: |
    On the nodes `@{xs}`, the coefficients of Newton's form are `@{divided_differences(xs, f)}`, so
    $$P(x) = @{cubic}, \qquad P(4) = @{parts.P_at_4}.$$
    For $Q$ take the nodes $0, 0, 5, 5$, with $[0, 0; f] = f'(0) = 0$ and $[5, 5; f] = f'(5) = @{f'(5)}$. The
    coefficients are `@{divided_differences([0, 0, 5, 5], f)}`, so
    $$Q(x) = @{osculating}, \qquad Q(4) = @{parts.Q_at_4}.$$
    Against $f(4) = @{f(4)}$, the errors are $@{fixed(abs(cubic(4) - f(4)), 5)}$ and
    $@{fixed(abs(osculating(4) - f(4)), 5)}$, so $@{parts.closer}$ is nearer.
  ro: |
    Pe nodurile `@{xs}`, coeficienții formei Newton sunt `@{divided_differences(xs, f)}`, deci
    $$P(x) = @{cubic}, \qquad P(4) = @{parts.P_at_4}.$$
    Pentru $Q$ luăm nodurile $0, 0, 5, 5$, cu $[0, 0; f] = f'(0) = 0$ și $[5, 5; f] = f'(5) = @{f'(5)}$. Coeficienții
    sunt `@{divided_differences([0, 0, 5, 5], f)}`, deci
    $$Q(x) = @{osculating}, \qquad Q(4) = @{parts.Q_at_4}.$$
    Față de $f(4) = @{f(4)}$, erorile sunt $@{fixed(abs(cubic(4) - f(4)), 5)}$ și
    $@{fixed(abs(osculating(4) - f(4)), 5)}$, deci $@{parts.closer}$ este mai aproape.
