id: simpson-and-boole
title:
  en: Simpson's two rules and Boole's
  ro: Cele două formule ale lui Simpson și formula lui Boole
chapter: integration
methods: [simpson, simpson-three-eighths, boole, panel-counts]
related: [lab-simpson]

parameters:
  c: {printed: 1, draw: 'random_integer(1, 9)'}
  b: {printed: 4, draw: 'random_integer(3, 7)'}
  d: {printed: 6, draw: 'random_integer(4, 8)'}
define:
  f: x -> c/x
  truth: c*ln(b)

statement:
  en: |
    Approximate $\int_1^{@{b}} @{f}\,dx$ by three rules with equally spaced nodes. A subinterval is the gap
    between two neighbouring nodes.
  ro: |
    Aproximează $\int_1^{@{b}} @{f}\,dx$ prin trei formule cu noduri echidistante. Un subinterval este intervalul
    dintre două noduri vecine.

parts:
  - id: simpson
    type: number
    prompt:
      en: The composite Simpson rule on four subintervals.
      ro: Formula lui Simpson compusă, pe patru subintervale.
    answer: simpson(f, 1, b, 4)
    tolerance: {decimals: 4}
    mistakes:
      - code: weights-swapped
        answer: (b - 1)/12*dot([1, 2, 4, 2, 1], map(f, linspace(1, b, 5)))
        message:
          en: Check which inner nodes are the middles of parabolas, and which are shared by two.
          ro: Verifică ce noduri interioare sunt mijloace de parabole și care sunt comune la două parabole.
      - code: four-parabolas
        answer: simpson(f, 1, b, 8)
        message:
          en: You used four parabolas. Each parabola covers two subintervals.
          ro: Ai folosit patru parabole. Fiecare parabolă acoperă două subintervale.

  - id: three_eighths
    type: number
    prompt:
      en: The 3/8 rule on three subintervals.
      ro: Formula 3/8, pe trei subintervale.
    answer: simpson38(f, 1, b, 3)
    tolerance: {decimals: 4}
    mistakes:
      - code: length-for-step
        answer: 3*parts.three_eighths
        message:
          en: 'Test your formula on a constant function: it should give the length of the interval times that constant.'
          ro: 'Încearcă formula pe o funcție constantă: trebuie să dea lungimea intervalului înmulțită cu acea constantă.'

  - id: boole
    type: number
    prompt:
      en: Boole's rule on four subintervals.
      ro: Formula lui Boole, pe patru subintervale.
    answer: boole(f, 1, b, 4)
    tolerance: {decimals: 4}
    mistakes:
      - code: exact-integral
        answer: truth
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.
      - code: simpson-rule
        answer: parts.simpson
        message:
          en: Boole's rule has the same nodes as the composite Simpson rule, but other weights.
          ro: Formula lui Boole are aceleași noduri ca formula lui Simpson compusă, dar alte ponderi.

  - id: panels
    type: integer
    prompt:
      en: |
        The least number of subintervals with which the error bound of the composite Simpson rule, from the
        maximum of $|f^{(4)}|$, is at most $10^{-@{d}}$.
      ro: |
        Cel mai mic număr de subintervale pentru care marginea erorii formulei lui Simpson compuse, cu maximul lui
        $|f^{(4)}|$, este cel mult $10^{-@{d}}$.
    answer: subintervals_needed("simpson", 1, b, 24*c, 10^-d)
    mistakes:
      - code: odd-count
        answer: parts.panels - 1
        message:
          en: Simpson's rule cannot be applied on that many subintervals.
          ro: Formula lui Simpson nu se poate aplica pe acest număr de subintervale.
      - code: parabolas-counted
        answer: parts.panels/2
        message:
          en: Check what the $n$ in your bound counts.
          ro: Verifică ce numără $n$ în marginea folosită.

solution:
  en: |
    With $h$ the gap between nodes and $f_k = f(1 + kh)$, the three rules give
    $$\begin{aligned} \tfrac h3 (f_0 + 4f_1 + 2f_2 + 4f_3 + f_4) &= @{fixed(parts.simpson, 4)}, & h &= @{(b - 1)/4}, \\ \tfrac{3h}8 (f_0 + 3f_1 + 3f_2 + f_3) &= @{fixed(parts.three_eighths, 4)}, & h &= @{(b - 1)/3}, \\ \tfrac{2h}{45} (7f_0 + 32f_1 + 12f_2 + 32f_3 + 7f_4) &= @{fixed(parts.boole, 4)}, & h &= @{(b - 1)/4}. \end{aligned}$$
    The integral is $@{fixed(truth, 4)}$. As $|f^{(4)}| \le @{24*c}$, the bound is
    $@{24*c} \cdot @{b - 1}^5/(180n^4)$. It asks for $n \ge @{fixed((24*c*(b - 1)^5*10^d/180)^(1/4), 2)}$, and $n$
    must be even: $n = @{parts.panels}$.
  ro: |
    Notând cu $h$ distanța dintre noduri și $f_k = f(1 + kh)$, cele trei formule dau
    $$\begin{aligned} \tfrac h3 (f_0 + 4f_1 + 2f_2 + 4f_3 + f_4) &= @{fixed(parts.simpson, 4)}, & h &= @{(b - 1)/4}, \\ \tfrac{3h}8 (f_0 + 3f_1 + 3f_2 + f_3) &= @{fixed(parts.three_eighths, 4)}, & h &= @{(b - 1)/3}, \\ \tfrac{2h}{45} (7f_0 + 32f_1 + 12f_2 + 32f_3 + 7f_4) &= @{fixed(parts.boole, 4)}, & h &= @{(b - 1)/4}. \end{aligned}$$
    Integrala este $@{fixed(truth, 4)}$. Cum $|f^{(4)}| \le @{24*c}$, marginea este
    $@{24*c} \cdot @{b - 1}^5/(180n^4)$. Ea cere $n \ge @{fixed((24*c*(b - 1)^5*10^d/180)^(1/4), 2)}$, iar $n$
    trebuie să fie par: $n = @{parts.panels}$.

tests:
  - answers:
      simpson: 1.391620879
      three_eighths: 1.40625
      boole: 1.389395604
      panels: 76
    expect: {simpson: correct, three_eighths: correct, boole: correct, panels: correct}
