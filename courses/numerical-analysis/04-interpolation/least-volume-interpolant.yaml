id: least-volume-interpolant
title:
  en: The interpolant of least volume
  ro: Polinomul de interpolare de volum minim
source: Scheiber, Calcul numeric, P 2.11
chapter: interpolation
methods: [hermite]

statement:
  en: |
    The polynomial $Q$, of degree at most 3, has $Q(-1) = a$, $Q(1) = b$, $Q(0) = c$ and $Q'(0) = m$.

    Among the polynomials of degree at most 3 that vanish at $-1$ and 1 and have the slope $m$ at 0, $S$ is the one
    whose graph on $[-1, 1]$, turned about the $x$ axis, encloses the least volume.
  ro: |
    Polinomul $Q$, de grad cel mult 3, are $Q(-1) = a$, $Q(1) = b$, $Q(0) = c$ și $Q'(0) = m$.

    Dintre polinoamele de grad cel mult 3 care se anulează în $-1$ și 1 și au derivata $m$ în 0, $S$ este cel al
    cărui grafic pe $[-1, 1]$, rotit în jurul axei $Ox$, mărginește volumul minim.

parts:
  - id: Q
    type: formula
    prompt:
      en: $Q(x)$, in terms of $x$, $a$, $b$, $c$ and $m$.
      ro: $Q(x)$, în funcție de $x$, $a$, $b$, $c$ și $m$.
    variables: {x: real, a: real, b: real, c: real, m: real}
    answer: c + m*x + ((a + b)/2 - c)*x^2 + ((b - a)/2 - m)*x^3
    mistakes:
      - code: ends-mixed-up
        answer: c + m*x + ((a + b)/2 - c)*x^2 + ((a - b)/2 - m)*x^3
        message:
          en: Evaluate your polynomial at both ends, and compare with the conditions.
          ro: Calculează polinomul tău la ambele capete și compară cu condițiile date.
      - code: slope-ignored
        answer: c + (b - a)/2*x + ((a + b)/2 - c)*x^2
        message:
          en: This parabola has the three values, but not the slope $m$ at 0.
          ro: Această parabolă ia cele trei valori, dar nu are derivata $m$ în 0.

  - id: S
    type: formula
    prompt:
      en: $S(x)$, in terms of $x$ and $m$.
      ro: $S(x)$, în funcție de $x$ și $m$.
    variables: {x: real, m: real}
    answer: m*x*(1 - x^2)

  - id: volume
    type: formula
    prompt:
      en: That least volume, in terms of $m$.
      ro: Volumul minim, în funcție de $m$.
    variables: {m: real}
    # A formula cannot hold an integral, but the seven-point Newton–Cotes rule is exact for the square of a cubic.
    answer: pi*dot([41, 216, 27, 272, 27, 216, 41]/420, map(t -> parts.S(t, m)^2, linspace(-1, 1, 7)))
    mistakes:
      - code: disc-area
        answer: 16*m^2/105
        message:
          en: Each cross-section of the solid is a disc. Check the area that you integrate.
          ro: Fiecare secțiune a corpului este un disc. Verifică aria pe care o integrezi.
      - code: half-interval
        answer: 8*pi*m^2/105
        message:
          en: Check the limits of your integral.
          ro: Verifică limitele integralei.

solution:
  en: |
    The conditions at 0 give $Q = c + mx + px^2 + qx^3$. Adding and subtracting those at $\pm 1$ gives $p$ and $q$:
    $$Q(x) = c + mx + \Bigl(\frac{a+b}2 - c\Bigr)x^2 + \Bigl(\frac{b-a}2 - m\Bigr)x^3.$$
    With $a = b = 0$ this is $(c + mx)(1 - x^2)$, where $c$ is free. The mixed term of its square is odd, so the
    volume is
    $$\pi \int_{-1}^1 (c + mx)^2 (1 - x^2)^2\,dx = \pi\Bigl(\frac{16}{15}c^2 + \frac{16}{105}m^2\Bigr).$$
    It is least for $c = 0$. So $S(x) = mx(1 - x^2)$, with the volume $16\pi m^2/105$.
  ro: |
    Condițiile din 0 dau $Q = c + mx + px^2 + qx^3$. Adunând și scăzând condițiile din $\pm 1$, aflăm $p$ și $q$:
    $$Q(x) = c + mx + \Bigl(\frac{a+b}2 - c\Bigr)x^2 + \Bigl(\frac{b-a}2 - m\Bigr)x^3.$$
    Pentru $a = b = 0$ obținem $(c + mx)(1 - x^2)$, cu $c$ arbitrar. Termenul mixt al pătratului este impar, deci
    volumul este
    $$\pi \int_{-1}^1 (c + mx)^2 (1 - x^2)^2\,dx = \pi\Bigl(\frac{16}{15}c^2 + \frac{16}{105}m^2\Bigr).$$
    El este minim pentru $c = 0$. Deci $S(x) = mx(1 - x^2)$, cu volumul $16\pi m^2/105$.
