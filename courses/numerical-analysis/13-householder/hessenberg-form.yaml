id: hessenberg-form
title:
  en: Reduction to Hessenberg form
  ro: Reducerea la forma Hessenberg
chapter: householder
methods: [hessenberg, householder-reflection]

parameters:
  x:
    printed: '[3, 4]'
    draw: map(a -> a*random_choice([-1, 1]), random_sample([3, 4]))
  corner:
    printed: 2
    draw: random_nonzero(-5, 5)
  rest:
    printed: '[1, -2; 5, 0; 1, 3]'
    draw: random_matrix(3, 2, -5, 5)
define:
  A: map(concat, concat(corner, x), rest)
  v: concat(0, x[1] + 5*sign(x[1]), x[2])
  mirror: v -> identity(3) - 2*(v*v')/dot(v, v)
constraints:
  - norm(A*v, 1) > 0 and dot(A[1], v) != 0

statement:
  en: |
    With one Householder reflection $P$, bring
    $$A = @{A}$$
    to a similar matrix $H$ with $h_{31} = 0$. Let $P$ leave the first coordinate alone, and give $h_{21}$ the sign opposite to that of $a_{21}$.
  ro: |
    Cu o singură reflexie Householder $P$, adu matricea
    $$A = @{A}$$
    la o matrice asemenea $H$, cu $h_{31} = 0$. Alege $P$ astfel încât să nu modifice prima coordonată, iar $h_{21}$ să aibă semn opus lui $a_{21}$.

parts:
  - id: P
    type: matrix
    prompt: $P$
    answer: mirror(v)
    tolerance: { decimals: 4 }
    mistakes:
      - code: other-sign
        answer: mirror(concat(0, x[1] - 5*sign(x[1]), x[2]))
        credit: 1/2
        message:
          en: This reflection makes the zero too, but gives $h_{21}$ the other sign.
          ro: Și această reflexie produce zeroul, dar îi dă lui $h_{21}$ celălalt semn.
      - code: whole-column
        answer: householder(column(A, 1)).H
        message:
          en: This is the first step of QR. Multiplying by it on the right would destroy the zeros again.
          ro: Acesta este primul pas al factorizării QR. Înmulțirea la dreapta cu el ar distruge zerourile obținute.

  - id: H
    type: matrix
    prompt: $H$
    answer: parts.P*A*parts.P
    tolerance: { decimals: 4 }
    points: 2
    mistakes:
      - code: one-side-only
        answer: parts.P*A
        message:
          en: This has the right shape, but other eigenvalues. A similarity acts on both sides.
          ro: Matricea are forma cerută, dar alte valori proprii. O transformare de asemănare acționează de ambele părți.

solution:
  en: |
    The part of the first column below the diagonal has length 5, so
    $$v = @{v}, \quad P = I - 2\,\frac{vv^T}{v^T v} = @{parts.P}.$$
    $P$ is its own inverse, and on the right it does not touch the first column:
    $$PA = @{parts.P*A}, \quad H = PAP = @{parts.H}.$$
    As a check, $A$ and $H$ both have the trace $@{trace(A)}$.
  ro: |
    Partea de sub diagonală a primei coloane are lungimea 5, deci
    $$v = @{v}, \quad P = I - 2\,\frac{vv^T}{v^T v} = @{parts.P}.$$
    $P$ este propria inversă, iar la dreapta nu modifică prima coloană:
    $$PA = @{parts.P*A}, \quad H = PAP = @{parts.H}.$$
    Ca verificare, $A$ și $H$ au aceeași urmă, $@{trace(A)}$.

tests:
  - answers: { P: '[1, 0, 0; 0, -0.6, -0.8; 0, -0.8, 0.6]', H: '[2, 1, -2; -5, 4.2, 1.6; 0, 0.6, 3.8]' }
    expect: { P: correct, H: correct }
