id: reciprocal-derivative-sum
title:
  en: Reciprocals of a derivative at the zeros
  ro: Inversele derivatei în rădăcini
source: Scheiber, Calcul numeric, P 2.7
chapter: interpolation
methods: [barycentric, divided-differences]

parameters:
  xs:
    printed: '[1, 2, 4]'
    draw: random_nodes(3, -4, 6)
define:
  P: x -> product(map(t -> x - t, xs))

statement:
  en: |
    Let $P(x) = @{P}$, with the zeros $x_1 < x_2 < x_3$. The numbers $1/P'(x_i)$ are the barycentric weights of these
    nodes.
  ro: |
    Fie $P(x) = @{P}$, cu rădăcinile $x_1 < x_2 < x_3$. Numerele $1/P'(x_i)$ sunt ponderile baricentrice ale acestor
    noduri.

parts:
  - id: terms
    type: vector
    prompt: $1/P'(x_1),\ 1/P'(x_2),\ 1/P'(x_3)$
    answer: barycentric_weights(xs)
    mistakes:
      - code: signs-dropped
        answer: abs(parts.terms)
        message:
          en: $P$ cannot rise through three zeros in a row. The differences $x_i - x_j$ keep their signs.
          ro: $P$ nu poate fi crescător în trei rădăcini consecutive. Diferențele $x_i - x_j$ își păstrează semnul.

  - id: total
    type: number
    prompt:
      en: Their sum.
      ro: Suma lor.
    answer: total(parts.terms)
    tolerance: {absolute: 1e-6}

  - id: proof
    type: written
    prompt:
      en: Find, with proof, $\sum_i 1/P'(x_i)$ over all the zeros of any polynomial $P$ of degree at least 2 whose zeros are simple.
      ro: Calculează, cu demonstrație, $\sum_i 1/P'(x_i)$ după toate rădăcinile unui polinom oarecare $P$, de grad cel puțin 2, cu rădăcini simple.
    rubric:
      - id: identity
        points: 1
        text:
          en: Recognises the sum in the interpolant or the divided difference of a constant, or in the partial fractions of $1/P$.
          ro: Recunoaște suma în polinomul de interpolare sau în diferența divizată a unei constante ori în descompunerea lui $1/P$ în fracții simple.
      - id: conclusion
        points: 1
        text:
          en: Concludes that it is 0, using that the degree is at least 2.
          ro: Deduce că suma este 0, folosind faptul că gradul este cel puțin 2.
    model:
      en: |
        Let $P$ have the degree $n$ and the leading coefficient $a$. The constant 1 is its own interpolant on the
        zeros of $P$, so
        $$1 = \sum_{i=1}^n \frac{P(x)}{(x - x_i)\,P'(x_i)}.$$
        The coefficient of $x^{n-1}$ is $a \sum_i 1/P'(x_i)$ on the right. On the left it is 0, because
        $n - 1 \ge 1$. As $a \ne 0$, the sum is 0.
      ro: |
        Fie $n$ gradul lui $P$ și $a$ coeficientul său dominant. Constanta 1 este propriul ei polinom de interpolare
        pe rădăcinile lui $P$, deci
        $$1 = \sum_{i=1}^n \frac{P(x)}{(x - x_i)\,P'(x_i)}.$$
        Coeficientul lui $x^{n-1}$ este $a \sum_i 1/P'(x_i)$ în dreapta. În stânga este 0, fiindcă $n - 1 \ge 1$. Cum
        $a \ne 0$, suma este 0.

solution:
  en: |
    At a zero, $P'(x_i) = \prod_{j \ne i}(x_i - x_j)$, which gives `@{map(P', xs)}`. The reciprocals are
    `@{parts.terms}`. They add up to 0, as their sum is the second divided difference of the constant 1.
  ro: |
    Într-o rădăcină, $P'(x_i) = \prod_{j \ne i}(x_i - x_j)$, de unde `@{map(P', xs)}`. Inversele sunt
    `@{parts.terms}`. Suma lor este 0, fiind diferența divizată de ordinul doi a constantei 1.
