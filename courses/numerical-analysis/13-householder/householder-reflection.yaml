id: householder-reflection
title:
  en: One Householder reflection
  ro: O reflexie Householder
chapter: householder
methods: [householder-reflection]

parameters:
  x:
    printed: '[2, 1, 2]'
    draw: map(a -> a*random_choice([-1, 1]), random_sample(random_choice([[1, 2, 2], [2, 3, 6], [1, 4, 8], [4, 4, 7]])))
  y:
    printed: '[3, 0, -1]'
    draw: random_vector(3, -4, 4)
define:
  size: sqrt(x*x)
  v: x + [sign(x[1])*size, 0, 0]
  mirror: v -> identity(3) - 2*(v*v')/dot(v, v)
constraints:
  - dot(v, y) != 0 and y[2]*x[3] != y[3]*x[2]

statement:
  en: |
    Find the reflection $H = I - 2vv^T/v^Tv$ that maps
    $$x = @{x}$$
    to a multiple $\alpha e_1$ of the first unit vector. Of the two, take the one for which $v = x - \alpha e_1$ suffers no
    cancellation in its first entry.
  ro: |
    Află reflexia $H = I - 2vv^T/v^Tv$ care transformă vectorul
    $$x = @{x}$$
    într-un multiplu $\alpha e_1$ al primului vector al bazei canonice. Dintre cele două, alege-o pe cea pentru care prima componentă din
    $v = x - \alpha e_1$ nu pierde cifre prin scădere.

parts:
  - id: alpha
    type: number
    prompt: $\alpha$
    answer: -sign(x[1])*size

  - id: H
    type: matrix
    prompt: $H$
    answer: mirror(x - [parts.alpha, 0, 0])
    tolerance: { decimals: 4 }
    mistakes:
      - code: projection
        answer: (identity(3) + parts.H)/2
        message:
          en: This matrix projects onto the mirror instead of reflecting in it. Check that $H^2 = I$.
          ro: Această matrice proiectează pe planul de reflexie, în loc să reflecte. Verifică dacă $H^2 = I$.
      - code: mirror-normal-to-x
        answer: mirror(x)
        message:
          en: You took $v = x$, which only sends $x$ to $-x$.
          ro: Ai luat $v = x$, ceea ce doar îl transformă pe $x$ în $-x$.

  - id: image
    type: vector
    prompt:
      en: $Hy$ for $y = @{y}$.
      ro: $Hy$ pentru $y = @{y}$.
    answer: parts.H*y
    tolerance: { decimals: 3 }

solution:
  en: |
    A reflection keeps lengths, so $|\alpha| = \|x\|_2 = @{size}$. With the sign opposite to that of $x_1$, the first entry of $v$ is a sum of like signs:
    $$\alpha = @{parts.alpha}, \quad v = @{v}, \quad v^T v = @{dot(v, v)}, \quad H = @{parts.H}.$$
    Applying $H$ does not need the matrix:
    $$Hy = y - 2\,\frac{v^T y}{v^T v}\,v = @{parts.image}.$$
  ro: |
    O reflexie păstrează lungimile, deci $|\alpha| = \|x\|_2 = @{size}$. Cu semnul opus lui $x_1$, prima componentă a lui $v$ este o sumă de termeni de același semn:
    $$\alpha = @{parts.alpha}, \quad v = @{v}, \quad v^T v = @{dot(v, v)}, \quad H = @{parts.H}.$$
    Pentru a aplica $H$ nu este nevoie de matrice:
    $$Hy = y - 2\,\frac{v^T y}{v^T v}\,v = @{parts.image}.$$

tests:
  - answers: { alpha: -3, H: '[-0.6667, -0.3333, -0.6667; -0.3333, 0.9333, -0.1333; -0.6667, -0.1333, 0.7333]', image: '[-4/3, -13/15, -41/15]' }
    expect: { alpha: correct, H: correct, image: correct }
  - name: the other reflection loses only the first mark
    answers: { alpha: 3, H: '[2/3, 1/3, 2/3; 1/3, 2/3, -2/3; 2/3, -2/3, -1/3]', image: '[4/3, 5/3, 7/3]' }
    expect: { alpha: incorrect, H: correct, image: correct }
