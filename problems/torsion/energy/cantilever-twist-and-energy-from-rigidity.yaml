format: 2
title: Twist and strain energy from the torsional rigidity
topic: torsion/energy
tags: [energy, twist, family:rigidity]
difficulty: 1

given:
  L: 3..8 step 0.5 m
  T: 60..240 step 20 kN*m
  GJ: 30000..90000 step 10000 kN*m^2

unknown: {phi: rad, U: kJ}
display: {GJ: '\mathit{GJ}'}

equations:
  Angle of twist: phi = T*L/GJ
  Strain energy: U = T*phi/2

require:
  - T/GJ <= 0.25 deg/m

text: |
  A uniform circular shaft AB, {{ L }} long, is fixed at A. Its torsional rigidity is
  $GJ = {{ GJ }}$. A torque of {{ T }} is applied gradually at the free end B, and the shaft
  stays elastic.
figure:
  kind: shaft
  fixed: left
  length: L
  stations: [A, {name: B, torque: T}]

parts:
  - ask: Find the angle through which B turns.
    answer: phi
    hints: [Torsional rigidity is the torque needed for unit twist per unit length.]
  - ask: Find the strain energy stored in the shaft.
    answer: U
    hints: [The energy is the area under the graph of torque against twist.]

mistakes:
  - name: Half left out of the energy
    replace: {Strain energy: U = T*phi}
    feedback: The torque grows from zero as the shaft twists, so the work is done by its average value.
  - name: Twist per metre for total twist
    replace: {Angle of twist: phi = T*(1 m)/GJ}
    feedback: Torque over rigidity is the twist of each metre. The whole length of the shaft twists.
  - name: Twist at mid-length
    replace: {Angle of twist: phi = T*L/(2*GJ)}
    feedback: A torque at the tip is carried in full by every section, so the twist has no factor of
      one half. That factor belongs to a torque spread evenly along the shaft.

examples:
  - given: {L: 5 m, T: 100 kN*m, GJ: 50000 kN*m^2}
    expect: {phi: 0.01 rad, U: 0.5 kN*m}
