id: four-interpolation-schemes
title:
  en: Four schemes on three functions
  ro: Patru scheme pentru trei funcții
source: Calcul numeric (seven-chapter course), exercise 5.4.5
chapter: interpolation
methods: [lagrange, divided-differences, newton-form, hermite, forward-differences]
related: [lab-lagrange, lab-aitken, lab-divided-differences, lab-hermite]

parameters:
  ta:
    printed: 0.1
    draw: random_choice([0.1, 0.2, 0.3, 0.4, 0.6, 0.7])
  lead:
    printed: 1
    draw: random_integer(1, 4)
  cb:
    printed: '[3, 1, -2, 1]'
    draw: concat(random_vector(3, -4, 5), random_integer(1, 2))
  tb:
    printed: 1.1
    draw: random_choice([1.1, 1.2, 1.3, 1.4, 1.6, 1.7])
  start:
    printed: 2
    draw: random_integer(2, 3)
  offset:
    printed: 2.5
    draw: random_choice([0.5, 1.5, 2.5, 3.5])
define:
  fa: x -> lead*x^3
  fb: polynomial(cb)
  fc: x -> x^4/ln(x)
  xa: '[0, 2, 4, 6, 8]'
  xb: 1:4
  xc: start:(start + 4)
  tc: start + offset
  divide: (differences, h) -> map((d, k) -> d/(k!*h^k), differences, 0:(length(differences) - 1))

statement:
  en: |
    In each case, interpolate $f$ on all the nodes, in the order given, and evaluate at $t$. Lagrange's, Aitken's and
    Newton's schemes give one and the same polynomial $L$. Hermite's polynomial $H$ also matches $f'$ at every node.
    The linked labs ask for the four programs; a program helps most in (c).

    (a) $f(x) = @{fa}$ on `@{xa}`, with $t = @{ta}$.

    (b) $f(x) = @{fb}$ on `@{xb}`, with $t = @{tb}$.

    (c) $f(x) = @{fc}$ on `@{xc}`, with $t = @{fixed(tc, 1)}$.
  ro: |
    În fiecare caz, interpolează $f$ pe toate nodurile, în ordinea dată, și evaluează în $t$. Schemele lui Lagrange,
    Aitken și Newton dau același polinom $L$. Polinomul lui Hermite $H$ are în plus aceeași derivată ca $f$ în
    fiecare nod. Cele patru programe se cer în laboratoarele asociate; un program ajută mai ales la (c).

    (a) $f(x) = @{fa}$ pe nodurile `@{xa}`, cu $t = @{ta}$.

    (b) $f(x) = @{fb}$ pe nodurile `@{xb}`, cu $t = @{tb}$.

    (c) $f(x) = @{fc}$ pe nodurile `@{xc}`, cu $t = @{fixed(tc, 1)}$.

parts:
  - id: a_value
    type: number
    prompt: (a) $L(t)$
    answer: lagrange(xa, fa, ta).value
    mistakes:
      - code: step-ignored
        answer: newton_forward(0, 1, map(fa, xa), ta).value
        message: &step-ignored
          en: You used the forward differences as if the step were 1.
          ro: Ai folosit diferențele progresive ca și cum pasul ar fi 1.

  - id: a_hermite
    type: number
    prompt: (a) $H(t)$
    answer: hermite(xa, fa)(ta)

  - id: a_finite
    type: vector
    prompt:
      en: (a) The forward differences at the first node, of orders 0 to 4.
      ro: (a) Diferențele progresive în primul nod, de ordinele 0 până la 4.
    answer: forward_differences(map(fa, xa))
    mistakes:
      - code: divided-for-finite
        answer: divided_differences(xa, fa)
        message: &divided-for-finite
          en: These are divided differences. A finite difference only subtracts.
          ro: Acestea sunt diferențe divizate. La diferențele finite se fac numai scăderi.

  - id: a_divided
    type: vector
    prompt:
      en: (a) Newton's coefficients $[x_0; f], [x_0, x_1; f], \dots, [x_0, \dots, x_4; f]$.
      ro: (a) Coeficienții formei Newton, $[x_0; f], [x_0, x_1; f], \dots, [x_0, \dots, x_4; f]$.
    answer: divide(parts.a_finite, 2)
    mistakes:
      - code: step-ignored
        answer: divide(parts.a_finite, 1)
        message: *step-ignored
      - code: neighbouring-nodes
        answer: map((d, k) -> d/2^k, parts.a_finite, 0:4)
        message: &neighbouring-nodes
          en: You divided by the distance of neighbouring nodes at every order. A divided difference spans all its nodes.
          ro: Ai împărțit la distanța dintre noduri vecine la fiecare ordin. O diferență divizată se întinde peste toate nodurile ei.

  - id: b_value
    type: number
    prompt: (b) $L(t)$
    answer: lagrange(xb, fb, tb).value
    mistakes:
      - code: last-node-dropped
        answer: lagrange(xb[1:3], fb, tb).value
        message:
          en: You used only the first three nodes.
          ro: Ai folosit doar primele trei noduri.

  - id: b_hermite
    type: number
    prompt: (b) $H(t)$
    answer: hermite(xb, fb)(tb)

  - id: b_finite
    type: vector
    prompt:
      en: (b) The forward differences at the first node, of orders 0 to 3.
      ro: (b) Diferențele progresive în primul nod, de ordinele 0 până la 3.
    answer: forward_differences(map(fb, xb))
    mistakes:
      - code: divided-for-finite
        answer: divided_differences(xb, fb)
        message: *divided-for-finite

  - id: b_divided
    type: vector
    prompt:
      en: (b) Newton's four coefficients.
      ro: (b) Cei patru coeficienți ai formei Newton.
    answer: divide(parts.b_finite, 1)
    mistakes:
      - code: neighbouring-nodes
        answer: parts.b_finite
        message: *neighbouring-nodes

  - id: c_value
    type: number
    prompt: (c) $L(t)$
    answer: lagrange(xc, fc, tc).value
    tolerance: {decimals: 4}
    mistakes:
      - code: function-value
        answer: fc(tc)
        message:
          en: This is $f(t)$, or a far closer approximation of it than $L$ gives. Use only the values at the five nodes.
          ro: Acesta este $f(t)$ sau o aproximare mult mai bună decât cea dată de $L$. Folosește doar valorile din cele cinci noduri.
      - code: common-logarithm
        answer: ln(10)*parts.c_value
        message:
          en: $\ln$ is the natural logarithm, not the one to base 10.
          ro: $\ln$ este logaritmul natural, nu cel zecimal.

  - id: c_hermite
    type: number
    prompt: (c) $H(t)$
    answer: hermite(xc, fc)(tc)
    tolerance: {decimals: 4}
    mistakes:
      - code: slopes-ignored
        answer: parts.c_value
        message:
          en: This is $L(t)$. Here $f$ is not a polynomial, so matching the slopes changes the value.
          ro: Acesta este $L(t)$. Aici $f$ nu este polinom, deci condițiile asupra derivatei schimbă valoarea.

  - id: c_finite
    type: vector
    prompt:
      en: (c) The forward differences at the first node, of orders 0 to 4.
      ro: (c) Diferențele progresive în primul nod, de ordinele 0 până la 4.
    answer: forward_differences(map(fc, xc))
    tolerance: {decimals: 4}
    mistakes:
      - code: divided-for-finite
        answer: divided_differences(xc, fc)
        message: *divided-for-finite

  - id: c_divided
    type: vector
    prompt:
      en: (c) Newton's five coefficients.
      ro: (c) Cei cinci coeficienți ai formei Newton.
    answer: divide(parts.c_finite, 1)
    tolerance: {decimals: 4}
    mistakes:
      - code: neighbouring-nodes
        answer: parts.c_finite
        message: *neighbouring-nodes

solution:
  en: |
    With the step $h$, Newton's coefficients are $[x_0, \dots, x_k; f] = \Delta^k f(x_0)/(k!\,h^k)$. A polynomial
    whose degree is below the number of conditions is its own interpolant, so $L = H = f$ in (a) and (b).

    (a) The values `@{map(fa, xa)}` have the differences `@{parts.a_finite}`. With $h = 2$ the coefficients are
    `@{parts.a_divided}`, and $L(t) = H(t) = @{parts.a_value}$.

    (b) The values `@{map(fb, xb)}` have the differences `@{parts.b_finite}`. The coefficients are
    `@{parts.b_divided}`, and $L(t) = H(t) = @{parts.b_value}$.

    (c) The values, slopes, differences and coefficients are
    $$f = @{fixed(map(fc, xc), 6)},$$
    $$f' = @{fixed(map(fc', xc), 6)},$$
    $$\Delta^k f(x_0) = @{fixed(parts.c_finite, 4)},$$
    $$[x_0, \dots, x_k; f] = @{fixed(parts.c_divided, 4)}.$$
    Newton's form gives $L(t) = @{fixed(parts.c_value, 4)}$. With every node doubled it gives
    $H(t) = @{fixed(parts.c_hermite, 4)}$, against $f(t) = @{fixed(fc(tc), 4)}$.
  ro: |
    Cu pasul $h$, coeficienții formei Newton sunt $[x_0, \dots, x_k; f] = \Delta^k f(x_0)/(k!\,h^k)$. Un polinom de
    grad mai mic decât numărul condițiilor este propriul său polinom de interpolare, deci $L = H = f$ la (a) și (b).

    (a) Valorile `@{map(fa, xa)}` au diferențele `@{parts.a_finite}`. Cu $h = 2$, coeficienții sunt
    `@{parts.a_divided}`, iar $L(t) = H(t) = @{parts.a_value}$.

    (b) Valorile `@{map(fb, xb)}` au diferențele `@{parts.b_finite}`. Coeficienții sunt `@{parts.b_divided}`, iar
    $L(t) = H(t) = @{parts.b_value}$.

    (c) Valorile, derivatele, diferențele și coeficienții sunt
    $$f = @{fixed(map(fc, xc), 6)},$$
    $$f' = @{fixed(map(fc', xc), 6)},$$
    $$\Delta^k f(x_0) = @{fixed(parts.c_finite, 4)},$$
    $$[x_0, \dots, x_k; f] = @{fixed(parts.c_divided, 4)}.$$
    Forma Newton dă $L(t) = @{fixed(parts.c_value, 4)}$. Cu fiecare nod dublat, ea dă
    $H(t) = @{fixed(parts.c_hermite, 4)}$, față de $f(t) = @{fixed(fc(tc), 4)}$.
