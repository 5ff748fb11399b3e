id: cosine-least-squares
title:
  en: Least squares with cosines
  ro: Cele mai mici pătrate cu cosinusuri
source: Scheiber, Calcul numeric, P 5.2
chapter: least-squares
methods: [trigonometric-least-squares, continuous-least-squares]

parameters:
  m:
    printed: 2
    draw: random_nonzero(-6, 6)
  q:
    printed: -1
    draw: random_nonzero(-4, 4)
define:
  f: x -> m*x + q
  a: k -> 2*m*((-1)^k - 1)/(k^2*pi^2)
  # Parseval's identity; m^2/12 is what the constant term leaves.
  error: n -> m^2/12 - sum(a(k)^2, k, 1, n)/2

statement:
  en: |
    Approximate $f(x) = @{f}$ on $[0, 1]$ by
    $$s_n(x) = \sum_{k=0}^{n} a_k \cos k\pi x$$
    so that $E_n = \int_0^1 (f(x) - s_n(x))^2\,dx$ is as small as possible. The constant term is $a_0$, not $a_0/2$.
  ro: |
    Aproximează $f(x) = @{f}$ pe $[0, 1]$ prin
    $$s_n(x) = \sum_{k=0}^{n} a_k \cos k\pi x$$
    astfel încât $E_n = \int_0^1 (f(x) - s_n(x))^2\,dx$ să fie minimă. Termenul constant este $a_0$, nu $a_0/2$.

parts:
  - id: constant
    type: number
    prompt: $a_0$
    answer: polynomial_integral(f, 0, 1)
    mistakes:
      - code: constant-doubled
        answer: 2*parts.constant
        when: parts.constant != 0
        message:
          en: The function $1$ does not have the same norm as the other cosines.
          ro: Funcția $1$ nu are aceeași normă ca celelalte cosinusuri.

  - id: coefficient
    type: formula
    variables: { k: { integer: [1, 40] } }
    prompt:
      en: $a_k$ for $k \ge 1$, as one formula in $k$.
      ro: $a_k$ pentru $k \ge 1$, ca o singură formulă în $k$.
    answer: a(k)
    mistakes:
      - code: norm-left-out
        answer: a(k)/2
        message:
          en: The cosines are orthogonal on $[0, 1]$, but not orthonormal.
          ro: Cosinusurile sunt ortogonale pe $[0, 1]$, dar nu ortonormate.
      - code: odd-terms-only
        answer: -4*m/(k^2*pi^2)
        message:
          en: This holds for odd $k$ only. The formula must cover even $k$ too; you may use `(-1)^k`.
          ro: Formula este valabilă doar pentru $k$ impar. Ea trebuie să acopere și cazul par; poți folosi `(-1)^k`.

  - id: degree
    type: integer
    prompt:
      en: The least $n$ with $E_n < 10^{-4}$.
      ro: Cel mai mic $n$ pentru care $E_n < 10^{-4}$.
    answer: first(filter(n -> error(n) < 1e-4, 1:25))
    mistakes:
      - code: terms-counted
        answer: (parts.degree + 1)/2
        message:
          en: You counted the cosines with a non-zero coefficient. $n$ is the last index of the sum.
          ro: Ai numărat cosinusurile cu coeficient nenul. $n$ este ultimul indice al sumei.

solution:
  en: |
    The cosines are orthogonal on $[0, 1]$, with squared norm $1$ for $k = 0$ and $1/2$ otherwise, so the normal equations are
    diagonal. Integrating by parts,
    $$a_0 = \int_0^1 f(x)\,dx = @{parts.constant}, \qquad a_k = 2\int_0^1 f(x) \cos k\pi x\,dx = @{parts.coefficient}.$$
    Orthogonality also gives $E_n = \int_0^1 f^2\,dx - a_0^2 - \frac12 \sum_{k=1}^n a_k^2$, which falls only at odd $n$:
    $$E_{@{parts.degree - 1}} = @{scientific(error(parts.degree - 1), 4)}, \quad E_{@{parts.degree}} = @{scientific(error(parts.degree), 4)}, \quad n = @{parts.degree}.$$
  ro: |
    Cosinusurile sunt ortogonale pe $[0, 1]$, cu pătratul normei $1$ pentru $k = 0$ și $1/2$ în rest, deci sistemul normal este
    diagonal. Integrând prin părți,
    $$a_0 = \int_0^1 f(x)\,dx = @{parts.constant}, \qquad a_k = 2\int_0^1 f(x) \cos k\pi x\,dx = @{parts.coefficient}.$$
    Tot din ortogonalitate, $E_n = \int_0^1 f^2\,dx - a_0^2 - \frac12 \sum_{k=1}^n a_k^2$, care scade doar pentru $n$ impar:
    $$E_{@{parts.degree - 1}} = @{scientific(error(parts.degree - 1), 4)}, \quad E_{@{parts.degree}} = @{scientific(error(parts.degree), 4)}, \quad n = @{parts.degree}.$$

tests:
  - answers: { coefficient: '4(cos(k pi) - 1)/(k pi)^2' }
    expect: { coefficient: correct }
  - answers: { coefficient: '-8 sin(k pi/2)^2/(pi^2 k^2)' }
    expect: { coefficient: correct }
