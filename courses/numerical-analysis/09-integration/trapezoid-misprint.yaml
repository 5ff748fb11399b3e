id: trapezoid-misprint
title:
  en: Find the error in a trapezoid sum
  ro: Găsește greșeala dintr-o sumă a trapezelor
chapter: integration
methods: [trapezoid, panel-counts]

parameters:
  c: {printed: 1, draw: 'random_integer(1, 9)'}
  n: {printed: 5, draw: 'random_integer(4, 6)'}
  slip: {printed: 0.003, draw: 'random_decimal(0.003, 0.006, 3)'}
  d: {printed: 6, draw: 'random_integer(4, 8)'}
define:
  f: x -> c/(1 + x^2)
  claimed: round_decimals(trapezoid(f, 0, 1, n) + c*slip, 3)
  truth: c*pi/4
constraints:
  - claimed > truth + 0.001

statement:
  en: |
    For the integral of $f(x) = @{f}$ over $[0, 1]$, a book says that the trapezoid rule on $@{n}$ equal
    subintervals gives $@{fixed(claimed, 3)}$. This is wrong.
  ro: |
    Pentru integrala funcției $f(x) = @{f}$ pe $[0, 1]$, o carte afirmă că formula trapezelor cu $@{n}$
    subintervale egale dă $@{fixed(claimed, 3)}$. Valoarea este greșită.

parts:
  - id: value
    type: number
    prompt:
      en: What the rule really gives.
      ro: Valoarea dată de fapt de formulă.
    answer: trapezoid(f, 0, 1, n)
    tolerance: {decimals: 5}
    mistakes:
      - code: misprint-copied
        answer: claimed
        message:
          en: This is the printed value. Work out the sum afresh.
          ro: Aceasta este valoarea tipărită. Calculează din nou suma.
      - code: ends-not-halved
        answer: parts.value + (f(0) + f(1))/(2*n)
        message:
          en: The two end values belong to one trapezoid each, and the inner ones to two.
          ro: Valorile din capete aparțin câte unui singur trapez, iar cele interioare sunt comune la câte două.
      - code: points-for-panels
        answer: trapezoid(f, 0, 1, n - 1)
        message:
          en: You used $@{n}$ points. The statement counts subintervals.
          ro: Ai folosit $@{n}$ puncte. Enunțul numără subintervalele.
      - code: exact-integral
        answer: truth
        message:
          en: This is the integral itself. Give what the rule computes.
          ro: Aceasta este chiar integrala. Scrie ce dă formula.

  - id: curvature
    type: number
    prompt:
      en: The maximum $M_2$ of $|f''|$ on $[0, 1]$.
      ro: Maximul $M_2$ al lui $|f''|$ pe $[0, 1]$.
    answer: abs(derivative(f, 2)(0))
    tolerance: {decimals: 3}
    mistakes:
      - code: signed-maximum
        answer: derivative(f, 2)(1)
        message:
          en: This is the largest value of $f''$. The bound needs the largest modulus.
          ro: Aceasta este cea mai mare valoare a lui $f''$. Estimarea cere cel mai mare modul.

  - id: panels
    type: integer
    prompt:
      en: The least number of subintervals for which the rule's error bound with this $M_2$ is at most $10^{-@{d}}$.
      ro: |
        Cel mai mic număr de subintervale pentru care marginea erorii formulei, cu acest $M_2$, este cel mult
        $10^{-@{d}}$.
    answer: subintervals_needed("trapezoid", 0, 1, parts.curvature, 10^-d)
    mistakes:
      - code: midpoint-bound
        answer: subintervals_needed("midpoint", 0, 1, parts.curvature, 10^-d)
        message:
          en: You used the constant of the midpoint rule.
          ro: Ai folosit constanta din formula dreptunghiurilor cu punct de mijloc.
      - code: bound-missed
        answer: parts.panels - 1
        message:
          en: 'Put your number back into the bound: it does not meet the tolerance.'
          ro: 'Înlocuiește numărul tău în margine: toleranța nu este atinsă.'

solution:
  en: |
    With $h = 1/@{n}$,
    $$h\left(\frac{f(0) + f(1)}2 + \sum_{k=1}^{@{n - 1}} f(kh)\right) = \frac{@{3*c/4} + @{fixed(sum(f(k/n), k, 1, n - 1), 6)}}{@{n}} = @{fixed(parts.value, 6)}.$$
    The printed value is suspect at a glance: the rule's error is about $\frac{h^2}{12}(f'(1) - f'(0)) < 0$, so
    the sum should lie below the integral, $@{fixed(truth, 5)}$.

    $f''(x) = @{2*c}(3x^2 - 1)/(1 + x^2)^3$ has its largest modulus at 0, so $M_2 = @{2*c}$. The bound
    $M_2/(12n^2) \le 10^{-@{d}}$ asks for $n \ge @{fixed(sqrt(c*10^d/6), 2)}$, so $n = @{parts.panels}$.
  ro: |
    Cu $h = 1/@{n}$,
    $$h\left(\frac{f(0) + f(1)}2 + \sum_{k=1}^{@{n - 1}} f(kh)\right) = \frac{@{3*c/4} + @{fixed(sum(f(k/n), k, 1, n - 1), 6)}}{@{n}} = @{fixed(parts.value, 6)}.$$
    Valoarea tipărită este suspectă de la început: eroarea formulei este aproximativ
    $\frac{h^2}{12}(f'(1) - f'(0)) < 0$, deci suma ar trebui să fie sub valoarea integralei, $@{fixed(truth, 5)}$.

    $f''(x) = @{2*c}(3x^2 - 1)/(1 + x^2)^3$ are modulul maxim în 0, deci $M_2 = @{2*c}$. Condiția
    $M_2/(12n^2) \le 10^{-@{d}}$ cere $n \ge @{fixed(sqrt(c*10^d/6), 2)}$, deci $n = @{parts.panels}$.

tests:
  - answers:
      value: 0.7837315285
      curvature: 2
      panels: 409
    expect: {value: correct, curvature: correct, panels: correct}
  - answers: {value: '0.787'}
    expect: {value: {status: incorrect, diagnosis: misprint-copied}}
