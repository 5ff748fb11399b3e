id: finite-differences
title: {en: Finite differences, ro: Diferențe finite}
problems:
  - quartic-differences
  - three-difference-operators
  - misprint-in-a-table
  - difference-closed-forms
  - pascal-matrix-inverse
  - telescoping-sum
  - weighted-power-sum
  - reciprocal-product-sum
  - summation-by-parts
