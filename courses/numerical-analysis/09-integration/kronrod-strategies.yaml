id: kronrod-strategies
title:
  en: Local and global adaptation with Gauss–Kronrod
  ro: Adaptare locală și globală cu formula Gauss–Kronrod
chapter: integration
methods: [gauss-kronrod, locally-adaptive-kronrod, globally-adaptive-kronrod]

parameters:
  p: {printed: 1/2, draw: 'random_choice([1/2, 1/3, 2/3, 3/4])'}
  d: {printed: 6, draw: 'random_integer(5, 7)'}
  c: {printed: 1, draw: 'random_integer(1, 9)'}
define:
  f: x -> c*x^p
  pair: gauss_kronrod(f, 0, 1)
  halvings: strategy -> rows(gauss_kronrod(f, 0, 1, 10^-d, strategy).intervals) - 1
  excess: log2(pair.error*10^d)
constraints:
  # Neither count hangs on the last digits of the estimate.
  - all([excess/p, excess/(p + 1)], k -> 0.1 < k - floor(k) < 0.9) and excess/p < 30

statement:
  en: |
    For $f(x) = @{f}$ on $[0, 1]$, the Gauss rule with 7 nodes gives $G = @{fixed(pair.gauss, 10)}$, and its
    Kronrod extension with 15 nodes gives $K = @{fixed(pair.value, 10)}$. The error estimate of an interval is
    $|K - G|$ on it. Here it is negligible on every interval $[w, 2w]$, so only the interval that touches 0 is
    ever halved. The tolerance is $\varepsilon = 10^{-@{d}}$.
  ro: |
    Pentru $f(x) = @{f}$ pe $[0, 1]$, formula Gauss cu 7 noduri dă $G = @{fixed(pair.gauss, 10)}$, iar extensia ei
    Kronrod cu 15 noduri dă $K = @{fixed(pair.value, 10)}$. Estimarea erorii pe un interval este $|K - G|$ pe acel
    interval. Aici ea este neglijabilă pe orice interval $[w, 2w]$, deci se înjumătățește doar intervalul care îl
    conține pe 0. Toleranța este $\varepsilon = 10^{-@{d}}$.

parts:
  - id: estimate
    type: number
    prompt:
      en: The error estimate on $[0, \frac12]$. The substitution $x = t/2$ gives it without new values of $f$.
      ro: Estimarea erorii pe $[0, \frac12]$. Substituția $x = t/2$ o dă fără valori noi ale lui $f$.
    answer: gauss_kronrod(f, 0, 1/2).error
    tolerance: {significant: 3}
    mistakes:
      - code: length-ignored
        answer: pair.error/2^p
        message:
          en: The substitution changes $dx$ as well as $f$.
          ro: Substituția îl schimbă și pe $dx$, nu doar pe $f$.
      - code: values-ignored
        answer: pair.error/2
        message:
          en: The substitution changes $f$ as well as $dx$.
          ro: Substituția îl schimbă și pe $f$, nu doar pe $dx$.

  - id: global
    type: integer
    prompt:
      en: |
        The global strategy halves the worst interval until the sum of all estimates is at most $\varepsilon$. How
        many halvings does it make?
      ro: |
        Strategia globală înjumătățește intervalul cel mai slab până când suma tuturor estimărilor este cel mult
        $\varepsilon$. Câte înjumătățiri face?
    answer: ceil(excess/log2(pair.error/parts.estimate))

  - id: local
    type: integer
    prompt:
      en: |
        The local strategy halves every interval whose estimate exceeds $\varepsilon$ times its length. How many
        halvings does it make?
      ro: |
        Strategia locală înjumătățește orice interval a cărui estimare depășește $\varepsilon$ înmulțit cu
        lungimea lui. Câte înjumătățiri face?
    answer: ceil(excess/log2(pair.error/(2*parts.estimate)))
    mistakes:
      - code: tolerance-not-shared
        answer: halvings("global")
        when: parts.local != parts.global
        message:
          en: A shorter interval is allowed a smaller error.
          ro: Unui interval mai scurt i se permite o eroare mai mică.

  - id: evaluations
    type: integer
    prompt:
      en: How many values of $f$ does the global strategy compute in all, with those on $[0, 1]$?
      ro: Câte valori ale lui $f$ calculează în total strategia globală, cu tot cu cele de pe $[0, 1]$?
    answer: 15*(2*parts.global + 1)
    mistakes:
      - code: gauss-nodes-apart
        answer: 22*(2*parts.global + 1)
        message:
          en: Recall why Kronrod's rule is called an extension of Gauss's.
          ro: Amintește-ți de ce formula lui Kronrod se numește extensie a formulei lui Gauss.
      - code: final-intervals-only
        answer: 15*(parts.global + 1)
        message:
          en: The intervals that were halved had to be evaluated too.
          ro: Și intervalele înjumătățite au trebuit evaluate.

solution:
  en: |
    On $[0, 1]$ the estimate is $E = @{scientific(pair.error, 4)}$. On $[0, w]$ the values of $f$ are multiplied
    by $w^p$, with $p = @{p}$, and the weights by $w$, so the estimate is $w^{p+1}E$. For $w = \frac12$ it is
    $@{scientific(parts.estimate, 3)}$.

    After $k$ halvings $w = 2^{-k}$. The global strategy stops when $w^{p+1}E \le \varepsilon$, at
    $k = @{halvings("global")}$. The local one needs $w^pE \le \varepsilon$, and goes on to
    $k = @{halvings("local")}$. The 15 nodes include Gauss's 7, and each halving evaluates two new intervals, so
    the global strategy computes $15(2k + 1) = @{parts.evaluations}$ values.
  ro: |
    Pe $[0, 1]$, estimarea este $E = @{scientific(pair.error, 4)}$. Pe $[0, w]$, valorile lui $f$ se înmulțesc cu
    $w^p$, unde $p = @{p}$, iar ponderile cu $w$, deci estimarea este $w^{p+1}E$. Pentru $w = \frac12$ ea este
    $@{scientific(parts.estimate, 3)}$.

    După $k$ înjumătățiri, $w = 2^{-k}$. Strategia globală se oprește când $w^{p+1}E \le \varepsilon$, la
    $k = @{halvings("global")}$. Cea locală cere $w^pE \le \varepsilon$ și continuă până la
    $k = @{halvings("local")}$. Cele 15 noduri le includ pe cele 7 ale lui Gauss, iar fiecare înjumătățire
    evaluează două intervale noi, deci numărul valorilor calculate de strategia globală este
    $15(2k + 1) = @{parts.evaluations}$.

tests:
  - answers:
      estimate: '8.236363535e-05'
      global: 6
      local: 16
      evaluations: 195
    expect: {estimate: correct, global: correct, local: correct, evaluations: correct}
