id: tridiagonal-sweep
title:
  en: The tridiagonal sweep
  ro: Metoda dublului parcurs
chapter: direct-solvers
methods: [tridiagonal-sweep]
related: [lab-tridiagonal]

parameters:
  lower:
    printed: '[1, 2, 1]'
    draw: random_vector(3, 1, 2)
  middle:
    printed: '[4, 5, 4, 3]'
    draw: random_vector(4, 4, 6)
  upper:
    printed: '[-2, 1, -1]'
    draw: map(k -> random_nonzero(-2, 2), 1:3)
  b:
    printed: '[0, 10, -3, 8]'
    draw: tridiagonal_matrix(lower, middle, upper)*random_sample([-3, -2, -1, 1, 2, 3], 4)
define:
  A: tridiagonal_matrix(lower, middle, upper)
  sweep: tridiagonal(lower, middle, upper, b)

statement:
  en: |
    Solve
    $$@{A} x = @{b}$$
    by the sweep (Thomas's algorithm). Going down, bring equation $k$ to the form $x_k = \alpha_k x_{k+1} + \beta_k$, and
    the last to $x_4 = \beta_4$. Then go back up.
  ro: |
    Rezolvă sistemul
    $$@{A} x = @{b}$$
    prin metoda dublului parcurs (algoritmul lui Thomas). La parcursul direct, adu ecuația $k$ la forma $x_k = \alpha_k x_{k+1} + \beta_k$,
    iar pe ultima la $x_4 = \beta_4$. Efectuează apoi parcursul invers.

parts:
  - id: alpha
    type: vector
    prompt: $(\alpha_1, \alpha_2, \alpha_3)$
    answer: sweep.alpha
    tolerance: { decimals: 4 }
    mistakes:
      - code: diagonal-not-updated
        answer: map((u, d) -> -u/d, upper, middle[1:3])
        message:
          en: You divided by the original diagonal. Putting in $x_{k-1}$ changes the coefficient of $x_k$.
          ro: Ai împărțit la diagonala inițială. Înlocuirea lui $x_{k-1}$ modifică coeficientul lui $x_k$.

  - id: beta
    type: vector
    prompt: $(\beta_1, \beta_2, \beta_3, \beta_4)$
    answer: fold((s, k) -> concat(s, (b[k] - lower[k - 1]*last(s))/(middle[k] + lower[k - 1]*parts.alpha[k - 1])), [b[1]/middle[1]], 2:4)
    tolerance: { decimals: 4 }
    mistakes:
      - code: right-side-not-updated
        answer: map((r, p) -> r/p, b, sweep.pivots)
        when: norm(b[1:3], 1) > 0
        message:
          en: Putting in $x_{k-1}$ also brings $\beta_{k-1}$ into the equation. You left it out.
          ro: Înlocuirea lui $x_{k-1}$ aduce în ecuație și termenul $\beta_{k-1}$. L-ai omis.

  - id: x
    type: vector
    prompt: $(x_1, x_2, x_3, x_4)$
    answer: fold((s, k) -> concat(parts.alpha[k]*s[1] + parts.beta[k], s), [parts.beta[4]], [3, 2, 1])
    system: { matrix: A, rhs: b }
    tolerance: { decimals: 3 }

solution:
  en: |
    Put $x_{k-1} = \alpha_{k-1} x_k + \beta_{k-1}$ into $l_k x_{k-1} + d_k x_k + u_k x_{k+1} = b_k$. With $l_1 = 0$ and
    $p_k = d_k + l_k \alpha_{k-1}$, this gives $\alpha_k = -u_k/p_k$ and $\beta_k = (b_k - l_k \beta_{k-1})/p_k$:
    $$p = @{sweep.pivots}, \quad \alpha = @{parts.alpha}, \quad \beta = @{parts.beta}.$$
    Going back up from $x_4 = \beta_4$ gives $x = @{parts.x}$.
  ro: |
    Înlocuim $x_{k-1} = \alpha_{k-1} x_k + \beta_{k-1}$ în $l_k x_{k-1} + d_k x_k + u_k x_{k+1} = b_k$. Cu $l_1 = 0$ și
    $p_k = d_k + l_k \alpha_{k-1}$, obținem $\alpha_k = -u_k/p_k$ și $\beta_k = (b_k - l_k \beta_{k-1})/p_k$:
    $$p = @{sweep.pivots}, \quad \alpha = @{parts.alpha}, \quad \beta = @{parts.beta}.$$
    Parcursul invers, pornind de la $x_4 = \beta_4$, dă $x = @{parts.x}$.

tests:
  - answers: { alpha: '[0.5, -0.1818, 0.275]', beta: '[0, 1.8182, -1.825, 3]', x: '[1, 2, -1, 3]' }
    expect: { alpha: correct, beta: correct, x: correct }
