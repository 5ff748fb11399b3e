id: lab-gauss-legendre
title: { en: 'Lab: Gauss–Legendre quadrature', ro: 'Laborator: cuadratura Gauss–Legendre' }
chapter: integration
methods: [gauss-legendre]
statement:
  en: |
    Write `gauss_legendre(f, a, b, n)`, which returns the Gauss–Legendre rule with $n$ nodes for
    $\int_a^b f(x)\,dx$. Here $a < b$ and $1 \le n \le 12$. Compute the nodes and weights yourself, for instance by
    Newton's method on $P_n$ or from the eigenvalues of a tridiagonal matrix, and not by a routine such as `leggauss`.

    Your result is compared with the value of the rule, error and all, to about 9 digits. It is not compared
    with the exact integral.
  ro: |
    Scrie funcția `gauss_legendre(f, a, b, n)`, care returnează valoarea formulei Gauss–Legendre cu $n$ noduri pentru
    $\int_a^b f(x)\,dx$. Aici $a < b$ și $1 \le n \le 12$. Calculează tu nodurile și ponderile, de exemplu prin metoda
    lui Newton pentru $P_n$ sau din valorile proprii ale unei matrice tridiagonale, nu cu o funcție precum `leggauss`.

    Rezultatul tău este comparat, cu circa 9 cifre, cu valoarea formulei, cu tot cu eroarea ei, nu cu
    integrala exactă.
parts:
  - id: code
    type: code
    signature:
      name: gauss_legendre
      parameters:
        - { name: f, type: function }
        - { name: a, type: real }
        - { name: b, type: real }
        - { name: n, type: integer }
      results:
        - { name: integral, type: real }
    forbid:
      python: [scipy, numpy.polynomial.legendre.leggauss]
      octave: [quad, quadv, quadl, quadgk, quadcc, integral, colloc]
    answer: gauss_quadrature(f, a, b, n)
    truth: integrate(f, a, b)
    within: 2e-9*midpoint(x -> abs(f(x)), a, b, 16)
    linearIn: f
    defaults:
      c: random_decimal(1.5, 3, 2)
      f: random_choice([x -> exp(c*x) + 1, x -> 2 + sin(3*c*x + 1), x -> 1/(1 + c*(x - 0.3)^2), x -> x*cos(c*x) - 4])
      a: random_decimal(-2, 0.5, 2)
      b: a + random_decimal(2.2, 3.5, 2)
    cases:
      - id: examples
        title: { en: Examples, ro: Exemple }
        visible: true
        each:
          - { f: x -> exp(x), a: -1, b: 1, n: 2 }
          - { f: x -> 1/x, a: 1, b: 4, n: 3 }
          - { f: x -> x^7 + 1, a: 0, b: 1, n: 4 }
      - id: standard
        title: { en: 'On [−1, 1]', ro: 'Pe [−1, 1]' }
        weight: 2
        repeat: 4
        with: { a: -1, b: 1, n: index + 1 }
      - id: any-interval
        title: { en: On other intervals, ro: Pe alte intervale }
        weight: 3
        repeat: 5
        with: { n: index + 1 }
      - id: one-node
        title: { en: A single node, ro: Un singur nod }
        repeat: 2
        with: { n: 1 }
      - id: many
        title: { en: Seven to twelve nodes, ro: De la șapte la douăsprezece noduri }
        weight: 3
        repeat: 6
        with: { f: x -> 1/(1 + 4*x^2), a: 'random_decimal(-2, -1, 2)', b: 'random_decimal(2.1, 3, 2)', n: index + 6 }
    mistakes:
      - code: weights-not-scaled
        answer: 2/(b - a)*gauss_quadrature(f, a, b, n)
        message:
          en: You move the nodes to $[a, b]$, but keep the weights of $[-1, 1]$. The change of variable also changes $dx$.
          ro: Muți nodurile în $[a, b]$, dar păstrezi ponderile de pe $[-1, 1]$. Schimbarea de variabilă îl modifică și pe $dx$.
      - code: nodes-not-moved
        holds: any([1, (b - a)/2], s -> abs(integral - s*gauss_quadrature(f, -1, 1, n)) <= 1e-9*abs(integral))
        message:
          en: You evaluate `f` on $[-1, 1]$ whatever the interval. Move the nodes to $[a, b]$.
          ro: Evaluezi `f` pe $[-1, 1]$, oricare ar fi intervalul. Mută nodurile în $[a, b]$.
      - code: wrong-centre
        holds: any([0, a, (b - a)/2, a + b], c -> abs(integral - gauss_quadrature(f, c - (b - a)/2, c + (b - a)/2, n)) <= 1e-9*abs(integral))
        message:
          en: Your interval has the right length, but the wrong centre. The change of variable must take $-1$ to $a$ and $1$ to $b$.
          ro: Intervalul tău are lungimea corectă, dar centrul greșit. Schimbarea de variabilă trebuie să ducă $-1$ în $a$ și $1$ în $b$.
      - code: inexact-nodes
        holds: abs(integral - gauss_quadrature(f, a, b, n)) < 3e-3*midpoint(x -> abs(f(x)), a, b, 16)
        message:
          en: Your rule is right in its first digits only. Compute the nodes to full double precision, and take the weights at the final nodes.
          ro: Formula ta este corectă doar în primele cifre. Calculează nodurile cu toată precizia dublă și ia ponderile în nodurile finale.
    solutions:
      javascript: |
        function legendre(n, t) {
          let [before, p] = [1, t];
          for (let k = 2; k <= n; k++) [before, p] = [p, ((2 * k - 1) * t * p - (k - 1) * before) / k];
          return [p, (n * (t * p - before)) / (t * t - 1)];
        }

        function gauss_legendre(f, a, b, n) {
          let sum = 0;
          for (let i = 1; i <= n; i++) {
            let t = Math.cos((Math.PI * (i - 0.25)) / (n + 0.5));
            for (let step = 0; step < 6; step++) {
              const [p, slope] = legendre(n, t);
              t -= p / slope;
            }
            const weight = 2 / ((1 - t * t) * legendre(n, t)[1] ** 2);
            sum += weight * f((a + b) / 2 + ((b - a) / 2) * t);
          }
          return (sum * (b - a)) / 2;
        }
      python: |
        import numpy as np

        def gauss_legendre(f, a, b, n):
            k = np.arange(1, n)
            beta = k / np.sqrt(4 * k**2 - 1)
            t, V = np.linalg.eigh(np.diag(beta, 1) + np.diag(beta, -1))
            weights = 2 * V[0] ** 2
            return (b - a) / 2 * weights @ f((a + b) / 2 + (b - a) / 2 * t)
    right:
      - name: roots of the coefficients, weights from the moments
        language: python
        source: |
          import numpy as np

          def gauss_legendre(f, a, b, n):
              t = np.roots(np.polyder((np.poly1d([1.0, 0, -1]) ** n).coeffs, n))
              w = np.linalg.solve(np.vander(t, increasing=True).T, [(1 + (-1) ** k) / (k + 1) for k in range(n)])
              return sum(wi * f(a + (b - a) * (ti + 1) / 2) for ti, wi in zip(t, w)) * (b - a) / 2
      - { name: Newton's method to a tolerance, language: javascript, replace: { 'step < 6': 'Math.abs(legendre(n, t)[0]) > 1e-10' } }
    wrong:
      - { name: the weights are not scaled, language: javascript, replace: { '(sum * (b - a)) / 2': sum }, diagnosis: weights-not-scaled }
      - { name: the nodes are not moved, language: javascript, replace: { 'f((a + b) / 2 + ((b - a) / 2) * t)': f(t) }, diagnosis: nodes-not-moved }
      - { name: centred on a, language: javascript, replace: { '(a + b) / 2': a }, diagnosis: wrong-centre }
      - { name: one Newton step, language: javascript, replace: { 'step < 6': 'step < 1' }, diagnosis: inexact-nodes }
      - { name: the slope is not squared, language: javascript, replace: { ' ** 2': '' }, diagnosis: wrong-weights }
      - { name: weights that add up to 1, language: python, replace: { '2 * V[0]': 'V[0]' }, diagnosis: factor }
      - { name: n + 1 nodes, language: javascript, replace: { 'let sum': 'n++; let sum' }, diagnosis: off-by-one }
      - { name: the library's rule, language: python, replace: { 'weights = 2 * V[0] ** 2': 't, weights = np.polynomial.legendre.leggauss(n)' }, diagnosis: forbidden-call }
solution:
  en: |
    The nodes $t_i$ on $[-1, 1]$ are the zeros of $P_n$. Newton's method finds them in a few steps from
    $\cos\frac{\pi(i - 1/4)}{n + 1/2}$, with $P_n$ from $kP_k = (2k - 1)tP_{k-1} - (k - 1)P_{k-2}$ and
    $P_n' = n(tP_n - P_{n-1})/(t^2 - 1)$. The weights are $w_i = 2/\big((1 - t_i^2)P_n'(t_i)^2\big)$, and the rule is
    $\frac{b - a}{2}\sum_i w_i f\big(\frac{a + b}{2} + \frac{b - a}{2}t_i\big)$. It is exact up to degree $2n - 1$.
  ro: |
    Nodurile $t_i$ de pe $[-1, 1]$ sunt rădăcinile lui $P_n$. Metoda lui Newton le găsește în câțiva pași pornind de la
    $\cos\frac{\pi(i - 1/4)}{n + 1/2}$, cu $P_n$ din $kP_k = (2k - 1)tP_{k-1} - (k - 1)P_{k-2}$ și
    $P_n' = n(tP_n - P_{n-1})/(t^2 - 1)$. Ponderile sunt $w_i = 2/\big((1 - t_i^2)P_n'(t_i)^2\big)$, iar formula este
    $\frac{b - a}{2}\sum_i w_i f\big(\frac{a + b}{2} + \frac{b - a}{2}t_i\big)$. Ea este exactă până la gradul $2n - 1$.
