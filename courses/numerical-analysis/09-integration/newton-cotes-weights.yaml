id: newton-cotes-weights
title:
  en: Closed and open Newton–Cotes rules
  ro: Formule Newton–Cotes închise și deschise
chapter: integration
methods: [closed-newton-cotes, open-newton-cotes]

parameters:
  n: {printed: 3, draw: 'random_integer(2, 4)'}
  m: {printed: 2, draw: 'random_integer(2, 3)'}
  b: {printed: 6, draw: 'random_integer(2, 12)'}
define:
  nodes: b*(1:m + 1)/(m + 2)

statement:
  en: |
    A Newton–Cotes rule $\sum w_k f(x_k)$ integrates the polynomial that interpolates $f$ at equally spaced nodes.
    Find two such rules for $\int_0^{@{b}} f(x)\,dx$. Give the weights as fractions, from left to right.
  ro: |
    O formulă Newton–Cotes $\sum w_k f(x_k)$ integrează polinomul care interpolează $f$ în noduri echidistante.
    Determină două astfel de formule pentru $\int_0^{@{b}} f(x)\,dx$. Scrie ponderile ca fracții, de la stânga la
    dreapta.

parts:
  - id: closed
    type: vector
    prompt:
      en: The weights of the closed rule with $@{n + 1}$ nodes, the two ends among them.
      ro: Ponderile formulei închise cu $@{n + 1}$ noduri, printre care și cele două capete.
    answer: b*newton_cotes(n)
    tolerance: exact
    mistakes:
      - code: unit-interval
        answer: newton_cotes(n)
        message:
          en: 'Test your weights on $f = 1$: they belong to another interval.'
          ro: 'Încearcă ponderile pe $f = 1$: ele corespund altui interval.'
      - code: trapezoid-rule
        answer: composite_rule("trapezoid", 0, b, n).weights
        message:
          en: These weights integrate a broken line. Use one polynomial through all the nodes.
          ro: Aceste ponderi integrează o linie frântă. Folosește un singur polinom prin toate nodurile.

  - id: open
    type: vector
    prompt:
      en: The weights of the open rule whose $@{m + 1}$ nodes divide the interval into $@{m + 2}$ equal parts.
      ro: Ponderile formulei deschise ale cărei $@{m + 1}$ noduri împart intervalul în $@{m + 2}$ părți egale.
    answer: b*open_newton_cotes(m)
    tolerance: exact
    mistakes:
      - code: closed-weights
        answer: b*newton_cotes(m)
        message:
          en: These belong to the closed rule. Here the integral reaches beyond the outer nodes.
          ro: Acestea aparțin formulei închise. Aici integrala se întinde dincolo de nodurile extreme.

  - id: error
    type: number
    prompt:
      en: The integral minus the open rule's value for $f(x) = x^4$, as a fraction.
      ro: Integrala minus valoarea dată de formula deschisă pentru $f(x) = x^4$, ca fracție.
    answer: b^5/5 - dot(parts.open, nodes^4)
    tolerance: exact
    mistakes:
      - code: assumed-exact
        answer: 0
        message:
          en: The rule is not exact for this degree. Work out both values.
          ro: Formula nu este exactă pentru acest grad. Calculează ambele valori.

solution:
  en: |
    The weights must integrate $1, x, x^2, \dots$ exactly, one power for each node, and symmetry halves the work.
    For the closed and the open rule, the nodes and weights are
    $$x = @{linspace(0, b, n + 1)}, \quad w = @{parts.closed}; \qquad x = @{nodes}, \quad w = @{parts.open}.$$
    The open rule is exact up to degree 3. For $x^4$ its error is
    $@{b^5/5} - @{dot(parts.open, nodes^4)} = @{parts.error}$.
  ro: |
    Ponderile trebuie să integreze exact $1, x, x^2, \dots$, câte o putere pentru fiecare nod, iar simetria
    înjumătățește calculul. Pentru formula închisă și pentru cea deschisă, nodurile și ponderile sunt
    $$x = @{linspace(0, b, n + 1)}, \quad w = @{parts.closed}; \qquad x = @{nodes}, \quad w = @{parts.open}.$$
    Formula deschisă este exactă până la gradul 3. Pentru $x^4$, eroarea ei este
    $@{b^5/5} - @{dot(parts.open, nodes^4)} = @{parts.error}$.

tests:
  - answers:
      closed: '[3/4, 9/4, 9/4, 3/4]'
      open: '[4, -2, 4]'
      error: 567/10
    expect: {closed: correct, open: correct, error: correct}
