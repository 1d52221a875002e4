format: 2
title: Stress and twist in a wheel wrench (US units)
topic: torsion/twist
tags: [solid, stress, twist, us-units]
difficulty: 2

given:
  F: 20..60 step 5 lbf
  L: 7..12 step 0.5 in
  d: 0.5..0.75 step 0.0625 in
  G: 11.4e6 psi

unknown: {T: lbf*in, J: in^4, tau_max: psi, phi: deg}

equations:
  Couple: T = 2*F*L
  Polar moment: J = pi*d^4/32
  Torsion formula: tau_max = T*(d/2)/J
  Angle of twist: phi = T*L/(G*J)

require:
  - 7000 psi <= tau_max <= 25000 psi

text: |
  A T-shaped wheel wrench is made of solid steel rod of diameter {{ d }}. Its stem is {{ L }} long,
  and the end of the stem fits over a seized nut. The handle reaches {{ L }} to each side of the axis
  of the stem. A mechanic applies equal and opposite forces of {{ F }} at the two ends of the handle,
  perpendicular to the plane of the wrench. Take the shear modulus as $G = {{ G }}$.
figure: {kind: lever, length: L, diameter: d, arm: L, force: F, arms: 2}

parts:
  - ask: Find the greatest shear stress in the stem.
    answer: tau_max
    hints: [The two forces form a couple. How far apart are they?]
  - ask: Find the angle of twist of the stem.
    answer: phi
    hints: [The whole stem carries the couple. The twist formula gives an angle in radians.]

mistakes:
  - name: One force only
    replace: {Couple: T = F*L}
    feedback: That counts the moment of one force about the axis. Both forces twist the stem the same
      way.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Twist left in radians
    replace: {Angle of twist: phi = T*L/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.

examples:
  - given: {F: 25 lbf, L: 9.0 in, d: 0.5 in, G: 11.4e6 psi}
    expect: {T: 450 lbf*in, tau_max: 18334.649 psi, phi: 3.3173622 deg}
