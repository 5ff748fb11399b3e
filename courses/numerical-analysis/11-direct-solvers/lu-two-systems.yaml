id: lu-two-systems
title:
  en: Two singular systems
  ro: Două sisteme singulare
source: Scheiber, Calcul numeric, P 8.3
chapter: direct-solvers
methods: [doolittle, solution-set]

parameters:
  A:
    printed: '[5, 3, -11; 4, -5, 4; 3, -13, 19]'
    draw: random_unit_lower(3)*diag([1, 1, 0])*random_upper(3, 5)
  a:
    printed: '[13, 18, 22]'
    draw: A*random_vector(3, -3, 3) + [0, 0, random_choice([0, 0, 0, -2, 1, 3])]
  p:
    printed: 2
    draw: random_integer(1, 5)
  q:
    printed: -1
    draw: random_choice([-2, -1, 1, 2])
  b:
    printed: '[5, 7, 9, 11]'
    draw: random_integer(1, 6) + random_integer(1, 4)*(0:3)
define:
  B: t -> [p, q, 3, 4; 2*p, 2*q, 5, 6; 3*p, 3*q, 7, 8; t, 4*q, 9, 10]
  factors: doolittle(A)
  y: forward_substitution(factors.L, a)
  one: solution_set(A, [a[1], a[2], a[3] - y[3]])
  generic: solution_set(B(4*p + 1), b)
  special: solution_set(B(4*p), b)
constraints:
  - all(A, r -> all(r, x -> x != 0)) and norm(a[1:2], 1) > 0

statement:
  en: |
    Solve by LU factorisation, without exchanging rows in the first system:
    $$@{A} x = @{a}, \qquad
    \begin{pmatrix} @{p} & @{q} & 3 & 4 \\ @{2*p} & @{2*q} & 5 & 6 \\ @{3*p} & @{3*q} & 7 & 8 \\ \lambda & @{4*q} & 9 & 10 \end{pmatrix} x = @{b}.$$
    Give a solution set as a vector, with parameters of your choice if it needs any, or as `none`.
  ro: |
    Rezolvă prin factorizare LU, fără a permuta linii în primul sistem:
    $$@{A} x = @{a}, \qquad
    \begin{pmatrix} @{p} & @{q} & 3 & 4 \\ @{2*p} & @{2*q} & 5 & 6 \\ @{3*p} & @{3*q} & 7 & 8 \\ \lambda & @{4*q} & 9 & 10 \end{pmatrix} x = @{b}.$$
    Scrie mulțimea soluțiilor ca vector, cu parametri la alegere dacă este nevoie, sau răspunde `incompatibil`.

parts:
  - id: L
    type: matrix
    prompt:
      en: The first matrix's lower factor $L$, with ones on its diagonal.
      ro: Factorul inferior $L$ al primei matrice, cu 1 pe diagonală.
    answer: factors.L
    mistakes:
      - code: multipliers-negated
        answer: 2*identity(3) - factors.L
        message:
          en: You stored the numbers by which a row is added. $L$ must undo the elimination; multiply $LU$ out to check.
          ro: Ai reținut numerele cu care se adună o linie. $L$ trebuie să anuleze eliminarea; verifică înmulțind $LU$.

  - id: U
    type: matrix
    prompt:
      en: Its upper factor $U$.
      ro: Factorul ei superior, $U$.
    answer: factors.U

  - id: first
    type: solution-set
    prompt:
      en: The solutions of the first system.
      ro: Soluțiile primului sistem.
    system: { matrix: A, rhs: a }
    mistakes:
      - code: last-equation-dropped
        answer: '[concat(A[1], a[1]), concat(A[2], a[2])]'
        when: y[3] != 0
        message:
          en: This solves the first two equations. Put it into the third as well.
          ro: Ai rezolvat primele două ecuații. Înlocuiește și în a treia.

  - id: second_generic
    type: solution-set
    prompt:
      en: The solutions of the second system for $\lambda \ne @{4*p}$.
      ro: Soluțiile celui de-al doilea sistem pentru $\lambda \ne @{4*p}$.
    system: { matrix: B(4*p + 1), rhs: b }
    mistakes:
      - code: cases-confused
        answer: map(concat, B(4*p), b)
        message: &cases
          en: This belongs to the other case. See what the last equation says after the elimination.
          ro: Acest răspuns corespunde celuilalt caz. Vezi ce devine ultima ecuație după eliminare.

  - id: second_special
    type: solution-set
    prompt:
      en: The solutions of the second system for $\lambda = @{4*p}$.
      ro: Soluțiile celui de-al doilea sistem pentru $\lambda = @{4*p}$.
    system: { matrix: B(4*p), rhs: b }
    mistakes:
      - { code: cases-confused, answer: 'map(concat, B(4*p + 1), b)', message: *cases }

checks:
  - { type: lu, matrix: A, parts: { L: L, U: U } }

solution:
  en: |
    For the first system, elimination and forward substitution give
    $$L = @{parts.L}, \quad U = @{parts.U}, \quad y = @{y}.$$
    The last equation of $Ux = y$ reads $0 = @{y[3]}$, so
    @{if(y[3] == 0, "it always holds, and the solutions are", "there is no solution. The first two equations alone would give")}
    $$x = @{one.particular} + s @{one.directions[1]}.$$
    In the second system, the first two equations imply the third, and reduce the fourth to $(\lambda - @{4*p})\,x_1 = 0$.
    For $\lambda \ne @{4*p}$ this forces $x_1 = 0$:
    $$x = @{generic.particular} + s @{generic.directions[1]}.$$
    For $\lambda = @{4*p}$ it says nothing, and two unknowns are free:
    $$x = @{special.particular} + s @{special.directions[1]} + t @{special.directions[2]}.$$
  ro: |
    Pentru primul sistem, eliminarea și substituția directă dau
    $$L = @{parts.L}, \quad U = @{parts.U}, \quad y = @{y}.$$
    Ultima ecuație din $Ux = y$ este $0 = @{y[3]}$, deci
    @{if(y[3] == 0, "este mereu verificată, iar soluțiile sunt", "sistemul este incompatibil. Primele două ecuații, singure, ar da")}
    $$x = @{one.particular} + s @{one.directions[1]}.$$
    În al doilea sistem, primele două ecuații o implică pe a treia și o reduc pe a patra la $(\lambda - @{4*p})\,x_1 = 0$.
    Pentru $\lambda \ne @{4*p}$ rezultă $x_1 = 0$:
    $$x = @{generic.particular} + s @{generic.directions[1]}.$$
    Pentru $\lambda = @{4*p}$ ea nu impune nimic, deci două necunoscute sunt arbitrare:
    $$x = @{special.particular} + s @{special.directions[1]} + t @{special.directions[2]}.$$

tests:
  - name: other parametrisations
    answers: { first: incompatibil, second_generic: '(0, a + 1, a, (3 - a)/2)', second_special: '(0, 4, 3, 0) + span{(1, 2, 0, 0), (1, 0, -2, 1)}' }
    expect: { first: correct, second_generic: correct, second_special: correct }
  - name: a parameter too many does no harm
    answers: { second_special: '[a + c, 4 + 2(a + c) - 2b, 3 - 2b, b]' }
    expect: { second_special: correct }
  - name: two parameters that span only a line
    answers: { first: '[0, 0, 0]', second_special: '[s + t, 4 + 2s + 2t, 3, 0]' }
    expect: { first: incorrect, second_special: incorrect }
