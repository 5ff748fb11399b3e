id: gauss-laguerre
title:
  en: The Gauss–Laguerre rule
  ro: Formula Gauss–Laguerre
source: Scheiber, Calcul numeric, P 4.3
chapter: integration
methods: [gauss-laguerre]

parameters:
  c: {printed: 1, draw: 'random_integer(1, 6)'}
define:
  weight: x -> exp(-c*x)
  rule: gauss_laguerre(2)

statement:
  en: |
    Find the Gauss rule with two nodes
    $$\int_0^\infty @{weight}\,f(x)\,dx \approx A_1 f(x_1) + A_2 f(x_2).$$
  ro: |
    Determină formula de tip Gauss cu două noduri
    $$\int_0^\infty @{weight}\,f(x)\,dx \approx A_1 f(x_1) + A_2 f(x_2).$$

parts:
  - id: nodes
    type: vector
    prompt:
      en: The nodes, in ascending order.
      ro: Nodurile, în ordine crescătoare.
    answer: rule.nodes/c
    mistakes:
      - code: not-rescaled
        answer: rule.nodes
        when: c != 1
        message:
          en: These nodes belong to the weight $e^{-x}$. Change the variable.
          ro: Aceste noduri corespund ponderii $e^{-x}$. Schimbă variabila.

  - id: weights
    type: vector
    prompt:
      en: The coefficients $A_1, A_2$, in the order of the nodes.
      ro: Coeficienții $A_1, A_2$, în ordinea nodurilor.
    answer: moment_weights(parts.nodes, [1/c, 1/c^2])
    mistakes:
      - code: equal-weights
        answer: '[1, 1]/(2*c)'
        message:
          en: The weight is not symmetric. Your rule integrates 1, but not $x$.
          ro: Ponderea nu este simetrică. Formula ta integrează exact 1, dar nu și $x$.
      - code: not-rescaled
        answer: rule.weights
        when: c != 1
        message:
          en: Try your rule on $f = 1$. A change of variable changes $dx$ too.
          ro: Încearcă formula pe $f = 1$. O schimbare de variabilă îl schimbă și pe $dx$.

  - id: proof
    type: written
    prompt:
      en: |
        Let $L_n$ be the Laguerre polynomial for the weight $e^{-x}$, scaled to the leading coefficient $(-1)^n$.
        Prove that the Gauss rule for that weight with $n$ nodes has
        $$A_i = -\frac{((n-1)!)^2}{L_{n-1}(x_i)\,L_n'(x_i)}.$$
      ro: |
        Fie $L_n$ polinomul Laguerre pentru ponderea $e^{-x}$, normat cu coeficientul dominant $(-1)^n$.
        Demonstrează că formula de tip Gauss cu $n$ noduri pentru această pondere are
        $$A_i = -\frac{((n-1)!)^2}{L_{n-1}(x_i)\,L_n'(x_i)}.$$
    rubric:
      - id: general
        points: 2
        text:
          en: Expresses $A_i$ through $L_n'(x_i)$, $L_{n-1}(x_i)$ and a norm, by exactness or by Christoffel–Darboux.
          ro: |
            Exprimă $A_i$ prin $L_n'(x_i)$, $L_{n-1}(x_i)$ și o normă, din exactitate sau cu formula
            Christoffel–Darboux.
      - id: sign
        points: 1
        text:
          en: Gets the sign from the ratio of the leading coefficients.
          ro: Obține semnul din raportul coeficienților dominanți.
      - id: norm
        points: 1
        text:
          en: Finds the norm of $L_{n-1}$ in this scaling.
          ro: Determină norma lui $L_{n-1}$ în această normare.
    model:
      en: |
        Let $q = L_n/(x - x_i)$. It vanishes at the other nodes, and $q(x_i) = L_n'(x_i)$. The product $qL_{n-1}$
        has degree $2n - 2$, so the rule is exact for it:
        $$\int_0^\infty e^{-x} qL_{n-1}\,dx = A_i L_n'(x_i) L_{n-1}(x_i).$$
        By its leading coefficient, $q$ is $-L_{n-1}$ plus lower terms, which are orthogonal to $L_{n-1}$. So the
        integral is $-\|L_{n-1}\|^2$. From $L_m = e^x (x^m e^{-x})^{(m)}$, integrating by parts $m$ times gives
        $$\|L_m\|^2 = (-1)^m \int_0^\infty x^m e^{-x} L_m^{(m)}\,dx = (m!)^2.$$
        With $m = n - 1$, the formula follows.
      ro: |
        Fie $q = L_n/(x - x_i)$. El se anulează în celelalte noduri, iar $q(x_i) = L_n'(x_i)$. Produsul $qL_{n-1}$
        are gradul $2n - 2$, deci formula este exactă pentru el:
        $$\int_0^\infty e^{-x} qL_{n-1}\,dx = A_i L_n'(x_i) L_{n-1}(x_i).$$
        După coeficientul dominant, $q$ este $-L_{n-1}$ plus termeni de grad mai mic, ortogonali pe $L_{n-1}$.
        Integrala este deci $-\|L_{n-1}\|^2$. Din $L_m = e^x (x^m e^{-x})^{(m)}$, integrând prin părți de $m$ ori,
        obținem
        $$\|L_m\|^2 = (-1)^m \int_0^\infty x^m e^{-x} L_m^{(m)}\,dx = (m!)^2.$$
        Pentru $m = n - 1$ rezultă formula.

solution:
  en: |
    The weighted integrals of $1, x, x^2, x^3$ are $@{1/c}$, $@{1/c^2}$, $@{2/c^3}$, $@{6/c^4}$. The quadratic
    orthogonal to 1 and to $x$ is therefore $@{polynomial([2, -4*c, c^2])}$, and its zeros are the nodes.
    Exactness for 1 and $x$ means $A_1 + A_2 = @{1/c}$ and $A_1x_1 + A_2x_2 = @{1/c^2}$, so
    $A_{1,2} = \frac{2 \pm \sqrt2}{@{4*c}}$:
    $$x = @{fixed(parts.nodes, 7)}, \qquad A = @{fixed(parts.weights, 7)}.$$
  ro: |
    Integralele ponderate ale lui $1, x, x^2, x^3$ sunt $@{1/c}$, $@{1/c^2}$, $@{2/c^3}$, $@{6/c^4}$. Polinomul de
    gradul doi ortogonal pe 1 și pe $x$ este deci $@{polynomial([2, -4*c, c^2])}$, iar rădăcinile lui sunt
    nodurile. Exactitatea pentru 1 și $x$ înseamnă $A_1 + A_2 = @{1/c}$ și $A_1x_1 + A_2x_2 = @{1/c^2}$, de unde
    $A_{1,2} = \frac{2 \pm \sqrt2}{@{4*c}}$:
    $$x = @{fixed(parts.nodes, 7)}, \qquad A = @{fixed(parts.weights, 7)}.$$
