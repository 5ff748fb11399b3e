id: splines
title: {en: Splines, ro: Funcții spline}
problems:
  - spline-conditions
  - natural-spline-by-moments
  - clamped-spline-by-slopes
  - spline-with-end-curvatures
  - spline-ends-compared
  - lab-spline
