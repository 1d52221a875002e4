format: 2
title: Twist of a tube, and the solid shaft as strong
topic: torsion/hollow-vs-solid
tags: [hollow, twist, strength, family:weight-saved]
difficulty: 2

given:
  d_o: 70..130 step 10 mm
  d_i: 50..110 step 5 mm
  L: 1..3 step 0.25 m
  G: [26 GPa, 27 GPa, 28 GPa]
  tau_max: 30..60 step 5 MPa

unknown: {phi: deg, J: mm^4, T: N*m, d: mm, W_ratio: 1}
display: {W_ratio: 'W_\text{tube}/W_\text{solid}'}

equations:
  Twist from the surface stress: tau_max = G*(d_o/2)*phi/L
  Polar moment of the tube: J = pi*(d_o^4 - d_i^4)/32
  Torque in the tube: tau_max = T*(d_o/2)/J
  Strength of the solid shaft: tau_max = 16*T/(pi*d^3)
  Weights at equal length and density: W_ratio = (d_o^2 - d_i^2)/d^2

require:
  - 0.6 <= d_i/d_o <= 0.9
  - phi <= 6 deg
  # Copying a printed diameter earns nothing.
  - abs(d_i/d - 1) >= 0.011

text: |
  An aluminium alloy tube is {{ L }} long, with an outside diameter of {{ d_o }} and an inside diameter
  of {{ d_i }}. Torques at its ends twist it until the greatest shear stress is {{ tau_max }}.
  Take $G = {{ G }}$.

figure:
  kind: section
  sections:
    - {outer: d_o, inner: d_i, caption: Tube}
    - {diameter: {value: d, sketch: 0.85}, caption: Solid shaft}

parts:
  - ask: Find the angle of twist of the tube.
    answer: phi
    hints: [The stress at the outer surface gives the shear strain there, and the strain gives the twist.]
  - ask: Find the diameter of a solid shaft that carries the same torque with the same greatest shear stress.
    answer: d
    marks: 2
    hints: ['Find the torque in the tube, or equate the two polar section moduli.']
  - ask: Find the ratio of the weight of the tube to that of this solid shaft, for the same alloy and length.
    answer: W_ratio
    hints: [Compare the areas of the two cross-sections.]

mistakes:
  - name: Diameter for radius
    replace:
      Twist from the surface stress: tau_max = G*d_o*phi/L
      Torque in the tube: tau_max = T*d_o/J
    feedback: In $\tau/r = T/J = G\phi/L$, the distance $r$ at the surface is half the diameter.
  - name: Stress at the bore
    replace:
      Twist from the surface stress: tau_max = G*(d_i/2)*phi/L
      Torque in the tube: tau_max = T*(d_i/2)/J
    feedback: The stress is least at the bore. It is greatest at the outer surface.
  - name: Polar moment for section modulus
    replace: {Strength of the solid shaft: J = pi*d^4/32}
    feedback: Equal polar moments make the shafts equally stiff. To be equally strong they need the
      same polar moment divided by outer radius, and their radii differ.
  - name: Section moduli subtracted
    replace: {Torque in the tube: tau_max = 16*T/(pi*(d_o^3 - d_i^3))}
    feedback: Polar moments can be subtracted, but section moduli cannot. Find $J$ for the ring, and
      then divide by the outer radius.
  - name: Ratio inverted
    replace: {Weights at equal length and density: W_ratio = d^2/(d_o^2 - d_i^2)}
    feedback: That is solid shaft to tube. The question asks for tube to solid shaft.

examples:
  - given: {d_o: 100 mm, d_i: 80 mm, L: 2.5 m, G: 28 GPa, tau_max: 50 MPa}
    expect: {phi: 5.1156946 deg, d: 83.891015 mm, W_ratio: 0.51153058}
