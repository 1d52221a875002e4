format: 2
title: Formula for the twist of a stepped shaft
topic: torsion/series
tags: [stepped, twist, formula]
difficulty: 2

given:
  n: 2
  m: [0.5, 0.75, 1.25, 1.5, 2, 2.5, 3, 4]

symbols: {T: N*m, L: m, G: GPa, d: mm}
unknown: {J_1: mm^4, J_2: mm^4, phi_1: rad, phi_2: rad, phi: rad}

equations:
  Polar moment of AB: J_1 = pi*(n*d)^4/32
  Polar moment of BC: J_2 = pi*d^4/32
  Twist of AB: phi_1 = T*L/(G*J_1)
  Twist of BC: phi_2 = T*m*L/(G*J_2)
  Twists add: phi = phi_1 + phi_2

text: |
  A solid stepped shaft ABC, of shear modulus $G$, is fixed at A and carries a torque $T$ at the free
  end C. Segment AB has diameter ${{ n }}d$ and length $L$. Segment BC has diameter $d$ and length
  ${{ m }}L$.

figure:
  kind: shaft
  fixed: left
  segments:
    - {length: L, diameter: n*d}
    - {length: m*L, diameter: d}
  stations: [A, B, {name: C, torque: T}]

parts:
  - ask: Find the angle through which C turns, in radians, in terms of $T$, $L$, $G$ and $d$.
    answer: phi
    marks: 2
    hints: [Both segments carry the whole torque. Find the twist of each from its own length and polar moment.]

mistakes:
  - name: Second moment of area for polar moment
    replace:
      Polar moment of AB: J_1 = pi*(n*d)^4/64
      Polar moment of BC: J_2 = pi*d^4/64
    feedback: The second moment $\pi d^4/64$ is for bending. The polar moment is $\pi d^4/32$.
  - name: Lengths exchanged
    replace:
      Twist of AB: phi_1 = T*m*L/(G*J_1)
      Twist of BC: phi_2 = T*L/(G*J_2)
    feedback: Each length goes with its own diameter. The thick segment is the one of length $L$.
  - name: One segment only
    replace: {Twists add: phi = phi_2}
    feedback: That is the turn of C relative to B. Section B turns too, as AB twists.
  - name: Stiffnesses added in series
    replace: {Twists add: phi = T/(G*J_1/L + G*J_2/(m*L))}
    feedback: Stiffnesses add in parallel. AB and BC carry the same torque, so it is their twists that add.
  - name: Diameter ratio squared
    replace: {Polar moment of AB: J_1 = pi*n^2*d^4/32}
    feedback: The polar moment goes as the fourth power of the diameter, the factor in front of $d$ included.

approach: |
  Let $nd$ be the diameter of AB, and $mL$ the length of BC.

examples:
  - given: {n: 2, m: 2}
    expect: {phi: 66*T*L/(pi*G*d^4)}
