id: lab-adaptive-simpson
title: { en: 'Lab: adaptive Simpson', ro: 'Laborator: metoda Simpson adaptivă' }
chapter: integration
methods: [adaptive-simpson]
statement:
  en: |
    Write `adaptive_simpson(f, a, b, tol)`, which returns $\int_a^b f(x)\,dx$, with $a < b$, to within the absolute
    tolerance `tol`. Let $S_1$ be Simpson's rule on an interval, and $S_2$ the sum of Simpson's rule on its two
    halves. If $|S_2 - S_1| \le 15\,\mathrm{tol}$, accept $S_2$, with or without the correction $(S_2 - S_1)/15$.
    Otherwise treat each half in the same way, with half the tolerance.

    You may use recursion or a stack, and a stricter test. If you limit the depth, allow at least 30 levels.
    The values of `f` are counted: refine only where it is needed.
  ro: |
    Scrie funcția `adaptive_simpson(f, a, b, tol)`, care returnează $\int_a^b f(x)\,dx$, cu $a < b$, cu eroarea absolută
    cel mult `tol`. Fie $S_1$ formula lui Simpson pe un interval și $S_2$ suma formulelor lui Simpson pe cele două
    jumătăți. Dacă $|S_2 - S_1| \le 15\,\mathrm{tol}$, acceptă $S_2$, cu sau fără corecția $(S_2 - S_1)/15$. Altfel,
    tratează la fel fiecare jumătate, cu jumătate din toleranță.

    Poți folosi recursivitatea sau o stivă, precum și un test mai strict. Dacă limitezi adâncimea, permite cel puțin
    30 de niveluri. Evaluările lui `f` sunt numărate: rafinează doar unde este nevoie.
define:
  # A faulty method: it accepts when size(S2 - S1) <= tol, adds weight*(S2 - S1), and hands on share*tol.
  halving: (again, f, a, b, tol, size, share, weight) -> ((S1, S2) -> if(size(S2 - S1) <= tol, S2 + weight*(S2 - S1), again(again, f, a, (a + b)/2, share*tol, size, share, weight) + again(again, f, (a + b)/2, b, share*tol, size, share, weight)))(simpson(f, a, b, 2), simpson(f, a, b, 4))
  gives: (result, f, a, b, tol, size, share, weights) -> any([15, 10, 1], c -> any(weights, w -> abs(result - halving(halving, f, a, b, c*tol, size, share, w)) < 1e-4*tol + 1e-14*abs(result)))
parts:
  - id: code
    type: code
    signature:
      name: adaptive_simpson
      parameters:
        - { name: f, type: function }
        - { name: a, type: real }
        - { name: b, type: real }
        - { name: tol, type: real }
      results:
        - { name: integral, type: real }
    forbid:
      python: [scipy]
      octave: [quad, quadv, quadl, quadgk, quadcc, integral]
    answer: integrate(f, a, b)
    within: tol
    conditions:
      - code: not-adaptive
        # Room for a stricter test and for values computed again, several times over.
        holds: calls.f <= 300 + 40*adaptive_simpson(f, a, b, tol).evaluations
        message:
          en: Your result is accurate, but takes far more values of `f` than the method needs. Halve only the intervals that fail the test.
          ro: Rezultatul tău este precis, dar folosește mult mai multe valori ale lui `f` decât cere metoda. Înjumătățește doar intervalele care nu trec testul.
    # The test is an estimate, so these cases are fixed: on each, it is sound with or without the correction.
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: x -> exp(x), a: 0, b: 2, tol: 1e-4 }
          - { f: x -> 1/x, a: 0.1, b: 5, tol: 1e-6 }
      - id: smooth
        title: { en: Smooth functions, ro: Funcții netede }
        weight: 3
        each:
          - { f: x -> exp(1.3*x) + x, a: -1, b: 2.2, tol: 1e-5 }
          - { f: x -> ln(x), a: 0.4, b: 6.1, tol: 1e-7 }
          - { f: x -> x*cos(3*x), a: -2.3, b: 1.1, tol: 1e-8 }
          - { f: x -> -exp(-x), a: -3.1, b: -0.4, tol: 1e-6 }
          - { f: x -> x^3 - 2*x, a: -1, b: 3, tol: 1e-9 }
      - id: narrow
        title: { en: Tolerances with little to spare, ro: Toleranțe fără prea multă rezervă }
        each:
          - { f: x -> x^4, a: 1, b: 3, tol: 1.1/60 }
          - { f: x -> 3 - x^4, a: -1, b: 1, tol: 1.1/60/16^2 }
          - { f: x -> x^4 + x, a: 0, b: 2, tol: 0.9/60/16^3 }
      - id: peaks
        title: { en: Narrow peaks, ro: Vârfuri înguste }
        weight: 2
        each:
          - { f: x -> 1/(x + 0.0002), a: 0, b: 1, tol: 1e-5 }
          - { f: x -> -1/(2.0005 - x), a: 0.5, b: 2, tol: 1e-6 }
          - { f: x -> 1/(0.001 + (x - 0.3)^2), a: -1, b: 2, tol: 1e-7 }
        reveals:
          code: refinement-cut-short
          message:
            en: You fail where the intervals must become very short. Allow at least 30 levels, and set no shortest length.
            ro: Greșești acolo unde intervalele trebuie să devină foarte scurte. Permite cel puțin 30 de niveluri și nu impune o lungime minimă.
      - id: tight
        title: { en: Tight tolerances and large values, ro: Toleranțe mici și valori mari }
        weight: 2
        each:
          - { f: x -> 1/(1 + x^2), a: 0.2, b: 4.5, tol: 1e-10 }
          - { f: x -> 10000 + 1/x, a: 0.2, b: 3.3, tol: 1e-6 }
          - { f: x -> 1/x^2, a: 1, b: 300, tol: 1e-7 }
        reveals:
          code: other-tolerance
          message:
            en: You fail when `tol` is small beside the integral. Use the `tol` that you are given, as an absolute tolerance.
            ro: Greșești când `tol` este mic față de integrală. Folosește valoarea `tol` primită, ca toleranță absolută.
      - id: rough
        title: { en: An infinite slope at an end, ro: Pantă infinită la un capăt }
        each:
          - { f: x -> sqrt(abs(x)), a: 0, b: 1, tol: 1e-4 }
          - { f: x -> sqrt(abs(x)), a: -2, b: 0, tol: 3e-5 }
          - { f: x -> sqrt(abs(1 - x^2)), a: -1, b: 1, tol: 6e-5 }
        reveals:
          code: lax-test
          message:
            en: You stop refining too soon where the function is not smooth. Check that 15 enters your test only once, and that both halves get half the tolerance.
            ro: Oprești rafinarea prea devreme acolo unde funcția nu este netedă. Verifică dacă 15 apare o singură dată în test și dacă ambele jumătăți primesc jumătate din toleranță.
    mistakes:
      - code: tolerance-ignored
        holds: any(0:12, k -> abs(integral - simpson(f, a, b, 2^(k + 1))) < 1e-13*abs(integral))
        message:
          en: You return Simpson's rule on equal subintervals, with no regard to the tolerance. Go on halving the intervals that fail the test.
          ro: Returnezi formula lui Simpson pe subintervale egale, fără să ții seama de toleranță. Continuă să înjumătățești intervalele care nu trec testul.
      - code: tolerance-not-halved
        holds: gives(integral, f, a, b, tol, abs, 1, [1/15, 0])
        message:
          en: Each half gets the whole tolerance, so the errors of the pieces add up to more than `tol`.
          ro: Fiecare jumătate primește toată toleranța, așa că erorile bucăților, adunate, depășesc `tol`.
      - code: signed-test
        holds: any([d -> d, d -> -d], size -> gives(integral, f, a, b, tol, size, 1/2, [1/15, 0]))
        message:
          en: Your test accepts every difference of one sign, however large. Compare its absolute value.
          ro: Testul tău acceptă orice diferență de un anumit semn, oricât de mare. Compară modulul ei.
      - code: coarse-value-kept
        holds: gives(integral, f, a, b, tol, abs, 1/2, [-1, -14/15])
        message:
          en: You keep $S_1$ on an accepted interval. The test bounds the error of $S_2$, and that of $S_1$ is 16 times as large.
          ro: Pe un interval acceptat păstrezi $S_1$. Testul mărginește eroarea lui $S_2$, iar a lui $S_1$ este de 16 ori mai mare.
      - code: wrong-correction
        holds: gives(integral, f, a, b, tol, abs, 1/2, [-1/15, 1/3, 1])
        message:
          en: Your correction makes $S_2$ worse. Check its sign and its divisor.
          ro: Corecția ta strică valoarea $S_2$. Verifică-i semnul și împărțitorul.
    solutions:
      javascript: |
        function adaptive_simpson(f, a, b, tol) {
          const rule = (a, b, fa, fm, fb) => ((b - a) / 6) * (fa + 4 * fm + fb);
          function refine(a, b, fa, fm, fb, tol) {
            const m = (a + b) / 2;
            const [fl, fr] = [f((a + m) / 2), f((m + b) / 2)];
            const S1 = rule(a, b, fa, fm, fb);
            const S2 = rule(a, m, fa, fl, fm) + rule(m, b, fm, fr, fb);
            if (Math.abs(S2 - S1) <= 15 * tol) return S2 + (S2 - S1) / 15;
            return refine(a, m, fa, fl, fm, tol / 2) + refine(m, b, fm, fr, fb, tol / 2);
          }
          return refine(a, b, f(a), f((a + b) / 2), f(b), tol);
        }
      python: |
        def simpson(f, a, b):
            return (b - a) / 6 * (f(a) + 4 * f((a + b) / 2) + f(b))

        def adaptive_simpson(f, a, b, tol):
            total, stack = 0.0, [(a, b, simpson(f, a, b), tol)]
            while stack:
                a, b, whole, tol = stack.pop()
                m = (a + b) / 2
                left, right = simpson(f, a, m), simpson(f, m, b)
                if abs(left + right - whole) <= 15 * tol:
                    total += left + right + (left + right - whole) / 15
                else:
                    stack += [(a, m, left, tol / 2), (m, b, right, tol / 2)]
            return total
    right:
      - { name: no correction, language: javascript, replace: { ' + (S2 - S1) / 15': '' } }
      - { name: 10 for 15, language: javascript, replace: { ' + (S2 - S1) / 15': '', '15 * tol': '10 * tol' } }
      - name: a strict test, and every value computed again
        language: javascript
        source: |
          function adaptive_simpson(f, a, b, tol) {
            const S = (a, b) => ((b - a) * (f(a) + 4 * f((a + b) / 2) + f(b))) / 6;
            const m = (a + b) / 2;
            if (Math.abs(S(a, m) + S(m, b) - S(a, b)) < tol) return S(a, m) + S(m, b);
            return adaptive_simpson(f, a, m, tol / 2) + adaptive_simpson(f, m, b, tol / 2);
          }
    wrong:
      - { name: 15 used twice, language: javascript, replace: { 'abs(S2 - S1) <=': 'abs(S2 - S1) / 15 <=' }, diagnosis: lax-test }
      - { name: a shortest length, language: javascript, replace: { '<= 15 * tol': '<= 15 * tol || b - a < 0.01' }, diagnosis: refinement-cut-short }
      - { name: a tolerance of its own, language: javascript, replace: { 'f(b), tol)': 'f(b), 1e-6)' }, diagnosis: other-tolerance }
      - { name: the tolerance is not halved, language: javascript, replace: { 'tol / 2': tol }, diagnosis: tolerance-not-halved }
      - { name: no absolute value, language: javascript, replace: { 'Math.abs': '' }, diagnosis: signed-test }
      - { name: the coarse value, language: javascript, replace: { 'S2 + (S2 - S1) / 15': S1 }, diagnosis: coarse-value-kept }
      - { name: the correction subtracted, language: javascript, replace: { 'S2 + (': 'S2 - (' }, diagnosis: wrong-correction }
      - { name: never refines, language: javascript, replace: { '15 * tol': Infinity, ' + (S2 - S1) / 15': '' }, diagnosis: tolerance-ignored }
      - name: halves every interval alike
        language: python
        source: |
          import numpy as np

          def adaptive_simpson(f, a, b, tol):
              n, old = 2, np.inf
              while True:
                  y = f(np.linspace(a, b, n + 1))
                  new = (b - a) / (3 * n) * np.sum(y[:-1:2] + 4 * y[1::2] + y[2::2])
                  if abs(new - old) < tol:
                      return new
                  n, old = 2 * n, new
        diagnosis: not-adaptive
solution:
  en: |
    Halving the step divides the error of Simpson's rule by about 16, so the error of $S_2$ is about
    $(S_2 - S_1)/15$. An interval that passes the test therefore meets its tolerance, and since each half gets half,
    the tolerances of the accepted intervals add up to `tol`. Handing the known values of $f$ down leaves two
    new ones for each interval. The test is only an estimate: a function that vanishes at the first five points defeats it.
  ro: |
    Înjumătățirea pasului împarte eroarea formulei lui Simpson la aproximativ 16, deci eroarea lui $S_2$ este cam
    $(S_2 - S_1)/15$. Un interval care trece testul își respectă așadar toleranța și, cum fiecare jumătate primește jumătate,
    toleranțele intervalelor acceptate au suma `tol`. Dacă transmiți valorile cunoscute ale lui $f$, rămân două valori
    noi pe interval. Testul este doar o estimare: o funcție care se anulează în primele cinci puncte îl păcălește.
