id: inverse-by-exchanges
title:
  en: An inverse by Gauss–Jordan steps
  ro: Inversa prin pași Gauss–Jordan
chapter: direct-solvers
methods: [gauss-jordan, inverse]

parameters:
  A:
    printed: '[2, 4, 3; 1, 3, 1; 2, 2, -1]'
    draw: random_lu(3, 2)
constraints:
  - abs(A[1, 1]) == 2 and all(A, r -> all(r, x -> x != 0))

statement:
  en: |
    Write $y = Ax$ as a table with rows $y_1, y_2, y_3$ and columns $x_1, x_2, x_3$:
    $$A = @{A}.$$
    A Gauss–Jordan step at $(k, k)$ solves row $k$ for $x_k$ and puts the result into the other rows, so that $x_k$ and
    $y_k$ change places. Each row always gives its own variable as a combination of those above the columns, with no extra minus sign.
  ro: |
    Scrie $y = Ax$ ca tabel cu liniile $y_1, y_2, y_3$ și coloanele $x_1, x_2, x_3$:
    $$A = @{A}.$$
    Un pas Gauss–Jordan în poziția $(k, k)$ îl exprimă pe $x_k$ din linia $k$ și îl înlocuiește în celelalte linii, astfel că $x_k$ și
    $y_k$ își schimbă locurile. Fiecare linie dă variabila ei ca o combinație a celor de deasupra coloanelor, fără vreun semn minus suplimentar.

parts:
  - id: first
    type: matrix
    prompt:
      en: The table after the step at $(1, 1)$.
      ro: Tabelul după pasul din poziția $(1, 1)$.
    answer: exchange(A, 1, 1)
    tolerance: { decimals: 4 }
    mistakes:
      - code: row-and-column-confused
        answer: exchange(A', 1, 1)'
        message:
          en: The rules for the pivot's row and column have changed places. Solve the first equation for $x_1$ and compare.
          ro: Ai inversat regulile pentru linia și coloana pivotului. Exprimă-l pe $x_1$ din prima ecuație și compară.

  - id: second
    type: matrix
    prompt:
      en: The table after a further step, at $(2, 2)$.
      ro: Tabelul după încă un pas, în poziția $(2, 2)$.
    answer: exchange(parts.first, 2, 2)
    tolerance: { decimals: 4 }
    mistakes:
      - code: original-table
        answer: exchange(A, 2, 2)
        message:
          en: You went back to $A$. Each step works on the table that the one before it left.
          ro: Ai pornit din nou de la $A$. Fiecare pas se aplică tabelului obținut la pasul anterior.

  - id: inverse
    type: matrix
    prompt: $A^{-1}$
    answer: exchange(parts.second, 3, 3)
    tolerance: { decimals: 4 }

solution:
  en: |
    The pivot $p$ becomes $1/p$. The rest of its column is divided by $p$, the rest of its row by $-p$, and any other
    entry becomes $a_{ij} - a_{ik} a_{kj}/p$:
    $$@{parts.first} \to @{parts.second} \to @{parts.inverse}.$$
    The last table gives $x$ in terms of $y$, so it is $A^{-1}$.
  ro: |
    Pivotul $p$ devine $1/p$. Restul coloanei sale se împarte la $p$, restul liniei sale la $-p$, iar orice alt
    element devine $a_{ij} - a_{ik} a_{kj}/p$:
    $$@{parts.first} \to @{parts.second} \to @{parts.inverse}.$$
    Ultimul tabel îl exprimă pe $x$ în funcție de $y$, deci este $A^{-1}$.

tests:
  - answers: { first: '[1/2, -2, -3/2; 1/2, 1, -1/2; 1, -2, -4]', second: '[3/2, -2, -5/2; -1/2, 1, 1/2; 2, -2, -5]', inverse: '[0.5, -1, 0.5; -0.3, 0.8, -0.1; 0.4, -0.4, -0.2]' }
    expect: { first: correct, second: correct, inverse: correct }
