id: jacobi-rotation
title:
  en: One Jacobi rotation
  ro: O rotație Jacobi
chapter: eigenvalues
methods: [jacobi-rotations]
related: [lab-jacobi-eigen]

parameters:
  top:
    printed: '[5, 2]'
    draw: random_sample(-2:7, 2)
  pivot:
    printed: 4
    draw: random_choice([-5, -4, -3, 3, 4, 5])
  edge:
    printed: '[1, -2, 3]'
    draw: concat(random_nonzero(-2, 2), random_nonzero(-2, 2), random_integer(1, 6))
define:
  A: '[top[1], pivot, edge[1]; pivot, top[2], edge[2]; edge[1], edge[2], edge[3]]'
  turn: t -> [cos(t), -sin(t), 0; sin(t), cos(t), 0; 0, 0, 1]
  slope: 2*pivot/(top[1] - top[2])

statement:
  en: |
    Jacobi's method first removes the largest entry off the diagonal of
    $$A = @{A}, \qquad A_1 = J^T A J, \qquad J = \begin{pmatrix} \cos\theta & -\sin\theta & 0 \\ \sin\theta & \cos\theta & 0 \\ 0 & 0 & 1 \end{pmatrix}.$$
    Choose $|\theta| \le \pi/4$ so that entry $(1, 2)$ of $A_1$ is zero.
  ro: |
    Metoda lui Jacobi anulează mai întâi cel mai mare element nediagonal al matricei
    $$A = @{A}, \qquad A_1 = J^T A J, \qquad J = \begin{pmatrix} \cos\theta & -\sin\theta & 0 \\ \sin\theta & \cos\theta & 0 \\ 0 & 0 & 1 \end{pmatrix}.$$
    Alege $|\theta| \le \pi/4$ astfel încât elementul $(1, 2)$ al lui $A_1$ să fie nul.

parts:
  - id: angle
    type: number
    prompt:
      en: $\theta$, in radians.
      ro: $\theta$, în radiani.
    answer: atan(slope)/2
    tolerance: { decimals: 4 }
    mistakes:
      - code: in-degrees
        answer: parts.angle*180/pi
        credit: 1/2
        message:
          en: This is the angle in degrees.
          ro: Acesta este unghiul în grade.
      - code: two-left-out
        answer: atan(slope/2)/2
        message:
          en: Check your formula for $\tan 2\theta$ by multiplying out entry $(1, 2)$.
          ro: Verifică formula pentru $\operatorname{tg} 2\theta$ calculând elementul $(1, 2)$ al produsului.

  - id: rotated
    type: matrix
    prompt: $A_1$
    answer: turn(parts.angle)'*A*turn(parts.angle)
    tolerance: { decimals: 3 }
    points: 2
    mistakes:
      - code: third-row-unchanged
        answer: matrix(3, 3, (r, c) -> if(max(r, c) == 3, A[r, c], parts.rotated[r, c]))
        message:
          en: The rotation changes the whole of rows and columns 1 and 2, not only their corner.
          ro: Rotația modifică în întregime liniile și coloanele 1 și 2, nu doar colțul lor comun.

  - id: remainder
    type: number
    prompt:
      en: The sum of the squares of all six entries of $A_1$ off the diagonal.
      ro: Suma pătratelor tuturor celor șase elemente nediagonale ale lui $A_1$.
    answer: trace(parts.rotated'*parts.rotated) - total(diag(parts.rotated)^2)
    tolerance: { decimals: 1 }

solution:
  en: |
    Entry $(1, 2)$ of $A_1$ is $a_{12} \cos 2\theta - \frac12 (a_{11} - a_{22}) \sin 2\theta$. It vanishes for
    $$\tan 2\theta = \frac{2a_{12}}{a_{11} - a_{22}} = @{slope}, \quad \theta = @{fixed(parts.angle, 5)}, \quad A_1 = @{fixed(parts.rotated, 4)}.$$
    The sum of squares off the diagonal falls by exactly $2a_{12}^2 = @{2*pivot^2}$, to $@{fixed(parts.remainder, 0)}$. This is why the method converges,
    although later rotations spoil earlier zeros.
  ro: |
    Elementul $(1, 2)$ al lui $A_1$ este $a_{12} \cos 2\theta - \frac12 (a_{11} - a_{22}) \sin 2\theta$. El se anulează pentru
    $$\tan 2\theta = \frac{2a_{12}}{a_{11} - a_{22}} = @{slope}, \quad \theta = @{fixed(parts.angle, 5)}, \quad A_1 = @{fixed(parts.rotated, 4)}.$$
    Suma pătratelor elementelor nediagonale scade cu exact $2a_{12}^2 = @{2*pivot^2}$, până la $@{fixed(parts.remainder, 0)}$. De aceea metoda converge,
    deși rotațiile ulterioare strică zerourile obținute.

tests:
  - answers: { angle: 0.606, rotated: '[7.772, 0, -0.317; 0, -0.772, -2.213; -0.317, -2.213, 3]', remainder: 10 }
    expect: { angle: correct, rotated: correct, remainder: correct }
