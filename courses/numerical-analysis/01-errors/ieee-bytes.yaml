id: ieee-bytes
title: {en: The bytes of a floating-point number, ro: Octeții unui număr în virgulă mobilă}
source: Scheiber, Calcul numeric, P A.1
chapter: errors
methods: [ieee-754]
related: [lab-ieee-bytes]

parameters:
  x:
    printed: 0.1
    draw: random_nonzero(-199, 199)/10
define:
  # The neighbour of x towards zero, which is what cutting the binary expansion short stores.
  chopped: (bits, format) -> ieee_bytes(round_digits(x, bits, "chop", 2), format)
  power: floor(log(abs(x))/log(2))
constraints:
  - denominator(x) > 2

statement:
  en: |
    How is $@{x}$ stored in the binary formats of IEEE 754, with rounding to nearest? Give each byte as a
    whole number from 0 to 255, the most significant byte (the one with the sign) first.
  ro: |
    Cum este memorat numărul $@{x}$ în formatele binare IEEE 754, cu rotunjire la cel mai apropiat? Scrie
    fiecare octet ca număr întreg de la 0 la 255, începând cu cel mai semnificativ (cel care conține semnul).

parts:
  - id: single
    type: vector
    prompt: {en: The four bytes in single precision., ro: Cei patru octeți în simplă precizie.}
    answer: ieee_bytes(x, "single")
    tolerance: exact
    mistakes:
      - code: chopped
        answer: chopped(24, "single")
        when: chopped(24, "single") != parts.single
        message: &chopped
          en: You cut the binary expansion short. Look at the bits that are dropped, and round to nearest.
          ro: Ai trunchiat dezvoltarea binară. Ține seama de biții eliminați și rotunjește la cel mai apropiat.
      - code: byte-order
        answer: reverse(parts.single)
        message: &byte-order
          en: Mind the order of the bytes. The one that holds the sign comes first, though most processors store it last.
          ro: Atenție la ordinea octeților. Cel care conține semnul se scrie primul, deși majoritatea procesoarelor îl memorează ultimul.

  - id: double
    type: vector
    prompt: {en: The eight bytes in double precision., ro: Cei opt octeți în dublă precizie.}
    answer: ieee_bytes(x, "double")
    tolerance: exact
    mistakes:
      - code: chopped
        answer: chopped(53, "double")
        when: chopped(53, "double") != parts.double
        message: *chopped
      - code: byte-order
        answer: reverse(parts.double)
        message: *byte-order
      - code: widened-single
        answer: ieee_bytes(ieee_round(x, "single"), "double")
        message:
          en: This is the single-precision number, widened with zeros. Expand $@{x}$ afresh to 52 bits after the point.
          ro: Acesta este numărul din simplă precizie, completat cu zerouri. Dezvoltă din nou $@{x}$, cu 52 de biți după virgulă.

solution:
  en: |
    Normalise: $|x| = @{abs(x)/2^power} \cdot 2^{@{power}}$, with the sign bit $@{if(x < 0, 1, 0)}$. The leading 1 of the
    significand is not stored. Its binary expansion is periodic, so it must be rounded.

    Single precision has 8 bits for the exponent, $@{power} + 127 = @{power + 127}$, and 23 for the fraction.
    In groups of eight, the bits give `@{parts.single}`.

    Double precision has 11 bits for the exponent, $@{power} + 1023 = @{power + 1023}$, and 52 for the fraction,
    which give `@{parts.double}`.
  ro: |
    Normalizăm: $|x| = @{abs(x)/2^power} \cdot 2^{@{power}}$, cu bitul de semn $@{if(x < 0, 1, 0)}$. Cifra 1 dinaintea
    virgulei nu se memorează. Dezvoltarea binară a mantisei este periodică, deci trebuie rotunjită.

    În simplă precizie, exponentul $@{power} + 127 = @{power + 127}$ ocupă 8 biți, iar fracția 23.
    Grupați câte opt, biții dau `@{parts.single}`.

    În dublă precizie, exponentul $@{power} + 1023 = @{power + 1023}$ ocupă 11 biți, iar fracția 52,
    de unde `@{parts.double}`.
