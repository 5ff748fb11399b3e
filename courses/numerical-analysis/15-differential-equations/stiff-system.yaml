id: stiff-system
title:
  en: A stiff system
  ro: Un sistem rigid
chapter: differential-equations
methods: [ode-systems, stiffness, stability, euler, backward-euler]

parameters:
  p: {printed: 1, draw: 'random_integer(1, 4)'}
  q: {printed: 50, draw: '10*random_integer(4, 12)'}
define:
  h: 0.1
  A: '[0, 1; -p*q, -(p + q)]'
  f: (t, v) -> A*v

statement:
  en: |
    Write the equation $y'' + @{p + q}\,y' + @{p*q}\,y = 0$, $y(0) = 1$, $y'(0) = 0$, as a system $v' = Av$ for
    the column $v = (y, y')$.
  ro: |
    Scrie ecuația $y'' + @{p + q}\,y' + @{p*q}\,y = 0$, $y(0) = 1$, $y'(0) = 0$, ca sistem $v' = Av$ pentru
    coloana $v = (y, y')$.

parts:
  - id: matrix
    type: matrix
    prompt:
      en: The matrix $A$.
      ro: Matricea $A$.
    answer: A
    tolerance: exact
    mistakes:
      - code: signs-kept
        answer: abs(A)
        message:
          en: Solve the equation for $y''$ before you read off the second row.
          ro: Scoate-l pe $y''$ din ecuație înainte să scrii a doua linie.

  - id: ratio
    type: number
    prompt:
      en: 'The stiffness ratio: the fastest rate of decay over the slowest.'
      ro: 'Raportul de rigiditate: cea mai mare viteză de descreștere împărțită la cea mai mică.'
    answer: stiffness_ratio(parts.matrix)
    tolerance: {significant: 3}

  - id: limit
    type: number
    prompt:
      en: The number $H$ for which Euler's explicit method makes every solution decay exactly when $0 < h < H$.
      ro: |
        Numărul $H$ pentru care metoda Euler explicită face ca toate soluțiile să tindă la zero exact atunci când
        $0 < h < H$.
    answer: -stability_limit("euler")/spectral_radius(parts.matrix)
    tolerance: {significant: 3}
    mistakes:
      - code: slow-component
        answer: 2/p
        message:
          en: Every component must be stable, even one that has long died out in the exact solution.
          ro: Toate componentele trebuie să fie stabile, chiar și cele stinse de mult în soluția exactă.
      - code: no-oscillation
        answer: 1/q
        message:
          en: A component may change sign at each step and still decay.
          ro: O componentă își poate schimba semnul la fiecare pas și totuși să tindă la zero.

  - id: explicit
    type: vector
    prompt:
      en: The vector $v_2$ after two steps of Euler's explicit method, with $h = @{h}$.
      ro: Vectorul $v_2$ după doi pași ai metodei Euler explicite, cu $h = @{h}$.
    answer: (identity(2) + h*parts.matrix)^2*[1, 0]
    tolerance: {decimals: 4}
    mistakes:
      - code: new-value-used
        answer: last(iterate(v -> [v[1] + h*v[2], v[2] + h*dot(A[2], [v[1] + h*v[2], v[2]])], [1, 0], 2))
        message:
          en: You used the new $y$ to advance $y'$. Both slopes are taken where the step begins.
          ro: Ai folosit noul $y$ ca să avansezi $y'$. Ambele pante se iau la începutul pasului.

  - id: implicit
    type: vector
    prompt:
      en: The vector $v_1$ after one step of the backward Euler method, with $h = @{h}$.
      ro: Vectorul $v_1$ după un pas al metodei Euler implicite, cu $h = @{h}$.
    answer: solve(identity(2) - h*parts.matrix, [1, 0])
    tolerance: {decimals: 4}
    mistakes:
      - code: not-solved
        answer: (identity(2) - h*A)*[1, 0]
        message:
          en: The matrix of the implicit step multiplies the new vector, so there is a system to solve.
          ro: Matricea pasului implicit înmulțește vectorul nou, deci ai de rezolvat un sistem.

solution:
  en: |
    $A = @{A}$ has the eigenvalues $@{-p}$ and $@{-q}$, so the ratio is $@{q/p}$. Euler's method needs
    $|1 + h\lambda| < 1$ for both, so $H = 2/@{q} \approx @{fixed(2/q, 4)}$. The step $@{h}$ is too long, and $y'$
    swings ever wider:
    $$v_1 = (I + hA)v_0 = @{[1, -h*p*q]}, \qquad v_2 = @{parts.explicit}.$$
    The backward method is stable for every step. Solving $(I - hA)v_1 = v_0$ gives
    $v_1 = @{fixed(parts.implicit, 4)}$.
  ro: |
    $A = @{A}$ are valorile proprii $@{-p}$ și $@{-q}$, deci raportul este $@{q/p}$. Metoda Euler cere
    $|1 + h\lambda| < 1$ pentru amândouă, deci $H = 2/@{q} \approx @{fixed(2/q, 4)}$. Pasul $@{h}$ este prea lung,
    iar $y'$ oscilează tot mai amplu:
    $$v_1 = (I + hA)v_0 = @{[1, -h*p*q]}, \qquad v_2 = @{parts.explicit}.$$
    Metoda implicită este stabilă pentru orice pas. Rezolvând $(I - hA)v_1 = v_0$ obținem
    $v_1 = @{fixed(parts.implicit, 4)}$.

tests:
  - answers:
      matrix: '[0, 1; -50, -51]'
      ratio: 50
      limit: 0.04
      explicit: '[0.5, 15.5]'
      implicit: '[0.9242424242, -0.7575757576]'
    expect: {matrix: correct, ratio: correct, limit: correct, explicit: correct, implicit: correct}
