id: gauss-weight-misprint
title:
  en: Find the error in a table of Gauss weights
  ro: Găsește greșeala dintr-un tabel de ponderi Gauss
chapter: integration
methods: [gauss-legendre]

parameters:
  place: {printed: 2, draw: 'random_integer(1, 2)'}
  slip: {printed: -0.0041, draw: 'random_nonzero(-60, 60)/10^4'}
  b: {printed: 5, draw: 'random_integer(5, 12)'}
define:
  rule: gauss_legendre(4)
  xs: rule.nodes[3:4]
  claimed: rule.weights[3:4] + slip*identity(2)[place]
  f: x -> 1/x
  apply: w -> (b - 1)/2*dot(w, map(t -> f((b + 1 + (b - 1)*t)/2) + f((b + 1 - (b - 1)*t)/2), xs))
constraints:
  - abs(slip) >= 0.001

statement:
  en: |
    A table gives the Gauss–Legendre rule with four nodes on $[-1, 1]$ as follows. The nodes are right, but one of
    the two weights is misprinted.
    $$\begin{array}{cc} x & w \\ \hline \pm @{fixed(xs[1], 10)} & @{fixed(claimed[1], 10)} \\ \pm @{fixed(xs[2], 10)} & @{fixed(claimed[2], 10)} \end{array}$$
  ro: |
    Un tabel dă astfel formula Gauss–Legendre cu patru noduri pe $[-1, 1]$. Nodurile sunt corecte, dar una dintre
    cele două ponderi este tipărită greșit.
    $$\begin{array}{cc} x & w \\ \hline \pm @{fixed(xs[1], 10)} & @{fixed(claimed[1], 10)} \\ \pm @{fixed(xs[2], 10)} & @{fixed(claimed[2], 10)} \end{array}$$

parts:
  - id: weights
    type: vector
    prompt:
      en: The two right weights, in the order of the table. Try the rule on $1$ and on $x^2$.
      ro: Cele două ponderi corecte, în ordinea din tabel. Încearcă formula pe $1$ și pe $x^2$.
    answer: rule.weights[3:4]
    tolerance: {decimals: 8}
    mistakes:
      - code: misprint-copied
        answer: claimed
        message:
          en: These are the printed weights. With them the rule fails even for a constant.
          ro: Acestea sunt ponderile tipărite. Cu ele, formula greșește chiar și pentru o constantă.
      - code: other-weight
        answer: claimed - slip*identity(2)[3 - place]
        message:
          en: Your rule integrates constants, but not $x^2$.
          ro: Formula ta integrează exact constantele, dar nu și $x^2$.

  - id: degree
    type: integer
    prompt:
      en: The highest degree up to which the mended rule integrates every polynomial exactly.
      ro: Gradul maxim până la care formula îndreptată integrează exact orice polinom.
    answer: 2*length(rule.nodes) - 1
    mistakes:
      - code: interpolation-degree
        answer: 3
        message:
          en: Any four nodes reach this degree. Gauss's are chosen to do better.
          ro: Orice patru noduri ating acest grad. Nodurile lui Gauss sunt alese ca să dea mai mult.

  - id: value
    type: number
    prompt:
      en: The mended rule's value for $\int_1^{@{b}} dx/x$.
      ro: Valoarea dată de formula îndreptată pentru $\int_1^{@{b}} dx/x$.
    answer: apply(parts.weights)
    tolerance: {decimals: 5}
    mistakes:
      - code: weights-not-scaled
        answer: 2*parts.value/(b - 1)
        message:
          en: You moved the nodes to the new interval, but forgot that $dx$ changes too.
          ro: Ai mutat nodurile pe noul interval, dar ai uitat că se schimbă și $dx$.
      - code: misprint-used
        answer: apply(claimed)
        message:
          en: You used the printed weights.
          ro: Ai folosit ponderile tipărite.
      - code: exact-integral
        answer: ln(b)
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

solution:
  en: |
    Exactness for 1 and for $x^2$ means $w_1 + w_2 = 1$ and $w_1x_1^2 + w_2x_2^2 = 1/3$. The table misses these by
    $@{fixed(slip, 4)}$ and by $@{fixed(slip*xs[place]^2, 7)}$. The ratio of the misses is $x_{@{place}}^2$, so
    the wrong weight is $w_{@{place}}$, which should be $@{fixed(parts.weights[place], 10)}$. A Gauss rule with
    $n$ nodes is exact up to degree $2n - 1$, here 7.

    With $x = @{(b + 1)/2} + @{(b - 1)/2}\,t$ and $dx = @{(b - 1)/2}\,dt$, the rule gives
    $@{fixed(parts.value, 6)}$, against $\ln @{b} = @{fixed(ln(b), 6)}$.
  ro: |
    Exactitatea pentru 1 și pentru $x^2$ înseamnă $w_1 + w_2 = 1$ și $w_1x_1^2 + w_2x_2^2 = 1/3$. Tabelul se abate
    cu $@{fixed(slip, 4)}$ și cu $@{fixed(slip*xs[place]^2, 7)}$. Raportul abaterilor este $x_{@{place}}^2$, deci
    ponderea greșită este $w_{@{place}}$, care trebuie să fie $@{fixed(parts.weights[place], 10)}$. O formulă
    Gauss cu $n$ noduri este exactă până la gradul $2n - 1$, aici 7.

    Cu $x = @{(b + 1)/2} + @{(b - 1)/2}\,t$ și $dx = @{(b - 1)/2}\,dt$, formula dă $@{fixed(parts.value, 6)}$,
    față de $\ln @{b} = @{fixed(ln(b), 6)}$.

tests:
  - answers:
      weights: '[0.6521451549, 0.3478548451]'
      degree: 7
      value: 1.608430394
    expect: {weights: correct, degree: correct, value: correct}
  - answers: {weights: '[0.6521451549, 0.3437548451]'}
    expect: {weights: {status: incorrect, diagnosis: misprint-copied}}
