format: 2
title: Stress and twist of a thin-walled tube
topic: torsion/thin-tube
tags: [thin-tube, stress, twist]
difficulty: 1

given:
  R: 35..70 step 5 mm
  t: [1.5 mm, 2 mm, 2.5 mm, 3 mm]
  T: 0.6..3 step 0.2 kN*m
  L: 0.75..2 step 0.25 m

pick:
  material:
    - {name: aluminium alloy, G: 27 GPa}
    - {name: brass, G: 40 GPa}
    - {name: steel, G: 80 GPa}

unknown: {J: mm^4, tau: MPa, phi: deg}

equations:
  Polar moment of a thin ring: J = 2*pi*R^3*t
  Torsion formula: tau = T*R/J
  Angle of twist: phi = T*L/(G*J)

require:
  - 15 <= R/t <= 30
  - 20 MPa <= tau <= 65 MPa
  - phi <= 4 deg

text: |
  A thin-walled circular tube of {{ material }}, {{ L }} long, has a mean radius $R = {{ R }}$ and a
  wall thickness $t = {{ t }}$. Equal and opposite torques of {{ T }} act at its ends. Use thin-wall
  theory, in which the shear stress is uniform through the wall, and take $G = {{ G }}$.
figure: {kind: section, mean_radius: R, wall: t, stress: tau}

parts:
  - ask: Find the shear stress in the wall.
    answer: tau
    hints: [All of the wall lies at about the radius $R$. Its area is the circumference times $t$.]
  - ask: Find the angle of twist of one end relative to the other.
    answer: phi
    hints: [The polar moment of a thin ring is its area times $R^2$. The twist formula gives radians.]

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment of a thin ring: J = pi*R^3*t}
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Tube taken as solid
    replace: {Polar moment of a thin ring: J = pi*R^4/2}
    feedback: That is the polar moment of a solid shaft of radius $R$. Only the thin wall carries torque.
  - name: Diameter for radius
    replace:
      Polar moment of a thin ring: J = 2*pi*(2*R)^3*t
      Torsion formula: tau = T*2*R/J
    feedback: In $J = 2\pi R^3 t$ and $\tau = TR/J$, the length $R$ is the mean radius, not the diameter.
  - name: Twist left in radians
    replace: {Angle of twist: phi*180/pi = T*L/(G*J)}
    feedback: The formula $\phi = TL/(GJ)$ gives radians. Multiply by $180/\pi$ for degrees.

examples:
  - given: {R: 50 mm, t: 2 mm, T: 1.2 kN*m, L: 1.5 m, G: 27 GPa}
    expect: {J: 1570796.3 mm^4, tau: 38.197186 MPa, phi: 2.4317084 deg}
