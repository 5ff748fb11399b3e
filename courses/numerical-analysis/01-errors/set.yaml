id: errors
title: Errors and floating point
problems:
  - measured-lengths
  - four-digit-arithmetic
  - ieee-bytes
  - gaps-between-floats
  - taylor-misprint
  - lab-ieee-bytes
