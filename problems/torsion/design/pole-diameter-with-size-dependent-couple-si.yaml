format: 2
title: Pole twisted by a couple whose arm includes its diameter
topic: torsion/design
tags: [solid, strength, family:pole, family:offset-couple]
difficulty: 3

given:
  F: 3..9 step 0.5 kN
  c: 75..200 step 25 mm
  tau_allow: 25..50 step 5 MPa

unknown: {T: N*m, d_min: mm}
display: {d_min: d}

equations:
  Couple: T = F*(2*c + d_min)
  Torsion formula: tau_allow = 16*T/(pi*d_min^3)

text: |
  A solid circular steel post, of diameter $d$, is fixed upright at its base. Two short arms stick out
  from opposite sides of its top. Equal and opposite horizontal forces of {{ F }} act at right angles
  to the arms, each at a distance $c = {{ c }}$ from the *surface* of the post, and so twist it.
  The allowable shear stress is {{ tau_allow }}.
figure:
  {kind: couple, diameter: d_min, arm: c, from: surface, force: F, caption: Seen from above}

parts:
  - ask: Find the least diameter of the post.
    answer: d_min
    marks: 2
    safe: up
    hints:
      - The distance between the two forces includes the diameter that you are looking for.
      - You will reach a cubic in $d$. Solve it by trial, or with your calculator.

mistakes:
  - name: Diameter left out of the arm
    replace: {Couple: T = F*2*c}
    feedback: The distances are measured from the surface, so the arm of the couple is $2c + d$.
  - name: One force only
    replace: {Couple: T = F*(c + d_min/2)}
    feedback: That is the moment of one force about the axis. Both forces twist the post the same way.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_allow = 32*T/(pi*d_min^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.

examples:
  - given: {F: 5.0 kN, c: 125 mm, tau_allow: 30 MPa}
    expect: {d_min: 64.381106 mm}
