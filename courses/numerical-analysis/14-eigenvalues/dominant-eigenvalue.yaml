id: dominant-eigenvalue
title: {en: The dominant eigenvalue, ro: Valoarea proprie dominantă}
source: Calcul numeric (seven-chapter course), exercise 4.5.2
chapter: eigenvalues
methods: [power-method]

parameters:
  A:
    printed: '[202, -262, -369; -176, 440, 504; 228, -462, -561]'
    draw: random_with_eigenvalues([random_integer(15, 30), random_integer(2, 7), random_integer(-6, -1)])
define:
  values: eigenvalues(A)
constraints:
  - all(A, r -> all(r, x -> x != 0))
  # The start must have a share of the dominant eigenvector.
  - norm((A - values[1]*identity(3))*(A - values[2]*identity(3))*[1, 1, 1]) > 0

statement:
  en: |
    The eigenvalues of
    $$A = @{A}$$
    are real. Find the largest, for instance by the power method from $(1, 1, 1)^T$.
  ro: |
    Valorile proprii ale matricei
    $$A = @{A}$$
    sunt reale. Află-o pe cea mai mare, de exemplu prin metoda puterii, pornind de la $(1, 1, 1)^T$.

parts:
  - id: value
    type: number
    prompt: {en: The largest eigenvalue., ro: Cea mai mare valoare proprie.}
    answer: last(values)
    mistakes:
      - code: other-eigenvalue
        answer: values[2]
        message:
          en: This is an eigenvalue of $A$, but not the largest.
          ro: Aceasta este o valoare proprie a lui $A$, dar nu cea mai mare.
      - code: largest-singular-value
        answer: norm(A, 2)
        when: norm(A, 2) > 1.001*parts.value
        message:
          en: This is $\|A\|_2$, the largest singular value. It only bounds the eigenvalues, since $A$ is not symmetric.
          ro: Aceasta este $\|A\|_2$, cea mai mare valoare singulară. Ea doar majorează valorile proprii, deoarece $A$ nu este simetrică.

solution:
  en: |
    Multiply the vector by $A$ again and again, each time dividing by its entry of largest modulus.
    These divisors tend to the dominant eigenvalue, $@{parts.value}$.

    As a check, the characteristic polynomial has the zeros $@{values[1]}$, $@{values[2]}$ and $@{values[3]}$,
    and their sum is the trace, $@{trace(A)}$.
  ro: |
    Înmulțim repetat vectorul cu $A$, împărțindu-l de fiecare dată la componenta sa de modul maxim.
    Acești împărțitori tind către valoarea proprie dominantă, $@{parts.value}$.

    Ca verificare, polinomul caracteristic are rădăcinile $@{values[1]}$, $@{values[2]}$ și $@{values[3]}$,
    iar suma lor este urma matricei, $@{trace(A)}$.
