id: least-squares-by-qr
title:
  en: Least squares from a QR factorisation
  ro: Cele mai mici pătrate prin factorizare QR
chapter: least-squares
methods: [least-squares-by-qr, discrete-least-squares]
related: [lab-qr]

parameters:
  Q:
    printed: '[2, -2, 1; 1, 2, 2; 2, 1, -2]/3'
    draw: random_sample([2, -2, 1; 1, 2, 2; 2, 1, -2])/3
  R:
    printed: '[3, 6; 0, 3; 0, 0]'
    draw: 3*[random_integer(1, 2), random_nonzero(-2, 2); 0, random_integer(1, 2); 0, 0]
  b:
    printed: '[6, 3, -3]'
    draw: 3*random_vector(3, -3, 3)
define:
  A: Q*R
constraints:
  - norm(Q*b - Q'*b, inf) > 0 and all(Q'*b, c -> abs(c) > 1)

statement:
  en: |
    The system $Ax = b$ has more equations than unknowns. Minimise $\|Ax - b\|_2$ without forming $A^T A$, from $A = QR$:
    $$@{A} = @{Q} @{R}, \qquad b = @{b}.$$
    As $Q$ is orthogonal, $\|Ax - b\|_2 = \|Rx - c\|_2$ for every $x$, with one fixed vector $c$.
  ro: |
    Sistemul $Ax = b$ are mai multe ecuații decât necunoscute. Minimizează $\|Ax - b\|_2$ fără a calcula $A^T A$, pornind de la $A = QR$:
    $$@{A} = @{Q} @{R}, \qquad b = @{b}.$$
    Cum $Q$ este ortogonală, $\|Ax - b\|_2 = \|Rx - c\|_2$ pentru orice $x$, cu un anumit vector fix $c$.

parts:
  - id: c
    type: vector
    prompt:
      en: The vector $c$ that comes from multiplying $Ax - b$ by $Q^{-1}$.
      ro: Vectorul $c$ obținut prin înmulțirea lui $Ax - b$ cu $Q^{-1}$.
    answer: Q'*b
    mistakes:
      - code: transpose-forgotten
        answer: Q*b
        message:
          en: You multiplied by $Q$ itself, which is not its own inverse here.
          ro: Ai înmulțit chiar cu $Q$, care aici nu este propria inversă.

  - id: x
    type: vector
    prompt:
      en: The best $x$.
      ro: Vectorul $x$ optim.
    answer: back_substitution(R[1:2], parts.c[1:2])
    tolerance: { decimals: 4 }
    mistakes:
      - code: last-equation-dropped
        answer: solve(A[1:2], b[1:2])
        when: det(A[1:2]) != 0
        message:
          en: You solved two of the original equations and ignored the third.
          ro: Ai rezolvat două dintre ecuațiile inițiale și ai ignorat-o pe a treia.

  - id: residual
    type: number
    prompt:
      en: The least value of $\|Ax - b\|_2$.
      ro: Valoarea minimă a lui $\|Ax - b\|_2$.
    answer: abs(parts.c[3])
    tolerance: { decimals: 3 }

solution:
  en: |
    Multiplying by $Q^{-1} = Q^T$ keeps lengths, so $c = Q^T b = @{parts.c}$. The first two entries of $Rx - c$ can be made zero:
    $$@{R[1:2]} x = @{parts.c[1:2]}, \qquad x = @{parts.x}.$$
    The third does not depend on $x$, so the minimum is $|c_3| = @{parts.residual}$.
  ro: |
    Înmulțirea cu $Q^{-1} = Q^T$ păstrează lungimile, deci $c = Q^T b = @{parts.c}$. Primele două componente din $Rx - c$ pot fi anulate:
    $$@{R[1:2]} x = @{parts.c[1:2]}, \qquad x = @{parts.x}.$$
    A treia nu depinde de $x$, deci minimul este $|c_3| = @{parts.residual}$.

tests:
  - answers: { c: '[3, -3, 6]', x: '[3, -1]', residual: 6 }
    expect: { c: correct, x: correct, residual: correct }
