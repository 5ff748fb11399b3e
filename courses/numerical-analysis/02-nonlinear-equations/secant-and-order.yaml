id: secant-and-order
title:
  en: The secant method and the order of convergence
  ro: Metoda secantei și ordinul de convergență
chapter: nonlinear-equations
methods: [secant, observed-order]

parameters:
  a: {printed: 4, draw: 'random_decimal(2, 6, 1)'}
  p: {printed: 1.62, draw: 'random_choice([1, 1.62, 2])'}
  C: {printed: 0.6, draw: 'random_decimal(0.3, 0.7, 1)'}
  e0: {printed: 0.08, draw: 'random_decimal(0.03, 0.09, 2)'}
define:
  f: x -> x^3 - a
  errors: map(x -> round_digits(x, 3), iterate(x -> C*x^p, e0, 3))

statement:
  en: |
    First approach the zero of $f(x) = @{f}$ by the secant method. Then identify a method from its errors: on
    another equation, with a simple zero, three successive iterates had the errors
    $$e_1 = @{scientific(errors[1], 3)}, \quad e_2 = @{scientific(errors[2], 3)}, \quad e_3 = @{scientific(errors[3], 3)}.$$
  ro: |
    Aproximează mai întâi rădăcina lui $f(x) = @{f}$ prin metoda secantei. Recunoaște apoi o metodă după erorile
    ei: pentru o altă ecuație, cu rădăcină simplă, trei iterații succesive au avut erorile
    $$e_1 = @{scientific(errors[1], 3)}, \quad e_2 = @{scientific(errors[2], 3)}, \quad e_3 = @{scientific(errors[3], 3)}.$$

parts:
  - id: secant
    type: sequence
    prompt:
      en: The secant iterates $x_2, x_3, x_4$, from $x_0 = 1$ and $x_1 = 2$.
      ro: Iterațiile $x_2, x_3, x_4$ ale metodei secantei, cu $x_0 = 1$ și $x_1 = 2$.
    answer: secant(f, 1, 2, 3).iterates
    tolerance: {decimals: 4}
    given: '[1, 2]'
    step: (u, v) -> v - f(v)*(v - u)/(f(v) - f(u))
    mistakes:
      - code: bracket-kept
        answer: regula_falsi(f, 1, 2, 3).iterates
        message:
          en: You kept a bracket. The secant method takes the last two points, whatever the signs of $f$.
          ro: Ai păstrat încadrarea rădăcinii. Metoda secantei ia ultimele două puncte, oricare ar fi semnele lui $f$.

  - id: order
    type: number
    prompt:
      en: 'The observed order: the $p$ for which $e_{n+1} = C e_n^p$ fits the three errors, with one constant $C$.'
      ro: |
        Ordinul observat: acel $p$ pentru care $e_{n+1} = C e_n^p$ se potrivește celor trei erori, cu aceeași
        constantă $C$.
    answer: convergence_orders(errors, 0)[1]
    tolerance: {decimals: 2}
    mistakes:
      - code: constant-ignored
        answer: ln(errors[3])/ln(errors[2])
        message:
          en: You took $C = 1$. Write the relation for both steps and eliminate $C$.
          ro: Ai luat $C = 1$. Scrie relația pentru ambii pași și elimină-l pe $C$.

  - id: method
    type: choice
    prompt:
      en: Which method do these errors suggest?
      ro: Ce metodă sugerează aceste erori?
    options:
      - id: chord
        text:
          en: The chord method, with one end fixed
          ro: Metoda coardei, cu un capăt fix
      - id: secant
        text:
          en: The secant method
          ro: Metoda secantei
      - id: newton
        text:
          en: Newton's method
          ro: Metoda lui Newton
    answer: if(parts.order < 1.3, "chord", if(parts.order < 1.8, "secant", "newton"))

solution:
  en: |
    The step $x_{n+1} = x_n - f(x_n)\,\frac{x_n - x_{n-1}}{f(x_n) - f(x_{n-1})}$ gives
    $@{fixed(parts.secant, 4)}$.

    Dividing the relations for the two steps removes $C$:
    $p = \frac{\ln(e_3/e_2)}{\ln(e_2/e_1)} \approx @{fixed(parts.order, 2)}$. At a simple zero the chord method
    has order 1, the secant method $(1 + \sqrt5)/2 \approx 1.62$ and Newton's method 2.
  ro: |
    Pasul $x_{n+1} = x_n - f(x_n)\,\frac{x_n - x_{n-1}}{f(x_n) - f(x_{n-1})}$ dă $@{fixed(parts.secant, 4)}$.

    Împărțind relațiile pentru cei doi pași, $C$ dispare:
    $p = \frac{\ln(e_3/e_2)}{\ln(e_2/e_1)} \approx @{fixed(parts.order, 2)}$. Pentru o rădăcină simplă, metoda
    coardei are ordinul 1, metoda secantei $(1 + \sqrt5)/2 \approx 1.62$, iar metoda lui Newton 2.

tests:
  - answers:
      secant: '[1.428571429, 1.550458716, 1.591424324]'
      order: 1.621696928
      method: secant
    expect: {secant: correct, order: correct, method: correct}
