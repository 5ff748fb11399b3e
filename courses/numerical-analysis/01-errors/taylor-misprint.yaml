id: taylor-misprint
title:
  en: Find the error in a Taylor polynomial
  ro: Găsește greșeala dintr-un polinom Taylor
chapter: errors
methods: [taylor-degree, operation-counts]

parameters:
  x: {printed: 1/2, draw: 'random_choice([1/2, 1/3, 1/4, 2/3])'}
  d: {printed: 8, draw: 'random_integer(6, 12)'}
define:
  taylor: n -> sum(x^k/k!, k, 0, n)
  claimed: taylor(3) + x^4/48

statement:
  en: |
    Let $T_n$ be the Taylor polynomial of degree $n$ of $e^x$ at 0, and $x = @{x}$. A printed solution claims that
    $T_4(x) = \frac{@{numerator(claimed)}}{@{denominator(claimed)}}$. In Lagrange's remainder, use the bound
    $e^\xi \le 2$ throughout.
  ro: |
    Fie $T_n$ polinomul Taylor de grad $n$ al funcției $e^x$ în 0 și $x = @{x}$. O rezolvare tipărită susține că
    $T_4(x) = \frac{@{numerator(claimed)}}{@{denominator(claimed)}}$. În restul lui Lagrange, folosește peste tot
    majorarea $e^\xi \le 2$.

parts:
  - id: bound
    type: number
    prompt:
      en: The bound on $|e^x - T_4(x)|$. Compare it with the error of the claim.
      ro: Marginea pentru $|e^x - T_4(x)|$. Compar-o cu eroarea valorii tipărite.
    answer: 2*x^5/5!
    tolerance: {significant: 3}
    mistakes:
      - code: last-term-for-remainder
        answer: 2*x^4/4!
        message:
          en: The remainder has the form of the first term left out, not of the last one kept.
          ro: Restul are forma primului termen omis, nu a ultimului termen păstrat.

  - id: value
    type: number
    prompt:
      en: The right value of $T_4(x)$, as a fraction.
      ro: Valoarea corectă a lui $T_4(x)$, ca fracție.
    answer: taylor(4)
    tolerance: exact
    mistakes:
      - code: misprint-copied
        answer: claimed
        message:
          en: This is the printed value, which is further from $e^x$ than the remainder allows. Add the terms afresh.
          ro: Aceasta este valoarea tipărită, mai depărtată de $e^x$ decât permite restul. Adună din nou termenii.
      - code: four-terms
        answer: taylor(3)
        message:
          en: You took four terms. Count the degree, not the terms.
          ro: Ai luat patru termeni. Urmărește gradul, nu numărul termenilor.

  - id: degree
    type: integer
    prompt:
      en: The least $n$ for which the bound on $|e^x - T_n(x)|$ is at most $10^{-@{d}}$.
      ro: Cel mai mic $n$ pentru care marginea lui $|e^x - T_n(x)|$ este cel mult $10^{-@{d}}$.
    answer: taylor_degree(2, x, 10^-d)
    mistakes:
      - code: remainder-order
        answer: parts.degree + 1
        message:
          en: Do not confuse the degree of the polynomial with the power in its remainder.
          ro: Nu confunda gradul polinomului cu puterea care apare în rest.

  - id: operations
    type: vector
    prompt:
      en: |
        The number of additions and multiplications together that a general polynomial of that degree takes, with
        its coefficients stored: first by Horner's scheme, then term by term, with $k$ multiplications for each
        $a_k x^k$.
      ro: |
        Numărul total de adunări și înmulțiri pentru un polinom oarecare de acel grad, cu coeficienții memorați:
        mai întâi prin schema lui Horner, apoi termen cu termen, cu $k$ înmulțiri pentru fiecare $a_k x^k$.
    answer: '[operation_count("horner", parts.degree).total, sum(k + 1, k, 1, parts.degree)]'
    tolerance: exact
    mistakes:
      - code: additions-left-out
        answer: parts.operations - parts.degree
        message:
          en: You counted only the multiplications.
          ro: Ai numărat doar înmulțirile.

solution:
  en: |
    The remainder is at most $2x^5/5! \approx @{scientific(parts.bound, 3)}$, but the claim is off by
    $@{scientific(exp(x) - claimed, 3)}$, so it cannot be right. Its last term is half of what it should be:
    $$T_4(x) = 1 + @{x} + @{x^2/2} + @{x^3/6} + @{x^4/24} = @{parts.value}.$$
    The bound $2x^{n+1}/(n+1)!$ is $@{scientific(2*x^parts.degree/factorial(parts.degree), 3)}$ for
    $n = @{parts.degree - 1}$ and $@{scientific(2*x^(parts.degree + 1)/(parts.degree + 1)!, 3)}$ for
    $n = @{parts.degree}$, the degree wanted.

    Horner's scheme takes $2n = @{parts.operations[1]}$ operations, and the sum term by term
    $n + n(n+1)/2 = @{parts.operations[2]}$.
  ro: |
    Restul este cel mult $2x^5/5! \approx @{scientific(parts.bound, 3)}$, dar valoarea tipărită se abate cu
    $@{scientific(exp(x) - claimed, 3)}$, deci nu poate fi corectă. Ultimul ei termen este jumătate din cât
    trebuie:
    $$T_4(x) = 1 + @{x} + @{x^2/2} + @{x^3/6} + @{x^4/24} = @{parts.value}.$$
    Marginea $2x^{n+1}/(n+1)!$ este $@{scientific(2*x^parts.degree/factorial(parts.degree), 3)}$ pentru
    $n = @{parts.degree - 1}$ și $@{scientific(2*x^(parts.degree + 1)/(parts.degree + 1)!, 3)}$ pentru
    $n = @{parts.degree}$, gradul cerut.

    Schema lui Horner cere $2n = @{parts.operations[1]}$ operații, iar suma termen cu termen
    $n + n(n+1)/2 = @{parts.operations[2]}$.

tests:
  - answers:
      bound: 0.0005208333333
      value: 211/128
      degree: 9
      operations: '[18, 54]'
    expect: {bound: correct, value: correct, degree: correct, operations: correct}
  - answers: {value: '1265/768'}
    expect: {value: {status: incorrect, diagnosis: misprint-copied}}
