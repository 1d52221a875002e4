format: 2
title: Rotation of the step in a rod fixed at both ends
topic: torsion/indeterminate
tags: [indeterminate, stepped, twist, formula, family:fixed-stepped]
difficulty: 2

given:
  n: [1.5, 2, 3, 4, 5]

symbols: {T: N*m, L: m, G: GPa, J: mm^4}
unknown: {T_A: N*m, T_C: signed N*m, phi_B: rad}

equations:
  Equilibrium: T_A + T_C = T
  Equal twist: T_A*L/(G*n*J) = T_C*L/(G*J)
  Twist of AB: phi_B = T_A*L/(G*n*J)

text: |
  A stepped circular rod ABC, of shear modulus $G$, is fixed at A and C. Segments AB and BC each have
  length $L$. The polar moment of area is ${{ n }}J$ in AB and $J$ in BC. A torque $T$ is applied at B.

figure:
  kind: shaft
  fixed: both
  segments:
    - {length: L, diameter: 5, label: "${{ n }}J$", carries: T_A}
    - {length: L, diameter: 4, label: "$J$", carries: -T_C}
  stations: [A, {name: B, torque: T}, C]

parts:
  - ask: Find the angle through which B turns, in radians, in terms of $T$, $L$, $G$ and $J$.
    answer: phi_B
    marks: 2
    hints: [Both segments twist through the angle that B turns. Their torques together balance $T$.]

mistakes:
  - name: Parallel taken for series
    replace: {Twist of AB: phi_B = T*L/(G*n*J) + T*L/(G*J)}
    feedback: The segments lie end to end, but each runs from B to its own support. They share the
      torque, and their twists are equal and do not add.
  - name: Torque shared equally
    replace: {Equal twist: T_A = T_C}
    feedback: The segments have the same twist, not the same torque. The stiffer takes more.
  - name: Far support ignored
    replace: {Equal twist: T_C = 0*T}
    feedback: That sends the whole torque to A, as if C were free. The support at C takes its share.
  - name: Whole span for segment length
    replace: {Twist of AB: phi_B = T_A*2*L/(G*n*J)}
    feedback: Each segment twists over its own length, from B to its support, and not over the whole span.

approach: |
  Let $T_A$ and $T_C$ be the reactions, and $nJ$ the polar moment of AB.

solution: |
  The segments act in parallel, so the same result comes from dividing $T$ by the sum of their
  stiffnesses.

examples:
  - given: {n: 2}
    expect: {phi_B: T*L/(3*G*J)}
