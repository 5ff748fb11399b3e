id: misprint-in-a-table
title:
  en: Find the error in a table
  ro: Găsește greșeala din tabel
chapter: finite-differences
methods: [difference-table, forward-differences]

parameters:
  c:
    printed: '[5, -2, 3, 1]'
    draw: concat(random_vector(3, -6, 9), random_integer(1, 2))
  place:
    printed: 4
    draw: random_integer(2, 5)
  slip:
    printed: 9
    draw: random_choice([-18, -10, -9, -5, -3, 3, 5, 9, 10, 18])
define:
  p: polynomial(c)
  ys: map(x -> p(x) + if(x == place, slip, 0), 0:7)
  T: difference_table(ys)

statement:
  en: |
    This table should hold the values of a cubic polynomial, but exactly one of them is misprinted. Find it with a
    difference table.
    $$\begin{array}{c|cccccccc}
    x & @{1 - 1} & @{2 - 1} & @{3 - 1} & @{4 - 1} & @{5 - 1} & @{6 - 1} & @{7 - 1} & @{8 - 1} \\ \hline
    y & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]} & @{ys[5]} & @{ys[6]} & @{ys[7]} & @{ys[8]}
    \end{array}$$
  ro: |
    Tabelul ar trebui să conțină valorile unui polinom de gradul trei, dar exact una este tipărită greșit. Găsește-o
    cu un tabel de diferențe.
    $$\begin{array}{c|cccccccc}
    x & @{1 - 1} & @{2 - 1} & @{3 - 1} & @{4 - 1} & @{5 - 1} & @{6 - 1} & @{7 - 1} & @{8 - 1} \\ \hline
    y & @{ys[1]} & @{ys[2]} & @{ys[3]} & @{ys[4]} & @{ys[5]} & @{ys[6]} & @{ys[7]} & @{ys[8]}
    \end{array}$$

parts:
  - id: fourth
    type: vector
    prompt:
      en: The fourth forward differences of the table as printed, at $x = 0, 1, 2, 3$.
      ro: Diferențele progresive de ordinul patru ale tabelului tipărit, în $x = 0, 1, 2, 3$.
    answer: T[5]
    tolerance: exact

  - id: node
    type: integer
    prompt:
      en: The $x$ whose value is wrong.
      ro: Nodul $x$ în care valoarea este greșită.
    answer: place
    mistakes:
      - code: start-of-difference
        answer: place - 2
        message:
          en: The largest fourth difference starts at this node, but it uses five values. Which of them has the greatest weight?
          ro: Cea mai mare diferență de ordinul patru începe în acest nod, dar folosește cinci valori. Care dintre ele are ponderea cea mai mare?

  - id: value
    type: integer
    prompt:
      en: The right value at that $x$.
      ro: Valoarea corectă în acel nod.
    answer: p(place)
    mistakes:
      - code: error-doubled
        answer: p(place) + 2*slip
        message:
          en: Your correction makes the fourth differences larger. After the right one they all vanish.
          ro: Corecția ta mărește diferențele de ordinul patru. După corecția bună, toate se anulează.
      - code: whole-difference
        answer: ys[place + 1] - 6*slip
        message:
          en: You took the largest fourth difference for the error itself. Differencing magnifies an error.
          ro: Ai luat cea mai mare diferență de ordinul patru drept eroarea însăși. Diferențele amplifică eroarea.

solution:
  en: |
    The differences of orders one to four are `@{T[2]}`, `@{T[3]}`, `@{T[4]}` and `@{T[5]}`.

    The fourth differences of a cubic vanish, so these come from the error $\varepsilon$ alone. An error at $x$ adds
    $\varepsilon, -4\varepsilon, 6\varepsilon, -4\varepsilon, \varepsilon$ to the fourth differences at
    $x - 4, \dots, x$. The largest, $6\varepsilon = @{6*slip}$, stands at $@{place - 2}$. So the misprint is at
    $x = @{place}$, the error is $\varepsilon = @{slip}$, and the right value is
    $@{ys[place + 1]} - \varepsilon = @{parts.value}$.
  ro: |
    Diferențele de ordinele unu până la patru sunt `@{T[2]}`, `@{T[3]}`, `@{T[4]}` și `@{T[5]}`.

    Diferențele de ordinul patru ale unui polinom de gradul trei sunt nule, deci acestea provin numai din eroarea
    $\varepsilon$. O eroare în $x$ adaugă $\varepsilon, -4\varepsilon, 6\varepsilon, -4\varepsilon, \varepsilon$
    diferențelor de ordinul patru din $x - 4, \dots, x$. Cea mai mare în modul, $6\varepsilon = @{6*slip}$, se află
    în $@{place - 2}$. Deci greșeala este în $x = @{place}$, eroarea este $\varepsilon = @{slip}$, iar valoarea
    corectă este $@{ys[place + 1]} - \varepsilon = @{parts.value}$.

tests:
  - answers:
      fourth: '[9, -36, 54, -36]'
      node: 4
      value: 109
    expect: {fourth: correct, node: correct, value: correct}
