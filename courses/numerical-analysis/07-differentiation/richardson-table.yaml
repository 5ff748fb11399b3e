id: richardson-table
title:
  en: Richardson's table for a derivative
  ro: Tabelul lui Richardson pentru o derivată
chapter: differentiation
methods: [richardson, difference-formulas]
related: [lab-richardson]

parameters:
  f:
    printed: x -> x*exp(x)
    draw: random_choice([x -> x*exp(x), x -> exp(2*x), x -> x^2*exp(x), x -> sin(3*x), x -> x^4*ln(x)])
  a:
    printed: 2
    draw: random_choice([1, 1.2, 2])
define:
  h: 0.8
  T: richardson(f, a, h, 2).table
  central: column(T, 1)
constraints:
  - abs(T[3][3] - T[3][2]) > 0.0005

statement:
  en: |
    Estimate $f'(@{a})$ for $f(x) = @{f}$ by Richardson extrapolation. The first column holds the central differences
    $$D(i, 0) = \frac{f(@{a} + h_i) - f(@{a} - h_i)}{2h_i}, \qquad h_0 = 0.8, \quad h_1 = 0.4, \quad h_2 = 0.2.$$
    Their error is a series in even powers of the step. Each further entry $D(i, j)$ combines $D(i, j-1)$ and
    $D(i-1, j-1)$ so as to cancel the leading term. Work with at least seven decimals.
  ro: |
    Aproximează $f'(@{a})$ pentru $f(x) = @{f}$ prin extrapolare Richardson. Prima coloană conține diferențele
    centrate
    $$D(i, 0) = \frac{f(@{a} + h_i) - f(@{a} - h_i)}{2h_i}, \qquad h_0 = 0.8, \quad h_1 = 0.4, \quad h_2 = 0.2.$$
    Eroarea lor este o serie de puteri pare ale pasului. Fiecare element următor $D(i, j)$ combină $D(i, j-1)$ și
    $D(i-1, j-1)$ astfel încât termenul principal să se reducă. Lucrează cu cel puțin șapte zecimale.

parts:
  - id: table
    type: table
    prompt:
      en: 'The table by rows: row $i = 0, 1, 2$ holds $D(i, 0), \dots, D(i, i)$.'
      ro: 'Tabelul, pe linii: linia $i = 0, 1, 2$ conține $D(i, 0), \dots, D(i, i)$.'
    answer: T
    rule: (D, i, j) -> D[i][j - 1] + (D[i][j - 1] - D[i - 1][j - 1])/(4^(j - 1) - 1)
    tolerance: {absolute: 1e-5}
    partialCredit: true
    points: 3
    mistakes:
      - code: all-powers-assumed
        answer: extrapolate(central, 1).table
        message:
          en: Your weights cancel error terms in $h$ and $h^2$. A central difference has no odd powers.
          ro: Ponderile tale elimină termenii în $h$ și $h^2$. Eroarea unei diferențe centrate nu are puteri impare.
      - code: same-weights-twice
        answer: '[T[1], T[2], [T[3][1], T[3][2], (4*T[3][2] - T[2][2])/3]]'
        message:
          en: You used the same weights for both columns. The second column's error starts at a higher power of the step.
          ro: Ai folosit aceleași ponderi pentru ambele coloane. Eroarea din a doua coloană începe cu o putere mai mare a pasului.

  - id: order
    type: integer
    prompt:
      en: The power of the step in the leading error term of $D(2, 2)$, for a general smooth function.
      ro: Puterea pasului din termenul principal al erorii lui $D(2, 2)$, pentru o funcție netedă oarecare.
    answer: 6
    mistakes:
      - code: one-order-a-column
        answer: 4
        message:
          en: Count the terms that were cancelled, and recall which powers occur in the error.
          ro: Numără termenii eliminați și amintește-ți ce puteri apar în eroare.

solution:
  en: |
    Halving the step divides a term in $h^{2j}$ by $4^j$, so it is cancelled by
    $$D(i, j) = D(i, j-1) + \frac{D(i, j-1) - D(i-1, j-1)}{4^j - 1}.$$
    The table is
    $$\begin{array}{rrr} @{fixed(T[1][1], 6)} \\ @{fixed(T[2][1], 6)} & @{fixed(T[2][2], 6)} \\ @{fixed(T[3][1], 6)} & @{fixed(T[3][2], 6)} & @{fixed(T[3][3], 6)} \end{array}$$
    Its columns have the orders 2, 4 and 6. The exact derivative is $@{fixed(f'(a), 6)}$.
  ro: |
    Înjumătățirea pasului împarte un termen în $h^{2j}$ la $4^j$, deci acesta se elimină prin
    $$D(i, j) = D(i, j-1) + \frac{D(i, j-1) - D(i-1, j-1)}{4^j - 1}.$$
    Tabelul este
    $$\begin{array}{rrr} @{fixed(T[1][1], 6)} \\ @{fixed(T[2][1], 6)} & @{fixed(T[2][2], 6)} \\ @{fixed(T[3][1], 6)} & @{fixed(T[3][2], 6)} & @{fixed(T[3][3], 6)} \end{array}$$
    Coloanele lui au ordinele 2, 4 și 6. Derivata exactă este $@{fixed(f'(a), 6)}$.

tests:
  - answers:
      table: '[26.28804; 23.16346, 22.12194; 22.41416, 22.16439, 22.16722]'
      order: 6
    expect: {table: correct, order: correct}
