id: four-digit-arithmetic
title:
  en: A machine with four digits
  ro: O mașină cu patru cifre
chapter: errors
methods: [t-digit-arithmetic, rounding-to-even, absolute-relative-error]

parameters:
  u: {printed: 2.3445, draw: '(20*random_integer(501, 4990) + 5)/10^4'}
  v: {printed: 71.275, draw: '(20*random_integer(501, 4990) + 15)/10^3'}
  a: {printed: 0.4567, draw: '(100*random_integer(11, 48) + random_integer(55, 75))/10^4'}
  b: {printed: 56.78, draw: 'random_decimal(11, 98, 2)'}
define:
  cancel: (p, q) -> (p + q) - q

statement:
  en: |
    A decimal machine keeps four significant digits of every number and of the result of every operation. Let
    $a = @{fixed(a, 4)}$ and $b = @{fixed(b, 2)}$.
  ro: |
    O mașină zecimală păstrează patru cifre semnificative din fiecare număr și din rezultatul fiecărei operații.
    Fie $a = @{fixed(a, 4)}$ și $b = @{fixed(b, 2)}$.

parts:
  - id: stored
    type: vector
    prompt:
      en: |
        What it stores for $@{fixed(u, 4)}$ and for $@{fixed(v, 3)}$, in this order, if it rounds to nearest with
        ties to even.
      ro: |
        Ce memorează pentru $@{fixed(u, 4)}$ și pentru $@{fixed(v, 3)}$, în această ordine, dacă rotunjește la cel
        mai apropiat, iar la egalitate spre cifra pară.
    answer: '[round_digits(u, 4), round_digits(v, 4)]'
    tolerance: exact
    mistakes:
      - code: ties-up
        answer: '[round_digits(u, 4, "away"), round_digits(v, 4, "away")]'
        message:
          en: You used the school rule for a final 5. Here a tie is settled by the last digit that is kept.
          ro: Ai folosit regula din școală pentru un 5 final. Aici, la egalitate decide ultima cifră păstrată.
      - code: chopped
        answer: '[round_digits(u, 4, "chop"), round_digits(v, 4, "chop")]'
        message:
          en: You dropped the last digit without rounding.
          ro: Ai eliminat ultima cifră fără să rotunjești.

  - id: results
    type: vector
    prompt:
      en: What it gets for $(a + b) - b$, first if it rounds to nearest, then if it chops.
      ro: Ce obține pentru $(a + b) - b$, mai întâi dacă rotunjește la cel mai apropiat, apoi dacă trunchiază.
    answer: '[with_digits(cancel, 4)(a, b), with_digits(cancel, 4, "chop")(a, b)]'
    tolerance: exact
    mistakes:
      - code: rounded-at-the-end
        answer: '[a, a]'
        message:
          en: The machine has only four significant digits for $a + b$ too, before it subtracts.
          ro: Mașina are doar patru cifre semnificative și pentru $a + b$, înainte de scădere.

  - id: error
    type: number
    prompt:
      en: The size of the relative error of the first of these results, as a plain ratio.
      ro: Modulul erorii relative a primului dintre aceste rezultate, ca raport.
    answer: relative_error(parts.results[1], a)
    tolerance: {significant: 4}
    mistakes:
      - code: absolute-error
        answer: absolute_error(parts.results[1], a)
        message:
          en: This is the absolute error.
          ro: Aceasta este eroarea absolută.
      - code: divided-by-approximation
        answer: relative_error(a, parts.results[1])
        message:
          en: The exact value is known here, so measure the error against it.
          ro: Aici valoarea exactă este cunoscută, deci raportează eroarea la ea.

solution:
  en: |
    Both numbers lie halfway between two machine numbers, so the one with an even last digit is taken:
    $@{fixed(parts.stored[1], 3)}$ and $@{fixed(parts.stored[2], 2)}$.

    The sum $a + b = @{fixed(a + b, 4)}$ is rounded to $@{fixed(round_digits(a + b, 4), 2)}$ or chopped to
    $@{fixed(round_digits(a + b, 4, "chop"), 2)}$. The subtraction is exact and leaves
    $@{fixed(parts.results[1], 2)}$ or $@{fixed(parts.results[2], 2)}$.

    The relative error is
    $|@{fixed(parts.results[1], 2)} - @{fixed(a, 4)}|/@{fixed(a, 4)} \approx @{scientific(parts.error, 4)}$, far
    above the bound $5 \cdot 10^{-4}$ for one rounding: the subtraction has exposed the digits lost in the sum.
  ro: |
    Ambele numere sunt la jumătatea distanței dintre două numere ale mașinii, deci se alege cel cu ultima cifră
    pară: $@{fixed(parts.stored[1], 3)}$ și $@{fixed(parts.stored[2], 2)}$.

    Suma $a + b = @{fixed(a + b, 4)}$ se rotunjește la $@{fixed(round_digits(a + b, 4), 2)}$ sau se trunchiază la
    $@{fixed(round_digits(a + b, 4, "chop"), 2)}$. Scăderea este exactă și dă $@{fixed(parts.results[1], 2)}$ sau
    $@{fixed(parts.results[2], 2)}$.

    Eroarea relativă este
    $|@{fixed(parts.results[1], 2)} - @{fixed(a, 4)}|/@{fixed(a, 4)} \approx @{scientific(parts.error, 4)}$, mult
    peste marginea $5 \cdot 10^{-4}$ a unei singure rotunjiri: scăderea a scos la iveală cifrele pierdute la
    adunare.

tests:
  - answers:
      stored: '[2.344, 71.28]'
      results: '[0.46, 0.45]'
      error: 0.007225749945
    expect: {stored: correct, results: correct, error: correct}
