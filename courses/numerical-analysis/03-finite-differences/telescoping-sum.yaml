id: telescoping-sum
title:
  en: A sum through an antidifference
  ro: O sumă calculată cu o antidiferență
source: Scheiber, Calcul numeric, P 1.2
chapter: finite-differences
methods: [summation, forward-differences]

parameters:
  a:
    printed: 1
    draw: random_integer(1, 6)
  b:
    printed: 0
    draw: random_integer(-5, 5)
define:
  f: x -> a*x^2 + b*x
  F: antidifference(f)

statement:
  en: |
    An antidifference of $f$ is a function $F$ with $F(x+1) - F(x) = f(x)$. It does for sums what an antiderivative
    does for integrals. Take $f(x) = @{f}$.
  ro: |
    O antidiferență a lui $f$ este o funcție $F$ cu $F(x+1) - F(x) = f(x)$. Ea are pentru sume rolul pe care îl are
    primitiva pentru integrale. Fie $f(x) = @{f}$.

parts:
  - id: antidifference
    type: formula
    prompt:
      en: A polynomial antidifference $F(x)$, with exact coefficients.
      ro: O antidiferență polinomială $F(x)$, cu coeficienți exacți.
    variables: {x: real}
    upToConstant: true
    forbid: [sum]
    answer: F(x)
    mistakes:
      - code: antiderivative
        answer: a*x^3/3 + b*x^2/2
        message:
          en: This is an antiderivative. Compute $F(x+1) - F(x)$ for it and see what is left over.
          ro: Aceasta este o primitivă. Calculează $F(x+1) - F(x)$ pentru ea și vezi ce termeni rămân în plus.
      - code: backward-difference
        answer: F(x + 1)
        message:
          en: Your $F$ fits the backward difference. Here the forward one must equal $f$.
          ro: Funcția ta $F$ corespunde diferenței regresive. Aici diferența progresivă trebuie să fie egală cu $f$.

  - id: total
    type: formula
    prompt:
      en: $f(1) + \dots + f(n)$, in closed form.
      ro: $f(1) + \dots + f(n)$, în formă închisă.
    variables: {n: {integer: [1, 40]}}
    forbid: [sum]
    answer: parts.antidifference(n + 1) - parts.antidifference(1)
    mistakes:
      - code: last-term-missing
        answer: F(n) - F(1)
        message:
          en: Your sum stops too early. Try it for $n = 1$.
          ro: Suma ta se oprește prea devreme. Verific-o pentru $n = 1$.

  - id: proof
    type: written
    prompt:
      en: Prove that $f(1) + \dots + f(n) = F(n+1) - F(1)$ for any $f$ and any antidifference $F$ of it.
      ro: Demonstrează că $f(1) + \dots + f(n) = F(n+1) - F(1)$ pentru orice $f$ și orice antidiferență $F$ a sa.
    rubric:
      - id: terms
        points: 1/2
        text:
          en: Writes each term as $F(k+1) - F(k)$.
          ro: Scrie fiecare termen ca $F(k+1) - F(k)$.
      - id: cancellation
        points: 1/2
        text:
          en: Shows, by shifting the index or by induction, that only the two end values remain.
          ro: Arată, prin schimbarea indicelui sau prin inducție, că rămân doar cele două valori de la capete.
    model:
      en: |
        By the definition of $F$, and a shift of the index in the first sum,
        $$\sum_{k=1}^n f(k) = \sum_{k=1}^n F(k+1) - \sum_{k=1}^n F(k) = \sum_{k=2}^{n+1} F(k) - \sum_{k=1}^n F(k).$$
        The terms with $2 \le k \le n$ cancel, which leaves $F(n+1) - F(1)$.
      ro: |
        Din definiția lui $F$, schimbând indicele în prima sumă,
        $$\sum_{k=1}^n f(k) = \sum_{k=1}^n F(k+1) - \sum_{k=1}^n F(k) = \sum_{k=2}^{n+1} F(k) - \sum_{k=1}^n F(k).$$
        Termenii cu $2 \le k \le n$ se reduc și rămâne $F(n+1) - F(1)$.

solution:
  en: |
    Try $F = \alpha x^3 + \beta x^2 + \gamma x$. Then
    $F(x+1) - F(x) = 3\alpha x^2 + (3\alpha + 2\beta)x + \alpha + \beta + \gamma$, and matching coefficients with
    $@{f}$ gives
    $$F(x) = @{F}.$$
    Any constant may be added. The sum telescopes to $F(n+1) - F(1)$, which is the value at $x = n$ of
    $$@{summation(f)}.$$
  ro: |
    Căutăm $F = \alpha x^3 + \beta x^2 + \gamma x$. Atunci
    $F(x+1) - F(x) = 3\alpha x^2 + (3\alpha + 2\beta)x + \alpha + \beta + \gamma$, iar identificarea coeficienților
    cu cei din $@{f}$ dă
    $$F(x) = @{F}.$$
    Se poate adăuga orice constantă. Suma este telescopică și dă $F(n+1) - F(1)$, adică valoarea în $x = n$ a
    polinomului
    $$@{summation(f)}.$$
