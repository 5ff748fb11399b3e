id: pascal-matrix-inverse
title:
  en: The inverse of Pascal's matrix
  ro: Inversa matricei lui Pascal
source: Scheiber, Calcul numeric, P 1.6
chapter: finite-differences
methods: [forward-differences]

parameters:
  n:
    printed: 4
    draw: random_integer(3, 5)
define:
  P: pascal(n + 1)

statement:
  en: |
    The lower triangular matrix $P$ has the entries $\binom{r}{c}$, where the row $r$ and the column $c$ run from 0
    to $n$. By $f(r) = \sum_c \binom rc \Delta^c f(0)$, it turns the forward differences at 0 into the values
    $f(0), \dots, f(n)$. For $n = @{n}$,
    $$P = @{P}.$$
  ro: |
    Matricea inferior triunghiulară $P$ are elementele $\binom{r}{c}$, unde linia $r$ și coloana $c$ iau valori de la
    0 la $n$. Conform formulei $f(r) = \sum_c \binom rc \Delta^c f(0)$, ea transformă diferențele progresive în 0 în
    valorile $f(0), \dots, f(n)$. Pentru $n = @{n}$,
    $$P = @{P}.$$

parts:
  - id: inverse
    type: matrix
    prompt:
      en: $P^{-1}$ for $n = @{n}$.
      ro: $P^{-1}$ pentru $n = @{n}$.
    answer: inverse(P)
    tolerance: exact
    mistakes:
      - code: negated-below-diagonal
        answer: 2*identity(n + 1) - P
        message:
          en: Negating the entries below the diagonal inverts a single elimination step, not any triangular matrix. Multiply your matrix by $P$.
          ro: Schimbarea semnelor de sub diagonală inversează un singur pas de eliminare, nu orice matrice triunghiulară. Înmulțește matricea ta cu $P$.

  - id: entry
    type: formula
    prompt:
      en: The entry $(r, c)$ of $P^{-1}$ for any $n$ and $r \ge c \ge 0$. Type $\binom ab$ as `binomial(a, b)`.
      ro: Elementul $(r, c)$ al lui $P^{-1}$, pentru orice $n$ și $r \ge c \ge 0$. Scrie $\binom ab$ ca `binomial(a, b)`.
    variables: {r: {integer: [0, 12]}, c: {integer: [0, 12]}}
    where: r >= c
    forbid: [sum]
    answer: (-1)^(r - c)*binomial(r, c)
    mistakes:
      - code: sign-by-column
        answer: (-1)^c*binomial(r, c)
        message:
          en: Test your formula on the diagonal. What must the diagonal of $P^{-1}$ be?
          ro: Verifică formula pe diagonală. Care trebuie să fie diagonala lui $P^{-1}$?
      - code: counted-from-one
        answer: if(c == 0, 0, (-1)^(r - c)*binomial(r - 1, c - 1))
        message:
          en: Rows and columns are counted from 0 here.
          ro: Aici liniile și coloanele se numerotează de la 0.

  - id: proof
    type: written
    prompt:
      en: Prove that your formula for the entries holds for every $n$.
      ro: Demonstrează că formula găsită pentru elemente este adevărată pentru orice $n$.
    rubric:
      - id: set-up
        points: 1/2
        text:
          en: Reduces the claim to an identity for the entries of a product, or to inverting the map from differences to values.
          ro: Reduce afirmația la o identitate pentru elementele unui produs sau la inversarea trecerii de la diferențe la valori.
      - id: identity
        points: 1
        text:
          en: Proves that identity, for instance by the binomial theorem.
          ro: Demonstrează identitatea, de exemplu cu binomul lui Newton.
      - id: conclusion
        points: 1/2
        text:
          en: Covers the entries on, below and above the diagonal.
          ro: Tratează elementele de pe diagonală, de sub ea și de deasupra ei.
    model:
      en: |
        Let $Q$ be lower triangular with the entries $(-1)^{r-c}\binom rc$. Then $PQ$ is lower triangular too. For
        $r \ge c$, use $\binom rk \binom kc = \binom rc \binom{r-c}{k-c}$ and put $j = k - c$:
        $$(PQ)_{rc} = \sum_{k=c}^r \binom rk (-1)^{k-c} \binom kc = \binom rc \sum_{j=0}^{r-c} (-1)^j \binom{r-c}{j}.$$
        The last sum is 1 for $r = c$, and $(1 - 1)^{r-c} = 0$ for $r > c$. So $PQ = I$.
      ro: |
        Fie $Q$ matricea inferior triunghiulară cu elementele $(-1)^{r-c}\binom rc$. Atunci și $PQ$ este inferior
        triunghiulară. Pentru $r \ge c$, folosim $\binom rk \binom kc = \binom rc \binom{r-c}{k-c}$ și notăm
        $j = k - c$:
        $$(PQ)_{rc} = \sum_{k=c}^r \binom rk (-1)^{k-c} \binom kc = \binom rc \sum_{j=0}^{r-c} (-1)^j \binom{r-c}{j}.$$
        Ultima sumă este 1 pentru $r = c$ și $(1 - 1)^{r-c} = 0$ pentru $r > c$. Deci $PQ = I$.

solution:
  en: |
    The inverse turns values into differences. With the shift $Ef(x) = f(x+1)$ we have $\Delta = E - I$, so
    $\Delta^r f(0) = \sum_c (-1)^{r-c}\binom rc f(c)$. The entry $(r, c)$ is therefore $(-1)^{r-c}\binom rc$, and
    $$P^{-1} = @{parts.inverse}.$$
  ro: |
    Inversa transformă valorile în diferențe. Cu operatorul de translație $Ef(x) = f(x+1)$ avem $\Delta = E - I$,
    deci $\Delta^r f(0) = \sum_c (-1)^{r-c}\binom rc f(c)$. Prin urmare, elementul $(r, c)$ este
    $(-1)^{r-c}\binom rc$, iar
    $$P^{-1} = @{parts.inverse}.$$
