format: 2
title: Twists of two shafts that differ only in diameter
topic: torsion/twist
tags: [solid, twist, ratio]
difficulty: 1

given:
  d_B_over_d_A: [1.2, 1.25, 1.4, 1.5, 1.6, 2, 2.5, 3]
symbols: {T: N*m, L: m, G: GPa, d: mm}

unknown: {phi_A: rad, phi_B: rad, phi_ratio: 1}
display: {d_B_over_d_A: n, phi_ratio: R}

equations:
  Twist of A: phi_A = 32*T*L/(pi*G*d^4)
  Twist of B, with $n$ times the diameter: phi_B = 32*T*L/(pi*G*(d_B_over_d_A*d)^4)
  Ratio of the twists: phi_ratio = phi_A/phi_B

text: |
  Two solid circular shafts, A and B, have the same length $L$ and shear modulus $G$. The diameter of A
  is $d$, and that of B is ${{ d_B_over_d_A }}d$. Under the same torque $T$, they twist elastically
  through angles $\phi_A$ and $\phi_B$.

parts:
  - ask: Find the ratio $\phi_A/\phi_B$.
    answer: phi_ratio
    hints: [The twist is inversely proportional to the polar moment of the section.]

mistakes:
  - name: Cube for fourth power
    replace: {Ratio of the twists: phi_ratio = d_B_over_d_A^3}
    feedback: That is the ratio of the stresses. Twist depends on the polar moment, not on the
      section modulus.
  - name: Square for fourth power
    replace: {Ratio of the twists: phi_ratio = d_B_over_d_A^2}
    feedback: That is the ratio of the areas, which would serve for stretching. Twist depends on the
      polar moment.
  - name: Ratio inverted
    replace: {Ratio of the twists: phi_ratio = phi_B/phi_A}
    feedback: Shaft A is the thinner, so it twists more than B.

approach: |
  Let $nd$ be the diameter of B.

examples:
  - given: {d_B_over_d_A: 2}
    expect: {phi_ratio: 16}
