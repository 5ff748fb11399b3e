id: power-method-steps
title:
  en: Three steps of the power method
  ro: Trei pași ai metodei puterii
chapter: eigenvalues
methods: [power-method]

parameters:
  A:
    printed: '[4, 1, 2; 1, 3, 0; 2, 0, 1]'
    draw: (M -> M + M' + diag(random_vector(3, 1, 3)))(random_matrix(3, 3, 0, 2))
define:
  step: x -> A*x/max(A*x)
  third: last(iterate(step, ones(3), 3))
constraints:
  - A[1, 2] != 0 and A[1, 3] != 0
  - abs(max(A*third) - dot(third, A*third)/dot(third, third)) > 0.02
  - norm(third - step(step(ones(3))), inf) > 0.005

statement:
  en: |
    Apply the power method to
    $$A = @{A}$$
    from $x^{(0)} = (1, 1, 1)^T$. At each step, divide $Ax^{(k)}$ by its entry of largest modulus to get $x^{(k+1)}$.
  ro: |
    Aplică metoda puterii matricei
    $$A = @{A}$$
    pornind de la $x^{(0)} = (1, 1, 1)^T$. La fiecare pas, împarte $Ax^{(k)}$ la componenta sa de modul maxim pentru a obține $x^{(k+1)}$.

parts:
  - id: iterates
    type: sequence
    prompt:
      en: $x^{(1)}$, $x^{(2)}$ and $x^{(3)}$, one to a row.
      ro: $x^{(1)}$, $x^{(2)}$ și $x^{(3)}$, câte unul pe linie.
    answer: power_method(A, ones(3), 3).iterates
    step: step
    given: '[ones(3)]'
    tolerance: { decimals: 4 }
    partialCredit: true
    points: 3
    mistakes:
      - code: euclidean-scaling
        answer: map(x -> x/norm(x), parts.iterates)
        message:
          en: You scaled to length 1. Here the largest entry is to be 1.
          ro: Ai normat vectorii la lungimea 1. Aici componenta maximă trebuie să fie 1.

  - id: rayleigh
    type: number
    prompt:
      en: The Rayleigh quotient of $x^{(3)}$, as an estimate of the dominant eigenvalue.
      ro: Câtul Rayleigh al lui $x^{(3)}$, ca aproximare a valorii proprii dominante.
    answer: (x -> dot(x, A*x)/dot(x, x))(parts.iterates[3])
    tolerance: { decimals: 3 }
    mistakes:
      - code: denominator-left-out
        answer: dot(third, A*third)
        message:
          en: $x^T A x$ alone is the quotient only for a vector of length 1.
          ro: $x^T A x$ este chiar câtul Rayleigh doar pentru un vector de lungime 1.
      - code: largest-entry
        answer: max(A*third)
        message:
          en: This is the next divisor. It estimates the eigenvalue too, but is not Rayleigh's quotient.
          ro: Acesta este următorul împărțitor. Și el aproximează valoarea proprie, dar nu este câtul Rayleigh.

solution:
  en: |
    Multiply and divide three times:
    $$x^{(1)} = @{fixed(parts.iterates[1], 4)}, \quad x^{(2)} = @{fixed(parts.iterates[2], 4)}, \quad x^{(3)} = @{fixed(third, 4)}.$$
    The Rayleigh quotient is $x^T A x/x^T x = @{fixed(parts.rayleigh, 4)}$, and the eigenvalue is $@{fixed(spectral_radius(A), 4)}$. For a symmetric
    matrix the quotient has about twice as many right digits as the next divisor, $@{fixed(max(A*third), 4)}$.
  ro: |
    Înmulțim și împărțim de trei ori:
    $$x^{(1)} = @{fixed(parts.iterates[1], 4)}, \quad x^{(2)} = @{fixed(parts.iterates[2], 4)}, \quad x^{(3)} = @{fixed(third, 4)}.$$
    Câtul Rayleigh este $x^T A x/x^T x = @{fixed(parts.rayleigh, 4)}$, iar valoarea proprie este $@{fixed(spectral_radius(A), 4)}$. Pentru o matrice
    simetrică, el are cam de două ori mai multe cifre corecte decât următorul împărțitor, $@{fixed(max(A*third), 4)}$.

tests:
  - answers: { iterates: '[1, 0.5714, 0.4286; 1, 0.5, 0.4474; 1, 0.4634, 0.4537]', rayleigh: 5.344 }
    expect: { iterates: correct, rayleigh: correct }
