id: difference-closed-forms
title:
  en: Differences of any order in closed form
  ro: Diferențe de orice ordin în formă închisă
source: Scheiber, Calcul numeric, P 1.1
chapter: finite-differences
methods: [forward-differences]

statement:
  en: |
    Let $\Delta f(x) = f(x+h) - f(x)$. Find a closed form of $\Delta^n f(x)$, for a whole number $n \ge 1$. A sum is
    not a closed form, but a product is: type $\prod_{k=1}^{n} t_k$ as `prod(term, k, 1, n)`.
  ro: |
    Fie $\Delta f(x) = f(x+h) - f(x)$. Găsește o formă închisă pentru $\Delta^n f(x)$, cu $n \ge 1$ întreg. O sumă nu
    este o formă închisă, dar un produs este: scrie $\prod_{k=1}^{n} t_k$ ca `prod(termen, k, 1, n)`.

parts:
  - id: reciprocal
    type: formula
    prompt:
      en: For $f(x) = 1/x$, in terms of $x$, $h$ and $n$.
      ro: Pentru $f(x) = 1/x$, în funcție de $x$, $h$ și $n$.
    variables: {x: real, h: real, n: {integer: [1, 12]}}
    forbid: [sum]
    answer: (-1)^n*n!*h^n/prod(x + k*h, k, 0, n)
    mistakes:
      - code: factor-missing
        answer: (-1)^n*n!*h^n/prod(x + k*h, k, 0, n - 1)
        message:
          en: Try your formula for $n = 1$, and count the points that a difference of order $n$ uses.
          ro: Încearcă formula pentru $n = 1$ și numără punctele pe care le folosește o diferență de ordinul $n$.
      - code: derivative
        answer: (-1)^n*n!*h^n/x^(n + 1)
        message:
          en: This is $h^n f^{(n)}(x)$, which only approximates the difference for small $h$.
          ro: Acesta este $h^n f^{(n)}(x)$, care doar aproximează diferența pentru $h$ mic.
      - code: guessed-from-first
        answer: (-1)^n*h^n/prod(x + k*h, k, 0, n)
        message:
          en: Your formula holds for $n = 1$ only. Work out the second and third differences before you generalise.
          ro: Formula ta este adevărată doar pentru $n = 1$. Calculează diferențele de ordinele doi și trei înainte de a generaliza.

  - id: sine
    type: formula
    prompt:
      en: For $f(x) = \sin(ax + b)$, in terms of $x$, $a$, $b$, $h$ and $n$.
      ro: Pentru $f(x) = \sin(ax + b)$, în funcție de $x$, $a$, $b$, $h$ și $n$.
    variables: &wave {x: real, a: real, b: real, h: real, n: {integer: [1, 12]}}
    forbid: [sum]
    answer: (2*sin(a*h/2))^n*sin(a*x + b + n*(a*h + pi)/2)
    mistakes:
      - code: central-for-forward
        answer: (2*sin(a*h/2))^n*sin(a*x + b + n*pi/2)
        message: &central-for-forward
          en: This is the central difference. A forward difference is not symmetric about $x$.
          ro: Aceasta este diferența centrată. O diferență progresivă nu este simetrică față de $x$.

  - id: cosine
    type: formula
    prompt:
      en: For $f(x) = \cos(ax + b)$, in the same letters.
      ro: Pentru $f(x) = \cos(ax + b)$, cu aceleași litere.
    variables: *wave
    forbid: [sum]
    answer: (2*sin(a*h/2))^n*cos(a*x + b + n*(a*h + pi)/2)
    mistakes:
      - code: central-for-forward
        answer: (2*sin(a*h/2))^n*cos(a*x + b + n*pi/2)
        message: *central-for-forward

solution:
  en: |
    Over a common denominator,
    $$\Delta \frac{1}{x(x+h)\cdots(x+(n-1)h)} = \frac{-nh}{x(x+h)\cdots(x+nh)}, \qquad \Delta^n \frac1x = \frac{(-1)^n\, n!\, h^n}{x(x+h)\cdots(x+nh)},$$
    where the second formula follows from the first by induction. For the sine, turn the difference into a product:
    $$\Delta \sin(ax+b) = 2\sin\frac{ah}2 \cos\Bigl(ax + b + \frac{ah}2\Bigr) = 2\sin\frac{ah}2 \sin\Bigl(ax + b + \frac{ah + \pi}2\Bigr).$$
    Each difference multiplies by the same factor and adds the same phase, so
    $$\Delta^n \sin(ax+b) = \Bigl(2\sin\frac{ah}2\Bigr)^n \sin\Bigl(ax + b + n\,\frac{ah + \pi}2\Bigr).$$
    Replacing $b$ by $b + \pi/2$ turns the sines of $x$ into cosines:
    $$\Delta^n \cos(ax+b) = \Bigl(2\sin\frac{ah}2\Bigr)^n \cos\Bigl(ax + b + n\,\frac{ah + \pi}2\Bigr).$$
  ro: |
    Aducând la același numitor,
    $$\Delta \frac{1}{x(x+h)\cdots(x+(n-1)h)} = \frac{-nh}{x(x+h)\cdots(x+nh)}, \qquad \Delta^n \frac1x = \frac{(-1)^n\, n!\, h^n}{x(x+h)\cdots(x+nh)},$$
    unde a doua formulă rezultă din prima prin inducție. Pentru sinus, transformăm diferența în produs:
    $$\Delta \sin(ax+b) = 2\sin\frac{ah}2 \cos\Bigl(ax + b + \frac{ah}2\Bigr) = 2\sin\frac{ah}2 \sin\Bigl(ax + b + \frac{ah + \pi}2\Bigr).$$
    Fiecare diferență înmulțește cu același factor și adaugă aceeași fază, deci
    $$\Delta^n \sin(ax+b) = \Bigl(2\sin\frac{ah}2\Bigr)^n \sin\Bigl(ax + b + n\,\frac{ah + \pi}2\Bigr).$$
    Înlocuind $b$ cu $b + \pi/2$, obținem formula pentru cosinus:
    $$\Delta^n \cos(ax+b) = \Bigl(2\sin\frac{ah}2\Bigr)^n \cos\Bigl(ax + b + n\,\frac{ah + \pi}2\Bigr).$$

tests:
  - answers:
      reciprocal: (-1)^n*n!*h^n/x^(n+1)
    expect: {reciprocal: {status: incorrect, diagnosis: derivative}}
