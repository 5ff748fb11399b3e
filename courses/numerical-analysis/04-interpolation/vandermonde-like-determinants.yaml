id: vandermonde-like-determinants
title:
  en: Determinants akin to Vandermonde's
  ro: Determinanți înrudiți cu cel al lui Vandermonde
source: Scheiber, Calcul numeric, P 2.4
chapter: interpolation
methods: [divided-differences]

define:
  V: (a, b, c) -> (b - a)*(c - a)*(c - b)

statement:
  en: |
    Each determinant has one row for each of the distinct, non-zero nodes $x_1, x_2, x_3$, in this order. Find it as
    a formula in `x1`, `x2` and `x3`. It helps to see a divided difference as a ratio of two determinants.
  ro: |
    Fiecare determinant are câte o linie pentru nodurile distincte și nenule $x_1, x_2, x_3$, în această ordine.
    Calculează-l ca formulă în `x1`, `x2` și `x3`. Este util să privești diferența divizată ca raport a doi
    determinanți.

parts:
  - id: first
    type: formula
    prompt:
      en: With the rows $(1,\ x_i,\ 1/x_i^2)$.
      ro: Cu liniile $(1,\ x_i,\ 1/x_i^2)$.
    variables: &nodes {x1: real, x2: real, x3: real}
    answer: V(x1, x2, x3)*(x1*x2 + x1*x3 + x2*x3)/(x1*x2*x3)^2
    mistakes:
      - code: ratio-only
        answer: (x1*x2 + x1*x3 + x2*x3)/(x1*x2*x3)^2
        message: &ratio-only
          en: Your formula does not vanish when two nodes coincide, as a determinant with two equal rows must.
          ro: Formula ta nu se anulează când două noduri coincid, așa cum trebuie să se întâmple la un determinant cu două linii egale.

  - id: second
    type: formula
    prompt:
      en: With the rows $(1,\ x_i^2,\ x_i^3)$.
      ro: Cu liniile $(1,\ x_i^2,\ x_i^3)$.
    variables: *nodes
    answer: parts.first(x1, x2, x3)*(x1*x2*x3)^2
    mistakes:
      - code: plain-vandermonde
        answer: V(x1, x2, x3)
        message: &plain-vandermonde
          en: This is Vandermonde's own determinant. Compare its degree with that of the determinant asked for.
          ro: Acesta este chiar determinantul Vandermonde. Compară gradul lui cu gradul determinantului cerut.

  - id: third
    type: formula
    prompt:
      en: With the rows $(1,\ x_i,\ x_i^3)$.
      ro: Cu liniile $(1,\ x_i,\ x_i^3)$.
    variables: *nodes
    answer: V(x1, x2, x3)*(x1 + x2 + x3)
    mistakes:
      - code: plain-vandermonde
        answer: V(x1, x2, x3)
        message: *plain-vandermonde
      - code: ratio-only
        answer: x1 + x2 + x3
        message: *ratio-only

  - id: proof
    type: written
    prompt:
      en: For $n + 1$ distinct, non-zero nodes, find with proof the determinants with the rows $(1, \dots, x_i^{n-1}, 1/x_i^2)$, with the rows $(1, x_i^2, \dots, x_i^{n+1})$, and with the rows $(1, \dots, x_i^{n-1}, x_i^{n+1})$.
      ro: Pentru $n + 1$ noduri distincte și nenule, calculează, cu demonstrație, determinanții cu liniile $(1, \dots, x_i^{n-1}, 1/x_i^2)$, cu liniile $(1, x_i^2, \dots, x_i^{n+1})$ și cu liniile $(1, \dots, x_i^{n-1}, x_i^{n+1})$.
    rubric:
      - id: first
        points: 1
        text:
          en: Gets the first as the Vandermonde determinant times the divided difference of $1/x^2$, and evaluates it.
          ro: Obține primul determinant ca produs între determinantul Vandermonde și diferența divizată a lui $1/x^2$, pe care o calculează.
      - id: second
        points: 1
        text:
          en: Reduces the second to the first, or finds it otherwise, with the right sign.
          ro: Reduce al doilea determinant la primul sau îl calculează altfel, cu semnul corect.
      - id: third
        points: 1
        text:
          en: Shows that the third is the Vandermonde determinant times the sum of the nodes.
          ro: Arată că al treilea este determinantul Vandermonde înmulțit cu suma nodurilor.
    model:
      en: |
        Let $V = \prod_{i<j}(x_j - x_i)$, $p = \prod_i x_i$, $s = \sum_i 1/x_i$ and $u(x) = \prod_i (x - x_i)$. By
        Cramer's rule, the determinant with the rows $(1, \dots, x_i^{n-1}, f(x_i))$ is $V$ times the leading
        coefficient of the interpolant of $f$, which is the divided difference $\sum_i f(x_i)/u'(x_i)$.

        Differentiating $1/u(z) = \sum_i 1/((z - x_i)\,u'(x_i))$ at $z = 0$ shows that the divided difference of
        $1/x^2$ is $u'(0)/u(0)^2 = (-1)^n s/p$. So the first determinant is $(-1)^n V s/p$.

        In the second, take $x_i^2$ out of each row and move the first column to the end, by $n$ exchanges. This
        gives $(-1)^n p^2$ times the first, or $V p s$.

        The interpolant of $x^{n+1}$ is $x^{n+1} - u(x)$, whose coefficient of $x^n$ is $\sum_i x_i$. So the third is
        $V \sum_i x_i$.
      ro: |
        Fie $V = \prod_{i<j}(x_j - x_i)$, $p = \prod_i x_i$, $s = \sum_i 1/x_i$ și $u(x) = \prod_i (x - x_i)$. Din
        regula lui Cramer, determinantul cu liniile $(1, \dots, x_i^{n-1}, f(x_i))$ este $V$ înmulțit cu coeficientul
        dominant al polinomului de interpolare al lui $f$, adică cu diferența divizată $\sum_i f(x_i)/u'(x_i)$.

        Derivând $1/u(z) = \sum_i 1/((z - x_i)\,u'(x_i))$ în $z = 0$, găsim că diferența divizată a lui $1/x^2$ este
        $u'(0)/u(0)^2 = (-1)^n s/p$. Deci primul determinant este $(-1)^n V s/p$.

        În al doilea, scoatem factorul $x_i^2$ din fiecare linie și mutăm prima coloană la sfârșit, prin $n$
        schimbări. Obținem primul determinant înmulțit cu $(-1)^n p^2$, adică $V p s$.

        Polinomul de interpolare al lui $x^{n+1}$ este $x^{n+1} - u(x)$, în care coeficientul lui $x^n$ este
        $\sum_i x_i$. Deci al treilea determinant este $V \sum_i x_i$.

solution:
  en: |
    With $V = (x_2 - x_1)(x_3 - x_1)(x_3 - x_2)$, the determinant with the rows $(1, x_i, f(x_i))$ is
    $V \cdot [x_1, x_2, x_3; f]$. For $1/x^2$ and $x^3$ this gives the first and the third:
    $$V\,\frac{x_1x_2 + x_1x_3 + x_2x_3}{x_1^2x_2^2x_3^2}, \qquad V\,(x_1 + x_2 + x_3).$$
    Multiplying each row of the first by $x_i^2$ and exchanging columns twice gives the second,
    $V\,(x_1x_2 + x_1x_3 + x_2x_3)$.
  ro: |
    Cu $V = (x_2 - x_1)(x_3 - x_1)(x_3 - x_2)$, determinantul cu liniile $(1, x_i, f(x_i))$ este
    $V \cdot [x_1, x_2, x_3; f]$. Pentru $1/x^2$ și $x^3$ obținem primul și al treilea determinant:
    $$V\,\frac{x_1x_2 + x_1x_3 + x_2x_3}{x_1^2x_2^2x_3^2}, \qquad V\,(x_1 + x_2 + x_3).$$
    Înmulțind fiecare linie a primului cu $x_i^2$ și făcând două schimbări de coloane, îl obținem pe al doilea,
    $V\,(x_1x_2 + x_1x_3 + x_2x_3)$.
