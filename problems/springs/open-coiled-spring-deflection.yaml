format: 2
title: Deflection of an open-coiled spring
topic: springs
tags: [open-coiled, bending, energy]
difficulty: 3

given:
  W: 100..600 step 50 N
  R: 25..50 step 5 mm
  n: 6..12
  d: 6..12 mm
  alpha: [18 deg, 20 deg, 22 deg, 25 deg, 28 deg, 30 deg]
  G: 80 GPa
  E: 200 GPa

unknown: {T: N*m, M: N*m, L: mm, J: mm^4, I: mm^4, U: J, delta: mm, tau: MPa}

equations:
  Torque on the wire: T = W*R*cos(alpha)
  Bending moment on the wire: M = W*R*sin(alpha)
  Length of wire: L = 2*pi*R*n/cos(alpha)
  Polar moment: J = pi*d^4/32
  Second moment of area: I = J/2
  Strain energy: U = T^2*L/(2*G*J) + M^2*L/(2*E*I)
  Work done by the load: U = W*delta/2
  Torsion of the wire: tau = T*(d/2)/J

require:
  - 6 <= 2*R/d <= 12
  - 50 MPa <= tau <= 300 MPa
  - 10 mm <= delta <= 90 mm

text: |
  An open-coiled helical spring has {{ n }} active turns of steel wire, {{ d }} in diameter, wound to a
  mean coil radius of {{ R }}. The wire rises at a helix angle of {{ alpha }} to a plane normal to the axis
  of the coil. The spring is stretched by an axial load of {{ W }}, and its ends are free to turn.
  Take $G = {{ G }}$ and $E = {{ E }}$. Neglect direct shear, direct tension and the change in the
  helix angle.
figure: {kind: spring, mean_radius: R, wire: d, turns: n, helix_angle: alpha, load: W}

parts:
  - ask: Find the magnitude of the torque on a section of the wire.
    answer: T
    hints: [Find the moment of the load about the section. Resolve it along the wire and across the wire.]
  - ask: Find the magnitude of the bending moment on a section of the wire.
    answer: M
    hints: [Take the component of the load's moment that would vanish if the helix angle were zero.]
  - ask: Find the axial deflection of the spring.
    answer: delta
    marks: 3
    tolerance: 0.5%
    hints:
      - Equate the work done by the load to the strain energies of torsion and bending together.
      - A sloping turn of wire is longer than the circumference of the coil.

mistakes:
  - name: Sine and cosine swapped
    replace:
      Torque on the wire: T = W*R*sin(alpha)
      Bending moment on the wire: M = W*R*cos(alpha)
    feedback: Test your components on a flat coil. As the helix angle goes to zero, the wire should be in
      pure torsion.
  - name: Taken as close-coiled
    replace:
      Torque on the wire: T = W*R
      Length of wire: L = 2*pi*R*n
      Strain energy: U = T^2*L/(2*G*J)
    feedback: That holds for a close-coiled spring. At this helix angle only a part of the load's moment
      twists the wire, and the rest bends it.
  - name: Bending ignored
    replace: {Strain energy: U = T^2*L/(2*G*J)}
    feedback: The wire bends as well as twists, and the energy of bending adds to the deflection.
  - name: Slope left out of the wire length
    replace: {Length of wire: L = 2*pi*R*n}
    feedback: The wire climbs as it goes round, so each turn is longer than the circumference of the coil.
  - name: Coil diameter in the formula for radius
    replace:
      Torque on the wire: T = W*2*R*cos(alpha)
      Bending moment on the wire: M = W*2*R*sin(alpha)
    feedback: The load acts along the axis of the coil, so its arm is the mean radius, not the diameter.

examples:
  - given: {W: 250 N, R: 40 mm, n: 12, d: 8 mm, alpha: 20 deg, G: 80 GPa, E: 200 GPa}
    expect: {delta: 38.973028 mm, T: 9.3969262 N*m, M: 3.4202014 N*m}
