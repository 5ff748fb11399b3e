id: classical-runge-kutta-step
title:
  en: One step of the classical Runge–Kutta method
  ro: Un pas al metodei Runge–Kutta clasice
chapter: differential-equations
methods: [rk4]

parameters:
  a: {printed: 2, draw: 'random_integer(1, 4)'}
  y0: {printed: 1, draw: 'random_decimal(0.5, 1.5, 1)'}
  h: {printed: 0.4, draw: 'random_choice([0.4, 0.5])'}
  m: {printed: 2, draw: 'random_integer(2, 5)'}
define:
  f: (t, y) -> a*t - y^2
  truth: ode_solution(f, 0, y0, h).value
  by: method -> runge_kutta(f, 0, y0, h, 1, method).value
constraints:
  # The accuracy asked tells the method from the solution and from its neighbours.
  - min(abs([by("three_eighths"), by("kutta3"), truth] - by("rk4"))) > 5e-5

statement:
  en: |
    Take one step of size $h = @{h}$ of the classical Runge–Kutta method of order 4 for $y' = f(t, y) = @{f}$,
    $y(0) = @{y0}$. The stages are slopes, not multiplied by $h$, so $k_1 = f(t_0, y_0)$. Work with at least seven
    decimals.
  ro: |
    Fă un pas de lungime $h = @{h}$ cu metoda Runge–Kutta clasică de ordinul 4 pentru $y' = f(t, y) = @{f}$,
    $y(0) = @{y0}$. Etapele sunt pante, neînmulțite cu $h$, deci $k_1 = f(t_0, y_0)$. Lucrează cu cel puțin șapte
    zecimale.

parts:
  - id: stages
    type: vector
    prompt: $k_1, k_2, k_3, k_4$
    answer: rk4(f, 0, y0, h, 1).stages
    tolerance: {decimals: 4}
    mistakes:
      - code: increments
        answer: h*parts.stages
        message:
          en: These are increments of $y$. The statement asks for slopes.
          ro: Acestea sunt creșteri ale lui $y$. Enunțul cere pante.
      - code: time-frozen
        answer: rk4((t, y) -> f(0, y), 0, y0, h, 1).stages
        message:
          en: You kept $t = 0$ in every stage. Each stage has its own time.
          ro: Ai păstrat $t = 0$ în toate etapele. Fiecare etapă are momentul ei.

  - id: value
    type: number
    prompt:
      en: The method's value $y_1$ for $y(@{h})$.
      ro: Valoarea $y_1$ dată de metodă pentru $y(@{h})$.
    answer: y0 + h*dot(tableau("rk4").b, parts.stages)
    tolerance: {decimals: 5}
    mistakes:
      - code: equal-weights
        answer: y0 + h*total(parts.stages)/4
        when: abs(y0 + h*total(parts.stages)/4 - parts.value) > 5e-5
        message:
          en: You took the plain mean of the slopes. They do not all weigh the same.
          ro: Ai luat media aritmetică a pantelor. Ele nu au toate aceeași pondere.
      - code: exact-solution
        answer: truth
        message:
          en: This is the exact solution. Give what one step of the method computes.
          ro: Aceasta este soluția exactă. Scrie ce dă un pas al metodei.

  - id: gain
    type: integer
    prompt:
      en: For small steps, by what factor does the error at a fixed time fall when the step is divided by $@{m}$?
      ro: Pentru pași mici, de câte ori scade eroarea la un moment fixat când pasul se împarte la $@{m}$?
    answer: m^4
    mistakes:
      - code: local-order
        answer: m^5
        message:
          en: That holds for the error of one step. It also takes more steps to reach the same time.
          ro: Așa scade eroarea unui singur pas. Până la același moment se fac însă mai mulți pași.

solution:
  en: |
    $$\begin{aligned} k_1 &= f(0, y_0) = @{fixed(parts.stages[1], 6)}, & k_2 &= f(h/2,\ y_0 + hk_1/2) = @{fixed(parts.stages[2], 6)}, \\ k_3 &= f(h/2,\ y_0 + hk_2/2) = @{fixed(parts.stages[3], 6)}, & k_4 &= f(h,\ y_0 + hk_3) = @{fixed(parts.stages[4], 6)}. \end{aligned}$$
    Then $y_1 = y_0 + \frac h6 (k_1 + 2k_2 + 2k_3 + k_4) = @{fixed(parts.value, 6)}$, against the exact
    $@{fixed(truth, 6)}$. The global error behaves like $Ch^4$, so it falls by a factor of $@{m}^4 = @{m^4}$.
  ro: |
    $$\begin{aligned} k_1 &= f(0, y_0) = @{fixed(parts.stages[1], 6)}, & k_2 &= f(h/2,\ y_0 + hk_1/2) = @{fixed(parts.stages[2], 6)}, \\ k_3 &= f(h/2,\ y_0 + hk_2/2) = @{fixed(parts.stages[3], 6)}, & k_4 &= f(h,\ y_0 + hk_3) = @{fixed(parts.stages[4], 6)}. \end{aligned}$$
    Atunci $y_1 = y_0 + \frac h6 (k_1 + 2k_2 + 2k_3 + k_4) = @{fixed(parts.value, 6)}$, față de valoarea exactă
    $@{fixed(truth, 6)}$. Eroarea globală se comportă ca $Ch^4$, deci se împarte la $@{m}^4 = @{m^4}$.

tests:
  - answers:
      stages: '[-1, -0.24, -0.506304, 0.1640282015]'
      value: 0.8447613468
      gain: 16
    expect: {stages: correct, value: correct, gain: correct}
