id: errors
title: {en: Errors and floating point, ro: Erori și virgulă mobilă}
problems:
  - measured-lengths
  - four-digit-arithmetic
  - ieee-bytes
  - gaps-between-floats
  - taylor-misprint
  - lab-ieee-bytes
