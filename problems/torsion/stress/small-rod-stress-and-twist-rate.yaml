format: 2
title: Stress and rate of twist in a slender rod
topic: torsion/stress
tags: [solid, stress, twist]
difficulty: 1

given:
  d: 3..8 step 0.5 mm
  T: 0.2..5 step 0.1 N*m
  G: 75 GPa

unknown: {J: mm^4, tau_max: MPa, theta: deg/m}

equations:
  Polar moment: J = pi*d^4/32
  Torsion formula: tau_max = T*(d/2)/J
  Rate of twist: theta = T/(G*J)

require:
  - 15 MPa <= tau_max <= 90 MPa

text: |
  The blade of a screwdriver is a solid stainless-steel rod, {{ d }} in diameter. It applies a torque
  of {{ T }} to a screw. Take the shear modulus as $G = {{ G }}$.
solution_figure: {kind: section, diameter: d, stress: tau_max}

parts:
  - ask: Find the greatest shear stress in the rod.
    answer: tau_max
    hints: [With the torque in N·mm and lengths in mm, the torsion formula gives the stress in MPa.]
  - ask: Find the angle of twist per unit length.
    answer: theta
    hints: [Divide the torque by the torsional rigidity. The result is in radians per unit length.]

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Radius in the formula for diameter
    replace: {Polar moment: J = pi*(d/2)^4/32}
    feedback: The polar moment is $\pi/32$ times the fourth power of the *diameter*. With a radius,
      the factor is $\pi/2$.
  - name: Twist left in radians
    replace: {Rate of twist: theta = T/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.

examples:
  - given: {d: 4.0 mm, T: 0.3 N*m, G: 75 GPa}
    expect: {tau_max: 23.873241 MPa, theta: 9.1189065 deg/m}
