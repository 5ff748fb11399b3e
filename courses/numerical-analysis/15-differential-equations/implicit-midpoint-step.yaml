id: implicit-midpoint-step
title:
  en: An implicit Runge–Kutta method
  ro: O metodă Runge–Kutta implicită
chapter: differential-equations
methods: [implicit-runge-kutta, stability]

parameters:
  a: {printed: 2, draw: 'random_integer(1, 3)'}
  y0: {printed: 1, draw: 'random_decimal(1, 2, 1)'}
  h: {printed: 0.2, draw: 'random_choice([0.2, 0.25])'}
define:
  f: (t, y) -> -a*y^2
  stage: s -> 2*((s*sqrt(1 + 2*a*h*y0) - 1)/(a*h) - y0)/h

statement:
  en: |
    The implicit midpoint method has the Butcher tableau
    $$\begin{array}{c|c} 1/2 & 1/2 \\ \hline & 1 \end{array}$$
    Take one step of size $h = @{h}$ for $y' = f(y) = @{f}$, $y(0) = @{y0}$, then study the method's stability.
  ro: |
    Metoda implicită a punctului de mijloc are tabloul Butcher
    $$\begin{array}{c|c} 1/2 & 1/2 \\ \hline & 1 \end{array}$$
    Fă un pas de lungime $h = @{h}$ pentru $y' = f(y) = @{f}$, $y(0) = @{y0}$, apoi studiază stabilitatea metodei.

parts:
  - id: slope
    type: number
    prompt:
      en: The stage $k_1$, a slope. Of the two roots of its equation, take the one that tends to $f(y_0)$ as $h \to 0$.
      ro: |
        Etapa $k_1$, ca pantă. Dintre cele două rădăcini ale ecuației ei, alege-o pe cea care tinde la $f(y_0)$
        când $h \to 0$.
    answer: stage(1)
    tolerance: {decimals: 4}
    mistakes:
      - code: spurious-root
        answer: stage(-1)
        message:
          en: This root runs off to infinity as $h \to 0$.
          ro: Această rădăcină tinde la infinit când $h \to 0$.
      - code: not-solved
        answer: f(0, y0 + h*f(0, y0)/2)
        message:
          en: This is the explicit midpoint slope. Here $k_1$ stands on both sides of its equation.
          ro: Aceasta este panta din metoda explicită. Aici $k_1$ apare în ambii membri ai ecuației.

  - id: value
    type: number
    prompt:
      en: The method's value $y_1$.
      ro: Valoarea $y_1$ dată de metodă.
    answer: y0 + h*parts.slope
    tolerance: {decimals: 4}
    mistakes:
      - code: trapezoid-rule
        answer: runge_kutta(f, 0, y0, h, 1, "trapezoid").value
        message:
          en: |
            You averaged the slopes at the two ends, which is the trapezoid rule. For a nonlinear $f$ the methods
            differ.
          ro: Ai făcut media pantelor de la capete, ca în metoda trapezului. Pentru $f$ neliniară, metodele diferă.
      - code: exact-solution
        answer: y0/(1 + a*h*y0)
        message:
          en: This is the exact solution. Give what one step of the method computes.
          ro: Aceasta este soluția exactă. Scrie ce dă un pas al metodei.

  - id: growth
    type: formula
    prompt:
      en: For $y' = \lambda y$, a step gives $y_1 = R(z)\,y_0$ with $z = h\lambda$. Find $R$ as a formula in $z$.
      ro: Pentru $y' = \lambda y$, un pas dă $y_1 = R(z)\,y_0$, cu $z = h\lambda$. Scrie $R$ ca formulă în $z$.
    variables: {z: real}
    answer: stability_function("implicit_midpoint")(z)
    mistakes:
      - code: explicit-midpoint
        answer: 1 + z + z^2/2
        message:
          en: A polynomial belongs to an explicit method. Solve the stage equation for $k_1$.
          ro: Un polinom corespunde unei metode explicite. Rezolvă ecuația etapei în raport cu $k_1$.

  - id: properties
    type: choice
    prompt:
      en: Choose all that is true of this method.
      ro: Alege toate afirmațiile adevărate despre această metodă.
    multiple: true
    options:
      - id: decays
        text:
          en: For real $\lambda < 0$, $y_n \to 0$ whatever the step.
          ro: Pentru $\lambda < 0$ real, $y_n \to 0$ oricare ar fi pasul.
      - id: damps
        text:
          en: $R(z) \to 0$ as $z \to -\infty$, so very fast components vanish in one step.
          ro: $R(z) \to 0$ când $z \to -\infty$, deci componentele foarte rapide dispar într-un pas.
      - id: alternates
        text:
          en: For real $\lambda < 0$ and a large step, $y_n$ alternates in sign.
          ro: Pentru $\lambda < 0$ real și pas mare, $y_n$ alternează ca semn.
      - id: first-order
        text:
          en: Having one stage, it has only order 1.
          ro: Având o singură etapă, are doar ordinul 1.
    answer: '[decays, alternates]'

solution:
  en: |
    The stage solves $k_1 = f(@{y0} + @{h/2}\,k_1)$, whose roots are $@{fixed(stage(1), 5)}$ and
    $@{fixed(stage(-1), 2)}$. The first is near $f(y_0) = @{f(0, y0)}$, and gives
    $y_1 = y_0 + hk_1 = @{fixed(parts.value, 5)}$.

    For $y' = \lambda y$, $k_1 = \lambda y_0/(1 - z/2)$, so $R(z) = \frac{1 + z/2}{1 - z/2}$. For every $z < 0$ we
    have $|R| < 1$, but $R$ is negative for $z < -2$ and tends to $-1$: fast components alternate and die slowly.
    As $R(z) = e^z + O(z^3)$, and the step is symmetric, the order is 2.
  ro: |
    Etapa verifică ecuația $k_1 = f(@{y0} + @{h/2}\,k_1)$, cu rădăcinile $@{fixed(stage(1), 5)}$ și
    $@{fixed(stage(-1), 2)}$. Prima este apropiată de $f(y_0) = @{f(0, y0)}$, și dă
    $y_1 = y_0 + hk_1 = @{fixed(parts.value, 5)}$.

    Pentru $y' = \lambda y$, $k_1 = \lambda y_0/(1 - z/2)$, deci $R(z) = \frac{1 + z/2}{1 - z/2}$. Pentru orice
    $z < 0$ avem $|R| < 1$, dar $R$ este negativ pentru $z < -2$ și tinde la $-1$: componentele rapide alternează
    și se sting încet. Cum $R(z) = e^z + O(z^3)$, iar pasul este simetric, ordinul este 2.

tests:
  - answers:
      slope: -1.458980338
      value: 0.7082039325
      growth: (2 + z)/(2 - z)
      properties: decays, alternates
    expect: {slope: correct, value: correct, growth: correct, properties: correct}
