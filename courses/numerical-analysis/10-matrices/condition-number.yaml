id: condition-number
title:
  en: What the condition number promises
  ro: Ce garantează numărul de condiționare
chapter: matrices
methods: [condition-number, norms]

parameters:
  A:
    printed: '[7, 10; 5, 7]'
    draw: ((p, q) -> [p*q + 1, p; p*q + q + 1, p + 1])(random_integer(2, 6), random_integer(2, 5))
define:
  b: A*[1, 1]
  change: '[0, 1/100]'

statement:
  en: |
    The system $Ax = b$ with
    $$A = @{A}, \qquad b = @{b}$$
    has the solution $x = (1, 1)^T$. An error $\delta b$ in the right-hand side moves it by $\delta x$. Use the norm
    $\|\cdot\|_\infty$ throughout, and give relative errors as plain numbers, not percentages.
  ro: |
    Sistemul $Ax = b$, cu
    $$A = @{A}, \qquad b = @{b}$$
    are soluția $x = (1, 1)^T$. O eroare $\delta b$ în termenii liberi o modifică cu $\delta x$. Folosește peste tot norma
    $\|\cdot\|_\infty$ și scrie erorile relative ca numere, nu ca procente.

parts:
  - id: condition
    type: number
    prompt: $\operatorname{cond}_\infty A$
    answer: cond(A, inf)
    mistakes:
      - code: other-norm
        answer: cond(A, 2)
        message:
          en: This is the condition number in the 2-norm, the default of most software.
          ro: Acesta este numărul de condiționare în norma 2, cea implicită în majoritatea programelor.
      - code: norm-inverted
        answer: 1
        message:
          en: The norm of the inverse is not the inverse of the norm.
          ro: Norma inversei nu este inversul normei.

  - id: bound
    type: number
    prompt:
      en: The bound that it gives for $\|\delta x\|/\|x\|$ when $\|\delta b\| = 0.01$.
      ro: Majorarea pe care o dă pentru $\|\delta x\|/\|x\|$ când $\|\delta b\| = 0.01$.
    answer: parts.condition*norm(change, inf)/norm(b, inf)
    tolerance: { significant: 3 }
    mistakes:
      - code: absolute-for-relative
        answer: parts.condition/100
        message:
          en: The condition number links two relative errors. $\|\delta b\|$ is an absolute one.
          ro: Numărul de condiționare leagă două erori relative. $\|\delta b\|$ este o eroare absolută.

  - id: actual
    type: number
    prompt:
      en: The true $\|\delta x\|/\|x\|$ for $\delta b = (0, 0.01)^T$.
      ro: Valoarea exactă a lui $\|\delta x\|/\|x\|$ pentru $\delta b = (0, 0.01)^T$.
    answer: norm(solve(A, change), inf)
    tolerance: { significant: 3 }

solution:
  en: |
    The inverse has large entries, since the rows of $A$ are almost parallel:
    $$A^{-1} = @{inv(A)}, \quad \operatorname{cond}_\infty A = \|A\| \|A^{-1}\| = @{norm(A, inf)} \cdot @{norm(inv(A), inf)} = @{parts.condition},$$
    $$\frac{\|\delta x\|}{\|x\|} \le @{parts.condition} \cdot \frac{0.01}{@{norm(b, inf)}} = @{fixed(parts.bound, 3)}.$$
    In fact $\delta x = A^{-1} \delta b = @{solve(A, change)}$, a relative error of $@{fixed(parts.actual, 3)}$: the bound is not far off.
  ro: |
    Inversa are elemente mari, deoarece liniile lui $A$ sunt aproape paralele:
    $$A^{-1} = @{inv(A)}, \quad \operatorname{cond}_\infty A = \|A\| \|A^{-1}\| = @{norm(A, inf)} \cdot @{norm(inv(A), inf)} = @{parts.condition},$$
    $$\frac{\|\delta x\|}{\|x\|} \le @{parts.condition} \cdot \frac{0.01}{@{norm(b, inf)}} = @{fixed(parts.bound, 3)}.$$
    De fapt $\delta x = A^{-1} \delta b = @{solve(A, change)}$, adică o eroare relativă de $@{fixed(parts.actual, 3)}$: majorarea nu este exagerată.

tests:
  - answers: { condition: 17*17, bound: 0.17, actual: 0.1 }
    expect: { condition: correct, bound: correct, actual: correct }
