format: 2
title: Tube as stiff as a stepped shaft
topic: torsion/hollow-vs-solid
tags: [hollow, stepped, stiffness]
difficulty: 3

given:
  d_1: 60..100 step 5 mm
  L_1: 0.8..1.6 step 0.2 m
  d_2: 40..80 step 5 mm
  L_2: 0.6..1.2 step 0.1 m
  t_over_d_o: [0.08, 0.1, 0.12, 0.125, 0.15]

unknown: {J_1: mm^4, J_2: mm^4, L: m, J: mm^4, k: 1, d_o: mm}
display: {t_over_d_o: c}

equations:
  Polar moment of AB: J_1 = pi*d_1^4/32
  Polar moment of BC: J_2 = pi*d_2^4/32
  Length of the tube: L = L_1 + L_2
  Equal twist under equal torque: L/J = L_1/J_1 + L_2/J_2
  Ratio of bore to outside diameter: k = 1 - 2*t_over_d_o
  Polar moment of the tube: J = pi*d_o^4*(1 - k^4)/32

require:
  - 1.2 <= d_1/d_2 <= 1.7
  # Copying a printed diameter earns nothing.
  - abs(d_1/d_o - 1) >= 0.011

text: |
  A solid steel shaft ABC has a diameter of {{ d_1 }} over the {{ L_1 }} from A to B, and of {{ d_2 }}
  over the {{ L_2 }} from B to C. It is loaded by torques at its ends only. It is to be replaced by a
  uniform tube of the same steel and the same overall length, whose wall thickness is
  {{ t_over_d_o }} times its outside diameter.

figure:
  kind: group
  figures:
    - kind: shaft
      segments:
        - {length: L_1, diameter: d_1}
        - {length: L_2, diameter: d_2}
      stations: [A, B, C]
    - kind: section
      distribution: never
      outer: d_o
      wall: t_over_d_o*d_o
  captions: [Stepped shaft, Section of the tube]

parts:
  - ask: Find the outside diameter at which the tube has the same torsional stiffness as the stepped shaft.
    answer: d_o
    marks: 3
    hints:
      - Under the same torque, the tube must twist as much as AB and BC together.
      - The bore is the outside diameter less two wall thicknesses.

mistakes:
  - name: Stiffnesses added in series
    replace: {Equal twist under equal torque: J/L = J_1/L_1 + J_2/L_2}
    feedback: Stiffnesses add in parallel. AB and BC carry the same torque, so it is their twists that add.
  - name: Polar moments averaged
    replace: {Equal twist under equal torque: J*L = J_1*L_1 + J_2*L_2}
    feedback: Twist goes as $L/J$, so the thin length counts for more than an average of $J$ allows.
      Add the two twists.
  - name: Wall thickness taken off once
    replace: {Ratio of bore to outside diameter: k = 1 - t_over_d_o}
    feedback: A diameter crosses the wall twice, so the bore is the outside diameter less two thicknesses.
  - name: Bore ignored
    replace: {Polar moment of the tube: J = pi*d_o^4/32}
    feedback: That is the diameter of a uniform solid shaft of the same stiffness. A tube must be larger.

approach: |
  Let $c$ be the wall thickness as a fraction of the outside diameter. Each length twists by
  $TL/(GJ)$. The torque and the modulus are the same throughout, so they cancel, and only $L/J$ is
  left.

examples:
  - given: {d_1: 80 mm, L_1: 1.2 m, d_2: 60 mm, L_2: 0.9 m, t_over_d_o: 0.1}
    expect: {d_o: 77.471775 mm}
