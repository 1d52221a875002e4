format: 2
title: Reactions of a stepped shaft fixed at both ends
topic: torsion/indeterminate
tags: [indeterminate, stepped, ratio, formula, family:fixed-stepped]
difficulty: 2

given:
  n: [1.5, 2, 2.5, 3]

symbols: {T: N*m, L: m, G: GPa, d: mm}
unknown: {J_1: mm^4, J_2: mm^4, T_A: N*m, T_C: N*m, ratio: 1}
display: {ratio: r}

equations:
  Polar moment of AB: J_1 = pi*d^4/32
  Polar moment of BC: J_2 = pi*(n*d)^4/32
  Equilibrium: T_A + T_C = T
  Equal twist: T_A*L/(G*J_1) = T_C*L/(G*J_2)
  Ratio of the reactions: ratio = T_C/T_A

text: |
  A solid stepped shaft ABC, of shear modulus $G$, is fixed at A and C, and a torque $T$ is applied at the
  step B. Segment AB has diameter $d$, segment BC has diameter ${{ n }}d$, and each has length $L$.
  The reaction torques at A and C have magnitudes $T_A$ and $T_C$.

figure:
  kind: shaft
  fixed: both
  segments:
    - {length: L, diameter: d, carries: T_A}
    - {length: L, diameter: n*d, carries: -T_C}
  stations: [A, {name: B, torque: T}, C]

parts:
  - ask: Find the ratio $T_C/T_A$.
    answer: ratio
    hints: [Section B belongs to both segments. What does that say about their angles of twist?]
  - ask: Find $T_A$ in terms of $T$.
    answer: T_A
    hints: [The two reactions together balance the applied torque.]

mistakes:
  - name: Torque shared equally
    replace: {Equal twist: T_A = T_C}
    feedback: The segments have the same twist, not the same torque. The stiffer takes more.
  - name: Equal stress for equal twist
    replace: {Equal twist: T_A/d^3 = T_C/(n*d)^3}
    feedback: The cube of the diameter would make the stresses equal. It is the twists that are equal,
      and they depend on the polar moment.
  - name: Torque shared by area
    replace: {Equal twist: T_A/d^2 = T_C/(n*d)^2}
    feedback: Areas share an axial load. Torque is shared by the stiffness $GJ/L$.
  - name: Shares exchanged
    replace: {Equal twist: T_A*J_1 = T_C*J_2}
    feedback: The stiffer segment needs more torque to reach the common twist, so it takes the larger share.

approach: |
  Let $nd$ be the diameter of BC.

solution: |
  The segments act in parallel, and share the torque in proportion to their stiffnesses $GJ/L$.

examples:
  - given: {n: 2}
    expect: {T_A: T/17, T_C: 16*T/17, ratio: 16.0}
