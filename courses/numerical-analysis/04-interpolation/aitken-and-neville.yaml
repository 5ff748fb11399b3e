id: aitken-and-neville
title:
  en: The tables of Aitken and Neville
  ro: Schemele lui Aitken și Neville
chapter: interpolation
methods: [aitken, neville]
related: [lab-aitken]

parameters:
  xs:
    printed: '[0, 1, 3, 4]'
    draw: random_choice([[0, 1, 3, 4], [-1, 0, 3, 4], [0, 1, 4, 5], [-1, 1, 3, 4], [0, 1, 3, 5]])
  ys:
    printed: '[2, 5, -1, 11]'
    draw: random_vector(4, -8, 15)
define:
  A: aitken(xs, ys, 2).table
  N: neville(xs, ys, 2).table
  join: (p, a, q, b) -> ((2 - a)*q - (2 - b)*p)/(b - a)
constraints:
  - divided_difference(xs, ys) != 0 and divided_difference(xs[1:3], ys[1:3]) != 0
  - N[4][4] != 0

statement:
  en: |
    Both schemes find the value at $t = 2$ of the polynomial through these points, without its coefficients.
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    For $0 \le k \le i \le 3$, they start from $A_{i,0} = N_{i,0} = y_i$ and go on by
    $$A_{i,k} = \frac{(t - x_{k-1})\,A_{i,k-1} - (t - x_i)\,A_{k-1,k-1}}{x_i - x_{k-1}}, \qquad N_{i,k} = \frac{(t - x_{i-k})\,N_{i,k-1} - (t - x_i)\,N_{i-1,k-1}}{x_i - x_{i-k}}.$$
    Give each table by rows: row $i$ holds the entries $k = 0, \dots, i$.
  ro: |
    Ambele scheme dau valoarea în $t = 2$ a polinomului care trece prin aceste puncte, fără a-i calcula coeficienții.
    $$\begin{array}{c|cccc}
    x_i & @{xs[1]} & @{xs[2]} & @{xs[3]} & @{xs[4]} \\ \hline
    y_i & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]}
    \end{array}$$
    Pentru $0 \le k \le i \le 3$, ele pornesc de la $A_{i,0} = N_{i,0} = y_i$ și continuă cu
    $$A_{i,k} = \frac{(t - x_{k-1})\,A_{i,k-1} - (t - x_i)\,A_{k-1,k-1}}{x_i - x_{k-1}}, \qquad N_{i,k} = \frac{(t - x_{i-k})\,N_{i,k-1} - (t - x_i)\,N_{i-1,k-1}}{x_i - x_{i-k}}.$$
    Scrie fiecare tabel pe linii: linia $i$ conține elementele $k = 0, \dots, i$.

parts:
  - id: aitken
    type: table
    prompt:
      en: Aitken's table, $A_{i,k}$.
      ro: Tabelul lui Aitken, $A_{i,k}$.
    answer: A
    rule: (T, i, j) -> join(T[j - 1][j - 1], xs[j - 1], T[i][j - 1], xs[i])
    tolerance: {decimals: 4}
    partialCredit: true
    points: 2
    mistakes:
      - code: neville-for-aitken
        answer: N
        message:
          en: This is Neville's table. Aitken's combines each entry with the one at the top of its column.
          ro: Acesta este tabelul lui Neville. Schema lui Aitken combină fiecare element cu cel din vârful coloanei sale.

  - id: neville
    type: table
    prompt:
      en: Neville's table, $N_{i,k}$.
      ro: Tabelul lui Neville, $N_{i,k}$.
    answer: N
    rule: (T, i, j) -> join(T[i - 1][j - 1], xs[i - j + 1], T[i][j - 1], xs[i])
    tolerance: {decimals: 4}
    partialCredit: true
    points: 2
    mistakes:
      - code: aitken-for-neville
        answer: A
        message:
          en: This is Aitken's table. Neville's combines each entry with the one just above it.
          ro: Acesta este tabelul lui Aitken. Schema lui Neville combină fiecare element cu cel aflat imediat deasupra.

  - id: value
    type: number
    prompt:
      en: The value of the cubic interpolant at $t$.
      ro: Valoarea în $t$ a polinomului de interpolare de gradul trei.
    answer: parts.neville[4][4]
    tolerance: {decimals: 4}

solution:
  en: |
    $A_{i,k}$ is the value at $t$ of the interpolant on $x_0, \dots, x_{k-1}$ and $x_i$, while $N_{i,k}$ uses
    $x_{i-k}, \dots, x_i$. The rows are

    - Aitken: `@{A[1]}`, `@{A[2]}`, `@{A[3]}`, `@{A[4]}`
    - Neville: `@{N[1]}`, `@{N[2]}`, `@{N[3]}`, `@{N[4]}`

    The diagonals agree, because both use $x_0, \dots, x_i$ there. The last entry, $@{parts.value}$, uses all the
    nodes.
  ro: |
    $A_{i,k}$ este valoarea în $t$ a polinomului de interpolare pe $x_0, \dots, x_{k-1}$ și $x_i$, iar $N_{i,k}$
    folosește nodurile $x_{i-k}, \dots, x_i$. Liniile sunt

    - Aitken: `@{A[1]}`, `@{A[2]}`, `@{A[3]}`, `@{A[4]}`
    - Neville: `@{N[1]}`, `@{N[2]}`, `@{N[3]}`, `@{N[4]}`

    Diagonalele coincid, fiindcă acolo ambele folosesc $x_0, \dots, x_i$. Ultimul element, $@{parts.value}$,
    folosește toate nodurile.

tests:
  - answers:
      aitken: '[2; 5, 8; -1, 0, 4; 11, 13/2, 15/2, 1/2]'
      neville: '[2; 5, 8; -1, 2, 4; 11, -13, -3, 1/2]'
      value: 1/2
    expect: {aitken: correct, neville: correct, value: correct}
