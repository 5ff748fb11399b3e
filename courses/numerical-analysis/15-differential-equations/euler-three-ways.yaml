id: euler-three-ways
title:
  en: Euler, backward Euler and leapfrog
  ro: Metodele Euler explicită, Euler implicită și leapfrog
chapter: differential-equations
methods: [euler, backward-euler, leapfrog]

parameters:
  a: {printed: 2, draw: 'random_integer(1, 4)'}
  b: {printed: 3, draw: 'random_integer(1, 5)'}
  y0: {printed: 1, draw: 'random_integer(1, 5)'}
  h: {printed: 0.1, draw: 'random_choice([0.1, 0.2])'}
define:
  f: (t, y) -> b*t - a*y
  truth: map(t -> (y0 + b/a^2)*exp(-a*t) + b*t/a - b/a^2, h*[1, 2, 3])

statement:
  en: |
    For $y' = @{f}$, $y(0) = @{y0}$, take three steps of size $h = @{h}$ by each method. Give $y_1, y_2, y_3$,
    where $y_n$ approximates $y(nh)$.
  ro: |
    Pentru problema $y' = @{f}$, $y(0) = @{y0}$, fă câte trei pași de lungime $h = @{h}$ cu fiecare metodă. Scrie
    $y_1, y_2, y_3$, unde $y_n$ aproximează $y(nh)$.

parts:
  - id: forward
    type: sequence
    prompt:
      en: Euler's explicit method.
      ro: Metoda Euler explicită.
    answer: euler(f, 0, y0, 3*h, 3).iterates
    tolerance: {decimals: 4}
    mistakes:
      - code: time-advanced
        answer: euler(f, h, y0, 4*h, 3).iterates
        message:
          en: You took the slope at the new time. The explicit method takes it where the step begins.
          ro: Ai luat panta la momentul nou. Metoda explicită o ia la începutul pasului.
      - code: exact-solution
        answer: truth
        message:
          en: These are values of the exact solution. Give those that the method computes.
          ro: Acestea sunt valorile soluției exacte. Scrie-le pe cele calculate de metodă.

  - id: backward
    type: sequence
    prompt:
      en: The backward (implicit) Euler method.
      ro: Metoda Euler implicită.
    answer: backward_euler(f, 0, y0, 3*h, 3).iterates
    tolerance: {decimals: 4}
    mistakes:
      - code: old-time
        answer: backward_euler(f, -h, y0, 2*h, 3).iterates
        message:
          en: You used the new $y$ but the old $t$. Both belong to the end of the step.
          ro: Ai folosit noul $y$, dar vechiul $t$. Amândouă se iau la sfârșitul pasului.
      - code: not-solved
        answer: runge_kutta(f, 0, y0, 3*h, 3, tableau([0, 0; 1, 0], [0, 1])).iterates
        message:
          en: You put an explicit prediction into $f$. Solve the equation for $y_{n+1}$ instead; here it is linear.
          ro: Ai pus în $f$ o predicție explicită. Rezolvă ecuația în $y_{n+1}$; aici ea este liniară.

  - id: leapfrog
    type: sequence
    prompt:
      en: The leapfrog method (the two-step midpoint rule), with $y_1$ from Euler's explicit method.
      ro: Metoda leapfrog (regula punctului de mijloc cu doi pași), cu $y_1$ dat de metoda Euler explicită.
    answer: leapfrog(f, 0, y0, 3*h, 3, parts.forward[1]).iterates
    tolerance: {decimals: 4}
    mistakes:
      - code: one-step-midpoint
        answer: runge_kutta(f, 0, y0, 3*h, 3, "midpoint").iterates
        message:
          en: |
            This is the Runge–Kutta midpoint method. Leapfrog needs no half steps: it jumps from $y_{n-1}$ to
            $y_{n+1}$.
          ro: |
            Aceasta este metoda Runge–Kutta a punctului de mijloc. Leapfrog nu face jumătăți de pas: sare de la
            $y_{n-1}$ la $y_{n+1}$.

solution:
  en: |
    With $f$ the right-hand side and $t_n = nh$, the three steps are
    $$y_{n+1} = y_n + h f(t_n, y_n), \qquad y_{n+1} = y_n + h f(t_{n+1}, y_{n+1}), \qquad y_{n+1} = y_{n-1} + 2h f(t_n, y_n).$$
    The second is solved by $y_{n+1} = (y_n + @{b*h}\,t_{n+1})/@{1 + a*h}$. In turn they give
    $$@{fixed(parts.forward, 4)}, \qquad @{fixed(parts.backward, 4)}, \qquad @{fixed(parts.leapfrog, 4)}.$$
    The exact $y(@{3*h})$ is $@{fixed(truth[3], 4)}$, between the two Euler values.
  ro: |
    Notând cu $f$ membrul drept și $t_n = nh$, cei trei pași sunt
    $$y_{n+1} = y_n + h f(t_n, y_n), \qquad y_{n+1} = y_n + h f(t_{n+1}, y_{n+1}), \qquad y_{n+1} = y_{n-1} + 2h f(t_n, y_n).$$
    Din al doilea rezultă $y_{n+1} = (y_n + @{b*h}\,t_{n+1})/@{1 + a*h}$. Se obțin, pe rând,
    $$@{fixed(parts.forward, 4)}, \qquad @{fixed(parts.backward, 4)}, \qquad @{fixed(parts.leapfrog, 4)}.$$
    Valoarea exactă $y(@{3*h})$ este $@{fixed(truth[3], 4)}$, între cele două valori Euler.

tests:
  - answers:
      forward: '[0.8, 0.67, 0.596]'
      backward: '[0.8583333333, 0.7652777778, 0.7127314815]'
      leapfrog: '[0.8, 0.74, 0.624]'
    expect: {forward: correct, backward: correct, leapfrog: correct}
