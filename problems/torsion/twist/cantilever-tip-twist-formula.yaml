format: 2
title: Formula for the twist at the tip of a shaft
topic: torsion/twist
tags: [solid, twist, formula, family:twist-formula]
difficulty: 1

symbols: {T: N*m, L: m, G: GPa, d: mm}

unknown: {J: mm^4, phi: rad}

equations:
  Polar moment: J = pi*d^4/32
  Angle of twist: phi = T*L/(G*J)

text: |
  A solid circular shaft of diameter $d$, length $L$ and shear modulus $G$ is fixed at its end A. A
  torque $T$ acts about its axis at the free end B. The shaft stays elastic.
figure: {kind: shaft, fixed: left, length: L, diameter: d, stations: [A, {name: B, torque: T}]}

parts:
  - ask: Give the angle, in radians, through which B turns, in terms of $T$, $L$, $G$ and $d$.
    answer: phi
    hints: [Every section carries the same torque. Write the polar moment in terms of the diameter.]

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Torque taken as distributed
    replace: {Angle of twist: phi = T*L/(2*G*J)}
    feedback: That would be the twist if the torque were spread evenly along the shaft. Here every
      section carries all of it.

examples:
  - expect: {phi: 32*T*L/(pi*G*d^4)}
