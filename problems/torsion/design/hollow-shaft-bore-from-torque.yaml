format: 2
title: Bore of a hollow shaft sized for torque
topic: torsion/design
tags: [hollow, strength, family:hollow-sizing]
difficulty: 1

given:
  T: 1000..8000 step 250 N*m
  k: 0.5..0.8 step 0.05
  tau_allow: 40..80 step 5 MPa

unknown: {d_o: mm, d_i: mm}

equations:
  Torsion formula: tau_allow = 16*T/(pi*d_o^3*(1 - k^4))
  Bore: d_i = k*d_o

text: |
  A hollow steel shaft carries a torque of {{ T }}. The ratio of its inside to its outside diameter
  is $k = {{ k }}$, and it is sized so that the greatest shear stress just reaches the allowable
  {{ tau_allow }}.
figure: {kind: section, outer: d_o, inner: k*d_o}
solution_figure: {kind: section, outer: d_o, inner: d_i, stress: tau_allow}

parts:
  - ask: Find the inside diameter of the shaft.
    answer: d_i
    marks: 2
    tolerance: 0.5%
    hints: [Write the polar moment in terms of $k$ and the outside diameter. Find that diameter first.]

mistakes:
  - name: Outside diameter for bore
    replace: {Bore: d_i = d_o}
    feedback: That is the outside diameter. The question asks for the inside diameter.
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
  - given: {T: 3500 N*m, k: 0.5, tau_allow: 80 MPa}
    expect: {d_o: 61.943009 mm, d_i: 30.971504 mm}
