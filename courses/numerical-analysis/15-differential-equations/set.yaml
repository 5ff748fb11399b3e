id: differential-equations
title: {en: Differential equations, ro: Ecuații diferențiale}
problems:
  - euler-three-ways
  - classical-runge-kutta-step
  - embedded-pair
  - implicit-midpoint-step
  - adams-misprint
  - stiff-system
  - lab-euler
  - lab-backward-euler
  - lab-rk4
