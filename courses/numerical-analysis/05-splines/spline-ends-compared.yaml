id: spline-ends-compared
title:
  en: What the end conditions change
  ro: Ce schimbă condițiile la capete
chapter: splines
methods: [natural-spline, clamped-spline, spline-by-moments]

parameters:
  c:
    printed: '[0, 0, 1, 1]'
    draw: '[random_integer(-3, 3), random_integer(-3, 3), random_integer(1, 4), random_integer(1, 3)]'
define:
  f: polynomial(c)
  xs: '[0, 1, 2]'
  ys: map(f, xs)
  bend: 3*(ys[1] - 2*ys[2] + ys[3])/2

statement:
  en: |
    Two cubic splines interpolate $f(x) = @{f}$ at 0, 1 and 2. The spline $s$ is natural, and the spline $c$ is
    clamped: $c'(0) = f'(0)$ and $c'(2) = f'(2)$. One of them can be found with no calculation at all.
  ro: |
    Două funcții spline cubice interpolează $f(x) = @{f}$ în 0, 1 și 2. Funcția $s$ este naturală, iar $c$ are
    derivatele date la capete: $c'(0) = f'(0)$ și $c'(2) = f'(2)$. Una dintre ele se poate afla fără niciun calcul.

parts:
  - id: natural
    type: vector
    prompt: $s''(0),\ s''(1),\ s''(2)$
    answer: spline_by_moments(xs, ys).moments
    mistakes:
      - code: function-curvature
        answer: '[0, f''''(1), 0]'
        message:
          en: At the inner node, $s''$ follows from the continuity of $s'$. It need not equal $f''$.
          ro: În nodul interior, $s''$ rezultă din continuitatea lui $s'$. Nu trebuie să fie egală cu $f''$.

  - id: clamped
    type: vector
    prompt: $c''(0),\ c''(1),\ c''(2)$
    answer: spline_by_moments(xs, ys, "clamped", f'(0), f'(2)).moments
    mistakes:
      - code: slopes-for-moments
        answer: map(f', xs)
        message:
          en: These are the slopes. The second derivatives are wanted.
          ro: Acestea sunt pantele. Se cer derivatele de ordinul doi.

  - id: energies
    type: vector
    prompt:
      en: The bending energies $\int_0^2 s''(x)^2\,dx$ and $\int_0^2 c''(x)^2\,dx$.
      ro: Energiile de încovoiere $\int_0^2 s''(x)^2\,dx$ și $\int_0^2 c''(x)^2\,dx$.
    answer: map(M -> (M[1]^2 + M[1]*M[2] + 2*M[2]^2 + M[2]*M[3] + M[3]^2)/3, [parts.natural, parts.clamped])
    mistakes:
      - code: trapezoid-rule
        answer: map(M -> M[1]^2/2 + M[2]^2 + M[3]^2/2, [parts.natural, parts.clamped])
        message:
          en: A second derivative is linear on each piece, but its square is not, so the trapezoidal rule is not exact.
          ro: Derivata a doua este liniară pe fiecare subinterval, dar pătratul ei nu este, deci formula trapezelor nu este exactă.

solution:
  en: |
    For the natural spline $M_0 = M_2 = 0$, and $M_0 + 4M_1 + M_2 = 6(y_0 - 2y_1 + y_2)$ with the values `@{ys}`
    gives $M_1 = @{bend}$.

    The cubic $f$ itself meets every condition on the clamped spline, which is unique. So $c = f$, with the moments
    `@{parts.clamped}`.

    A piece of length 1 adds $(M_i^2 + M_i M_{i+1} + M_{i+1}^2)/3$ to the energy, which gives $@{parts.energies[1]}$
    and $@{parts.energies[2]}$. Of all smooth interpolants, the natural spline bends least. It is not the most
    accurate, since it forces $s'' = 0$ where $f''$ is not 0.
  ro: |
    Pentru funcția spline naturală, $M_0 = M_2 = 0$, iar $M_0 + 4M_1 + M_2 = 6(y_0 - 2y_1 + y_2)$, cu valorile
    `@{ys}`, dă $M_1 = @{bend}$.

    Polinomul $f$ verifică el însuși toate condițiile impuse lui $c$, iar soluția este unică. Deci $c = f$, cu
    momentele `@{parts.clamped}`.

    Un subinterval de lungime 1 adaugă $(M_i^2 + M_i M_{i+1} + M_{i+1}^2)/3$ la energie, de unde
    $@{parts.energies[1]}$ și $@{parts.energies[2]}$. Dintre toate funcțiile netede de interpolare, funcția spline
    naturală se încovoaie cel mai puțin. Nu este și cea mai precisă, fiindcă impune $s'' = 0$ acolo unde $f''$ nu
    este 0.

tests:
  - answers:
      natural: '[0, 12, 0]'
      clamped: '[2, 8, 14]'
      energies: '[96, 152]'
    expect: {natural: correct, clamped: correct, energies: correct}
