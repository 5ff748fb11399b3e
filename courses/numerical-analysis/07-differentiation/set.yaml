id: differentiation
title: {en: Differentiation, ro: Derivare numerică}
problems:
  - derivatives-from-a-table
  - weights-on-uneven-nodes
  - derivative-from-differences
  - richardson-table
  - best-difference-step
  - lab-richardson
