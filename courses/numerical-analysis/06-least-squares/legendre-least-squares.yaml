id: legendre-least-squares
title:
  en: The best parabola, by Legendre polynomials
  ro: Cea mai bună parabolă, cu polinoame Legendre
chapter: least-squares
methods: [orthogonal-least-squares, continuous-least-squares]

parameters:
  a:
    printed: 1
    draw: random_nonzero(-7, 7)
  b:
    printed: 2
    draw: random_nonzero(-5, 5)
define:
  f: x -> a*x^4 + b*x^3
  moments: map(k -> polynomial_integral(x -> f(x)*legendre(k)(x), -1, 1), 0:2)
  squared_norms: '[2, 2/3, 2/5]'
  energy: polynomial_integral(x -> f(x)^2, -1, 1)

statement:
  en: |
    Find the polynomial $p = c_0 P_0 + c_1 P_1 + c_2 P_2$ that minimises
    $$E = \int_{-1}^1 (f(x) - p(x))^2\,dx, \qquad f(x) = @{f},$$
    where $P_0 = 1$, $P_1 = x$ and $P_2 = (3x^2 - 1)/2$ are Legendre's polynomials.
  ro: |
    Află polinomul $p = c_0 P_0 + c_1 P_1 + c_2 P_2$ care minimizează
    $$E = \int_{-1}^1 (f(x) - p(x))^2\,dx, \qquad f(x) = @{f},$$
    unde $P_0 = 1$, $P_1 = x$ și $P_2 = (3x^2 - 1)/2$ sunt polinoamele lui Legendre.

parts:
  - id: coefficients
    type: vector
    prompt: $(c_0, c_1, c_2)$
    answer: map((m, n) -> m/n, moments, squared_norms)
    tolerance: { decimals: 4 }
    mistakes:
      - code: norms-left-out
        answer: moments
        message:
          en: Legendre's polynomials are orthogonal, but not orthonormal.
          ro: Polinoamele lui Legendre sunt ortogonale, dar nu ortonormate.

  - id: powers
    type: vector
    prompt:
      en: $(d_0, d_1, d_2)$ with $p(x) = d_0 + d_1 x + d_2 x^2$.
      ro: $(d_0, d_1, d_2)$ astfel încât $p(x) = d_0 + d_1 x + d_2 x^2$.
    answer: '[1, 0, -1/2; 0, 1, 0; 0, 0, 3/2]*parts.coefficients'
    tolerance: { decimals: 3 }

  - id: error
    type: number
    prompt:
      en: The least value of $E$. Digits cancel here, so work in fractions.
      ro: Valoarea minimă a lui $E$. Aici se pierd cifre prin scădere, deci lucrează cu fracții.
    answer: energy - dot(parts.coefficients^2, squared_norms)
    tolerance: { significant: 3 }
    mistakes:
      - code: norms-left-out
        answer: energy - dot(parts.coefficients, parts.coefficients)
        message:
          en: In Parseval's identity each coefficient counts with the norm of its polynomial.
          ro: În identitatea lui Parseval, fiecare coeficient este ponderat prin norma polinomului său.

solution:
  en: |
    In an orthogonal basis the normal equations are diagonal: $c_k = \langle f, P_k \rangle/\|P_k\|^2$, with $\|P_k\|^2 = 2/(2k + 1)$.
    $$\bigl(\langle f, P_k \rangle\bigr)_k = @{moments}, \quad c = @{parts.coefficients}, \quad p(x) = @{polynomial(parts.powers)}.$$
    The error is orthogonal to $p$, so
    $$E = \|f\|^2 - \sum_k c_k^2 \|P_k\|^2 = @{energy} - @{energy - parts.error} \approx @{fixed(parts.error, 5)}.$$
  ro: |
    Într-o bază ortogonală, sistemul normal este diagonal: $c_k = \langle f, P_k \rangle/\|P_k\|^2$, cu $\|P_k\|^2 = 2/(2k + 1)$.
    $$\bigl(\langle f, P_k \rangle\bigr)_k = @{moments}, \quad c = @{parts.coefficients}, \quad p(x) = @{polynomial(parts.powers)}.$$
    Eroarea este ortogonală pe $p$, deci
    $$E = \|f\|^2 - \sum_k c_k^2 \|P_k\|^2 = @{energy} - @{energy - parts.error} \approx @{fixed(parts.error, 5)}.$$

tests:
  - answers: { coefficients: '[0.2, 1.2, 0.5714]', powers: '[-3/35, 6/5, 6/7]', error: 0.194 }
    expect: { coefficients: correct, powers: correct, error: correct }
