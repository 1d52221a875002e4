format: 2
title: Allowable torque of a shaft and the twist that it causes
topic: torsion/twist
tags: [solid, strength, twist]
difficulty: 1

given:
  d: 6..16 step 1 mm
  L: 150..400 step 25 mm
  tau_allow: 50..100 step 10 MPa
  G: 78 GPa

unknown: {J: mm^4, T_max: N*m, phi: deg}

equations:
  Polar moment: J = pi*d^4/32
  Torsion formula: tau_allow = T_max*(d/2)/J
  Angle of twist: phi = T_max*L/(G*J)

require:
  - phi <= 6 deg

text: |
  The extension spindle of a valve is a solid steel rod, {{ d }} in diameter and {{ L }} long. The
  allowable shear stress is {{ tau_allow }}. Take the shear modulus as $G = {{ G }}$.
figure: {kind: shaft, length: L, diameter: d, torque: T_max}

parts:
  - ask: Find the greatest torque that the spindle may carry.
    answer: T_max
    safe: down
    hints: [Set the stress at the surface equal to the allowable stress.]
  - ask: Find the angle of twist of one end relative to the other under exactly that torque.
    answer: phi
    hints: [The twist formula gives an angle in radians.]

mistakes:
  - name: Diameter for radius
    replace: {Torsion formula: tau_allow = T_max*d/J}
    feedback: Shear stress is proportional to the distance from the axis. At the surface that
      distance is half the diameter.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Stress taken as uniform
    replace: {Torsion formula: tau_allow = 12*T_max/(pi*d^3)}
    feedback: That puts the whole section at the allowable stress. In an elastic shaft only the
      surface reaches it.
  - name: Second moment of area for polar moment
    replace: {Angle of twist: phi = 2*T_max*L/(G*J)}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Twist left in radians
    replace: {Angle of twist: phi = T_max*L/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.

examples:
  - given: {d: 8.0 mm, L: 200 mm, tau_allow: 60 MPa, G: 78 GPa}
    expect: {T_max: 6.0318579 N*m, phi: 2.2036838 deg}
