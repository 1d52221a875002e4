# The name of this file, without .yaml, is the problem's id.
format: 2
title: Stress in a solid shaft
topic: torsion/stress
tags: [solid]
difficulty: 1                      # 1 to 3

given:                             # a grid, a list or a constant, with its unit
  T: 200..1500 step 50 N*m
  d: [30 mm, 35 mm, 40 mm, 45 mm, 50 mm]

unknown: {J: mm^4, tau: MPa}       # each with the unit that it is asked and shown in

equations:                         # in any order and any form; they hold in SI
  Polar moment: J = pi*d^4/32
  Torsion formula: tau/(d/2) = T/J

require:                           # a draw that breaks one is drawn again
  - tau <= 100 MPa

text: |
  A solid shaft, {{ d }} in diameter, carries a torque of {{ T }}.

parts:
  - ask: Find the greatest shear stress in the shaft.
    answer: tau
    hints:
      - The stress is greatest at the surface, where $r = d/2$.

mistakes:                          # each gives a wrong option, and feedback for a typed answer
  - replace: {Torsion formula: tau/d = T/J}
    feedback: That takes the diameter for the radius.
  - replace: {Polar moment: J = pi*d^4/64}
    feedback: That is the second moment of area, for bending. Torsion uses the polar moment.

examples:                          # answers that you know, which `quizbank check` runs
  - given: {T: 1000 N*m, d: 50 mm}
    expect: {tau: 40.74 MPa}
