id: gaps-between-floats
title:
  en: The gaps between floating-point numbers
  ro: Distanțele dintre numerele în virgulă mobilă
chapter: errors
methods: [ulps, subnormals, ieee-754]

parameters:
  x: {printed: 1000, draw: '100*random_integer(3, 900) + 1'}
  m: {printed: 5, draw: '2*random_integer(1, 15) + 1'}
  p: {printed: 140, draw: 'random_integer(135, 146)'}

statement:
  en: IEEE 754 single precision has a sign bit, 8 bits for the exponent, with bias 127, and 23 bits for the fraction.
  ro: |
    Formatul IEEE 754 în simplă precizie are un bit de semn, 8 biți pentru exponent, cu deplasarea 127, și 23 de
    biți pentru fracție.

parts:
  - id: gap
    type: integer
    prompt:
      en: The gap between $@{x}$ and the next number of the format, one ulp, is $2^k$. Find $k$.
      ro: Distanța de la $@{x}$ la următorul număr al formatului, un ulp, este $2^k$. Află $k$.
    answer: round(log2(ulp(x, "single")))
    mistakes:
      - code: gap-at-one
        answer: -23
        message:
          en: This is the gap just above 1. The gap grows with the exponent.
          ro: Aceasta este distanța imediat după 1. Ea crește odată cu exponentul.
      - code: hidden-bit-counted
        answer: parts.gap - 1
        message:
          en: Check the exponent of the number, and how many of the significand's bits stand after the point.
          ro: Verifică exponentul numărului și câți dintre biții mantisei se află după virgulă.

  - id: ulps
    type: integer
    prompt:
      en: How many ulps apart are $@{x}$ and $@{x} + \frac34$?
      ro: La câți ulpi distanță se află $@{x}$ și $@{x} + \frac34$?
    answer: (3/4)/2^parts.gap

  - id: fields
    type: vector
    prompt:
      en: |
        The exponent field and the fraction field of $@{m} \cdot 2^{-@{p}}$, in this order, each read as a whole
        number in base ten.
      ro: |
        Câmpul exponentului și câmpul fracției pentru $@{m} \cdot 2^{-@{p}}$, în această ordine, fiecare citit ca
        număr întreg în baza zece.
    answer: '[ieee_fields(m/2^p, "single").biased, ieee_fields(m/2^p, "single").fraction]'
    tolerance: exact
    mistakes:
      - code: subnormal-exponent
        answer: '[0, m*2^(150 - p)]'
        message:
          en: |
            The number is indeed subnormal, but subnormals do not follow the rule "field minus bias". They must
            join the normal numbers without a gap.
          ro: |
            Numărul este într-adevăr subnormal, dar subnormalele nu urmează regula „câmp minus deplasare”. Ele
            trebuie să continue fără gol numerele normale.
      - code: flushed-to-zero
        answer: '[0, 0]'
        message:
          en: The format does not jump to zero below its least normal number. It underflows gradually.
          ro: Sub cel mai mic număr normal, formatul nu sare la zero. Depășirea inferioară este treptată.

solution:
  en: |
    Since $2^{@{parts.gap + 23}} \le @{x} < 2^{@{parts.gap + 24}}$, the last of the 23 bits is worth
    $2^{@{parts.gap + 23} - 23} = 2^{@{parts.gap}}$. So $\frac34$ is
    $\frac34 \cdot 2^{@{-parts.gap}} = @{parts.ulps}$ ulps.

    The number $@{m} \cdot 2^{-@{p}}$ is below $2^{-126}$, so it is subnormal: its exponent field is 0 and it has
    no hidden bit. A fraction field $F$ then stands for $F \cdot 2^{-23} \cdot 2^{-126}$, so
    $F = @{m} \cdot 2^{@{149 - p}} = @{parts.fields[2]}$.
  ro: |
    Deoarece $2^{@{parts.gap + 23}} \le @{x} < 2^{@{parts.gap + 24}}$, ultimul dintre cei 23 de biți valorează
    $2^{@{parts.gap + 23} - 23} = 2^{@{parts.gap}}$. Așadar $\frac34$ înseamnă
    $\frac34 \cdot 2^{@{-parts.gap}} = @{parts.ulps}$ ulpi.

    Numărul $@{m} \cdot 2^{-@{p}}$ este sub $2^{-126}$, deci este subnormal: câmpul exponentului este 0 și nu
    există bit ascuns. Câmpul fracției $F$ reprezintă atunci $F \cdot 2^{-23} \cdot 2^{-126}$, deci
    $F = @{m} \cdot 2^{@{149 - p}} = @{parts.fields[2]}$.

tests:
  - answers:
      gap: -14
      ulps: 12288
      fields: '[0, 2560]'
    expect: {gap: correct, ulps: correct, fields: correct}
