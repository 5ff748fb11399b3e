id: fit-in-a-basis
title:
  en: Least squares in another basis
  ro: Cele mai mici pătrate într-o altă bază
chapter: least-squares
methods: [discrete-least-squares, gram-matrix, normal-equations]

parameters:
  xs:
    printed: '[1, 2, 4, 5]'
    draw: sort(random_sample([1/2, 1, 2, 4, 5], 4))
  ys:
    printed: '[7, 5, 6, 6]'
    draw: map(x -> round(x + 6/x) + random_integer(-1, 2), xs)
define:
  A: design_matrix(xs, [x -> x, x -> 1/x])
constraints:
  - norm(polyfit(xs, ys, 1) - least_squares(A, ys), inf) > 0.1

statement:
  en: |
    Fit $y = c_1 x + c_2/x$, in the least-squares sense, to
    $$x = @{xs}, \qquad y = @{ys}.$$
    Write the normal equations as $Gc = r$, where $G$ is the Gram matrix of $x$ and $1/x$, in that order, for the inner product
    $\langle f, g \rangle = \sum_k f(x_k)\,g(x_k)$.
  ro: |
    Aproximează prin $y = c_1 x + c_2/x$, în sensul celor mai mici pătrate, datele
    $$x = @{xs}, \qquad y = @{ys}.$$
    Scrie sistemul normal sub forma $Gc = r$, unde $G$ este matricea Gram a funcțiilor $x$ și $1/x$, în această ordine, pentru produsul scalar
    $\langle f, g \rangle = \sum_k f(x_k)\,g(x_k)$.

parts:
  - id: gram
    type: matrix
    prompt: $G$
    answer: gram_matrix(A)
    tolerance: { decimals: 4 }
    mistakes:
      - code: basis-of-a-line
        answer: gram_matrix(vandermonde(xs, 2))
        message: &line
          en: This belongs to a straight line, whose basis is $1$ and $x$.
          ro: Acest rezultat corespunde unei drepte, a cărei bază este $1$ și $x$.

  - id: rhs
    type: vector
    prompt: $r$
    answer: A'*ys
    tolerance: { decimals: 4 }
    mistakes:
      - { code: basis-of-a-line, answer: "vandermonde(xs, 2)'*ys", message: *line }

  - id: coefficients
    type: vector
    prompt: $(c_1, c_2)$
    answer: solve(parts.gram, parts.rhs)
    tolerance: { decimals: 4 }
    mistakes:
      - code: taken-as-orthogonal
        answer: map((r, g) -> r/g, parts.rhs, diag(parts.gram))
        message:
          en: You found each coefficient on its own. That works only in an orthogonal basis.
          ro: Ai calculat fiecare coeficient separat. Acest lucru este corect doar într-o bază ortogonală.

solution:
  en: |
    The model is linear in $c$, though not in $x$. Put the values of the basis functions in the columns of $A$:
    $$A = @{A}, \quad G = A^T A = @{parts.gram}, \quad r = A^T y = @{parts.rhs}.$$
    Solving $Gc = r$ gives $c = @{fixed(parts.coefficients, 4)}$.
  ro: |
    Modelul este liniar în $c$, deși nu este liniar în $x$. Punem valorile funcțiilor de bază pe coloanele lui $A$:
    $$A = @{A}, \quad G = A^T A = @{parts.gram}, \quad r = A^T y = @{parts.rhs}.$$
    Rezolvând $Gc = r$ obținem $c = @{fixed(parts.coefficients, 4)}$.

tests:
  - answers: { gram: '[46, 4; 4, 1.3525]', rhs: '[71, 12.2]', coefficients: '[1.0219, 5.9981]' }
    expect: { gram: correct, rhs: correct, coefficients: correct }
