id: qr-three-matrices
title:
  en: Three QR factorisations
  ro: Trei factorizări QR
source: Scheiber, Calcul numeric, P 9.1
chapter: householder
methods: [full-qr, householder-reflection]
related: [lab-qr]

parameters:
  A1:
    printed: '[4, 5, 2; 3, 0, 3; 0, 4, 6]'
    draw: random_qr(3, 2)
  A2:
    printed: '[2, 1, 3; 1, 3, 1; 2, 8, 5]'
    draw: random_qr(3, 2)
  A3:
    printed: '[3, 4, 7, -2; 5, 4, 9, 3; 1, -1, 0, 3; 1, -1, 0, 0]'
    draw: random_sample([1, 1, 1, 1; 1, -1, 1, -1; 1, 1, -1, -1; 1, -1, -1, 1])*diag([1, 1, 0, 1])*random_upper(4)
define:
  one: qr(A1)
  two: qr(A2)
  three: qr(A3)
constraints:
  - A1 != A2 and A1[2, 1] != 0 and A2[3, 1] != 0 and norm(column(A3, 3), 1) > 0

statement:
  en: |
    Factor each matrix as $A_k = Q_k R_k$, with $Q_k$ square and orthogonal and $R_k$ upper triangular, for instance by
    Householder reflections. The factors are not unique: any such pair is right.
    $$A_1 = @{A1}, \quad A_2 = @{A2}, \quad A_3 = @{A3}.$$
  ro: |
    Factorizează fiecare matrice sub forma $A_k = Q_k R_k$, cu $Q_k$ pătrată și ortogonală, iar $R_k$ superior triunghiulară, de exemplu
    prin reflexii Householder. Factorii nu sunt unici: orice astfel de pereche este corectă.
    $$A_1 = @{A1}, \quad A_2 = @{A2}, \quad A_3 = @{A3}.$$

parts:
  - id: Q1
    type: matrix
    prompt: $Q_1$
    answer: one.Q
    tolerance: &small-entries { significant: 6, decimals: 6 }
    mistakes:
      - code: columns-not-normalised
        answer: one.Q*diag(diag(one.R))
        message: &not-normalised
          en: These columns are orthogonal, but an orthogonal matrix also needs them of length 1.
          ro: Coloanele sunt ortogonale, dar într-o matrice ortogonală ele trebuie să aibă și lungimea 1.
  - { id: R1, type: matrix, prompt: $R_1$, answer: one.R, tolerance: *small-entries }

  - id: Q2
    type: matrix
    prompt: $Q_2$
    answer: two.Q
    tolerance: *small-entries
    mistakes:
      - { code: columns-not-normalised, answer: two.Q*diag(diag(two.R)), message: *not-normalised }
  - { id: R2, type: matrix, prompt: $R_2$, answer: two.R, tolerance: *small-entries }
  - { id: Q3, type: matrix, prompt: $Q_3$, answer: three.Q, tolerance: *small-entries }
  - { id: R3, type: matrix, prompt: $R_3$, answer: three.R, tolerance: *small-entries }

checks:
  - { type: qr, matrix: A1, parts: { Q: Q1, R: R1 } }
  - { type: qr, matrix: A2, parts: { Q: Q2, R: R2 } }
  - { type: qr, matrix: A3, parts: { Q: Q3, R: R3 } }

solution:
  en: |
    Step $k$ takes the part $x$ of column $k$ from the diagonal down, and reflects with $H_k = I - 2vv^T/v^Tv$, where
    $v = x \pm \|x\|_2 e_1$. Then $R = \cdots H_2 H_1 A$ and $Q = H_1 H_2 \cdots$. A row of $R$ may change sign together with
    the matching column of $Q$. With no negative entry on the diagonal of $R$,
    $$Q_1 = @{parts.Q1}, \quad R_1 = @{parts.R1},$$
    $$Q_2 = @{parts.Q2}, \quad R_2 = @{parts.R2},$$
    $$Q_3 = @{parts.Q3}, \quad R_3 = @{parts.R3}.$$
    The third column of $A_3$ depends on the first two, so $r_{33} = 0$ and the last two columns of $Q_3$ may be any
    orthonormal pair that completes the first two.
  ro: |
    La pasul $k$ luăm partea $x$ a coloanei $k$, de la diagonală în jos, și aplicăm reflexia $H_k = I - 2vv^T/v^Tv$, unde
    $v = x \pm \|x\|_2 e_1$. Atunci $R = \cdots H_2 H_1 A$ și $Q = H_1 H_2 \cdots$. O linie din $R$ își poate schimba semnul odată cu
    coloana corespunzătoare din $Q$. Fără elemente negative pe diagonala lui $R$,
    $$Q_1 = @{parts.Q1}, \quad R_1 = @{parts.R1},$$
    $$Q_2 = @{parts.Q2}, \quad R_2 = @{parts.R2},$$
    $$Q_3 = @{parts.Q3}, \quad R_3 = @{parts.R3}.$$
    A treia coloană din $A_3$ depinde de primele două, deci $r_{33} = 0$, iar ultimele două coloane din $Q_3$ pot fi orice
    pereche ortonormată care le completează pe primele două.

tests:
  - name: the signs of reflections, and the free columns turned, to six digits
    answers: { Q2: '[-0.666667, 0.733333, 0.133333; -0.333333, -0.133333, -0.933333; -0.666667, -0.666667, 0.333333]', R2: '[-3, -7, -5.66667; 0, -5, -1.26667; 0, 0, 1.13333]', Q3: '[0.5, -0.5, -0.150584, -0.690887; 0.833333, 0.0555556, 0.117121, 0.537356; 0.166667, 0.611111, 0.62396, -0.457645; 0.166667, 0.611111, -0.757813, -0.156476]', R3: '[6, 5, 11, 2; 0, -3, -3, 3; 0, 0, 0, 2.52441; 0, 0, 0, 1.62091]' }
    expect: { Q2: correct, R2: correct, Q3: correct, R3: correct }
  - name: as NumPy computes it, with its rounding noise
    answers: { Q3: '[-5.00000000e-01, 5.00000000e-01, -7.07106781e-01, 0.00000000e+00; -8.33333333e-01, -5.55555556e-02, 5.49971941e-01, 0.00000000e+00; -1.66666667e-01, -6.11111111e-01, -3.14269681e-01, -7.07106781e-01; -1.66666667e-01, -6.11111111e-01, -3.14269681e-01, 7.07106781e-01]', R3: '[-6.00000000e+00, -5.00000000e+00, -1.10000000e+01, -2.00000000e+00; 0, 3.00000000e+00, 3.00000000e+00, -3.00000000e+00; 0, 0, 1.25607397e-15, 2.12132034e+00; 0, 0, 0, -2.12132034e+00]' }
    expect: { Q3: correct, R3: correct }
  - name: the reflections multiplied in the wrong order, and a free entry that is off
    answers: { Q2: '[-0.666667, -0.333333, -0.666667; 0.733333, -0.133333, -0.666667; 0.133333, -0.933333, 0.333333]', R2: '[-3, -7, -5.66667; 0, -5, -1.26667; 0, 0, 1.13333]', Q3: '[0.5, -0.5, -0.150584, -0.690887; 0.833333, 0.0555556, 0.117121, 0.537356; 0.166667, 0.611111, 0.62396, -0.457645; 0.166667, 0.611111, -0.757813, -0.156476]', R3: '[6, 5, 11, 2; 0, -3, -3, 3; 0, 0, 0, 2.52441; 0, 0, 0, 1.62191]' }
    expect: { Q2: incorrect, R2: correct, Q3: correct, R3: incorrect }
  - name: a column of zeros where Gram–Schmidt breaks down
    answers: { Q3: '[1/2, 1/2, 0, -1/2; 5/6, -1/18, 0, 7/18; 1/6, -11/18, 0, 5/18; 1/6, -11/18, 0, -13/18]', R3: '[6, 5, 11, 2; 0, 3, 3, -3; 0, 0, 0, 0; 0, 0, 0, 3]' }
    expect: { Q3: incorrect, R3: correct }
