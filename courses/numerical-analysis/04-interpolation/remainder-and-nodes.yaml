id: remainder-and-nodes
title:
  en: The remainder and the choice of nodes
  ro: Restul și alegerea nodurilor
chapter: interpolation
methods: [interpolation-remainder, chebyshev-nodes]

parameters:
  a:
    printed: 1
    draw: random_integer(1, 4)
  half:
    printed: 1
    draw: random_choice([0.5, 1, 1.5, 2])
  shift:
    printed: 1
    draw: random_integer(0, 2)
define:
  b: a + 2*half
  f: x -> ln(x + shift)
  third: derivative(f, 3)
  even_bound: M -> M/6*2*half^3/sqrt(27)
  chebyshev_bound: M -> M/6*half^3/4

statement:
  en: |
    The function $f(x) = @{f}$ is interpolated by a parabola on three nodes in $[@{a}, @{b}]$. With
    $u(x) = (x - x_0)(x - x_1)(x - x_2)$, the error on the whole interval is at most
    $$B = \frac{M}{3!} \max |u(x)|, \qquad M = \max |f'''(x)|,$$
    where both maxima are taken over the interval.
  ro: |
    Funcția $f(x) = @{f}$ este interpolată printr-o parabolă pe trei noduri din $[@{a}, @{b}]$. Cu
    $u(x) = (x - x_0)(x - x_1)(x - x_2)$, eroarea pe tot intervalul este cel mult
    $$B = \frac{M}{3!} \max |u(x)|, \qquad M = \max |f'''(x)|,$$
    unde ambele maxime se iau pe acest interval.

parts:
  - id: M
    type: number
    prompt: $M$
    answer: third(a)
    tolerance: {significant: 4}
    mistakes:
      - code: wrong-end
        answer: third(b)
        message:
          en: This is the least value of $|f'''|$ on the interval.
          ro: Aceasta este cea mai mică valoare a lui $|f'''|$ pe interval.
      - code: second-derivative
        answer: abs(f''(a))
        when: abs(f''(a)) != third(a) and abs(f''(a)) != third(b)
        message:
          en: You bounded $f''$. Three nodes call for one derivative more.
          ro: Ai majorat $f''$. Pentru trei noduri este nevoie de încă o derivare.

  - id: even
    type: number
    prompt:
      en: $B$ when the nodes are the two ends and the midpoint.
      ro: $B$ când nodurile sunt cele două capete și mijlocul.
    answer: even_bound(parts.M)
    tolerance: {significant: 3}
    mistakes:
      - code: maximum-guessed
        answer: parts.M/6*3*half^3/8
        message:
          en: $|u|$ is not greatest halfway between two nodes. Solve $u'(x) = 0$.
          ro: $|u|$ nu este maxim la jumătatea distanței dintre două noduri. Rezolvă ecuația $u'(x) = 0$.

  - id: nodes
    type: vector
    prompt:
      en: The three Chebyshev nodes of the interval, that is, the zeros of $T_3$ moved to it.
      ro: Cele trei noduri Cebîșev ale intervalului, adică rădăcinile lui $T_3$ transportate pe el.
    answer: chebyshev_nodes(3, a, b)
    ordered: false
    tolerance: {decimals: 4}
    mistakes:
      - code: not-moved
        answer: chebyshev_nodes(3)
        message:
          en: These are the nodes of $[-1, 1]$. Map them to the given interval.
          ro: Acestea sunt nodurile din $[-1, 1]$. Transportă-le pe intervalul dat.
      - code: whole-length
        answer: a + half + 2*half*chebyshev_nodes(3)
        message:
          en: Two of your nodes lie outside the interval. Check where your map sends $-1$ and 1.
          ro: Două dintre noduri sunt în afara intervalului. Verifică unde duce transformarea ta punctele $-1$ și 1.

  - id: chebyshev
    type: number
    prompt:
      en: $B$ for the Chebyshev nodes.
      ro: $B$ pentru nodurile Cebîșev.
    answer: chebyshev_bound(parts.M)
    tolerance: {significant: 3}
    mistakes:
      - code: not-rescaled
        answer: parts.M/24
        when: half != 1
        message:
          en: You used the maximum of $|u|$ for $[-1, 1]$. It changes with the length of the interval.
          ro: Ai folosit maximul lui $|u|$ pentru $[-1, 1]$. El se schimbă odată cu lungimea intervalului.
      - code: not-monic
        answer: parts.M/6*half^3
        message:
          en: $u$ is monic, and $T_3$ is not.
          ro: $u$ este monic, iar $T_3$ nu este.

solution:
  en: |
    $f'''(x) = @{third}$ is positive and falls, so $M = f'''(@{a}) = @{parts.M}$. Write $x = @{a + half} + rt$, with
    $r = @{half}$ and $t \in [-1, 1]$.

    For the ends and the midpoint, $u = r^3(t^3 - t)$. Its size is greatest at $t = \pm 1/\sqrt3$, where it is
    $2r^3/(3\sqrt3)$. So $B = @{scientific(parts.even, 4)}$.

    The Chebyshev nodes have $t = 0, \pm\sqrt3/2$, so they are $@{fixed(parts.nodes[1], 4)}$,
    $@{fixed(parts.nodes[2], 4)}$ and $@{fixed(parts.nodes[3], 4)}$. Now $u = r^3 T_3(t)/4$ has the size $r^3/4$ at
    most, the least that any three nodes allow, and $B = @{scientific(parts.chebyshev, 4)}$.
  ro: |
    $f'''(x) = @{third}$ este pozitivă și descrescătoare, deci $M = f'''(@{a}) = @{parts.M}$. Scriem
    $x = @{a + half} + rt$, cu $r = @{half}$ și $t \in [-1, 1]$.

    Pentru capete și mijloc, $u = r^3(t^3 - t)$. Modulul său este maxim în $t = \pm 1/\sqrt3$, unde este
    $2r^3/(3\sqrt3)$. Deci $B = @{scientific(parts.even, 4)}$.

    Nodurile Cebîșev au $t = 0, \pm\sqrt3/2$, deci sunt $@{fixed(parts.nodes[1], 4)}$, $@{fixed(parts.nodes[2], 4)}$
    și $@{fixed(parts.nodes[3], 4)}$. Acum $u = r^3 T_3(t)/4$ are modulul cel mult $r^3/4$, minimul posibil pentru
    trei noduri, iar $B = @{scientific(parts.chebyshev, 4)}$.

tests:
  - answers:
      M: 1/4
      even: 0.0160
      nodes: '[2.8660, 2.0000, 1.1340]'
      chebyshev: 0.0104
    expect: {M: correct, even: correct, nodes: correct, chebyshev: correct}
