id: integration
title: {en: Integration, ro: Integrare numerică}
problems:
  - rectangle-rules
  - trapezoid-misprint
  - simpson-and-boole
  - newton-cotes-weights
  - euler-maclaurin-corrections
  - romberg-table
  - adaptive-simpson-by-hand
  - gauss-weight-misprint
  - gauss-chebyshev
  - gauss-hermite
  - gauss-laguerre
  - gauss-rules-with-roots
  - kronrod-strategies
  - rules-on-chebyshev-points
  - tanh-sinh-by-hand
  - two-cubatures
  - nystrom-two-nodes
  - tunable-integrator
  - lab-trapezoid
  - lab-simpson
  - lab-romberg
  - lab-adaptive-simpson
  - lab-gauss-legendre
