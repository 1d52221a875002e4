format: 2
title: Hollow shaft sized for power within a twist limit
topic: torsion/design
tags: [hollow, power, stiffness]
difficulty: 2

given:
  P: 15..150 step 5 kW
  omega: [300 rpm, 450 rpm, 600 rpm, 700 rpm, 900 rpm, 1200 rpm, 1500 rpm]
  L: [1 m, 1.25 m, 1.5 m, 2 m]
  phi_allow: [0.5 deg, 0.75 deg, 1 deg, 1.5 deg]
  k: 0.5..0.8 step 0.05
  G: 80 GPa

unknown: {T: N*m, J: mm^4, d_o: mm, tau: MPa}

in_equations: {omega: radians}
equations:
  Power: P = T*omega
  Angle of twist: phi_allow = T*L/(G*J)
  Polar moment: J = pi*d_o^4*(1 - k^4)/32
  Torsion formula: tau = T*(d_o/2)/J

require:
  - d_o >= 25 mm
  - tau <= 70 MPa

text: |
  A hollow steel shaft, {{ L }} long, is to carry {{ P }} from a gearbox to a pump at a steady
  {{ omega }}. The ratio of its inside to its outside diameter is to be $k = {{ k }}$, and one end
  may not twist by more than {{ phi_allow }} relative to the other. Take $G = {{ G }}$.
figure: {kind: section, outer: d_o, inner: k*d_o}

parts:
  - ask: Find the least outside diameter $d_o$ that meets the twist limit.
    answer: d_o
    marks: 2
    safe: up
    hints:
      - Find the torque first, with the speed in radians per second.
      - The twist limit, in radians, fixes the polar moment. Write that in terms of $d_o$ alone.

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d_o^4*(1 - k^4)/64}
    feedback: Dividing by 64 gives the second moment of area, which is for bending. Torsion uses
      the polar moment, which is twice as large.
  - name: Bore ignored
    replace: {Polar moment: J = pi*d_o^4/32}
    feedback: That would do for a solid shaft. The bore removes the fraction $k^4$ of the polar moment.
  - name: Twist left in degrees
    replace: {Angle of twist: phi_allow*180/pi = T*L/(G*J)}
    feedback: The formula $\phi = TL/(GJ)$ holds in radians. Convert the twist limit first.
  - name: Revolutions for radians
    replace: {Power: P = T*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.

examples:
  - given: {L: 1 m, P: 30 kW, omega: 700 rpm, phi_allow: 1 deg, k: 0.7, G: 80 GPa}
    expect: {d_o: 44.521289 mm}
