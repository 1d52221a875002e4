format: 2
title: Tube twisted by a couple whose arm includes its radius (US units)
topic: torsion/design
tags: [hollow, strength, us-units, family:offset-couple]
difficulty: 3

given:
  F: 700..1800 step 100 lbf
  b: 4..8 step 0.5 in
  tau_allow: 4500..7500 step 300 psi
  r_i: 0.8..1.4 step 0.1 in

unknown: {T: lbf*in, J: in^4, r_o: in}

equations:
  Couple: T = 2*F*(b + r_o)
  Polar moment: J = pi*(r_o^4 - r_i^4)/2
  Torsion formula: tau_allow = T*r_o/J

require:
  - 0.6 <= r_i/r_o <= 0.87

text: |
  A steel tube, of inside radius {{ r_i }} and outside radius $r_o$, is fixed at one end. Two short
  arms stick out from opposite sides of its other end. Equal and opposite forces of {{ F }} act at right
  angles to both the arms and the axis of the tube, each at a distance $b = {{ b }}$ from the *outer
  surface* of the tube. The allowable shear stress is {{ tau_allow }}. Do not treat the wall as thin.
figure: {kind: couple, radius: r_o, inner_radius: r_i, arm: b, from: surface, force: F}

parts:
  - ask: Find the least outside radius of the tube.
    answer: r_o
    marks: 2
    tolerance: 0.5%
    safe: up
    hints:
      - The distance of each force from the axis includes the radius that you are looking for.
      - You will reach a quartic in $r_o$. Solve it by trial, starting a little above the inside radius.

mistakes:
  - name: Diameter left out of the arm
    replace: {Couple: T = 2*F*b}
    feedback: The distances are measured from the surface, so each force is $b + r_o$ from the axis.
  - name: One force only
    replace: {Couple: T = F*(b + r_o)}
    feedback: That is the moment of one force about the axis. Both forces twist the tube the same way.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*(r_o^4 - r_i^4)/4}
    feedback: Dividing by 4 gives the second moment of area, which is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Radius in the formula for diameter
    replace: {Polar moment: J = pi*(r_o^4 - r_i^4)/32}
    feedback: The divisor 32 goes with diameters. With radii, $J = \pi(r_o^4 - r_i^4)/2$.

examples:
  - given: {F: 900 lbf, b: 5.5 in, tau_allow: 6300 psi, r_i: 1.2 in}
    expect: {r_o: 1.3988438 in}
