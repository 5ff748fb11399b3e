id: romberg-table
title:
  en: Romberg's table
  ro: Tabloul lui Romberg
chapter: integration
methods: [romberg, trapezoid]

parameters:
  b: {printed: 1, draw: 'random_decimal(1.1, 2.4, 1)'}
  m: {printed: 5, draw: 'random_integer(4, 9)'}
define:
  f: x -> 2/sqrt(pi)*exp(-x^2)
  R: romberg(f, 0, b, 2).table
constraints:
  - abs(R[3][3] - erf(b)) > 2e-5

statement:
  en: |
    Approximate
    $$\operatorname{erf}(@{fixed(b, 1)}) = \int_0^{@{fixed(b, 1)}} \frac{2}{\sqrt\pi}\,e^{-x^2}\,dx$$
    by Romberg's method. Row $i$ of the table holds $R(i, 0), \dots, R(i, i)$, where $R(i, 0)$ is the trapezoid
    rule on $2^i$ subintervals. Work with at least eight decimals.
  ro: |
    Aproximează
    $$\operatorname{erf}(@{fixed(b, 1)}) = \int_0^{@{fixed(b, 1)}} \frac{2}{\sqrt\pi}\,e^{-x^2}\,dx$$
    prin metoda lui Romberg. Linia $i$ a tabloului conține $R(i, 0), \dots, R(i, i)$, unde $R(i, 0)$ este formula
    trapezelor pe $2^i$ subintervale. Lucrează cu cel puțin opt zecimale.

parts:
  - id: table
    type: table
    prompt:
      en: Rows 0, 1 and 2 of the table.
      ro: Liniile 0, 1 și 2 ale tabloului.
    points: 3
    partialCredit: true
    answer: R
    tolerance: {decimals: 6}
    rule: (T, i, j) -> T[i][j - 1] + (T[i][j - 1] - T[i - 1][j - 1])/(4^(j - 1) - 1)
    mistakes:
      - code: same-factor
        answer: '[R[1], R[2], [R[3][1], R[3][2], (4*R[3][2] - R[2][2])/3]]'
        message:
          en: You used the same factor in both columns. Each column removes a higher power of $h$.
          ro: Ai folosit același factor în ambele coloane. Fiecare coloană elimină o putere mai mare a lui $h$.
      - code: odd-powers
        answer: extrapolate(column(R, 1), 1).table
        message:
          en: You removed the powers $h$ and $h^2$. Recall which powers the error of the trapezoid rule has.
          ro: Ai eliminat puterile $h$ și $h^2$. Amintește-ți ce puteri apar în eroarea formulei trapezelor.

  - id: evaluations
    type: integer
    prompt:
      en: How many values of the integrand does $R(@{m}, @{m})$ need, if none is computed twice?
      ro: De câte valori ale funcției este nevoie pentru $R(@{m}, @{m})$, dacă niciuna nu se calculează de două ori?
    answer: 2^m + 1
    mistakes:
      - code: nothing-reused
        answer: 2^(m + 1) + m
        message:
          en: Each row can reuse all the values of the row before it.
          ro: Fiecare linie poate refolosi toate valorile liniei precedente.
      - code: panels-for-points
        answer: 2^m
        message:
          en: You counted subintervals, not nodes.
          ro: Ai numărat subintervalele, nu nodurile.

solution:
  en: |
    The trapezoid rule gives the first column, and $R(i, j) = R(i, j-1) + \frac{R(i, j-1) - R(i-1, j-1)}{4^j - 1}$
    the others:
    $$\begin{array}{ccc} @{fixed(R[1][1], 8)} \\ @{fixed(R[2][1], 8)} & @{fixed(R[2][2], 8)} \\ @{fixed(R[3][1], 8)} & @{fixed(R[3][2], 8)} & @{fixed(R[3][3], 8)} \end{array}$$
    The integral is $@{fixed(erf(b), 8)}$. The last row's nodes include all the earlier ones, so $R(@{m}, @{m})$
    needs this many values: $2^{@{m}} + 1 = @{2^m + 1}$.
  ro: |
    Formula trapezelor dă prima coloană, iar $R(i, j) = R(i, j-1) + \frac{R(i, j-1) - R(i-1, j-1)}{4^j - 1}$ le dă
    pe celelalte:
    $$\begin{array}{ccc} @{fixed(R[1][1], 8)} \\ @{fixed(R[2][1], 8)} & @{fixed(R[2][2], 8)} \\ @{fixed(R[3][1], 8)} & @{fixed(R[3][2], 8)} & @{fixed(R[3][3], 8)} \end{array}$$
    Integrala este $@{fixed(erf(b), 8)}$. Nodurile ultimei linii le includ pe toate cele dinainte, deci
    $R(@{m}, @{m})$ cere atâtea valori: $2^{@{m}} + 1 = @{2^m + 1}$.

tests:
  - answers:
      table: '[0.7717433323; 0.8252629556, 0.84310283; 0.8383677774, 0.8427360514, 0.8427115995]'
      evaluations: 33
    expect: {table: correct, evaluations: correct}
