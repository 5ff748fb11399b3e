id: spline-with-end-curvatures
title:
  en: A spline with given end curvatures
  ro: O funcție spline cu derivate de ordinul doi date la capete
chapter: splines
methods: [curvature-spline, spline-by-moments]

parameters:
  c:
    printed: '[0, 0, 0, -1, 1]'
    draw: '[random_integer(-3, 3), random_integer(-3, 3), 0, random_nonzero(-1, 1), random_integer(1, 2)]'
  t:
    printed: 1/2
    draw: random_choice([1/2, 3/2])
define:
  f: polynomial(c)
  xs: '[-1, 0, 2]'
  ys: map(f, xs)
  ends: '[f''''(-1), f''''(2)]'
  rhs: 6*((ys[3] - ys[2])/2 - (ys[2] - ys[1]))
  right_piece: (M, x) -> ys[2] + ((ys[3] - ys[2])/2 - (2*M + ends[2])/3)*x + M*x^2/2 + (ends[2] - M)*x^3/12
constraints:
  - c[4] != c[5]

statement:
  en: |
    The cubic spline $s$ agrees with $f(x) = @{f}$ at the nodes $-1$, $0$ and $2$. At the two ends it also has the
    second derivative of $f$.

    Recall that the moments $M_i = s''(x_i)$ and the steps $h_i = x_{i+1} - x_i$ satisfy
    $$h_0 M_0 + 2(h_0 + h_1) M_1 + h_1 M_2 = 6\Bigl(\frac{y_2 - y_1}{h_1} - \frac{y_1 - y_0}{h_0}\Bigr).$$
  ro: |
    Funcția spline cubică $s$ coincide cu $f(x) = @{f}$ în nodurile $-1$, $0$ și $2$. La cele două capete are și
    aceeași derivată a doua ca $f$.

    Amintim că momentele $M_i = s''(x_i)$ și pașii $h_i = x_{i+1} - x_i$ verifică
    $$h_0 M_0 + 2(h_0 + h_1) M_1 + h_1 M_2 = 6\Bigl(\frac{y_2 - y_1}{h_1} - \frac{y_1 - y_0}{h_0}\Bigr).$$

parts:
  - id: moment
    type: number
    prompt: $s''(0)$
    answer: spline_by_moments(xs, ys, "curvature", ends[1], ends[2]).moments[2]
    mistakes:
      - code: natural-assumed
        answer: rhs/6
        message:
          en: You set the end moments to 0, as for a natural spline. Here they come from $f''$.
          ro: Ai luat momentele de la capete egale cu 0, ca la o funcție spline naturală. Aici ele se obțin din $f''$.
      - code: steps-swapped
        answer: (rhs - 2*ends[1] - ends[2])/6
        message:
          en: Each end moment is weighted by the step on its own side.
          ro: Fiecare moment de la capăt se înmulțește cu pasul din partea sa.
      - code: function-curvature
        answer: f''(0)
        message:
          en: This is $f''(0)$. At an inner node the spline matches only the value of $f$.
          ro: Acesta este $f''(0)$. Într-un nod interior, funcția spline are în comun cu $f$ doar valoarea.

  - id: piece
    type: formula
    prompt:
      en: The piece of $s$ on $[0, 2]$, with exact coefficients.
      ro: Ramura lui $s$ pe $[0, 2]$, cu coeficienți exacți.
    variables: {x: real}
    answer: right_piece(parts.moment, x)
    mistakes:
      - code: chord-slope
        answer: ys[2] + (ys[3] - ys[2])/2*x + parts.moment*x^2/2 + (ends[2] - parts.moment)*x^3/12
        message:
          en: Your piece misses the value at 2. Its slope at 0 is not that of the chord.
          ro: Ramura ta nu ia valoarea cerută în 2. Panta ei în 0 nu este panta coardei.

  - id: error
    type: number
    prompt:
      en: The error $f(@{t}) - s(@{t})$, with its sign.
      ro: Eroarea $f(@{t}) - s(@{t})$, cu semn.
    answer: f(t) - parts.piece(t)
    tolerance: {decimals: 4}

solution:
  en: |
    The values are `@{ys}`, and $f''(x) = @{expand(f'')}$ gives $M_0 = @{ends[1]}$ and $M_2 = @{ends[2]}$. The one
    equation is $M_0 + 6M_1 + 2M_2 = @{rhs}$, so $M_1 = @{parts.moment}$.

    On $[0, 2]$, $s''$ is linear from $M_1$ to $M_2$. Integrating twice and fitting $s(0)$ and $s(2)$ gives
    $$s(x) = @{expand(parts.piece)}.$$
    So $s(@{t}) = @{parts.piece(t)}$ against $f(@{t}) = @{f(t)}$, and the error is $@{parts.error}$.
  ro: |
    Valorile sunt `@{ys}`, iar $f''(x) = @{expand(f'')}$ dă $M_0 = @{ends[1]}$ și $M_2 = @{ends[2]}$. Singura ecuație
    este $M_0 + 6M_1 + 2M_2 = @{rhs}$, deci $M_1 = @{parts.moment}$.

    Pe $[0, 2]$, $s''$ variază liniar de la $M_1$ la $M_2$. Integrând de două ori și impunând $s(0)$ și $s(2)$,
    obținem
    $$s(x) = @{expand(parts.piece)}.$$
    Deci $s(@{t}) = @{parts.piece(t)}$, față de $f(@{t}) = @{f(t)}$, iar eroarea este $@{parts.error}$.

tests:
  - answers:
      moment: -9
      piece: 15*x^3/4 - 9*x^2/2 - 2*x
      error: 51/32
    expect: {moment: correct, piece: correct, error: correct}
