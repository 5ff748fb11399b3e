id: lab-ieee-bytes
title: { en: 'Lab: the bytes of a double', ro: 'Laborator: octeții unui număr în dublă precizie' }
chapter: errors
methods: [ieee-754, subnormals]
define:
  exponent_of: v -> 16*mod(v[1], 128) + floor(v[2]/16)
  fraction_of: v -> concat(mod(v[2], 16), v[3:8])
statement:
  en: |
    Write `ieee_bytes(x)`, which returns the eight bytes that store `x` in IEEE 754 double precision, the most
    significant first, each as a whole number from 0 to 255.

    You may read the bits with what your language offers, or work out the sign, the exponent and the
    fraction by arithmetic. The argument may be negative, subnormal, infinite, or a zero of either sign. It
    is never NaN.
  ro: |
    Scrie funcția `ieee_bytes(x)`, care returnează cei opt octeți în care este memorat `x` în dublă precizie
    IEEE 754, începând cu cel mai semnificativ, fiecare ca număr întreg de la 0 la 255.

    Poți citi biții cu mijloacele limbajului sau poți afla prin calcul semnul, exponentul și fracția.
    Argumentul poate fi negativ, subnormal, infinit sau un zero cu oricare semn. Nu este niciodată NaN.
parts:
  - id: code
    type: code
    signature:
      name: ieee_bytes
      parameters:
        - { name: x, type: real }
      results:
        - { name: bytes, type: vector, size: 8, of: integer }
    answer: ieee_bytes(x)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each: [{ x: 0.1 }, { x: 1 }, { x: -6.5 }]
      - id: ordinary
        title: { en: Ordinary numbers of both signs, ro: 'Numere obișnuite, de ambele semne' }
        weight: 4
        repeat: 8
        with: { x: '(-1)^index*random_real(1, 10)*10^random_integer(-6, 6)' }
      - id: extremes
        title: { en: The ends of the normal range, ro: Capetele domeniului normal }
        each: [{ x: 2^-1022 }, { x: -3e-300 }, { x: 7e250 }, { x: (2 - 2^-52)*2^1023 }]
        reveals:
          code: extreme-exponent
          message:
            en: You go wrong only for very large or very small normal numbers. A power of 2 on the way may overflow, or an integer may be too short.
            ro: Greșești doar la numere normale foarte mari sau foarte mici. Este posibil ca o putere a lui 2 să depășească domeniul sau ca un întreg să fie prea scurt.
      - id: powers
        title: { en: Powers of two and their neighbours, ro: Puteri ale lui doi și vecinii lor }
        each: [{ x: 2 }, { x: 2^29 }, { x: 0.125 }, { x: 1 + 2^-52 }, { x: 8 - 2^-50 }, { x: 2^100 - 2^47 }]
      - id: subnormal
        title: { en: Subnormal numbers, ro: Numere subnormale }
        weight: 2
        each:
          - x: 2^-1074
          - x: 2^-1022 - 2^-1074
          - x: -random_integer(10^6, 10^9)*2^-1074
      - id: zeros
        title: { en: The two zeros, ro: Cele două zerouri }
        each: [{ x: 0 }, { x: 'from_ieee_bytes([128, 0, 0, 0, 0, 0, 0, 0])' }]
      - id: infinities
        title: { en: The infinities, ro: Infiniții }
        each: [{ x: inf }, { x: -inf }]
    mistakes:
      - code: signed-bytes
        answer: map(v -> if(v > 127, v - 256, v), ieee_bytes(x))
        message:
          en: Your bytes are signed, from −128 to 127. Return them from 0 to 255, for instance with `& 0xFF`.
          ro: Octeții tăi au semn, de la −128 la 127. Returnează-i între 0 și 255, de exemplu cu `& 0xFF`.
      - code: through-single
        answer: if(abs(x) < 2^-150, concat(128*floor(ieee_bytes(x)[1]/128), zeros(7)), ieee_bytes(float(ieee_round(x, "single"))))
        message:
          en: The number passes through single precision before you take its bytes, so its last 29 bits are lost.
          ro: Numărul trece prin simplă precizie înainte să-i iei octeții, așa că ultimii 29 de biți se pierd.
      - code: halves-swapped
        answer: ieee_bytes(x)[[5, 6, 7, 8, 1, 2, 3, 4]]
        message:
          en: Your two groups of four bytes are in the wrong order. The one with the sign comes first.
          ro: Cele două grupuri de câte patru octeți sunt în ordine inversă. Primul este cel care conține semnul.
      - code: half-repeated
        answer: ieee_bytes(x)[[5, 6, 7, 8, 5, 6, 7, 8]]
        message:
          en: You return the last four bytes twice. Your shifts work on 32 bits, and a double has 64.
          ro: Returnezi de două ori ultimii patru octeți. Deplasările tale lucrează pe 32 de biți, iar numărul are 64.
      - code: negative-zero
        holds: x == 0 and all(bytes, v -> v == 0)
        message:
          en: You lose the sign of −0. It is not less than 0, so a comparison cannot find it.
          ro: Pierzi semnul lui −0. El nu este mai mic decât 0, deci o comparație nu îl poate găsi.
      - code: subnormals-mishandled
        holds: abs(x) < 2^-1022
        message:
          en: You go wrong below $2^{-1022}$. For zero and the subnormal numbers the exponent field is 0, there is no hidden 1, and the scale stays $2^{-1022}$.
          ro: Greșești sub $2^{-1022}$. Pentru zero și numerele subnormale, câmpul exponentului este 0, nu există bitul ascuns 1, iar scara rămâne $2^{-1022}$.
      - code: infinity-mishandled
        holds: abs(x) == inf
        message:
          en: An infinity needs a case of its own, with every bit of the exponent set and a fraction of 0.
          ro: 'Un infinit trebuie tratat separat: toți biții exponentului sunt 1, iar fracția este 0.'
      - code: not-bytes
        holds: any(bytes, v -> v < 0 or v > 255 or v != floor(v))
        message:
          en: Some of your entries are not whole numbers from 0 to 255. Keep only eight bits in each.
          ro: Unele elemente nu sunt numere întregi de la 0 la 255. Păstrează doar opt biți în fiecare.
      - code: exponent-at-power
        holds: x != 0 and abs(log2(abs(x)) - round(log2(abs(x)))) < 1e-12
        message:
          en: You go wrong at or next to a power of two. A rounded logarithm can miss the exponent by one there, and the significand must satisfy $1 \le m < 2$.
          ro: Greșești la o putere a lui doi sau lângă ea. Acolo un logaritm rotunjit poate greși exponentul cu o unitate, iar mantisa trebuie să verifice $1 \le m < 2$.
      - code: wrong-sign-bit
        holds: abs(bytes[1] - ieee_bytes(x)[1]) == 128 and bytes[2:8] == ieee_bytes(x)[2:8]
        message:
          en: Only the sign bit is wrong. It is the top bit of the first byte, and is 1 for a negative number.
          ro: Doar bitul de semn este greșit. El este primul bit al primului octet și este 1 pentru un număr negativ.
      - code: last-bits-lost
        holds: abs(fold((gap, v) -> 256*gap + v, 0, bytes - ieee_bytes(x))) <= 2^11
        message:
          en: Only your last bits are wrong. The 64 bits do not fit in a double, which keeps 53, so hold them in an integer type or in two halves.
          ro: Doar ultimii biți sunt greșiți. Cei 64 de biți nu încap într-un număr în dublă precizie, care păstrează 53, deci ține-i într-un tip întreg sau în două jumătăți.
      - code: wrong-exponent
        holds: fraction_of(bytes) == fraction_of(ieee_bytes(x)) or abs(x) < 2^-1022 or abs(x) > 2^1023
        message:
          en: Your fraction is right, but not your exponent field. With the significand between 1 and 2, the field holds the exponent plus 1023.
          ro: Fracția este corectă, dar câmpul exponentului nu. Cu mantisa între 1 și 2, câmpul conține exponentul plus 1023.
      - code: wrong-fraction
        holds: exponent_of(bytes) == exponent_of(ieee_bytes(x))
        message:
          en: Your exponent is right, but not your fraction. It holds all 52 bits after the point, without the leading 1.
          ro: Exponentul este corect, dar fracția nu. Ea conține toți cei 52 de biți de după virgulă, fără cifra 1 din față.
    solutions:
      javascript: |
        function ieee_bytes(x) {
          const view = new DataView(new ArrayBuffer(8));
          view.setFloat64(0, x);
          return Array.from({ length: 8 }, (_, k) => view.getUint8(k));
        }
      typescript: |
        function ieee_bytes(x: number): number[] {
          const view = new DataView(new ArrayBuffer(8));
          view.setFloat64(0, x);
          return Array.from({ length: 8 }, (_, k) => view.getUint8(k));
        }
      python: |
        import math

        def ieee_bytes(x):
            sign = 1 if math.copysign(1, x) < 0 else 0
            x = abs(x)
            if math.isinf(x):
                field, fraction = 2047, 0
            elif x < 2.0**-1022:
                field, fraction = 0, int(math.ldexp(x, 1074))
            else:
                e = math.frexp(x)[1] - 1
                field, fraction = e + 1023, int(math.ldexp(x, 52 - e)) - 2**52
            bits = sign * 2**63 + field * 2**52 + fraction
            return [(bits >> 8 * (7 - k)) & 255 for k in range(8)]
      c: |
        #include <stdint.h>
        #include <string.h>

        void ieee_bytes(double x, int bytes[8]) {
          uint64_t bits;
          memcpy(&bits, &x, sizeof bits);
          for (int k = 0; k < 8; k++) bytes[k] = (bits >> 8 * (7 - k)) & 0xFF;
        }
      java: |
        class Solution {
          static int[] ieee_bytes(double x) {
            long bits = Double.doubleToLongBits(x);
            int[] bytes = new int[8];
            for (int k = 0; k < 8; k++) bytes[k] = (int) (bits >>> 8 * (7 - k)) & 0xFF;
            return bytes;
          }
        }
      octave: |
        function bytes = ieee_bytes(x)
          bytes = hex2dec(reshape(num2hex(x), 2, 8)');
        end
    right:
      - name: packs the number
        language: python
        source: |
          import struct

          def ieee_bytes(x):
              return struct.pack(">d", x)
      - name: views the array as bytes
        language: python
        source: |
          import numpy as np

          def ieee_bytes(x):
              return np.array([x], dtype=">f8").view(np.uint8)
      - name: returns a typed array
        language: javascript
        replace: { 'Array.from({ length: 8 }, (_, k) => view.getUint8(k))': 'new Uint8Array(view.buffer)' }
    wrong:
      - name: the least significant byte first
        language: javascript
        diagnosis: reversed
        replace: { '(0, x)': '(0, x, true)' }
      - name: signed bytes
        language: javascript
        diagnosis: signed-bytes
        replace: { 'getUint8': 'getInt8' }
      - name: rounds to single precision
        language: javascript
        diagnosis: through-single
        replace: { '(0, x)': '(0, Math.fround(x))' }
      - name: the sign by comparison
        language: python
        diagnosis: negative-zero
        replace: { 'math.copysign(1, x)': 'x' }
      - name: no sign
        language: python
        diagnosis: wrong-sign-bit
        replace: { 'sign * 2**63 +': '' }
      - name: the bias 1024
        language: python
        diagnosis: wrong-exponent
        replace: { 'e + 1023': 'e + 1024' }
      - name: subnormals flushed to zero
        language: python
        diagnosis: subnormals-mishandled
        replace: { 'int(math.ldexp(x, 1074))': '0' }
      - name: the exponent from a logarithm
        language: python
        diagnosis: exponent-at-power
        replace: { 'math.frexp(x)[1] - 1': 'min(1023, math.floor(math.log2(x)))', '+ fraction': '| fraction % 2**52' }
      - name: no mask
        language: python
        diagnosis: not-bytes
        replace: { '& 255': '' }
solution:
  en: |
    A normal double is $\pm(1 + F/2^{52}) \cdot 2^{E - 1023}$. Its 64 bits are the sign, then the 11 bits of $E$,
    then the 52 of $F$. Below $2^{-1022}$, $E = 0$ and the value is $\pm F \cdot 2^{-1074}$; an infinity has
    $E = 2047$ and $F = 0$. Join the fields into one integer, or read it from memory. Byte $k$, counted from 0,
    is that integer shifted right by $8(7 - k)$ bits, modulo 256.
  ro: |
    Un număr normal este $\pm(1 + F/2^{52}) \cdot 2^{E - 1023}$. Cei 64 de biți sunt semnul, apoi cei 11 biți ai
    lui $E$, apoi cei 52 ai lui $F$. Sub $2^{-1022}$, $E = 0$ și valoarea este $\pm F \cdot 2^{-1074}$; un infinit
    are $E = 2047$ și $F = 0$. Unește câmpurile într-un singur întreg sau citește-l din memorie. Octetul $k$,
    numărat de la 0, este acest întreg deplasat la dreapta cu $8(7 - k)$ biți, modulo 256.
