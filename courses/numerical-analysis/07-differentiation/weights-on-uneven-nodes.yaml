id: weights-on-uneven-nodes
title:
  en: A difference formula on uneven nodes
  ro: O formulă de derivare pe noduri neechidistante
chapter: differentiation
methods: [differentiation-weights]

parameters:
  p:
    printed: 1
    draw: random_integer(1, 3)
  q:
    printed: 2
    draw: random_integer(1, 5)
define:
  nodes: '[-p, 0, q]'
constraints:
  - p != q and gcd(p, q) == 1

statement:
  en: |
    Differentiating the parabola that interpolates $f$ at $@{h -> -p*h}$, $0$ and $@{h -> q*h}$ gives two formulas:
    $$f'(0) \approx \frac{a_0 f(@{h -> -p*h}) + a_1 f(0) + a_2 f(@{h -> q*h})}{h}, \qquad f''(0) \approx \frac{b_0 f(@{h -> -p*h}) + b_1 f(0) + b_2 f(@{h -> q*h})}{h^2}.$$
  ro: |
    Derivând parabola care interpolează $f$ în $@{h -> -p*h}$, $0$ și $@{h -> q*h}$, obținem două formule:
    $$f'(0) \approx \frac{a_0 f(@{h -> -p*h}) + a_1 f(0) + a_2 f(@{h -> q*h})}{h}, \qquad f''(0) \approx \frac{b_0 f(@{h -> -p*h}) + b_1 f(0) + b_2 f(@{h -> q*h})}{h^2}.$$

parts:
  - id: first
    type: vector
    prompt: $a_0,\ a_1,\ a_2$
    answer: difference_weights(nodes)
    mistakes:
      - code: chord
        answer: '[-1, 0, 1]/(p + q)'
        message:
          en: This is the slope of the outer chord. On uneven nodes it is not exact for $x^2$.
          ro: Aceasta este panta coardei dintre nodurile extreme. Pe noduri neechidistante nu este exactă pentru $x^2$.
      - code: wrong-point
        answer: difference_weights(nodes, 1, -p)
        message:
          en: These weights give the derivative at the first node, not at 0.
          ro: Aceste ponderi dau derivata în primul nod, nu în 0.

  - id: second
    type: vector
    prompt: $b_0,\ b_1,\ b_2$
    answer: difference_weights(nodes, 2)
    mistakes:
      - code: leading-coefficient
        answer: barycentric_weights(nodes)
        message:
          en: Try your formula on $f(x) = x^2$, for which it must be exact.
          ro: Încearcă formula pentru $f(x) = x^2$, pentru care trebuie să fie exactă.
      - code: equal-spacing-assumed
        answer: '[1, -2, 1]'
        message:
          en: These weights are for equal steps. Try them on $f(x) = x$.
          ro: Aceste ponderi sunt pentru pași egali. Încearcă-le pentru $f(x) = x$.

  - id: constant
    type: number
    prompt:
      en: The constant $C$ for which the first formula gives $f'(0) + C h^2 f'''(0) + O(h^3)$.
      ro: Constanta $C$ pentru care prima formulă dă $f'(0) + C h^2 f'''(0) + O(h^3)$.
    answer: dot(parts.first, nodes^3)/6
    mistakes:
      - code: factorial-forgotten
        answer: dot(parts.first, nodes^3)
        message:
          en: Look again at the cubic term of Taylor's series.
          ro: Revezi termenul de gradul trei din seria Taylor.

  - id: order
    type: integer
    prompt:
      en: 'The order of the second formula: the power of $h$ in the leading term of its error, for a general smooth $f$.'
      ro: 'Ordinul celei de-a doua formule: puterea lui $h$ din termenul principal al erorii, pentru o funcție netedă oarecare.'
    answer: 1
    mistakes:
      - code: symmetry-assumed
        answer: 2
        message:
          en: That is the order on equal steps. Does the term with $f'''$ still cancel here?
          ro: Acesta este ordinul pentru pași egali. Se mai reduce aici termenul cu $f'''$?

solution:
  en: |
    In units of $h$ the nodes $t_i$ are `@{nodes}`, with the basis polynomials
    $$@{lagrange_basis(nodes, 1)}, \qquad @{lagrange_basis(nodes, 2)}, \qquad @{lagrange_basis(nodes, 3)}.$$
    Their first derivatives at 0 are `@{parts.first}`, and their second derivatives are `@{parts.second}`.

    Both formulas are exact for parabolas, so the error starts at the cubic term of Taylor's series. For the first,
    $C = \frac16 \sum_i a_i t_i^3 = @{parts.constant}$. For the second, $\frac16 \sum_i b_i t_i^3 = @{(q - p)/3}$
    multiplies $h f'''(0)$, so the order is 1. Only symmetric nodes cancel that term.
  ro: |
    În unități $h$, nodurile $t_i$ sunt `@{nodes}`, cu polinoamele fundamentale
    $$@{lagrange_basis(nodes, 1)}, \qquad @{lagrange_basis(nodes, 2)}, \qquad @{lagrange_basis(nodes, 3)}.$$
    Derivatele lor de ordinul întâi în 0 sunt `@{parts.first}`, iar cele de ordinul doi sunt `@{parts.second}`.

    Ambele formule sunt exacte pentru parabole, deci eroarea începe cu termenul de gradul trei din seria Taylor.
    Pentru prima, $C = \frac16 \sum_i a_i t_i^3 = @{parts.constant}$. Pentru a doua,
    $\frac16 \sum_i b_i t_i^3 = @{(q - p)/3}$ înmulțește $h f'''(0)$, deci ordinul este 1. Acest termen se reduce
    doar pentru noduri simetrice.

tests:
  - answers:
      first: '[-2/3, 1/2, 1/6]'
      second: '[2/3, -1, 1/3]'
      constant: 1/3
      order: 1
    expect: {first: correct, second: correct, constant: correct, order: correct}
