format: 2
title: Outside diameter of a hollow shaft for a given power
topic: torsion/design
tags: [hollow, power, strength, family:hollow-sizing]
difficulty: 2

given:
  k: 0.5..0.8 step 0.05
  P: 15..90 step 5 kW
  omega: [750 rpm, 1000 rpm, 1500 rpm, 1800 rpm, 2400 rpm, 3000 rpm]
  tau_allow: 30..50 step 5 MPa

unknown: {T: N*m, d_o: mm}

in_equations: {omega: radians}
equations:
  Power: P = T*omega
  Torsion formula: tau_allow = 16*T/(pi*d_o^3*(1 - k^4))

require:
  - d_o >= 20 mm

text: |
  A hollow steel shaft is to transmit a steady {{ P }} from a motor to a fan at {{ omega }}. The ratio
  of its inside to its outside diameter is to be $k = {{ k }}$, and the allowable shear stress is
  {{ tau_allow }}.
figure: {kind: section, outer: d_o, inner: k*d_o, stress: tau_allow}

parts:
  - ask: Find the least outside diameter of the shaft.
    answer: d_o
    marks: 2
    tolerance: 0.5%
    safe: up
    hints:
      - Find the torque first, with the speed in radians per second.
      - Write the polar moment in terms of $k$ and the outside diameter.

mistakes:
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
  - name: Speed left per minute
    replace: {Power: P = T*omega*60}
    feedback: A watt is a joule per second, so the speed must be per second too. Divide the turns per
      minute by 60.

examples:
  - given: {k: 0.5, P: 20 kW, omega: 3000 rpm, tau_allow: 30 MPa}
    expect: {d_o: 22.590156 mm}
