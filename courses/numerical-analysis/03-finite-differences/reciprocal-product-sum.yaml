id: reciprocal-product-sum
title:
  en: A sum of reciprocal products
  ro: O sumă de inverse ale unor produse
source: Scheiber, Calcul numeric, P 1.3
chapter: finite-differences
methods: [summation]

statement:
  en: |
    For whole numbers $n \ge 1$ and $p \ge 1$, find
    $$S = \sum_{k=1}^n \frac{1}{k(k+1)\cdots(k+p)}.$$
  ro: |
    Pentru numerele întregi $n \ge 1$ și $p \ge 1$, calculează
    $$S = \sum_{k=1}^n \frac{1}{k(k+1)\cdots(k+p)}.$$

parts:
  - id: total
    type: formula
    prompt:
      en: $S$ in closed form, in terms of $n$ and $p$. You may use factorials.
      ro: $S$ în formă închisă, în funcție de $n$ și $p$. Poți folosi factoriale.
    variables: {n: {integer: [1, 20]}, p: {integer: [1, 10]}}
    forbid: [sum]
    answer: (1/p! - n!/(n + p)!)/p
    mistakes:
      - code: difference-not-scaled
        answer: 1/p! - n!/(n + p)!
        message:
          en: Your formula holds for $p = 1$ only. Take the difference of your antidifference and compare it with the term of the sum.
          ro: Formula ta este adevărată doar pentru $p = 1$. Calculează diferența antidiferenței alese și compar-o cu termenul sumei.
      - code: last-term-missing
        answer: (1/p! - (n - 1)!/(n + p - 1)!)/p
        message:
          en: Your sum stops too early. Try it for $n = 1$.
          ro: Suma ta se oprește prea devreme. Verific-o pentru $n = 1$.
      - code: infinite-sum
        answer: 1/(p*p!)
        message:
          en: This is the sum of the infinite series. Only $n$ terms are wanted.
          ro: Aceasta este suma seriei infinite. Se cer doar $n$ termeni.

solution:
  en: |
    Drop the last factor and take a difference. With $G(k) = \frac{1}{k(k+1)\cdots(k+p-1)}$,
    $$G(k+1) - G(k) = \frac{k - (k+p)}{k(k+1)\cdots(k+p)},$$
    so $-G/p$ is an antidifference of the term, and
    $$S = \frac{G(1) - G(n+1)}{p} = \frac1p\Bigl(\frac1{p!} - \frac{n!}{(n+p)!}\Bigr).$$
  ro: |
    Renunțăm la ultimul factor și calculăm o diferență. Cu $G(k) = \frac{1}{k(k+1)\cdots(k+p-1)}$,
    $$G(k+1) - G(k) = \frac{k - (k+p)}{k(k+1)\cdots(k+p)},$$
    deci $-G/p$ este o antidiferență a termenului general, iar
    $$S = \frac{G(1) - G(n+1)}{p} = \frac1p\Bigl(\frac1{p!} - \frac{n!}{(n+p)!}\Bigr).$$

tests:
  - answers:
      total: 1/(p*p!) - 1/(p*prod(n + k, k, 1, p))
    expect: {total: correct}
