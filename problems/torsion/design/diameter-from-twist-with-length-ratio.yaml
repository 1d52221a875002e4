format: 2
title: Solid shaft with a twist limit over a number of diameters
topic: torsion/design
tags: [solid, stiffness, family:length-in-diameters]
difficulty: 2

given:
  L_over_d: [12, 15, 16, 18, 20, 24, 25, 30]
  T: 5..50 step 2.5 kN*m
  phi_allow: [0.75 deg, 1 deg, 1.25 deg, 1.5 deg]
  G: 80 GPa

unknown: {L: m, d: mm, tau: MPa}
display: {L_over_d: n}

equations:
  Length: L = L_over_d*d
  Angle of twist: phi_allow = 32*T*L/(pi*G*d^4)
  Torsion formula: tau = 16*T/(pi*d^3)

require:
  - tau <= 65 MPa

text: |
  The solid steel drive shaft of a rolling mill carries a torque of {{ T }}. It may twist by no more
  than {{ phi_allow }} in a length of $n = {{ L_over_d }}$ diameters. Take $G = {{ G }}$.
figure: {kind: shaft, length: L_over_d*d, diameter: d, torque: T}

parts:
  - ask: Find the least diameter that meets this limit.
    answer: d
    marks: 2
    safe: up
    hints:
      - Write both the length and the polar moment in terms of the diameter, and put the twist in radians.

mistakes:
  - name: Twist left in degrees
    replace: {Angle of twist: phi_allow*180/pi = 32*T*L/(pi*G*d^4)}
    feedback: The formula $\phi = TL/(GJ)$ holds in radians. Convert the twist limit first.
  - name: Second moment of area for polar moment
    replace: {Angle of twist: phi_allow = 64*T*L/(pi*G*d^4)}
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Twist limit taken per metre
    replace: {Length: L = 1 m}
    feedback: The limit applies to a length of $n$ diameters, not to one metre. That length grows with
      the shaft.

examples:
  - given: {L_over_d: 15, T: 35 kN*m, phi_allow: 1 deg, G: 80 GPa}
    expect: {d: 156.45785 mm}
