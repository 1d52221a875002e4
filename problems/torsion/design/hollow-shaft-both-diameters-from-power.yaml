format: 2
title: Both diameters of a hollow shaft for a given power
topic: torsion/design
tags: [hollow, power, strength, family:hollow-sizing]
difficulty: 2

given:
  P: 100..500 step 25 kW
  omega: 60..200 step 20 rpm
  tau_allow: 40..70 step 5 MPa
  k: 0.55..0.8 step 0.05

unknown: {T: kN*m, d_o: mm, d_i: mm}

in_equations: {omega: radians}
equations:
  Power: P = T*omega
  Torsion formula: tau_allow = 16*T/(pi*d_o^3*(1 - k^4))
  Bore: d_i = k*d_o

text: |
  A water turbine delivers a steady {{ P }} at {{ omega }} through a hollow steel shaft. The ratio of
  the shaft's inside to its outside diameter is to be $k = {{ k }}$, and the allowable shear stress is
  {{ tau_allow }}. Consider torsion only.
figure: {kind: section, outer: d_o, inner: k*d_o}
solution_figure: {kind: section, outer: d_o, inner: d_i, stress: tau_allow}

parts:
  - ask: Find the torque in the shaft.
    answer: T
    hints: [Power is torque times angular speed in radians per second.]
  - ask: Find the least outside diameter.
    answer: d_o
    marks: 2
    tolerance: 0.5%
    safe: up
    hints: [Write the polar moment in terms of $k$ and the outside diameter.]
  - ask: For exactly that outside diameter, find the inside diameter.
    answer: d_i
    tolerance: 0.5%
    hints: [The ratio $k$ relates the two diameters.]

mistakes:
  - name: Revolutions for radians
    replace: {Power: P = T*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.
  - name: Speed left per minute
    replace: {Power: P = T*omega*60}
    feedback: A watt is a joule per second, so the speed must be per second too. Divide the turns per
      minute by 60.
  - name: Bore ignored
    replace: {Torsion formula: tau_allow = 16*T/(pi*d_o^3)}
    feedback: That would do for a solid shaft. The bore removes the fraction $k^4$ of the polar
      moment.
  - name: Section moduli subtracted
    replace: {Torsion formula: tau_allow = 16*T/(pi*d_o^3*(1 - k^3))}
    feedback: Polar moments can be subtracted, but section moduli cannot. The factor for the bore is
      $1 - k^4$, not $1 - k^3$.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_allow = 32*T/(pi*d_o^3*(1 - k^4))}
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.

examples:
  - given: {P: 200 kW, omega: 80 rpm, tau_allow: 60 MPa, k: 0.6}
    expect: {T: 23.873241 kN*m, d_o: 132.537 mm, d_i: 79.522198 mm}
