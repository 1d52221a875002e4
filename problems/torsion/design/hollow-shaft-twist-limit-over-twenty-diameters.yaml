format: 2
title: Hollow shaft with a twist limit over a number of diameters
topic: torsion/design
tags: [hollow, stiffness, stress, family:length-in-diameters]
difficulty: 2

given:
  T: 2..16 kN*m
  phi_allow: 1..2 step 0.1 deg
  L_over_d_o: [15, 18, 20, 24, 25, 30]
  k: 0.55..0.8 step 0.05
  G: 80 GPa

unknown: {L: m, d_o: mm, d_i: mm, tau_max: MPa}
display: {L_over_d_o: n}

equations:
  Length: L = L_over_d_o*d_o
  Angle of twist: phi_allow = 32*T*L/(pi*G*d_o^4*(1 - k^4))
  Bore: d_i = k*d_o
  Torsion formula: tau_max = 16*T/(pi*d_o^3*(1 - k^4))

require:
  - tau_max <= 75 MPa

text: |
  A hollow steel shaft carries a torque of {{ T }}. It may twist by no more than {{ phi_allow }} in a
  length of $n = {{ L_over_d_o }}$ outside diameters. The ratio of its inside to its outside diameter is
  $k = {{ k }}$. Take $G = {{ G }}$.
figure: {kind: shaft, length: L_over_d_o*d_o, outer: d_o, inner: k*d_o, torque: T}
solution_figure: {kind: section, outer: d_o, inner: d_i, stress: tau_max}

parts:
  - ask: Find the least outside diameter that meets the twist limit.
    answer: d_o
    marks: 2
    safe: up
    hints:
      - Write both the length and the polar moment in terms of the outside diameter, and put the twist
        in radians.
  - ask: Find the greatest shear stress in a shaft of exactly that size.
    answer: tau_max
    tolerance: 1.5%
    hints: [The stress is greatest at the outer surface. Carry the diameter forward without rounding it.]

mistakes:
  - name: Bore ignored
    replace:
      Angle of twist: phi_allow = 32*T*L/(pi*G*d_o^4)
      Torsion formula: tau_max = 16*T/(pi*d_o^3)
    feedback: That would do for a solid shaft. The bore removes the fraction $k^4$ of the polar moment.
  - name: Second moment of area for polar moment
    replace: {Angle of twist: phi_allow = 64*T*L/(pi*G*d_o^4*(1 - k^4))}
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Twist left in degrees
    replace: {Angle of twist: phi_allow*180/pi = 32*T*L/(pi*G*d_o^4*(1 - k^4))}
    feedback: The formula $\phi = TL/(GJ)$ holds in radians. Convert the twist limit first.
  - name: Twist limit taken per metre
    replace: {Length: L = 1 m}
    feedback: The limit applies to a length of $n$ diameters, not to one metre. That length grows with
      the shaft.
  - name: Stress at the bore
    replace: {Torsion formula: tau_max = 16*T*k/(pi*d_o^3*(1 - k^4))}
    feedback: That is the stress at the bore. Shear stress grows with the radius, so it is greatest
      at the outer surface.

examples:
  - given: {T: 8 kN*m, phi_allow: 1.7 deg, L_over_d_o: 20, k: 0.7, G: 80 GPa}
    expect: {d_o: 96.675358 mm, d_i: 67.672751 mm, tau_max: 59.341195 MPa}
