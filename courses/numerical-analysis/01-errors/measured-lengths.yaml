id: measured-lengths
title:
  en: Errors of two measured lengths
  ro: Erorile a două lungimi măsurate
chapter: errors
methods: [absolute-relative-error, error-propagation]

parameters:
  a: {printed: 12.4, draw: 'random_decimal(8, 30, 1)'}
  b: {printed: 11.9, draw: 'a - random_decimal(0.3, 0.9, 1)'}
  da: {printed: 0.05, draw: 'random_decimal(0.04, 0.08, 2)'}
  db: {printed: 0.02, draw: 'random_decimal(0.01, 0.03, 2)'}

statement:
  en: |
    Two lengths are measured as $a = @{fixed(a, 1)} \pm @{da}$ and $b = @{fixed(b, 1)} \pm @{db}$. Find worst-case
    error bounds to first order, that is, leaving out products of errors. Take a relative error with respect to
    the value computed from the measurements, and give it as a plain ratio, not as a percentage.
  ro: |
    Două lungimi au fost măsurate, cu rezultatele $a = @{fixed(a, 1)} \pm @{da}$ și
    $b = @{fixed(b, 1)} \pm @{db}$. Află marginile erorilor în cazul cel mai defavorabil, la ordinul întâi, adică
    neglijând produsele de erori. Raportează eroarea relativă la valoarea calculată din măsurători și scrie-o ca
    raport, nu în procente.

parts:
  - id: difference
    type: number
    prompt:
      en: The bound on the absolute error of $a - b$.
      ro: Marginea erorii absolute a lui $a - b$.
    answer: propagate_error(a, da, "-", b, db).absolute
    tolerance: {significant: 3}
    mistakes:
      - code: errors-cancelled
        answer: da - db
        message:
          en: You let the errors cancel. Their signs are unknown, and a bound must cover the worst case.
          ro: |
            Ai presupus că erorile se compensează. Semnele lor nu se cunosc, iar marginea trebuie să acopere cazul
            cel mai defavorabil.

  - id: difference_relative
    type: number
    prompt:
      en: The bound on the relative error of $a - b$.
      ro: Marginea erorii relative a lui $a - b$.
    answer: parts.difference/(a - b)
    tolerance: {significant: 3}
    mistakes:
      - code: relative-errors-added
        answer: da/a + db/b
        message:
          en: Relative errors do not add in a subtraction. Go back to the definition of the relative error.
          ro: La scădere, erorile relative nu se adună. Pornește de la definiția erorii relative.

  - id: quotient_relative
    type: number
    prompt:
      en: The bound on the relative error of $a/b$.
      ro: Marginea erorii relative a lui $a/b$.
    answer: propagate_error(a, da, "/", b, db).relative
    tolerance: {significant: 3}
    mistakes:
      - code: errors-cancelled
        answer: da/a - db/b
        message:
          en: The quotient is furthest off when $a$ and $b$ err in opposite directions. Your bound misses that case.
          ro: |
            Câtul se abate cel mai mult când erorile lui $a$ și $b$ au semne contrare. Marginea ta nu acoperă
            acest caz.

  - id: product
    type: number
    prompt:
      en: The bound on the absolute error of $ab$.
      ro: Marginea erorii absolute a lui $ab$.
    answer: propagate_error(a, da, "*", b, db).absolute
    tolerance: {significant: 3}
    mistakes:
      - code: errors-multiplied
        answer: da*db
        message:
          en: This is the term that a first-order bound leaves out. Expand $(a + \Delta a)(b + \Delta b)$.
          ro: Acesta este tocmai termenul neglijat la ordinul întâi. Dezvoltă $(a + \Delta a)(b + \Delta b)$.

solution:
  en: |
    In a sum or a difference the absolute bounds add: $@{da} + @{db} = @{parts.difference}$. Divided by
    $a - b = @{fixed(a - b, 1)}$, this gives $@{fixed(parts.difference_relative, 4)}$. Subtracting close numbers
    has magnified the relative error.

    In a product or a quotient the relative bounds add:
    $@{da}/@{fixed(a, 1)} + @{db}/@{fixed(b, 1)} \approx @{fixed(parts.quotient_relative, 6)}$. Multiplied by
    $ab$, this gives the absolute bound for the product, $b\,\Delta a + a\,\Delta b = @{parts.product}$.
  ro: |
    La adunare și la scădere se adună marginile absolute: $@{da} + @{db} = @{parts.difference}$. Împărțind la
    $a - b = @{fixed(a - b, 1)}$, obținem $@{fixed(parts.difference_relative, 4)}$. Scăderea unor numere apropiate
    a amplificat eroarea relativă.

    La înmulțire și la împărțire se adună marginile relative:
    $@{da}/@{fixed(a, 1)} + @{db}/@{fixed(b, 1)} \approx @{fixed(parts.quotient_relative, 6)}$. Înmulțind cu $ab$,
    obținem marginea absolută pentru produs, $b\,\Delta a + a\,\Delta b = @{parts.product}$.

tests:
  - answers:
      difference: 0.07
      difference_relative: 0.14
      quotient_relative: 0.005712930333
      product: 0.843
    expect: {difference: correct, difference_relative: correct, quotient_relative: correct, product: correct}
