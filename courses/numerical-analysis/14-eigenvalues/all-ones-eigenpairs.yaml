id: all-ones-eigenpairs
title:
  en: Eigenvectors of a repeated eigenvalue
  ro: Vectorii proprii ai unei valori proprii multiple
source: Calcul numeric (seven-chapter course), exercise 4.5.1
chapter: eigenvalues
methods: [jacobi-rotations]
related: [lab-jacobi-eigen]

parameters:
  a:
    printed: 1
    draw: random_nonzero(-4, 4)
  shift:
    printed: 0
    draw: random_integer(-5, 5)
define:
  A: a*ones(3, 3) + shift*identity(3)

statement:
  en: |
    Find the eigenvalues and three linearly independent eigenvectors of
    $$A = @{A},$$
    for instance by Jacobi's rotations.
  ro: |
    Află valorile proprii și trei vectori proprii liniar independenți ai matricei
    $$A = @{A},$$
    de exemplu prin metoda rotațiilor a lui Jacobi.

parts:
  - id: values
    type: vector
    ordered: false
    prompt:
      en: The eigenvalues in any order, each as often as its multiplicity.
      ro: Valorile proprii, în orice ordine, fiecare repetată conform multiplicității.
    answer: eigenvalues(A)
    mistakes:
      - code: one-rotation-only
        answer: shift + [0, a, 2*a]
        message:
          en: This is the diagonal after one rotation. Go on while anything is left off the diagonal.
          ro: Aceasta este diagonala după o singură rotație. Continuă cât timp mai sunt elemente nenule în afara ei.

  - id: vectors
    type: matrix
    prompt:
      en: The eigenvectors as columns, in the order of your eigenvalues and in any scaling.
      ro: Vectorii proprii pe coloane, în ordinea valorilor tale proprii, cu orice normare.
    answer: eig(A).vectors

checks:
  - { type: eigenpairs, matrix: A, parts: { values: values, vectors: vectors } }

solution:
  en: |
    A rotation by $\pi/4$ in the plane $(1, 2)$ leaves $@{shift}$ alone in its row and column, and a second one clears the rest.
    More directly, every row adds up to $@{3*a + shift}$, so $(1, 1, 1)^T$ is an eigenvector for that value. Any $x$ with
    $x_1 + x_2 + x_3 = 0$ has $Ax = @{shift} \cdot x$, so $@{shift}$ is a double eigenvalue, and any basis of that plane will do:
    $$\lambda = @{parts.values}, \quad X = @{parts.vectors}.$$
  ro: |
    O rotație de unghi $\pi/4$ în planul $(1, 2)$ îl izolează pe $@{shift}$ pe linia și coloana sa, iar a doua anulează restul.
    Mai direct, suma fiecărei linii este $@{3*a + shift}$, deci $(1, 1, 1)^T$ este vector propriu pentru această valoare. Orice $x$ cu
    $x_1 + x_2 + x_3 = 0$ verifică $Ax = @{shift} \cdot x$, deci $@{shift}$ este valoare proprie dublă și orice bază a acestui plan este bună:
    $$\lambda = @{parts.values}, \quad X = @{parts.vectors}.$$

tests:
  - name: another order and an orthonormal basis, rounded
    answers: { values: '0, 3, 0', vectors: '[0.707107, 0.57735, 0.408248; -0.707107, 0.57735, 0.408248; 0, 0.57735, -0.816497]' }
    expect: { values: correct, vectors: correct }
  - name: a skew basis with very different lengths, and a computer's zeros
    answers: { values: '[3, -2.2e-16, 0]', vectors: '[-2, 1000, 0.002; -2, 2000, -0.003; -2, -3000, 0.001]' }
    expect: { values: correct, vectors: correct }
  - name: one direction twice, hidden by rounding
    answers: { values: '[0, 0, 3]', vectors: '[1, 0.333333, 1; 2, 0.666667, 1; -3, -1, 1]' }
    expect: { values: correct, vectors: incorrect }
  - name: columns in another order than the values
    answers: { values: '[3, 0, 0]', vectors: '[1, 1, 1; -1, 0, 1; 0, -1, 1]' }
    expect: { values: correct, vectors: incorrect }
  - name: the wrong multiplicities, and a column just outside the plane
    answers: { values: '[0, 3, 3]', vectors: '[1, 1, 1; -1, 0, 1; 0.001, -1, 1]' }
    expect: { values: incorrect, vectors: incorrect }
