id: nonlinear-equations
title: {en: Nonlinear equations, ro: Ecuații neliniare}
problems:
  - keeping-a-bracket
  - cubic-root
  - steps-to-tolerance
  - secant-and-order
  - multiple-zero
  - contraction-bound
  - aitken-and-steffensen
  - fixed-point-in-the-plane
  - newton-system
  - lab-bisection
  - lab-newton
  - lab-secant
  - lab-steffensen
  - lab-newton-system
