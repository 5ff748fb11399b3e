id: thin-qr
title:
  en: The thin QR factorisation
  ro: Factorizarea QR redusă
chapter: householder
methods: [thin-qr]
related: [lab-qr]

parameters:
  A:
    printed: '[1, 3; 1, -1; 1, 3; 1, -1]'
    draw: random_sample([1, 1; 1, -1; -1, 1; -1, -1])*[random_integer(1, 3), random_nonzero(-3, 3); 0, random_integer(1, 4)]
  b:
    printed: '[4, 1, 2, -3]'
    draw: random_vector(4, -5, 5)
define:
  factors: qr(A, "thin")
constraints:
  - all(factors.Q'*b, c -> c != 0) and factors.Q*(factors.Q'*b) != b

statement:
  en: |
    Factor
    $$A = @{A}$$
    as $A = QR$, where $Q$ is $4 \times 2$ with orthonormal columns and $R$ is $2 \times 2$ and upper triangular. Any choice of signs is right.
  ro: |
    Factorizează matricea
    $$A = @{A}$$
    sub forma $A = QR$, unde $Q$ este de tip $4 \times 2$, cu coloanele ortonormate, iar $R$ este de tip $2 \times 2$, superior triunghiulară. Orice alegere a semnelor este corectă.

parts:
  - id: Q
    type: matrix
    prompt: $Q$
    answer: factors.Q
    tolerance: { decimals: 4 }
    mistakes:
      - code: only-normalised
        answer: map(c -> c/norm(c), A')'
        message:
          en: Your columns have length 1, but are not orthogonal to each other.
          ro: Coloanele tale au lungimea 1, dar nu sunt ortogonale între ele.
  - { id: R, type: matrix, prompt: $R$, answer: factors.R, tolerance: { decimals: 4 } }

  - id: projection
    type: vector
    prompt:
      en: The orthogonal projection of $b = @{b}$ onto the span of the columns of $A$.
      ro: Proiecția ortogonală a lui $b = @{b}$ pe subspațiul generat de coloanele lui $A$.
    answer: parts.Q*(parts.Q'*b)
    tolerance: { decimals: 3 }
    mistakes:
      - code: taken-as-square
        answer: b
        message:
          en: $Q^T Q = I$, but $QQ^T$ is not the identity when $Q$ is not square.
          ro: $Q^T Q = I$, dar $QQ^T$ nu este matricea unitate când $Q$ nu este pătrată.

checks:
  - { type: qr, matrix: A, parts: { Q: Q, R: R } }

solution:
  en: |
    Two reflections give a full factorisation whose $R$ ends in two rows of zeros. Drop them, and the last two columns of $Q$ with them.
    Gram–Schmidt gives the same up to signs:
    $$Q = @{parts.Q}, \quad R = @{parts.R}.$$
    The columns of $Q$ are an orthonormal basis of the span, so the projection is
    $$Q(Q^T b) = Q @{parts.Q'*b} = @{parts.projection}.$$
  ro: |
    Două reflexii dau o factorizare completă în care $R$ se încheie cu două linii nule. Le eliminăm, împreună cu ultimele două coloane din $Q$.
    Procedeul Gram–Schmidt dă același rezultat, abstracție făcând de semne:
    $$Q = @{parts.Q}, \quad R = @{parts.R}.$$
    Coloanele lui $Q$ formează o bază ortonormată a subspațiului, deci proiecția este
    $$Q(Q^T b) = Q @{parts.Q'*b} = @{parts.projection}.$$

tests:
  - answers: { Q: '[-1/2, 1/2; -1/2, -1/2; -1/2, 1/2; -1/2, -1/2]', R: '[-2, -2; 0, 4]', projection: '[3, -1, 3, -1]' }
    expect: { Q: correct, R: correct, projection: correct }
  - name: a sign turned in one factor only
    answers: { Q: '[1/2, 1/2; 1/2, -1/2; 1/2, 1/2; 1/2, -1/2]', R: '[-2, -2; 0, 4]' }
    expect: { Q: correct, R: incorrect }
