id: lu-singular-system
title:
  en: LU factors of a singular matrix
  ro: Factorizarea LU a unei matrice singulare
source: Scheiber, Calcul numeric, P 8.1
chapter: direct-solvers
methods: [doolittle, gauss-elimination, solution-set]
related: [lab-lu]

parameters:
  A:
    printed: '[10, 6, -2, 1; 10, 10, -5, 0; -2, 2, -2, 1; 1, 3, -2, 3]'
    draw: random_unit_lower(4, 2)*(u -> matrix(4, 4, (r, c) -> if(r == 3 and c == 3, 0, u[r, c])))(random_upper(4, 4))
  b:
    printed: '[-2, 0, 2, 1]'
    draw: A*random_vector(4, -2, 2)
define:
  factors: doolittle(A)
  y: forward_substitution(factors.L, b)
  solved: solution_set(A, b)
constraints:
  - factors.U[3, 4] != 0 and factors.U[1, 3] != 0 and A[2, 1] != 0 and y != b

statement:
  en: |
    Let
    $$A = @{A}, \qquad b = @{b}.$$
    Without exchanging rows, factor $A = LU$, with $L$ lower triangular with ones on its diagonal and $U$ upper
    triangular. The factors are not unique: any such pair is right. Then solve $Ax = b$.
  ro: |
    Fie
    $$A = @{A}, \qquad b = @{b}.$$
    Fără a permuta linii, factorizează $A = LU$, cu $L$ inferior triunghiulară, având 1 pe diagonală, și $U$ superior
    triunghiulară. Factorii nu sunt unici: orice astfel de pereche este corectă. Rezolvă apoi sistemul $Ax = b$.

parts:
  - id: L
    type: matrix
    prompt: $L$
    answer: factors.L
    mistakes:
      - code: multipliers-negated
        answer: 2*identity(4) - factors.L
        message:
          en: You stored the numbers by which a row is added. $L$ must undo the elimination; multiply $LU$ out to check.
          ro: Ai reținut numerele cu care se adună o linie. $L$ trebuie să anuleze eliminarea; verifică înmulțind $LU$.

  - id: U
    type: matrix
    prompt: $U$
    answer: factors.U

  - id: solutions
    type: solution-set
    prompt:
      en: All the solutions of $Ax = b$, with parameters of your choice, or `none`.
      ro: Toate soluțiile sistemului $Ax = b$, cu parametri la alegere, sau `incompatibil`.
    system: { matrix: A, rhs: b }
    mistakes:
      - code: homogeneous-system
        answer: map(r -> concat(r, 0), A)
        message:
          en: These solve $Ax = 0$. The right-hand side has been lost.
          ro: Acestea sunt soluțiile sistemului $Ax = 0$. Termenii liberi s-au pierdut.

checks:
  - { type: lu, matrix: A, parts: { L: L, U: U } }

solution:
  en: |
    After two steps of elimination the third column is zero from the diagonal down. Nothing is left to eliminate, so
    the multiplier $l_{43}$ is free. With $l_{43} = 0$,
    $$L = @{parts.L}, \qquad U = @{parts.U};$$
    another value $t$ takes $t\,u_{34}$ from $u_{44}$. Forward substitution in $Ly = b$ gives $y = @{y}$. In $Ux = y$
    the last two equations agree on $x_4$, and $x_3 = s$ is free:
    $$x = @{solved.particular} + s @{solved.directions[1]}.$$
  ro: |
    După doi pași de eliminare, coloana a treia este nulă de la diagonală în jos. Nu mai este nimic de eliminat, deci
    multiplicatorul $l_{43}$ este arbitrar. Pentru $l_{43} = 0$,
    $$L = @{parts.L}, \qquad U = @{parts.U};$$
    o altă valoare $t$ scade $t\,u_{34}$ din $u_{44}$. Substituția directă în $Ly = b$ dă $y = @{y}$. În $Ux = y$,
    ultimele două ecuații dau același $x_4$, iar $x_3 = s$ este arbitrar:
    $$x = @{solved.particular} + s @{solved.directions[1]}.$$

tests:
  - name: the echelon form, and another point and direction
    answers: { L: '[1, 0, 0, 0; 1, 1, 0, 0; -1/5, 4/5, 1, 0; 1/10, 3/5, 7/4, 1]', U: '[10, 6, -2, 1; 0, 4, -3, -1; 0, 0, 0, 2; 0, 0, 0, 0]', solutions: '(-1, 2, 2, 0) + t(1, -3, -4, 0)' }
    expect: { L: correct, U: correct, solutions: correct }
  - name: a rounded free entry, and named unknowns
    answers: { L: '[1, 0, 0, 0; 1, 1, 0, 0; -0.2, 0.8, 1, 0; 0.1, 0.6, 0.333333, 1]', U: '[10, 6, -2, 1; 0, 4, -3, -1; 0, 0, 0, 2; 0, 0, 0, 2.83333]', solutions: 'x2 = -3x1 - 1, x3 = -4x1 - 2, x4 = 0' }
    expect: { L: correct, U: correct, solutions: correct }
  - name: rounded coefficients, with the second unknown free
    answers: { solutions: '(-0.333333 - 0.333333t, t, 1.33333t - 0.666667, 0)' }
    expect: { solutions: correct }
  - name: factors from two different pairs, and a single solution
    answers: { L: '[1, 0, 0, 0; 1, 1, 0, 0; -1/5, 4/5, 1, 0; 1/10, 3/5, 0, 1]', U: '[10, 6, -2, 1; 0, 4, -3, -1; 0, 0, 0, 2; 0, 0, 0, 3/2]', solutions: '[-1/2, 1/2, 0, 0]' }
    expect: { L: correct, U: incorrect, solutions: incorrect }
  - name: near misses
    answers: { L: '[1, 0, 0, 0; 1, 1, 0, 0; -1/5, 4/5, 1, 0; 1/10, 3/5, 0, 1]', U: '[10, 6, -2, 1; 0, 4, -3, -1; 0, 0, 0, 2; 0, 0, 0, 3.499]', solutions: '[-s/4 - 1/2, 3s/4 + 1/2, s, s/1000]' }
    expect: { U: incorrect, solutions: incorrect }
