id: best-difference-step
title:
  en: The best step for a difference quotient
  ro: Pasul optim pentru un cât de diferențe
chapter: differentiation
methods: [difference-formulas]

parameters:
  places:
    printed: 6
    draw: random_integer(4, 9)
  M:
    printed: 2
    draw: random_choice([2, 4, 5, 8, 10, 20])
define:
  noise: 10^-places/2
  best: (3*noise/M)^(1/3)

statement:
  en: |
    The central formula $\frac{f(a+h) - f(a-h)}{2h}$ differs from $f'(a)$ by $\frac{h^2}{6} f'''(\xi)$, for some
    $\xi$ near $a$. Suppose that $|f'''| \le @{M}$, and that the values of $f$ are rounded to @{places} decimals, so
    that each is off by at most $\varepsilon = @{scientific(noise, 1)}$. All other arithmetic is exact.
  ro: |
    Formula centrată $\frac{f(a+h) - f(a-h)}{2h}$ diferă de $f'(a)$ prin $\frac{h^2}{6} f'''(\xi)$, cu $\xi$ în
    apropierea lui $a$. Presupunem că $|f'''| \le @{M}$ și că valorile lui $f$ sunt rotunjite la @{places} zecimale,
    deci fiecare are o eroare de cel mult $\varepsilon = @{scientific(noise, 1)}$. Restul calculelor sunt exacte.

parts:
  - id: bound
    type: formula
    prompt:
      en: 'The bound $E(h)$ on the total error: the worst truncation error plus the worst effect of the rounding. Use exact coefficients, and write $\varepsilon$ as a number.'
      ro: 'Marginea $E(h)$ a erorii totale: cea mai mare eroare de trunchiere plus cel mai mare efect al rotunjirii. Folosește coeficienți exacți și scrie $\varepsilon$ ca număr.'
    variables: {h: {real: [0, 10]}}
    answer: M*h^2/6 + noise/h
    mistakes:
      - code: one-value-rounded
        answer: M*h^2/6 + noise/(2*h)
        message:
          en: Both values are rounded, and their errors can have opposite signs.
          ro: Ambele valori sunt rotunjite, iar erorile lor pot avea semne contrare.
      - code: noise-not-divided
        answer: M*h^2/6 + 2*noise
        message:
          en: The rounding errors stand in the numerator of a quotient.
          ro: Erorile de rotunjire se află la numărătorul unui cât.

  - id: step
    type: number
    prompt:
      en: The step $h$ that makes $E(h)$ least.
      ro: Pasul $h$ pentru care $E(h)$ este minimă.
    answer: root(parts.bound', 1e-8, 10)
    tolerance: {significant: 3}
    mistakes:
      - code: terms-equated
        answer: (6*noise/M)^(1/3)
        message:
          en: At this step the two terms are equal, which is near the minimum but not at it. Solve $E'(h) = 0$.
          ro: Pentru acest pas cei doi termeni sunt egali, ceea ce se întâmplă aproape de minim, dar nu în el. Rezolvă ecuația $E'(h) = 0$.

  - id: least
    type: number
    prompt:
      en: That least value of $E$.
      ro: Valoarea minimă a lui $E$.
    answer: parts.bound(parts.step)
    tolerance: {significant: 3}
    mistakes:
      - code: truncation-only
        answer: M*best^2/6
        message:
          en: This is the truncation error alone.
          ro: Aceasta este doar eroarea de trunchiere.

solution:
  en: |
    The two rounding errors change the numerator by at most $2\varepsilon$, so
    $$E(h) = \frac{@{M}h^2}{6} + \frac{\varepsilon}{h}, \qquad E'(h) = \frac{@{M}h}{3} - \frac{\varepsilon}{h^2}.$$
    The derivative vanishes at $h = \sqrt[3]{3\varepsilon/@{M}} = @{scientific(best, 4)}$, where
    $E = @{scientific(parts.least, 4)}$. A smaller step makes the estimate worse, and even the best one keeps only
    about two thirds of the decimals.
  ro: |
    Cele două erori de rotunjire schimbă numărătorul cu cel mult $2\varepsilon$, deci
    $$E(h) = \frac{@{M}h^2}{6} + \frac{\varepsilon}{h}, \qquad E'(h) = \frac{@{M}h}{3} - \frac{\varepsilon}{h^2}.$$
    Derivata se anulează în $h = \sqrt[3]{3\varepsilon/@{M}} = @{scientific(best, 4)}$, unde
    $E = @{scientific(parts.least, 4)}$. Un pas mai mic înrăutățește aproximația și chiar pasul optim păstrează doar
    circa două treimi din zecimale.

tests:
  - answers:
      bound: h^2/3 + 5e-7/h
      step: 0.00909
      least: 0.0000825
    expect: {bound: correct, step: correct, least: correct}
