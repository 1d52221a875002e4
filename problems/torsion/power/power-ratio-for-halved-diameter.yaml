format: 2
title: Powers of two shafts that differ in diameter
topic: torsion/power
tags: [solid, power, strength, ratio, family:cube-law]
difficulty: 1

given:
  d_A_over_d_B: [1.2, 1.25, 1.4, 1.5, 1.6, 1.75, 2, 2.5]

symbols: {d: mm, tau: MPa, omega: rad/s}
unknown: {T_A: N*m, T_B: N*m, P_A: kW, P_B: kW, P_ratio: 1}
display: {d_A_over_d_B: n, P_ratio: r}

equations:
  Torque capacity of A: T_A = tau*pi*(d_A_over_d_B*d)^3/16
  Torque capacity of B: T_B = tau*pi*d^3/16
  Power of A: P_A = T_A*omega
  Power of B: P_B = T_B*omega
  Ratio of the powers: P_ratio = P_B/P_A

text: |
  Two solid shafts, A and B, run at the same angular speed $\omega$ and have the same allowable shear
  stress $\tau$. The diameter of B is $d$, and that of A is
  {% if d_A_over_d_B == 2 %}twice{% else %}{{ d_A_over_d_B }} times{% endif %} as large.

parts:
  - ask: Find the ratio $P_B/P_A$ of the greatest powers that they can transmit.
    answer: P_ratio
    hints: ['At one speed, power goes as torque. At one stress, how does torque depend on the diameter?']

mistakes:
  - name: Fourth power for cube
    replace: {Ratio of the powers: P_ratio = 1/d_A_over_d_B^4}
    feedback: The polar moment goes as $d^4$, but the stress acts at a radius that grows with $d$ too.
      Use the section modulus.
  - name: Square for cube
    replace: {Ratio of the powers: P_ratio = 1/d_A_over_d_B^2}
    feedback: The area goes as $d^2$, but the lever arm of the stress grows with $d$ too. Use the
      section modulus.
  - name: Ratio inverted
    replace: {Ratio of the powers: P_ratio = P_A/P_B}
    feedback: That is $P_A/P_B$. Shaft B is the thinner, so it transmits the smaller power.

approach: |
  Let $nd$ be the diameter of A.

solution: |
  At one stress and one speed, power goes as the cube of the diameter.

examples:
  - given: {d_A_over_d_B: 2}
    expect: {P_ratio: 0.125}
