id: nystrom-two-nodes
title:
  en: An integral equation by Nyström's method
  ro: O ecuație integrală prin metoda lui Nyström
chapter: integration
methods: [nystrom]

parameters:
  a: {printed: 2, draw: 'random_integer(2, 5)'}
  c: {printed: 1, draw: 'random_integer(1, 4)'}
  q: {printed: 4, draw: 'random_integer(5, 10)'}
  z: {printed: 0.5, draw: 'random_decimal(0.2, 0.8, 1)'}
define:
  K: (x, t) -> x^2 + a*t
  g: x -> c + x
  run: nystrom(K, g, 1/q, composite_rule("trapezoid", 0, 1, 1))

statement:
  en: |
    Solve the Fredholm equation
    $$u(x) = @{g} + \frac1{@{q}} \int_0^1 (@{K})\,u(t)\,dt$$
    by Nyström's method, with the trapezoid rule on the two nodes 0 and 1.
  ro: |
    Rezolvă ecuația Fredholm
    $$u(x) = @{g} + \frac1{@{q}} \int_0^1 (@{K})\,u(t)\,dt$$
    prin metoda lui Nyström, cu formula trapezului pe cele două noduri 0 și 1.

parts:
  - id: matrix
    type: matrix
    prompt:
      en: |
        The matrix $M$ of the system $M\,(u_0, u_1)^T = (@{g(0)}, @{g(1)})^T$, where $u_0 \approx u(0)$ and
        $u_1 \approx u(1)$.
      ro: |
        Matricea $M$ a sistemului $M\,(u_0, u_1)^T = (@{g(0)}, @{g(1)})^T$, unde $u_0 \approx u(0)$ și
        $u_1 \approx u(1)$.
    answer: run.matrix
    tolerance: {decimals: 4}
    mistakes:
      - code: weights-left-out
        answer: 2*run.matrix - identity(2)
        message:
          en: Each value of the kernel must be multiplied by the rule's weight.
          ro: Fiecare valoare a nucleului trebuie înmulțită cu ponderea formulei de cuadratură.
      - code: sum-not-moved
        answer: 2*identity(2) - run.matrix
        message:
          en: Check the signs when the sum moves to the left-hand side.
          ro: Verifică semnele când treci suma în membrul stâng.

  - id: values
    type: vector
    prompt: $u_0, u_1$
    answer: solve(parts.matrix, [g(0), g(1)])
    tolerance: {decimals: 3}

  - id: between
    type: number
    prompt:
      en: |
        The value at $x = @{z}$ of Nyström's interpolant, which the equation itself gives once the integral is
        replaced by the rule.
      ro: |
        Valoarea în $x = @{z}$ a interpolantului Nyström, dat chiar de ecuație după înlocuirea integralei cu
        formula de cuadratură.
    answer: g(z) + dot([K(z, 0), K(z, 1)], parts.values)/(2*q)
    tolerance: {decimals: 3}
    mistakes:
      - code: linear-interpolation
        answer: dot([1 - z, z], parts.values)
        message:
          en: You joined the two values by a line. Put them into the right-hand side of the equation instead.
          ro: Ai unit cele două valori printr-o dreaptă. Înlocuiește-le în membrul drept al ecuației.

solution:
  en: |
    With $K$ the kernel, the rule turns the equation into
    $$u(x) = @{g} + \frac{K(x, 0)\,u_0 + K(x, 1)\,u_1}{@{2*q}}.$$
    Taking $x = 0$ and $x = 1$ gives
    $$M = @{fixed(parts.matrix, 6)}, \qquad \begin{pmatrix} u_0 \\ u_1 \end{pmatrix} = @{fixed(parts.values, 5)}.$$
    The same formula then gives $u(@{z}) \approx @{fixed(parts.between, 4)}$.
  ro: |
    Notând nucleul cu $K$, formula transformă ecuația în
    $$u(x) = @{g} + \frac{K(x, 0)\,u_0 + K(x, 1)\,u_1}{@{2*q}}.$$
    Pentru $x = 0$ și $x = 1$ obținem
    $$M = @{fixed(parts.matrix, 6)}, \qquad \begin{pmatrix} u_0 \\ u_1 \end{pmatrix} = @{fixed(parts.values, 5)}.$$
    Aceeași formulă dă apoi $u(@{z}) \approx @{fixed(parts.between, 4)}$.

tests:
  - answers:
      matrix: '[1, -0.25; -0.125, 0.625]'
      values: '[1.894736842, 3.578947368]'
      between: 2.565789474
    expect: {matrix: correct, values: correct, between: correct}
