id: chebyshev-second-kind
title:
  en: Chebyshev polynomials of the second kind
  ro: Polinoamele Cebîșev de speța a doua
source: Scheiber, Calcul numeric, P 4.4
chapter: orthogonal-polynomials
methods: [chebyshev-second-kind, three-term-recurrence]

statement:
  en: |
    The polynomials $Q_n$ are defined by
    $$Q_0 = 1, \qquad Q_1 = 2x, \qquad Q_{n+1} = 2xQ_n - Q_{n-1}.$$
  ro: |
    Polinoamele $Q_n$ sunt definite prin
    $$Q_0 = 1, \qquad Q_1 = 2x, \qquad Q_{n+1} = 2xQ_n - Q_{n-1}.$$

parts:
  - id: fourth
    type: formula
    prompt:
      en: $Q_4(x)$, as a formula in $x$.
      ro: $Q_4(x)$, ca formulă în $x$.
    variables: {x: real}
    answer: chebyshev_u(4)(x)
    mistakes:
      - code: first-kind
        answer: chebyshev_t(4)(x)
        message:
          en: This is $T_4$. The recurrence is the same, but look at $Q_1$.
          ro: Acesta este $T_4$. Recurența este aceeași, dar uită-te la $Q_1$.
      - code: stopped-early
        answer: chebyshev_u(3)(x)
        message:
          en: The numbering starts at 0. Check the degree of your polynomial.
          ro: Numerotarea începe de la 0. Verifică gradul polinomului tău.

  - id: closed_form
    type: formula
    prompt:
      en: $Q_n(\cos t)$ for $n \ge 0$ and $0 < t < \pi$, as a closed formula in $n$ and $t$.
      ro: $Q_n(\cos t)$ pentru $n \ge 0$ și $0 < t < \pi$, ca formulă închisă în $n$ și $t$.
    variables: {n: {integer: [0, 20]}, t: {real: [0.01, 3.13]}}
    forbid: [sum, prod]
    answer: sin((n + 1)*t)/sin(t)
    mistakes:
      - code: first-kind
        answer: cos(n*t)
        message:
          en: This is $T_n(\cos t)$. It satisfies the recurrence, but fails for $n = 1$.
          ro: Acesta este $T_n(\cos t)$. Verifică recurența, dar nu și cazul $n = 1$.
      - code: wrong-start
        answer: sin(n*t)/sin(t)
        message:
          en: Your formula satisfies the recurrence. Now test it on the two starting polynomials.
          ro: Formula ta verifică recurența. Încearc-o acum pe cele două polinoame de pornire.

  - id: norm_squared
    type: number
    prompt:
      en: The value of $\int_{-1}^1 \sqrt{1 - x^2}\,Q_n(x)^2\,dx$, which does not depend on $n$.
      ro: Valoarea integralei $\int_{-1}^1 \sqrt{1 - x^2}\,Q_n(x)^2\,dx$, care nu depinde de $n$.
    answer: orthogonal_norm_squared(4, "chebyshev_u")
    mistakes:
      - code: norm-not-squared
        answer: sqrt(parts.norm_squared)
        message:
          en: This is the norm of $Q_n$, not the integral.
          ro: Aceasta este norma lui $Q_n$, nu integrala.
      - code: wrong-range
        answer: pi
        message:
          en: Check the limits after the substitution, and the mean value of the integrand.
          ro: Verifică limitele după substituție și valoarea medie a funcției integrate.

  - id: proof
    type: written
    prompt:
      en: Prove that the $Q_n$ are orthogonal on $[-1, 1]$ for the weight $\sqrt{1 - x^2}$.
      ro: Demonstrează că polinoamele $Q_n$ sunt ortogonale pe $[-1, 1]$ cu ponderea $\sqrt{1 - x^2}$.
    rubric:
      - id: closed-form
        points: 1
        text:
          en: Proves the closed form by induction, with both starting cases.
          ro: Demonstrează forma închisă prin inducție, cu ambele cazuri de pornire.
      - id: substitution
        points: 1
        text:
          en: Substitutes $x = \cos t$ with the right limits and differential.
          ro: Face substituția $x = \cos t$, cu limitele și diferențiala corecte.
      - id: integral
        points: 1
        text:
          en: Shows that the trigonometric integral vanishes for different degrees.
          ro: Arată că integrala trigonometrică este nulă pentru grade diferite.
    model:
      en: |
        The equality $Q_n(\cos t) \sin t = \sin(n+1)t$ holds for $n = 0$ and, as $\sin 2t = 2\sin t\cos t$, for
        $n = 1$. It passes from $n - 1$ and $n$ to $n + 1$ because $2\cos t\,\sin(n+1)t - \sin nt = \sin(n+2)t$.
        With $x = \cos t$, the weight is $\sin t$ and $dx = -\sin t\,dt$, so
        $$\int_{-1}^1 \sqrt{1 - x^2}\,Q_m Q_n\,dx = \int_0^\pi \sin(m+1)t\,\sin(n+1)t\,dt = \frac12 \int_0^\pi \bigl(\cos(m-n)t - \cos(m+n+2)t\bigr)\,dt.$$
        For a whole number $k \ne 0$, the integral of $\cos kt$ over $[0, \pi]$ is 0. The result is therefore 0
        for $m \ne n$, and $\pi/2$ for $m = n$.
      ro: |
        Egalitatea $Q_n(\cos t) \sin t = \sin(n+1)t$ are loc pentru $n = 0$ și, cum $\sin 2t = 2\sin t\cos t$,
        pentru $n = 1$. Ea trece de la $n - 1$ și $n$ la $n + 1$ deoarece
        $2\cos t\,\sin(n+1)t - \sin nt = \sin(n+2)t$. Cu $x = \cos t$, ponderea este $\sin t$ și
        $dx = -\sin t\,dt$, deci
        $$\int_{-1}^1 \sqrt{1 - x^2}\,Q_m Q_n\,dx = \int_0^\pi \sin(m+1)t\,\sin(n+1)t\,dt = \frac12 \int_0^\pi \bigl(\cos(m-n)t - \cos(m+n+2)t\bigr)\,dt.$$
        Pentru $k \ne 0$ întreg, integrala lui $\cos kt$ pe $[0, \pi]$ este 0. Rezultatul este deci 0 pentru
        $m \ne n$ și $\pi/2$ pentru $m = n$.

solution:
  en: |
    The recurrence gives $Q_2 = @{chebyshev_u(2)}$, $Q_3 = @{chebyshev_u(3)}$ and $Q_4 = @{chebyshev_u(4)}$. The
    quotient $\sin(n+1)t/\sin t$ has the same start and the same recurrence as $Q_n(\cos t)$, so the two are
    equal. With $x = \cos t$ the integral becomes $\int_0^\pi \sin^2(n+1)t\,dt = \pi/2$.
  ro: |
    Recurența dă $Q_2 = @{chebyshev_u(2)}$, $Q_3 = @{chebyshev_u(3)}$ și $Q_4 = @{chebyshev_u(4)}$. Raportul
    $\sin(n+1)t/\sin t$ are aceleași valori de pornire și aceeași recurență ca $Q_n(\cos t)$, deci sunt egale. Cu
    $x = \cos t$, integrala devine $\int_0^\pi \sin^2(n+1)t\,dt = \pi/2$.
