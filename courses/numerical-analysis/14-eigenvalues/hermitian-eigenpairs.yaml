id: hermitian-eigenpairs
title:
  en: A Hermitian matrix in real arithmetic
  ro: O matrice hermitiană în aritmetică reală
chapter: eigenvalues
methods: [hermitian-eigenvalues]

parameters:
  centre:
    printed: 3
    draw: random_integer(-3, 6)
  shape:
    printed: '[1, 2, 2]'
    draw: map(a -> a*random_choice([-1, 1]), random_sample(random_choice([[1, 2, 2], [2, 3, 6]])))
define:
  X: '[centre + shape[1], shape[2]; shape[2], centre - shape[1]]'
  Y: '[0, shape[3]; -shape[3], 0]'
  H: X + i*Y
  doubled: Y -> concat(map(concat, X, -Y), map(concat, Y, X))
  values: eigenvalues(doubled(Y))

statement:
  en: |
    Jacobi's rotations work on real symmetric matrices. To use them on the Hermitian matrix
    $$H = @{H},$$
    write $H(u + iv) = \lambda(u + iv)$, with real $u$ and $v$, as $Sw = \lambda w$ for $w = (u_1, u_2, v_1, v_2)^T$: first the real
    parts of the equations, then the imaginary ones.
  ro: |
    Rotațiile Jacobi se aplică matricelor reale simetrice. Pentru a le folosi la matricea hermitiană
    $$H = @{H},$$
    scrie $H(u + iv) = \lambda(u + iv)$, cu $u$ și $v$ reali, sub forma $Sw = \lambda w$, unde $w = (u_1, u_2, v_1, v_2)^T$: întâi părțile
    reale ale ecuațiilor, apoi cele imaginare.

parts:
  - id: S
    type: matrix
    prompt: $S$
    answer: doubled(Y)
    mistakes:
      - code: conjugate-matrix
        answer: doubled(-Y)
        message:
          en: This is the real form of $\overline{H}$. Multiply out the left-hand side again.
          ro: Aceasta este forma reală a lui $\overline{H}$. Dezvoltă din nou membrul stâng.
      - code: i-squared
        answer: concat(map(concat, X, Y), map(concat, Y, X))
        message:
          en: Your matrix is not symmetric. Remember that $i^2 = -1$.
          ro: Matricea ta nu este simetrică. Nu uita că $i^2 = -1$.

  - id: values
    type: vector
    ordered: false
    prompt:
      en: The four eigenvalues of $S$, with multiplicity and in any order, by any method.
      ro: Cele patru valori proprii ale lui $S$, cu multiplicități, în orice ordine și prin orice metodă.
    answer: values
    mistakes:
      - code: imaginary-part-dropped
        answer: concat(eigenvalues(X), eigenvalues(X))
        message:
          en: These come from the real part of $H$ alone.
          ro: Acestea provin doar din partea reală a lui $H$.

  - id: ratio
    type: number
    prompt:
      en: $z$ such that $(1, z)^T$ is an eigenvector of $H$ for its largest eigenvalue.
      ro: $z$ astfel încât $(1, z)^T$ să fie vector propriu al lui $H$ pentru cea mai mare valoare proprie.
    answer: (max(parts.values) - X[1, 1])/H[1, 2]
    tolerance: { decimals: 4 }
    mistakes:
      - code: smallest-eigenvalue
        answer: (values[1] - X[1, 1])/H[1, 2]
        message:
          en: This belongs to the other eigenvalue.
          ro: Acest vector corespunde celeilalte valori proprii.

solution:
  en: |
    With $H = X + iY$, the real and imaginary parts are $Xu - Yv = \lambda u$ and $Yu + Xv = \lambda v$, so
    $$S = \begin{pmatrix} X & -Y \\ Y & X \end{pmatrix} = @{parts.S}.$$
    An eigenvector $u + iv$ of $H$ gives two of $S$, $(u, v)$ and $(-v, u)$. So $S$ has each zero of
    $\det(xI - H) = @{polynomial([values[1]*values[4], -2*centre, 1])}$ twice: $@{values[1]}$ and $@{values[4]}$. The first row of $H$ then gives
    $$z = \frac{@{values[4] - X[1, 1]}}{@{H[1, 2]}} = @{fixed(parts.ratio, 4)}.$$
  ro: |
    Cu $H = X + iY$, părțile reală și imaginară sunt $Xu - Yv = \lambda u$ și $Yu + Xv = \lambda v$, deci
    $$S = \begin{pmatrix} X & -Y \\ Y & X \end{pmatrix} = @{parts.S}.$$
    Un vector propriu $u + iv$ al lui $H$ dă doi vectori proprii ai lui $S$, $(u, v)$ și $(-v, u)$. Deci $S$ are de două ori fiecare rădăcină a lui
    $\det(xI - H) = @{polynomial([values[1]*values[4], -2*centre, 1])}$: $@{values[1]}$ și $@{values[4]}$. Prima linie a lui $H$ dă apoi
    $$z = \frac{@{values[4] - X[1, 1]}}{@{H[1, 2]}} = @{fixed(parts.ratio, 4)}.$$

tests:
  - answers: { S: '[4, 2, 0, -2; 2, 2, 2, 0; 0, 2, 4, 2; -2, 0, 2, 2]', values: '6, 0, 6, 0', ratio: (1 - i)/2 }
    expect: { S: correct, values: correct, ratio: correct }
