id: rank-and-null-space
title:
  en: Rank and null space
  ro: Rangul și nucleul
chapter: matrices
methods: [rank, null-space]

parameters:
  A:
    printed: '[1, 2, 0, -1; 2, 5, 1, 0; 1, 4, 2, 3]'
    draw: random_rank(3, 4, random_choice([2, 2, 3]), 2)
  x:
    printed: '[1, 0, 2, 1]'
    draw: random_vector(4, -2, 2)
define:
  b: A*x
  basis: null_space(A)
constraints:
  - all(A', c -> norm(c, 1) > 0) and all(A, r -> norm(r, 1) > 0) and norm(b, 1) > 0

statement:
  en: |
    Let
    $$A = @{A}.$$
    Write a set of vectors as one vector with parameters of your choice, such as `[s, 1 - t, t, 2s]`.
  ro: |
    Fie
    $$A = @{A}.$$
    Scrie o mulțime de vectori ca un singur vector cu parametri la alegere, de exemplu `[s, 1 - t, t, 2s]`.

parts:
  - id: rank
    type: integer
    prompt:
      en: The rank of $A$.
      ro: Rangul lui $A$.
    answer: rank(A)

  - id: kernel
    type: solution-set
    prompt:
      en: The null space of $A$.
      ro: Nucleul lui $A$.
    system: { matrix: A, rhs: zeros(3) }

  - id: solutions
    type: solution-set
    prompt:
      en: All the $x$ with $Ax = @{b}$.
      ro: Toți vectorii $x$ pentru care $Ax = @{b}$.
    system: { matrix: A, rhs: b }
    mistakes:
      - code: homogeneous-system
        answer: map(r -> concat(r, 0), A)
        message:
          en: These solve $Ax = 0$, but here the right-hand side is not zero.
          ro: Acestea sunt soluțiile sistemului $Ax = 0$, dar aici termenii liberi nu sunt nuli.

solution:
  en: |
    Row operations change neither the rank nor the null space. They bring $A$ to
    $$@{rref(A)},$$
    with $@{parts.rank}$ non-zero rows, which is the rank. The null space has dimension $4 - @{parts.rank}$. Setting one free unknown
    at a time to 1 gives a basis, the columns of
    $$N = @{basis'}.$$
    Two solutions of one system differ by a vector of the null space, and $@{x}$ is one solution of the last. So all are $@{x} + Nt$, for any $t$.
  ro: |
    Operațiile pe linii nu schimbă nici rangul, nici nucleul. Ele aduc matricea $A$ la forma
    $$@{rref(A)},$$
    cu $@{parts.rank}$ linii nenule; acesta este rangul. Nucleul are dimensiunea $4 - @{parts.rank}$. Dând pe rând valoarea 1 câte unei
    necunoscute secundare obținem o bază, coloanele matricei
    $$N = @{basis'}.$$
    Două soluții ale aceluiași sistem diferă printr-un vector din nucleu, iar $@{x}$ este o soluție a ultimului sistem. Deci toate soluțiile sunt $@{x} + Nt$, cu $t$ arbitrar.

tests:
  - answers: { rank: 2, kernel: 'span{[7, -3, 1, 1], [-8, 3, 1, -2]}', solutions: '[2*a + 7*b/2 + 1, -a - 3*b/2, a + b/2 + 2, b/2 + 1]' }
    expect: { rank: correct, kernel: correct, solutions: correct }
  - name: only a part of the null space
    answers: { kernel: '[2*a, -a, a, 0]' }
    expect: { kernel: incorrect }
