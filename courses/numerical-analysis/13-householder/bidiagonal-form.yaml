id: bidiagonal-form
title:
  en: Reduction to bidiagonal form
  ro: Reducerea la forma bidiagonală
chapter: householder
methods: [bidiagonal, householder-reflection]

parameters:
  A:
    printed: '[1, 1, -2; 2, -5, -2; 2, 0, -3]'
    draw: (x -> (identity(3) - (x + [3, 0, 0])*(x + [3, 0, 0])'/12)*[concat(-3, random_sample([3, random_choice([-4, 4])])), concat(0, random_vector(2, -4, 4)), concat(0, random_vector(2, -4, 4))])([1, random_choice([-2, 2]), random_choice([-2, 2])])
define:
  # The reflection that clears x after entry k and leaves the entries before it alone.
  reflect: >-
    (x, k) -> (v -> identity(3) - 2*(v*v')/dot(v, v))(map(j -> if(j < k, 0, x[j]) +
    if(j == k, sign(x[k])*sqrt(dot(x[k:3], x[k:3])), 0), 1:3))
  left: (M, k) -> reflect(column(M, k), k)*M
  right: M -> M*reflect(M[1], 2)
constraints:
  - all(A, r -> all(r, x -> denominator(x) == 1)) and det(A) != 0
  - (M -> abs(M[2, 2]) > 0.5 and abs(M[3, 2]) > 0.5)(right(left(A, 1)))

statement:
  en: |
    Bring
    $$A = @{A}$$
    to upper bidiagonal form by three Householder reflections. Each acts on as few coordinates as it can, and maps the vector
    $x$ that it works on to $-\operatorname{sign}(x_1)\,\|x\|_2\,e_1$.
  ro: |
    Adu matricea
    $$A = @{A}$$
    la forma superior bidiagonală prin trei reflexii Householder. Fiecare acționează pe cât mai puține coordonate și transformă vectorul
    $x$ pe care îl prelucrează în $-\operatorname{sign}(x_1)\,\|x\|_2\,e_1$.

parts:
  - id: first
    type: matrix
    prompt:
      en: $A_1 = H_1 A$, with zeros at $(2, 1)$ and $(3, 1)$.
      ro: $A_1 = H_1 A$, cu zerouri în pozițiile $(2, 1)$ și $(3, 1)$.
    answer: left(A, 1)
    tolerance: { decimals: 3 }
    mistakes:
      - code: first-column-only
        answer: matrix(3, 3, (r, c) -> if(c == 1, parts.first[r, c], A[r, c]))
        message:
          en: The reflection must be applied to the other columns too.
          ro: Reflexia trebuie aplicată și celorlalte coloane.

  - id: second
    type: matrix
    prompt:
      en: $A_2 = A_1 H_2$, with a further zero at $(1, 3)$.
      ro: $A_2 = A_1 H_2$, cu încă un zero în poziția $(1, 3)$.
    answer: right(parts.first)
    tolerance: { decimals: 3 }
    mistakes:
      - code: whole-row
        answer: parts.first*reflect(parts.first[1], 1)
        message:
          en: You reflected the whole first row, which spoils the zeros of the first column.
          ro: Ai reflectat toată prima linie, ceea ce strică zerourile din prima coloană.

  - id: B
    type: matrix
    prompt:
      en: $B = H_3 A_2$, with a further zero at $(3, 2)$.
      ro: $B = H_3 A_2$, cu încă un zero în poziția $(3, 2)$.
    answer: left(parts.second, 2)
    tolerance: { decimals: 3 }

solution:
  en: |
    Each reflection is $I - 2vv^T/v^Tv$ with $v = x + \operatorname{sign}(x_1)\,\|x\|_2\,e_1$. For $H_1$, $x$ is the first column; for
    $H_2$, the last two entries of the first row; for $H_3$, the last two entries of the second column.
    $$H_1 = @{reflect(column(A, 1), 1)}, \quad A_1 = @{parts.first},$$
    $$H_2 = @{reflect(parts.first[1], 2)}, \quad A_2 = @{parts.second},$$
    $$H_3 = @{fixed(reflect(column(parts.second, 2), 2), 4)}, \quad B = @{fixed(parts.B, 4)}.$$
    $B$ has the singular values of $A$. As a check, the squares of the entries add up to $@{trace(A'*A)}$ in both.
  ro: |
    Fiecare reflexie este $I - 2vv^T/v^Tv$, cu $v = x + \operatorname{sign}(x_1)\,\|x\|_2\,e_1$. Pentru $H_1$, $x$ este prima coloană; pentru
    $H_2$, ultimele două elemente ale primei linii; pentru $H_3$, ultimele două elemente ale coloanei a doua.
    $$H_1 = @{reflect(column(A, 1), 1)}, \quad A_1 = @{parts.first},$$
    $$H_2 = @{reflect(parts.first[1], 2)}, \quad A_2 = @{parts.second},$$
    $$H_3 = @{fixed(reflect(column(parts.second, 2), 2), 4)}, \quad B = @{fixed(parts.B, 4)}.$$
    $B$ are aceleași valori singulare ca $A$. Ca verificare, suma pătratelor elementelor este $@{trace(A'*A)}$ în ambele.

tests:
  - answers: { first: '[-3, 3, 4; 0, -4, 1; 0, 1, 0]', second: '[-3, -5, 0; 0, 1.6, 3.8; 0, -0.6, -0.8]', B: '[-3, -5, 0; 0, -1.709, -3.839; 0, 0, 0.585]' }
    expect: { first: correct, second: correct, B: correct }
