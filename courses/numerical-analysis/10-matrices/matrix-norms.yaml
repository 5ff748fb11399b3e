id: matrix-norms
title:
  en: Norms and the spectral radius
  ro: Norme și raza spectrală
chapter: matrices
methods: [norms, spectral-radius]

parameters:
  A:
    printed: '[1, -6; 2, -7]'
    draw: random_matrix(2, 2, -7, 7)
define:
  measures: '[norm(A, 1), norm(A, inf), norm(A, "fro"), norm(A, 2), spectral_radius(A)]'
constraints:
  - min(A[1, 1], A[1, 2], A[2, 1], A[2, 2]) < 0 and A[1, 1]*A[1, 2]*A[2, 1]*A[2, 2] != 0
  - all(1:4, j -> all(j + 1:5, k -> abs(measures[j] - measures[k]) > 0.05))

statement:
  en: |
    Measure the size of
    $$A = @{A}$$
    in five ways. The norms $\|A\|_1$, $\|A\|_\infty$ and $\|A\|_2$ are those induced by the vector norms of the same names.
  ro: |
    Măsoară în cinci moduri mărimea matricei
    $$A = @{A}$$
    Normele $\|A\|_1$, $\|A\|_\infty$ și $\|A\|_2$ sunt cele induse de normele vectoriale cu același nume.

parts:
  - id: one
    type: integer
    prompt: $\|A\|_1$
    answer: measures[1]
    mistakes:
      - code: rows-and-columns-confused
        answer: measures[2]
        message: &confused
          en: This is another norm of $A$. Check which norm goes by rows and which by columns.
          ro: Aceasta este o altă normă a lui $A$. Verifică ce normă se calculează pe linii și ce normă pe coloane.
      - code: all-entries-added
        answer: norm(concat(A[1], A[2]), 1)
        message:
          en: You treated $A$ as one long vector. That does not give the induced norm.
          ro: Ai tratat matricea ca pe un singur vector. Așa nu se obține norma indusă.

  - id: infinity
    type: integer
    prompt: $\|A\|_\infty$
    answer: measures[2]
    mistakes:
      - { code: rows-and-columns-confused, answer: 'measures[1]', message: *confused }

  - id: frobenius
    type: number
    prompt:
      en: The Frobenius norm, $\|A\|_F$.
      ro: Norma Frobenius, $\|A\|_F$.
    answer: measures[3]
    tolerance: { decimals: 3 }

  - id: two
    type: number
    prompt: $\|A\|_2$
    answer: measures[4]
    tolerance: { decimals: 3 }
    mistakes:
      - code: frobenius-for-spectral
        answer: measures[3]
        message:
          en: This is the Frobenius norm. The induced norm comes from the eigenvalues of $A^T A$.
          ro: Aceasta este norma Frobenius. Norma indusă se obține din valorile proprii ale lui $A^T A$.
      - code: radius-for-norm
        answer: measures[5]
        message:
          en: You used the eigenvalues of $A$ itself, as one may for a symmetric matrix.
          ro: Ai folosit chiar valorile proprii ale lui $A$, ca pentru o matrice simetrică.

  - id: radius
    type: number
    prompt:
      en: The spectral radius, $\rho(A)$.
      ro: Raza spectrală, $\rho(A)$.
    answer: measures[5]
    tolerance: { decimals: 3 }
    mistakes:
      - code: modulus-left-out
        answer: max(re(eigenvalues(A)))
        when: parts.radius - max(re(eigenvalues(A))) > 0.01
        message:
          en: Eigenvalues are compared by their moduli, whether they are negative or complex.
          ro: Valorile proprii se compară după modul, chiar dacă sunt negative sau complexe.

solution:
  en: |
    The largest sum of moduli in a column is $\|A\|_1 = @{parts.one}$, and in a row $\|A\|_\infty = @{parts.infinity}$. Next,
    $$\|A\|_F = \sqrt{@{trace(A'*A)}} = @{fixed(parts.frobenius, 4)}, \quad A^T A = @{A'*A}, \quad \|A\|_2 = \sqrt{\rho(A^T A)} = @{fixed(parts.two, 4)}.$$
    The eigenvalues of $A$ are the zeros of $@{polynomial(charpoly(A))}$, and their largest modulus is
    $\rho(A) = @{fixed(parts.radius, 4)}$. No induced norm is ever below it.
  ro: |
    Cea mai mare sumă a modulelor de pe o coloană este $\|A\|_1 = @{parts.one}$, iar de pe o linie, $\|A\|_\infty = @{parts.infinity}$. Apoi,
    $$\|A\|_F = \sqrt{@{trace(A'*A)}} = @{fixed(parts.frobenius, 4)}, \quad A^T A = @{A'*A}, \quad \|A\|_2 = \sqrt{\rho(A^T A)} = @{fixed(parts.two, 4)}.$$
    Valorile proprii ale lui $A$ sunt rădăcinile lui $@{polynomial(charpoly(A))}$, iar modulul lor maxim este
    $\rho(A) = @{fixed(parts.radius, 4)}$. Nicio normă indusă nu este mai mică decât el.

tests:
  - answers: { one: 13, infinity: 9, frobenius: 3*sqrt(10), two: 9.472, radius: 5 }
    expect: { one: correct, infinity: correct, frobenius: correct, two: correct, radius: correct }
