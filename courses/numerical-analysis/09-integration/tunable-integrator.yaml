id: tunable-integrator
title:
  en: T-integration of a sampled signal
  ro: T-integrarea unui semnal eșantionat
chapter: integration
methods: [t-integration]

parameters:
  samples: {printed: '[2, 5, 3, 8]', draw: 'random_sample(1:9, 4)'}
  dx: {printed: 0.5, draw: 'random_choice([0.1, 0.2, 0.5])'}
  G: {printed: 1.2, draw: 'random_choice([0.8, 0.9, 1.1, 1.2])'}
  P: {printed: 0.75, draw: 'random_choice([0.2, 0.25, 0.4, 0.6, 0.75, 0.8, 1.5])'}
define:
  run: (gain, phase) -> t_integration(samples, dx, gain, phase)[2:4]

statement:
  en: |
    A tunable integrator with gain $G$ and phase $P$ computes, from $F_0 = 0$,
    $$F_n = F_{n-1} + G\,\Delta x\,\bigl(Pf_n + (1 - P)f_{n-1}\bigr).$$
    A signal sampled with $\Delta x = @{dx}$ has the values $f_0 = @{samples[1]}$, $f_1 = @{samples[2]}$,
    $f_2 = @{samples[3]}$, $f_3 = @{samples[4]}$.
  ro: |
    Un integrator reglabil, cu amplificarea $G$ și faza $P$, calculează, pornind de la $F_0 = 0$,
    $$F_n = F_{n-1} + G\,\Delta x\,\bigl(Pf_n + (1 - P)f_{n-1}\bigr).$$
    Un semnal eșantionat cu $\Delta x = @{dx}$ are valorile $f_0 = @{samples[1]}$, $f_1 = @{samples[2]}$,
    $f_2 = @{samples[3]}$, $f_3 = @{samples[4]}$.

parts:
  - id: values
    type: sequence
    prompt:
      en: $F_1, F_2, F_3$ for $G = @{G}$ and $P = @{P}$.
      ro: $F_1, F_2, F_3$ pentru $G = @{G}$ și $P = @{P}$.
    answer: run(G, P)
    tolerance: {decimals: 4}
    mistakes:
      - code: phase-reversed
        answer: run(G, 1 - P)
        message:
          en: Check which of the two samples $P$ multiplies.
          ro: Verifică pe care dintre cele două eșantioane îl înmulțește $P$.
      - code: not-accumulated
        answer: parts.values - concat(0, parts.values[1:2])
        message:
          en: These are the increments. Each $F_n$ includes the one before it.
          ro: Acestea sunt creșterile. Fiecare $F_n$ îl include pe cel precedent.

  - id: tuning
    type: vector
    prompt:
      en: The pair $(G, P)$ with which the integrator is exact for every linear signal.
      ro: Perechea $(G, P)$ pentru care integratorul este exact pentru orice semnal liniar.
    answer: '[1, 1/2]'
    tolerance: {decimals: 4}
    mistakes:
      - code: rectangle-rule
        answer: '[1, 1]'
        message:
          en: This is a rectangle rule, exact only for constants.
          ro: Aceasta este o formulă a dreptunghiurilor, exactă doar pentru constante.

  - id: delayed
    type: number
    prompt:
      en: |
        Suppose each sample is late, so that $f_n = f(x_n - @{dx/5})$. With $G = 1$, which $P$ makes
        $F_n - F_{n-1}$ the exact integral over $[x_{n-1}, x_n]$ of every linear $f$?
      ro: |
        Presupune că fiecare eșantion întârzie, adică $f_n = f(x_n - @{dx/5})$. Cu $G = 1$, pentru ce $P$ este
        $F_n - F_{n-1}$ integrala exactă pe $[x_{n-1}, x_n]$ a oricărei funcții liniare $f$?
    answer: 1/2 + 1/5
    tolerance: {decimals: 4}
    mistakes:
      - code: delay-increased
        answer: 1/2 - 1/5
        message:
          en: This phase adds to the delay. Try it on $f(x) = x$.
          ro: Această fază mărește întârzierea. Încearc-o pe $f(x) = x$.

solution:
  en: |
    Each step adds $@{G*dx}\,(Pf_n + (1 - P)f_{n-1})$, which gives $@{parts.values[1]}$, $@{parts.values[2]}$ and
    $@{parts.values[3]}$.

    Constants need $G = 1$. For a linear signal, the bracket is its value at $x_{n-1} + P\Delta x$, and the
    integral needs the value at the midpoint. So $P = \frac12$, the trapezoid rule. A delay of $\Delta x/5$ moves
    that point back, and $P = \frac12 + \frac15 = 0.7$ makes up for it.
  ro: |
    Fiecare pas adaugă $@{G*dx}\,(Pf_n + (1 - P)f_{n-1})$, de unde $@{parts.values[1]}$, $@{parts.values[2]}$ și
    $@{parts.values[3]}$.

    Constantele cer $G = 1$. Pentru un semnal liniar, paranteza este valoarea lui în $x_{n-1} + P\Delta x$, iar
    integrala cere valoarea din mijloc. Deci $P = \frac12$, adică formula trapezelor. O întârziere de $\Delta x/5$
    mută acel punct înapoi, iar $P = \frac12 + \frac15 = 0.7$ o compensează.

tests:
  - answers:
      values: '[2.55, 4.65, 8.7]'
      tuning: '[1, 0.5]'
      delayed: 0.7
    expect: {values: correct, tuning: correct, delayed: correct}
