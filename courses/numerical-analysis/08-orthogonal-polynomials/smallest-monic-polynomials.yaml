id: smallest-monic-polynomials
title:
  en: The smallest monic polynomials
  ro: Cele mai mici polinoame monice
source: Scheiber, Calcul numeric, P 4.5
chapter: orthogonal-polynomials
methods: [monic-polynomials, chebyshev-first-kind, legendre]

statement:
  en: |
    Let $p$ range over the real polynomials of degree $n \ge 1$ with leading coefficient 1. How small can $p$ be
    on $[-1, 1]$? Answer with formulas in $n$.
  ro: |
    Fie $p$ un polinom real oarecare de grad $n \ge 1$, cu coeficientul dominant 1. Cât de mic poate fi $p$ pe
    $[-1, 1]$? Răspunde prin formule în $n$.

parts:
  - id: maximum
    type: formula
    prompt:
      en: The least value of $\max_{[-1, 1]} |p(x)|$.
      ro: Cea mai mică valoare a lui $\max_{[-1, 1]} |p(x)|$.
    variables: {n: {integer: [1, 25]}}
    answer: 2^(1 - n)
    mistakes:
      - code: not-monic
        answer: 1
        message:
          en: This is the maximum of $|T_n|$, whose leading coefficient is not 1 in general.
          ro: Acesta este maximul lui $|T_n|$, al cărui coeficient dominant nu este, în general, 1.
      - code: leading-coefficient
        answer: 2^-n
        message:
          en: Check the leading coefficient of the polynomial that you scaled, on the first few degrees.
          ro: Verifică, pentru primele grade, coeficientul dominant al polinomului pe care l-ai normat.

  - id: square_integral
    type: formula
    prompt:
      en: The least value of $\int_{-1}^1 p(x)^2\,dx$.
      ro: Cea mai mică valoare a integralei $\int_{-1}^1 p(x)^2\,dx$.
    variables: {n: {integer: [1, 25]}}
    answer: 2/(2*n + 1)/(binomial(2*n, n)/2^n)^2
    mistakes:
      - code: not-monic
        answer: 2/(2*n + 1)
        message:
          en: |
            This value, which some books print, belongs to the Legendre polynomial scaled so that $P_n(1) = 1$.
            That polynomial is not monic for $n \ge 2$.
          ro: |
            Această valoare, tipărită în unele cărți, corespunde polinomului Legendre normat prin $P_n(1) = 1$.
            Acel polinom nu este monic pentru $n \ge 2$.
      - code: scale-not-squared
        answer: 2/(2*n + 1)/(binomial(2*n, n)/2^n)
        message:
          en: Check how the integral changes when $p$ is multiplied by a constant.
          ro: Verifică cum se schimbă integrala când $p$ se înmulțește cu o constantă.

  - id: proof
    type: written
    prompt:
      en: Name the polynomials that attain the two minima, and prove that they do.
      ro: Precizează polinoamele care realizează cele două minime și demonstrează că le realizează.
    rubric:
      - id: alternation
        points: 1
        text:
          en: Scales $T_n$ and gives the $n + 1$ points where it takes its extreme values with alternating signs.
          ro: Normează $T_n$ și indică cele $n + 1$ puncte în care ia valorile extreme, cu semne alternante.
      - id: zeros
        points: 1
        text:
          en: Shows that a smaller polynomial would differ from it by one with too many zeros.
          ro: Arată că un polinom mai mic ar diferi de el printr-un polinom cu prea multe rădăcini.
      - id: orthogonality
        points: 1
        text:
          en: Uses orthogonality to lower degrees to show that the monic Legendre polynomial has the least integral.
          ro: |
            Folosește ortogonalitatea față de gradele mai mici ca să arate că polinomul Legendre monic are
            integrala minimă.
      - id: value
        points: 1
        text:
          en: Computes that integral with the right leading coefficient.
          ro: Calculează această integrală cu coeficientul dominant corect.
    model:
      en: |
        The polynomial $t = 2^{1-n}T_n$ is monic, $|t| \le 2^{1-n}$ on $[-1, 1]$, and $t(x_k) = (-1)^k 2^{1-n}$ at
        $x_k = \cos(k\pi/n)$, $k = 0, \dots, n$. If a monic $p$ had $|p| < 2^{1-n}$ throughout, $t - p$ would have
        the sign $(-1)^k$ at $x_k$, and so $n$ zeros. But it is not zero and has degree below $n$, a
        contradiction.

        By Rodrigues's formula the Legendre polynomial $P_n$ has the leading coefficient
        $c = \frac{(2n)!}{2^n (n!)^2}$. Any monic $p$ is $P_n/c + r$ with $r$ of degree below $n$, and so
        orthogonal to $P_n$. Hence
        $$\int_{-1}^1 p^2 = \frac1{c^2}\int_{-1}^1 P_n^2 + \int_{-1}^1 r^2 \ge \frac{2}{(2n+1)\,c^2},$$
        with equality only for $r = 0$.
      ro: |
        Polinomul $t = 2^{1-n}T_n$ este monic, $|t| \le 2^{1-n}$ pe $[-1, 1]$ și $t(x_k) = (-1)^k 2^{1-n}$ în
        $x_k = \cos(k\pi/n)$, $k = 0, \dots, n$. Dacă un $p$ monic ar avea $|p| < 2^{1-n}$ peste tot, $t - p$ ar
        avea semnul $(-1)^k$ în $x_k$, deci $n$ rădăcini. Dar el este nenul și are gradul sub $n$, contradicție.

        Din formula lui Rodrigues, polinomul Legendre $P_n$ are coeficientul dominant
        $c = \frac{(2n)!}{2^n (n!)^2}$. Orice $p$ monic se scrie $P_n/c + r$, cu $r$ de grad sub $n$, deci
        ortogonal pe $P_n$. Prin urmare
        $$\int_{-1}^1 p^2 = \frac1{c^2}\int_{-1}^1 P_n^2 + \int_{-1}^1 r^2 \ge \frac{2}{(2n+1)\,c^2},$$
        cu egalitate doar pentru $r = 0$.

solution:
  en: |
    The least maximum belongs to the monic Chebyshev polynomial. As $T_n$ has leading coefficient $2^{n-1}$ and
    maximum 1, it is $2^{1-n}$.

    The least integral belongs to the monic Legendre polynomial. The usual $P_n$ has
    $\int_{-1}^1 P_n^2 = \frac{2}{2n+1}$ and the leading coefficient $\frac{(2n)!}{2^n (n!)^2}$. Dividing by the
    square of that coefficient gives
    $$\frac{2^{2n+1}(n!)^4}{(2n+1)\,((2n)!)^2}.$$
    For $n = 2$ this is $8/45$, the integral of $(x^2 - 1/3)^2$.
  ro: |
    Cel mai mic maxim este al polinomului Cebîșev monic. Cum $T_n$ are coeficientul dominant $2^{n-1}$ și maximul
    1, el este $2^{1-n}$.

    Cea mai mică integrală este a polinomului Legendre monic. Polinomul uzual $P_n$ are
    $\int_{-1}^1 P_n^2 = \frac{2}{2n+1}$ și coeficientul dominant $\frac{(2n)!}{2^n (n!)^2}$. Împărțind la
    pătratul acestui coeficient, obținem
    $$\frac{2^{2n+1}(n!)^4}{(2n+1)\,((2n)!)^2}.$$
    Pentru $n = 2$ rezultă $8/45$, integrala lui $(x^2 - 1/3)^2$.

tests:
  - answers: {square_integral: '2/(2n+1)'}
    expect: {square_integral: {status: incorrect, diagnosis: not-monic}}
