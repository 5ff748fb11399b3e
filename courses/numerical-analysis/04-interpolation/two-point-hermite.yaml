id: two-point-hermite
title:
  en: Hermite interpolation at two points
  ro: Interpolare Hermite în două puncte
source: Scheiber, Calcul numeric, P 2.9
chapter: interpolation
methods: [hermite, repeated-nodes]

parameters:
  c:
    printed: 1
    draw: random_integer(1, 3)
  b:
    printed: 1
    draw: random_integer(1, 2)
  m:
    printed: 2
    draw: random_integer(1, 2)
define:
  n: 3 - m
  f: x -> 1/(c + x)
  xs: concat(zeros(m + 1), b*ones(n + 1))
  # The terms at the node p, of order r, when the other node q has order s. Their binomials should use s.
  terms: (x, p, q, r, s, top) -> ((x - q)/(p - q))^(s + 1)*total(map(j -> (p - x)^j/(c + p)^(j + 1)*total(map(k -> binomial(top + k, k)*((x - p)/(q - p))^k, 0:(r - j))), 0:r))

statement:
  en: |
    One polynomial $H$ of degree at most $m + n + 1$ matches $f$ and its first $m$ derivatives at $a$, and $f$ and
    its first $n$ derivatives at $b$. Take $f(x) = @{f}$, $a = 0$, $m = @{m}$, $b = @{b}$ and $n = @{n}$.
  ro: |
    Un singur polinom $H$ de grad cel mult $m + n + 1$ coincide cu $f$ în $a$, împreună cu primele $m$ derivate, și
    în $b$, împreună cu primele $n$ derivate. Ia $f(x) = @{f}$, $a = 0$, $m = @{m}$, $b = @{b}$ și $n = @{n}$.

parts:
  - id: polynomial
    type: formula
    prompt:
      en: $H(x)$, in any form, with exact coefficients.
      ro: $H(x)$, sub orice formă, cu coeficienți exacți.
    variables: {x: real}
    answer: interpolate(xs, f)(x)
    mistakes:
      - code: binomials-swapped
        answer: terms(x, 0, b, m, n, m) + terms(x, b, 0, n, m, n)
        message:
          en: This comes from a misprinted general formula, whose binomial coefficients are right only for $m = n$. Check your polynomial's derivatives at the nodes.
          ro: Rezultatul provine dintr-o formulă generală tipărită greșit, ai cărei coeficienți binomiali sunt corecți doar pentru $m = n$. Verifică derivatele polinomului tău în noduri.
      - code: factorial-forgotten
        answer: interpolate([0, b], map((t, r) -> [f(t), f'(t), 2*f''(t)][1:(r + 1)], [0, b], [m, n]))(x)
        message:
          en: Your second derivative is off. A divided difference on a triple node is not $f''$ itself.
          ro: Derivata a doua nu este cea cerută. Diferența divizată pe un nod triplu nu este chiar $f''$.
      - code: second-derivative-dropped
        answer: hermite([0, b], f)(x)
        message:
          en: You matched values and slopes only. There are five conditions.
          ro: Ai impus doar valorile și derivatele de ordinul întâi. Sunt cinci condiții.

  - id: proof
    type: written
    prompt:
      en: Derive a formula for $H$ in terms of the derivatives of $f$, for any $a \ne b$, $m$ and $n$. Take care if you consult the textbook, whose answer holds only for $m = n$.
      ro: 'Dedu o formulă pentru $H$ în funcție de derivatele lui $f$, pentru orice $a \ne b$, $m$ și $n$. Atenție dacă folosești manualul: răspunsul de acolo este corect doar pentru $m = n$.'
    rubric:
      - id: splitting
        points: 1
        text:
          en: Splits $H$ into two terms, each of which vanishes to the right order at the other node.
          ro: Descompune $H$ în doi termeni, fiecare anulându-se cu ordinul potrivit în celălalt nod.
      - id: conditions
        points: 1
        text:
          en: Determines each term from the conditions at its own node, and checks the degree.
          ro: Determină fiecare termen din condițiile în propriul nod și verifică gradul.
      - id: formula
        points: 1
        text:
          en: Reaches an explicit formula, with $\binom{n+k}{k}$ in the terms at $a$ and $\binom{m+k}{k}$ in those at $b$, or an equivalent one.
          ro: Ajunge la o formulă explicită, cu $\binom{n+k}{k}$ în termenii din $a$ și $\binom{m+k}{k}$ în cei din $b$, sau la una echivalentă.
    model:
      en: |
        Put $t = \frac{x-a}{b-a}$ and seek $H = (1-t)^{n+1} A + t^{m+1} B$, with $\deg A \le m$ and $\deg B \le n$.
        Then $\deg H \le m + n + 1$. The second term vanishes at $a$ with its first $m$ derivatives, so the
        conditions at $a$ say that $A$ is the Taylor polynomial of degree $m$ of $f \cdot (1-t)^{-n-1}$ there.
        Multiply the Taylor series of $f$ by $(1-t)^{-n-1} = \sum_k \binom{n+k}{k} t^k$ and keep the degrees up to
        $m$. Exchanging the nodes gives $B$ in the same way:
        $$A = \sum_{j=0}^m \frac{f^{(j)}(a)}{j!}(x-a)^j \sum_{k=0}^{m-j} \binom{n+k}{k} t^k, \qquad B = \sum_{j=0}^n \frac{f^{(j)}(b)}{j!}(x-b)^j \sum_{k=0}^{n-j} \binom{m+k}{k} (1-t)^k.$$
        The textbook exchanges the two binomial coefficients, which is harmless only for $m = n$.
      ro: |
        Notăm $t = \frac{x-a}{b-a}$ și căutăm $H = (1-t)^{n+1} A + t^{m+1} B$, cu $A$ de grad cel mult $m$ și $B$ de
        grad cel mult $n$. Atunci $H$ are gradul cel mult $m + n + 1$. Al doilea termen se anulează în $a$ împreună
        cu primele $m$ derivate, deci condițiile din $a$ spun că $A$ este polinomul Taylor de gradul $m$ al lui
        $f \cdot (1-t)^{-n-1}$ în acel punct. Înmulțim dezvoltarea Taylor a lui $f$ cu
        $(1-t)^{-n-1} = \sum_k \binom{n+k}{k} t^k$ și păstrăm gradele până la $m$. Schimbând nodurile între ele, îl
        obținem la fel pe $B$:
        $$A = \sum_{j=0}^m \frac{f^{(j)}(a)}{j!}(x-a)^j \sum_{k=0}^{m-j} \binom{n+k}{k} t^k, \qquad B = \sum_{j=0}^n \frac{f^{(j)}(b)}{j!}(x-b)^j \sum_{k=0}^{n-j} \binom{m+k}{k} (1-t)^k.$$
        Manualul schimbă între ei cei doi coeficienți binomiali, ceea ce nu contează doar când $m = n$.

solution:
  en: |
    Repeat each node once for each of its conditions: `@{xs}`. On $k + 1$ copies of a node, the divided difference is
    $f^{(k)}/k!$. Newton's coefficients are then `@{divided_differences(xs, f)}`, and
    $$H(x) = @{interpolate(xs, f)}.$$
  ro: |
    Repetăm fiecare nod de atâtea ori câte condiții are: `@{xs}`. Pe $k + 1$ copii ale unui nod, diferența divizată
    este $f^{(k)}/k!$. Coeficienții formei Newton sunt atunci `@{divided_differences(xs, f)}`, iar
    $$H(x) = @{interpolate(xs, f)}.$$

tests:
  - answers:
      polynomial: x^4/4 - 3*x^3/4 + x^2 - x + 1
    expect: {polynomial: correct}
  - answers:
      polynomial: 11*x^4/4 - 17*x^3/4 + x^2 + 1
    expect: {polynomial: {status: incorrect, diagnosis: binomials-swapped}}
