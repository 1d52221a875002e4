format: 2
title: Torque capacity of a thin-walled tube
topic: torsion/thin-tube
tags: [thin-tube, strength, twist]
difficulty: 2

given:
  D: 70..160 step 10 mm
  t: [1.5 mm, 2 mm, 2.5 mm, 3 mm]
  tau_allow: 40..80 step 5 MPa
  L: 1..3 step 0.5 m
  G: 80 GPa

unknown: {R: mm, J: mm^4, T_max: N*m, phi: deg}

equations:
  Mean radius: R = D/2
  Polar moment of a thin ring: J = 2*pi*R^3*t
  Torsion formula: tau_allow = T_max*R/J
  Angle of twist: phi = T_max*L/(G*J)

require:
  - 30 <= D/t <= 85

text: |
  A thin-walled steel tube, {{ L }} long, serves as a drive shaft. Its mean diameter is {{ D }} and its
  wall is {{ t }} thick. The allowable shear stress is {{ tau_allow }}. Use thin-wall theory, in which
  the shear stress is uniform through the wall, and take $G = {{ G }}$. The wall does not buckle.
figure: {kind: section, mean_diameter: D, wall: t, stress: tau_allow}

parts:
  - ask: Find the greatest torque that the tube may carry.
    answer: T_max
    safe: down
    hints: ['The stress acts over the whole area of the wall, with the mean radius as its lever arm.']
  - ask: Find the angle of twist of one end relative to the other under that torque.
    answer: phi
    hints: [The polar moment of a thin ring is its area times the square of its mean radius.]

mistakes:
  - name: Diameter for radius
    replace: {Mean radius: R = D}
    feedback: In $J = 2\pi R^3 t$ and $\tau = TR/J$, the length $R$ is the mean radius, which is half
      the mean diameter.
  - name: Second moment of area for polar moment
    replace: {Polar moment of a thin ring: J = pi*R^3*t}
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Tube taken as solid
    replace: {Polar moment of a thin ring: J = pi*R^4/2}
    feedback: That is the polar moment of a solid shaft. Only the thin wall carries torque.
  - name: Twist left in radians
    replace: {Angle of twist: phi*180/pi = T_max*L/(G*J)}
    feedback: The formula $\phi = TL/(GJ)$ gives radians. Multiply by $180/\pi$ for degrees.

examples:
  - given: {D: 120 mm, t: 1.5 mm, tau_allow: 60 MPa, L: 2 m, G: 80 GPa}
    expect: {T_max: 2035.752 N*m, phi: 1.4323945 deg}
