format: 2
title: Stiffness of a piece cut from a spring
topic: springs
tags: [close-coiled, stiffness, ratio, family:cut-spring]
difficulty: 1

given:
  n_ratio: [0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.75, 0.8]

symbols: {G: GPa, d: mm, D: mm, n: 1}

unknown: {k_1: N/mm, k_2: N/mm, k_ratio: 1}
display: {n_ratio: f, k_ratio: r}

equations:
  Whole spring, of $n$ turns: k_1 = G*d^4/(8*D^3*n)
  Piece that is kept: k_2 = G*d^4/(8*D^3*n_ratio*n)
  Ratio of stiffnesses: k_ratio = k_2/k_1

text: |
  A close-coiled helical spring is too long for its housing, and is cut. The piece that is kept has
  {{ n_ratio|to("%") }} of the active turns of the original spring.

parts:
  - ask: Find the ratio of the axial stiffness of this piece to that of the original spring.
    answer: k_ratio
    hints:
      - Every turn carries the whole load, and deflects as much as it did before the cut.

mistakes:
  - name: Stiffness taken to grow with the turns
    replace: {Piece that is kept: k_2 = n_ratio*k_1}
    feedback: It is the deflection that is proportional to the number of turns. Fewer turns deflect
      less under the same load.
  - name: Stiffness taken as unchanged
    replace: {Piece that is kept: k_2 = k_1}
    feedback: The wire and the coil are unchanged, but stiffness also depends on how much wire there is to twist.
  - name: Turns removed for turns left
    replace: {Piece that is kept: k_2 = k_1/(1 - n_ratio)}
    feedback: That is the stiffness of the piece that is thrown away. Count the turns that are kept.
  - name: Turns cubed
    replace: {Piece that is kept: k_2 = k_1/n_ratio^3}
    feedback: The cube in the stiffness belongs to the coil diameter, not to the number of turns.

approach: |
  Let $f$ be the fraction of the turns that is kept. The cut does not change the wire diameter $d$,
  the mean coil diameter $D$ or the shear modulus $G$.

examples:
  - given: {n_ratio: 0.5}
    expect: {k_ratio: 2}
