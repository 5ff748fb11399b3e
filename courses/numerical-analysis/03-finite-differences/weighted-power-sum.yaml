id: weighted-power-sum
title:
  en: A weighted sum of powers of two
  ro: O sumă ponderată de puteri ale lui doi
source: Scheiber, Calcul numeric, P 1.5
chapter: finite-differences
methods: [summation]

parameters:
  a:
    printed: 1
    draw: random_integer(1, 5)
  b:
    printed: 0
    draw: random_integer(0, 7)
define:
  F: k -> (a*k + (b - 2*a))*2^k

statement:
  en: |
    For a whole number $n \ge 1$, find
    $$S = \sum_{k=1}^n @{k -> (a*k + b)*2^k}.$$
  ro: |
    Pentru un număr întreg $n \ge 1$, calculează
    $$S = \sum_{k=1}^n @{k -> (a*k + b)*2^k}.$$

parts:
  - id: total
    type: formula
    prompt:
      en: $S$ in closed form, in terms of $n$.
      ro: $S$ în formă închisă, în funcție de $n$.
    variables: {n: {integer: [1, 40]}}
    forbid: [sum]
    answer: F(n + 1) - F(1)
    mistakes:
      - code: last-term-missing
        answer: F(n) - F(1)
        message:
          en: Your sum stops too early. Try it for $n = 1$.
          ro: Suma ta se oprește prea devreme. Verific-o pentru $n = 1$.
      - code: lower-end-dropped
        answer: F(n + 1)
        when: F(1) != 0
        message:
          en: A telescoping sum has two ends. Try your formula for $n = 1$.
          ro: O sumă telescopică are două capete. Verifică formula pentru $n = 1$.

solution:
  en: |
    Look for an antidifference $F(k) = (\alpha k + \beta)2^k$. Since
    $F(k+1) - F(k) = (\alpha k + 2\alpha + \beta)2^k$, we need $\alpha = @{a}$ and $\beta = @{b - 2*a}$. The sum
    telescopes:
    $$S = F(n+1) - F(1) = @{n -> (a*n + (b - a))*2^(n + 1) - F(1)}.$$
  ro: |
    Căutăm o antidiferență $F(k) = (\alpha k + \beta)2^k$. Cum $F(k+1) - F(k) = (\alpha k + 2\alpha + \beta)2^k$,
    rezultă $\alpha = @{a}$ și $\beta = @{b - 2*a}$. Suma este telescopică:
    $$S = F(n+1) - F(1) = @{n -> (a*n + (b - a))*2^(n + 1) - F(1)}.$$
