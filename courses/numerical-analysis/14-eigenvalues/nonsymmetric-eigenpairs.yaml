id: nonsymmetric-eigenpairs
title:
  en: Eigenvalues without symmetry
  ro: Valori proprii ale unor matrice nesimetrice
source: Calcul numeric (seven-chapter course), exercise 4.5.3
chapter: eigenvalues
methods: [complex-eigenvalues, jacobi-rotations]
related: [lab-jacobi-eigen]

parameters:
  A:
    printed: '[7, 6, 2; 1, 2, -2; -1, 1, 2]'
    draw: ((S, p, q) -> S*[random_integer(4, 8), 0, 0; 0, p, -q; 0, q, p]*inv(S))(random_unimodular(3, 1), random_integer(1, 3), random_integer(1, 3))
  d:
    printed: 1
    draw: random_integer(-3, 5)
  m:
    printed: 5
    draw: random_choice([2, 5, 10, 17])
define:
  B: '[d, m, 0; 1, d, -1; 0, 1, d]'
  S: (B + B')/2
constraints:
  - norm(A, inf) < 25 and all(A, r -> all(r, x -> x != 0))

statement:
  en: |
    Let
    $$A = @{A}, \quad B = @{B}.$$
    Jacobi's rotations need a symmetric matrix, and neither of these is one. Find their eigenvalues from the characteristic
    polynomial, and keep the rotations for $S = (B + B^T)/2$. List eigenvalues in any order, and write a complex one like `2 + 3i`.
  ro: |
    Fie
    $$A = @{A}, \quad B = @{B}.$$
    Metoda rotațiilor a lui Jacobi cere o matrice simetrică, iar acestea nu sunt simetrice. Află valorile lor proprii din polinomul
    caracteristic și folosește rotațiile doar pentru $S = (B + B^T)/2$. Scrie valorile proprii în orice ordine, iar pe cele complexe sub forma `2 + 3i`.

parts:
  - id: A_values
    type: vector
    ordered: false
    prompt:
      en: The three eigenvalues of $A$.
      ro: Cele trei valori proprii ale lui $A$.
    answer: eigenvalues(A)
    mistakes:
      - code: imaginary-parts-dropped
        answer: re(parts.A_values)
        message:
          en: A real matrix can have complex eigenvalues. Look at the discriminant again.
          ro: O matrice reală poate avea valori proprii complexe. Verifică din nou discriminantul.

  - id: B_values
    type: vector
    ordered: false
    prompt:
      en: The three eigenvalues of $B$.
      ro: Cele trei valori proprii ale lui $B$.
    answer: eigenvalues(B)
    mistakes:
      - code: symmetrised
        answer: eigenvalues(S)
        message:
          en: These belong to $S$. Making a matrix symmetric changes its eigenvalues.
          ro: Acestea sunt valorile proprii ale lui $S$. Simetrizarea unei matrice îi schimbă valorile proprii.

  - id: B_vectors
    type: matrix
    prompt:
      en: Eigenvectors of $B$ as columns, in the order of your eigenvalues and in any scaling.
      ro: Vectori proprii ai lui $B$ pe coloane, în ordinea valorilor tale proprii, cu orice normare.
    answer: eig(B).vectors

  - id: symmetric_values
    type: vector
    ordered: false
    prompt:
      en: The three eigenvalues of $S$.
      ro: Cele trei valori proprii ale lui $S$.
    answer: eigenvalues(S)
    mistakes:
      - code: half-left-out
        answer: eigenvalues(B + B')
        message:
          en: Write out $S$ again from its definition and compare its diagonal with that of $B$.
          ro: Scrie din nou $S$ după definiție și compară diagonala sa cu cea a lui $B$.

checks:
  - { type: eigenpairs, matrix: B, parts: { values: B_values, vectors: B_vectors } }

solution:
  en: |
    $\det(xI - A) = @{polynomial(charpoly(A))}$ has the integer zero $@{last(parts.A_values)}$. Dividing it out leaves a quadratic
    with a negative discriminant, so the other two are $@{fixed(parts.A_values[2], 6)}$ and its conjugate.

    $\det(xI - B) = @{polynomial(charpoly(B))}$. Solving $(B - \lambda I)x = 0$ for each zero gives
    $$\lambda = @{parts.B_values}, \quad X = @{parts.B_vectors}.$$
    One rotation by $\pi/4$ in the plane $(1, 2)$ makes $S$ diagonal:
    $$S = @{S}, \quad \lambda = @{parts.symmetric_values}.$$
  ro: |
    $\det(xI - A) = @{polynomial(charpoly(A))}$ are rădăcina întreagă $@{last(parts.A_values)}$. După împărțire rămâne un trinom
    cu discriminant negativ, deci celelalte două sunt $@{fixed(parts.A_values[2], 6)}$ și conjugata sa.

    $\det(xI - B) = @{polynomial(charpoly(B))}$. Rezolvând $(B - \lambda I)x = 0$ pentru fiecare rădăcină, obținem
    $$\lambda = @{parts.B_values}, \quad X = @{parts.B_vectors}.$$
    O singură rotație de unghi $\pi/4$ în planul $(1, 2)$ diagonalizează matricea $S$:
    $$S = @{S}, \quad \lambda = @{parts.symmetric_values}.$$

tests:
  - name: another order, with unit vectors rounded
    answers: { A_values: '1.5 + 1.93649i, 8, 1.5 - 1.93649i', B_values: '[3, -1, 1]', B_vectors: '[0.912871, -0.912871, 0.707107; 0.365148, 0.365148, 0; 0.182574, -0.182574, 0.707107]' }
    expect: { A_values: correct, B_values: correct, B_vectors: correct }
  - name: one of the pair twice, and the vectors as rows
    answers: { A_values: '[8, 1.5 + 1.93649i, 1.5 + 1.93649i]', B_values: '[-1, 1, 3]', B_vectors: '[5, -2, 1; 1, 0, 1; 5, 2, 1]' }
    expect: { A_values: incorrect, B_values: correct, B_vectors: incorrect }
  - name: a column of zeros
    answers: { B_values: '[-1, 1, 3]', B_vectors: '[5, 0, 5; -2, 0, 2; 1, 0, 1]' }
    expect: { B_vectors: incorrect }
