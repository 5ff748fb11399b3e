id: summation-by-parts
title:
  en: Summation by parts
  ro: Însumarea prin părți
source: Scheiber, Calcul numeric, P 1.4
chapter: finite-differences
methods: [summation, forward-differences]

parameters:
  q:
    printed: 3
    draw: random_integer(3, 9)
define:
  S: n -> (((q - 1)*n - 1)*q^(n + 1) + q)/(q - 1)^2

statement:
  en: |
    With $\Delta u(k) = u(k+1) - u(k)$, the formula of summation by parts is
    $$\sum_{k=1}^n u(k)\,\Delta v(k) = u(n+1)\,v(n+1) - u(1)\,v(1) - \sum_{k=1}^n v(k+1)\,\Delta u(k).$$
  ro: |
    Cu $\Delta u(k) = u(k+1) - u(k)$, formula de însumare prin părți este
    $$\sum_{k=1}^n u(k)\,\Delta v(k) = u(n+1)\,v(n+1) - u(1)\,v(1) - \sum_{k=1}^n v(k+1)\,\Delta u(k).$$

parts:
  - id: total
    type: formula
    prompt:
      en: Use it to find $\sum_{k=1}^n k \cdot @{q}^k$ in closed form, in terms of $n$.
      ro: Folosește-o pentru a calcula $\sum_{k=1}^n k \cdot @{q}^k$ în formă închisă, în funcție de $n$.
    variables: {n: {integer: [1, 40]}}
    forbid: [sum]
    answer: S(n)
    mistakes:
      - code: shift-forgotten
        answer: ((n + 1)*q^(n + 1) - q)/(q - 1) - (q^(n + 1) - q)/(q - 1)^2
        message:
          en: The sum on the right has $v(k+1)$, not $v(k)$. Here the formula differs from integration by parts.
          ro: Suma din dreapta conține $v(k+1)$, nu $v(k)$. Aici formula diferă de integrarea prin părți.
      - code: wrong-antidifference
        answer: (q - 1)*S(n)
        message:
          en: Check your $v$ by computing $\Delta v(k)$. It must equal $@{q}^k$.
          ro: Verifică alegerea lui $v$ calculând $\Delta v(k)$. Trebuie să obții $@{q}^k$.

  - id: proof
    type: written
    prompt:
      en: Prove the formula.
      ro: Demonstrează formula.
    rubric:
      - id: product-rule
        points: 1
        text:
          en: Derives $\Delta(uv)(k) = u(k)\,\Delta v(k) + v(k+1)\,\Delta u(k)$.
          ro: Deduce că $\Delta(uv)(k) = u(k)\,\Delta v(k) + v(k+1)\,\Delta u(k)$.
      - id: telescoping
        points: 1
        text:
          en: Sums over $k$, with the right end values, and rearranges.
          ro: Însumează după $k$, cu valorile corecte la capete, și rearanjează termenii.
    model:
      en: |
        Add and subtract $u(k)\,v(k+1)$:
        $$u(k+1)\,v(k+1) - u(k)\,v(k) = u(k)\,\Delta v(k) + v(k+1)\,\Delta u(k).$$
        Summed over $k = 1, \dots, n$, the left side telescopes to $u(n+1)\,v(n+1) - u(1)\,v(1)$. Moving the last sum
        across gives the formula.
      ro: |
        Adunăm și scădem $u(k)\,v(k+1)$:
        $$u(k+1)\,v(k+1) - u(k)\,v(k) = u(k)\,\Delta v(k) + v(k+1)\,\Delta u(k).$$
        Prin însumare pentru $k = 1, \dots, n$, membrul stâng devine $u(n+1)\,v(n+1) - u(1)\,v(1)$. Trecând ultima
        sumă în celălalt membru, obținem formula.

solution:
  en: |
    Take $u(k) = k$ and $v(k) = @{q}^k/@{q - 1}$, so that $\Delta u = 1$ and $\Delta v(k) = @{q}^k$. What remains is
    a geometric sum:
    $$\sum_{k=1}^n k \cdot @{q}^k = \frac{(n+1)\,@{q}^{n+1} - @{q}}{@{q - 1}} - \frac{@{q}^{n+2} - @{q^2}}{@{(q - 1)^2}} = @{S}.$$
  ro: |
    Luăm $u(k) = k$ și $v(k) = @{q}^k/@{q - 1}$, astfel încât $\Delta u = 1$ și $\Delta v(k) = @{q}^k$. Rămâne suma
    unei progresii geometrice:
    $$\sum_{k=1}^n k \cdot @{q}^k = \frac{(n+1)\,@{q}^{n+1} - @{q}}{@{q - 1}} - \frac{@{q}^{n+2} - @{q^2}}{@{(q - 1)^2}} = @{S}.$$
