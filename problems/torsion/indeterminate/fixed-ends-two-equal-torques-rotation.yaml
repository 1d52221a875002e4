format: 2
title: Two equal torques on a shaft fixed at both ends
topic: torsion/indeterminate
tags: [indeterminate, stepped, twist, formula]
difficulty: 2

given:
  n: [0.5, 1.5, 2, 2.5]

symbols: {T: N*m, L: m, G: GPa, J_1: mm^4, J_2: mm^4}
unknown: {T_C: N*m, T_D: signed N*m, phi_A: rad}

equations:
  Equilibrium: T_C + T_D = 2*T
  No twist from C to D: T_C*n*L/(G*J_1) + (T_C - T)*L/(G*J_2) = T_D*n*L/(G*J_1)
  Twist of CA: phi_A = T_C*n*L/(G*J_1)

text: |
  A shaft CABD, of shear modulus $G$, is fixed at its ends C and D. The outer segments CA and BD each
  have length {% if n == 1 %}$L${% else %}${{ n }}L${% endif %} and polar moment of area $J_1$. The
  middle segment AB has length $L$ and polar moment $J_2$. Two torques, each of magnitude $T$, act in
  the same sense at A and B.

figure:
  kind: shaft
  fixed: both
  segments:
    - {length: {value: n*L, label: value}, diameter: 2, label: "$J_1$", carries: T_C}
    - {length: L, diameter: 3, label: "$J_2$", carries: 0}
    - {length: {value: n*L, label: value}, diameter: 2, label: "$J_1$", carries: -T_D}
  stations: [C, {name: A, torque: T}, {name: B, torque: T}, D]

parts:
  - ask: Find the angle through which A turns, in radians, in terms of the symbols given.
    answer: phi_A
    marks: 2
    hints: [The shaft and its loads are symmetric. How do the rotations of A and B compare?]

mistakes:
  - name: Far support ignored
    replace: {No twist from C to D: T_D = 0*T}
    feedback: That sends both torques to C, as if D were free. The support at D takes its share.
  - name: Second torque left out
    replace: {Equilibrium: T_C + T_D = T}
    feedback: That is the rotation from the torque at A alone. The torque at B turns A as well.
  - name: Wrong segment's polar moment
    replace: {Twist of CA: phi_A = T_C*n*L/(G*J_2)}
    feedback: A turns by the twist of CA, so the polar moment to use is that of CA.
  - name: Unloaded segment taken to twist
    replace: {Twist of CA: phi_A = T_C*n*L/(G*J_1) + T*L/(G*J_2)}
    feedback: Only CA lies between A and the support at C. Cut AB, and see what torque it really carries.

approach: |
  Let $T_C$ and $T_D$ be the reactions, and $nL$ the length of an outer segment.

solution: |
  Symmetry gives the result at once: A and B turn through the same angle, so AB does not twist and
  carries no torque. Each outer segment then carries one applied torque to its support, and $J_2$
  does not matter.

examples:
  - given: {n: 1}
    expect: {phi_A: T*L/(G*J_1)}
