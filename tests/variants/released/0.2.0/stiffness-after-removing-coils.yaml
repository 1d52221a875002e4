format: 2
title: Stiffness after turns are cut off a spring
topic: springs
tags: [close-coiled, stiffness, ratio, family:cut-spring]
difficulty: 1

given:
  n_1: 12..40
  n_cut: 2..14

symbols: {G: GPa, d: mm, D: mm}

unknown: {n_2: 1, k_1: N/mm, k_2: N/mm, k_ratio: 1}
display: {k_ratio: r}

equations:
  Turns left: n_2 = n_1 - n_cut
  Original spring: k_1 = G*d^4/(8*D^3*n_1)
  Shortened spring: k_2 = G*d^4/(8*D^3*n_2)
  Ratio of stiffnesses: k_ratio = k_2/k_1

require:
  - 0.1 <= n_cut/n_1 < 0.5

text: |
  A close-coiled helical spring has {{ n_1 }} active turns. A fitter shortens it by cutting off
  {{ n_cut }} of them.

parts:
  - ask: Find the ratio of the new axial stiffness to the original one.
    answer: k_ratio
    hints:
      - Every turn carries the whole load, and deflects as much as it did before the cut.

mistakes:
  - name: Stiffness taken to grow with the turns
    replace: {Shortened spring: k_2 = k_1*n_2/n_1}
    feedback: It is the deflection that is proportional to the number of turns. Fewer turns deflect
      less under the same load.
  - name: Turns removed for turns left
    replace: {Turns left: n_2 = n_cut}
    feedback: That is the stiffness of the piece that is thrown away. Count the turns that are kept.
  - name: Turns cubed
    replace: {Shortened spring: k_2 = k_1*(n_1/n_2)^3}
    feedback: The cube in the stiffness belongs to the coil diameter, not to the number of turns.

approach: |
  The spring has $n_1$ active turns, and loses $n_\text{cut}$ of them. The cut does not change the
  wire diameter $d$, the mean coil diameter $D$ or the shear modulus $G$.

examples:
  - given: {n_1: 25, n_cut: 5}
    expect: {k_ratio: 1.25}
