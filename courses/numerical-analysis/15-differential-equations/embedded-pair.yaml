id: embedded-pair
title:
  en: Choosing the step with an embedded pair
  ro: Alegerea pasului cu o pereche de metode scufundate
chapter: differential-equations
methods: [explicit-runge-kutta, embedded-runge-kutta]

parameters:
  a: {printed: 2, draw: 'random_integer(2, 4)'}
  y0: {printed: 1, draw: 'random_integer(1, 4)'}
  h: {printed: 0.2, draw: 'random_choice([0.1, 0.2])'}
  d: {printed: 4, draw: 'random_integer(4, 6)'}
define:
  f: (t, y) -> t^2 - a*y
  pair: tableau(tableau("kutta3").A, tableau("kutta3").b, [0, 1, 0])
  k1: f(0, y0)
  k2: f(h/2, y0 + h*k1/2)
  k3: f(h, y0 + h*(2*k2 - k1))

statement:
  en: |
    In this Butcher tableau, the first row of weights gives a value $y_1$ of order 3, and the second a value
    $\hat y_1$ of order 2.
    $$\begin{array}{c|ccc} 0 \\ 1/2 & 1/2 \\ 1 & -1 & 2 \\ \hline & 1/6 & 2/3 & 1/6 \\ & 0 & 1 & 0 \end{array}$$
    Try a step of size $h = @{h}$ for $y' = f(t, y) = @{f}$, $y(0) = @{y0}$. The stages are slopes, so
    $k_1 = f(t_0, y_0)$.
  ro: |
    În acest tablou Butcher, prima linie de ponderi dă o valoare $y_1$ de ordinul 3, iar a doua o valoare
    $\hat y_1$ de ordinul 2.
    $$\begin{array}{c|ccc} 0 \\ 1/2 & 1/2 \\ 1 & -1 & 2 \\ \hline & 1/6 & 2/3 & 1/6 \\ & 0 & 1 & 0 \end{array}$$
    Încearcă un pas de lungime $h = @{h}$ pentru $y' = f(t, y) = @{f}$, $y(0) = @{y0}$. Etapele sunt pante, deci
    $k_1 = f(t_0, y_0)$.

parts:
  - id: stages
    type: vector
    prompt: $k_1, k_2, k_3$
    answer: '[k1, k2, k3]'
    tolerance: {decimals: 4}
    mistakes:
      - code: last-stage-only
        answer: '[k1, k2, f(h, y0 + h*k2)]'
        message:
          en: The third stage uses both earlier slopes. Read its whole row in the tableau.
          ro: A treia etapă folosește ambele pante anterioare. Citește toată linia ei din tablou.
      - code: increments
        answer: h*parts.stages
        message:
          en: These are increments of $y$. The statement asks for slopes.
          ro: Acestea sunt creșteri ale lui $y$. Enunțul cere pante.

  - id: values
    type: vector
    prompt: $y_1, \hat y_1$
    answer: y0 + h*[dot(pair.b, parts.stages), dot(pair.embedded, parts.stages)]
    tolerance: {decimals: 6}

  - id: step
    type: number
    prompt:
      en: |
        The estimate $E = |y_1 - \hat y_1|$ is above the tolerance $10^{-@{d}}$, so the step is rejected. $E$
        behaves like $Ch^p$, with the power $p$ of the lower method's local error. Which step would make $E$ equal
        to the tolerance? Use no safety factor.
      ro: |
        Estimarea $E = |y_1 - \hat y_1|$ depășește toleranța $10^{-@{d}}$, deci pasul este respins. $E$ se
        comportă ca $Ch^p$, unde $p$ este puterea din eroarea locală a metodei de ordin mai mic. Pentru ce pas ar
        fi $E$ egală cu toleranța? Nu folosi un factor de siguranță.
    answer: h*(10^-d/abs(parts.values[1] - parts.values[2]))^(1/3)
    tolerance: {significant: 2}
    mistakes:
      - code: global-order
        answer: h*(10^-d/abs(parts.values[1] - parts.values[2]))^(1/2)
        message:
          en: You used the power in the global error. $E$ measures the error of a single step.
          ro: Ai folosit puterea din eroarea globală. $E$ măsoară eroarea unui singur pas.
      - code: higher-method
        answer: h*(10^-d/abs(parts.values[1] - parts.values[2]))^(1/4)
        message:
          en: The difference of the two values estimates the error of the less accurate one.
          ro: Diferența celor două valori estimează eroarea celei mai puțin precise.

solution:
  en: |
    $k_1 = f(0, y_0) = @{k1}$, $k_2 = f(h/2,\ y_0 + hk_1/2) = @{k2}$ and
    $k_3 = f(h,\ y_0 - hk_1 + 2hk_2) = @{k3}$. Then
    $$y_1 = y_0 + \frac h6 (k_1 + 4k_2 + k_3) = @{fixed(parts.values[1], 6)}, \qquad \hat y_1 = y_0 + hk_2 = @{fixed(parts.values[2], 6)},$$
    so $E = @{scientific(abs(parts.values[1] - parts.values[2]), 4)}$. A method of order 2 has a local error of
    order $h^3$, and the new step is $h\,(10^{-@{d}}/E)^{1/3} \approx @{fixed(parts.step, 4)}$.
  ro: |
    $k_1 = f(0, y_0) = @{k1}$, $k_2 = f(h/2,\ y_0 + hk_1/2) = @{k2}$ și $k_3 = f(h,\ y_0 - hk_1 + 2hk_2) = @{k3}$.
    Atunci
    $$y_1 = y_0 + \frac h6 (k_1 + 4k_2 + k_3) = @{fixed(parts.values[1], 6)}, \qquad \hat y_1 = y_0 + hk_2 = @{fixed(parts.values[2], 6)},$$
    deci $E = @{scientific(abs(parts.values[1] - parts.values[2]), 4)}$. O metodă de ordinul 2 are eroarea locală
    de ordinul $h^3$, iar noul pas este $h\,(10^{-@{d}}/E)^{1/3} \approx @{fixed(parts.step, 4)}$.

tests:
  - answers:
      stages: '[-2, -1.59, -1.488]'
      values: '[0.6717333333, 0.682]'
      step: 0.04271235411
    expect: {stages: correct, values: correct, step: correct}
