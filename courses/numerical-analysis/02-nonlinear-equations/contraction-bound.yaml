id: contraction-bound
title:
  en: A contraction and its a-priori bound
  ro: O contracție și estimarea a priori
chapter: nonlinear-equations
methods: [fixed-point, fixed-point-bound]

parameters:
  c: {printed: 0.8, draw: 'random_decimal(0.4, 0.9, 2)'}
  d: {printed: 4, draw: 'random_integer(3, 8)'}
define:
  g: x -> c*exp(-x)
  needed: ln(10^-d*(1 - c)/c)/ln(c)
constraints:
  - 0.1 < needed - floor(needed) < 0.9

statement:
  en: The function $g(x) = @{g}$ maps $[0, 1]$ into itself. Study the iteration $x_{n+1} = g(x_n)$ from $x_0 = 0$.
  ro: Funcția $g(x) = @{g}$ duce intervalul $[0, 1]$ în el însuși. Studiază iterația $x_{n+1} = g(x_n)$, cu $x_0 = 0$.

parts:
  - id: iterates
    type: sequence
    prompt: $x_1, x_2, x_3$
    answer: fixed_point(g, 0, 3).iterates
    tolerance: {decimals: 4}
    given: '[0]'
    step: g

  - id: constant
    type: number
    prompt:
      en: The least $q$ with $|g(x) - g(y)| \le q\,|x - y|$ on $[0, 1]$.
      ro: Cel mai mic $q$ pentru care $|g(x) - g(y)| \le q\,|x - y|$ pe $[0, 1]$.
    answer: abs(g'(0))
    tolerance: {decimals: 4}
    mistakes:
      - code: wrong-end
        answer: abs(g'(1))
        message:
          en: This is the least value of $|g'|$. The inequality must hold on the whole interval.
          ro: Aceasta este cea mai mică valoare a lui $|g'|$. Inegalitatea trebuie să aibă loc pe tot intervalul.

  - id: steps
    type: integer
    prompt:
      en: |
        The least $n$ for which Banach's a-priori bound, from this $q$ and $|x_1 - x_0|$, puts the error of $x_n$
        at $10^{-@{d}}$ or less.
      ro: |
        Cel mai mic $n$ pentru care estimarea a priori a lui Banach, cu acest $q$ și cu $|x_1 - x_0|$, garantează
        că eroarea lui $x_n$ este cel mult $10^{-@{d}}$.
    answer: fixed_point_steps(parts.constant, abs(parts.iterates[1]), 10^-d)
    mistakes:
      - code: one-move-bounded
        answer: ceil(ln(10^-d/c)/ln(c))
        when: c >= 0.5
        message:
          en: You bounded one move. The error of $x_n$ is bounded by the sum of all the moves still to come.
          ro: Ai majorat o singură deplasare. Eroarea lui $x_n$ este majorată de suma tuturor deplasărilor care urmează.

solution:
  en: |
    The iterates are $@{fixed(parts.iterates, 4)}$. The slope $|g'(x)| = @{g}$ is largest at 0, so $q = @{c}$. The
    bound
    $$\frac{q^n}{1 - q}\,|x_1 - x_0| \le 10^{-@{d}}$$
    holds for $n \ge @{fixed(needed, 2)}$, so $n = @{parts.steps}$. It is cautious: near the fixed point the error
    shrinks at each step by a factor of about $@{fixed(root(x -> g(x) - x, 0, 1), 2)}$.
  ro: |
    Iterațiile sunt $@{fixed(parts.iterates, 4)}$. Modulul derivatei $|g'(x)| = @{g}$ este maxim în 0, deci
    $q = @{c}$. Condiția
    $$\frac{q^n}{1 - q}\,|x_1 - x_0| \le 10^{-@{d}}$$
    are loc pentru $n \ge @{fixed(needed, 2)}$, deci $n = @{parts.steps}$. Estimarea este prudentă: lângă punctul
    fix, eroarea se înmulțește la fiecare pas cu aproximativ $@{fixed(root(x -> g(x) - x, 0, 1), 2)}$.

tests:
  - answers:
      iterates: '[0.8, 0.3594631713, 0.5584407674]'
      constant: 0.8
      steps: 48
    expect: {iterates: correct, constant: correct, steps: correct}
