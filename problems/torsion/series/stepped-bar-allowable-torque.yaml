format: 2
title: Allowable torque of a stepped shaft
topic: torsion/series
tags: [stepped, strength, stiffness]
difficulty: 2

given:
  d_1: 45..75 step 5 mm
  L_1: 0.75..1.5 step 0.25 m
  d_2: 30..55 step 5 mm
  L_2: 0.6..1.2 step 0.2 m
  tau_allow: 30..60 step 5 MPa
  phi_allow: 1..3 step 0.25 deg
  G: 80 GPa

unknown:
  J_1: mm^4
  J_2: mm^4
  T_stress: N*m
  k_1: N*m/rad
  k_2: N*m/rad
  T_twist: N*m
  T_allow: N*m

equations:
  Polar moment of AB: J_1 = pi*d_1^4/32
  Polar moment of BC: J_2 = pi*d_2^4/32
  Stress limit in the thinner segment: tau_allow = T_stress*(d_2/2)/J_2
  Stiffness of AB: k_1 = G*J_1/L_1
  Stiffness of BC: k_2 = G*J_2/L_2
  Twist limit: phi_allow = T_twist/k_1 + T_twist/k_2
  Both limits: T_allow = min(T_stress, T_twist)

require:
  - 1.15 <= d_1/d_2 <= 1.7
  # Far enough apart that the wrong limit gives a wrong answer.
  - abs(T_stress/T_twist - 1) >= 0.02

text: |
  A solid steel shaft ABC carries equal and opposite torques $T$ at its ends. Segment AB is {{ d_1 }} in
  diameter and {{ L_1 }} long; segment BC is {{ d_2 }} in diameter and {{ L_2 }} long. The shear stress
  may not exceed {{ tau_allow }}, and the angle of twist between A and C may not exceed
  {{ phi_allow }}. Take $G = {{ G }}$, and neglect the stress concentration at the step.

figure:
  kind: shaft
  torque: {value: T_allow, label: "$T$"}
  segments:
    - {length: L_1, diameter: d_1}
    - {length: L_2, diameter: d_2}
  stations: [A, B, C]

parts:
  - ask: Find the largest torque that may be applied.
    answer: T_allow
    marks: 2
    safe: down
    hints:
      - Find the torque that each limit allows by itself, with the angle in radians.
      - One segment sets the stress, but both add to the twist.

mistakes:
  # Named as a pair, so that draws of either kind are kept.
  - name: Twist limit ignored
    replace: {Both limits: T_allow = T_stress}
    feedback: That torque meets the limit on stress, but twists the shaft too far. The smaller of the
      two torques governs.
  - name: Stress limit ignored
    replace: {Both limits: T_allow = T_twist}
    feedback: That torque meets the limit on twist, but overstresses the shaft. The smaller of the two
      torques governs.
  - name: One segment only
    replace: {Twist limit: phi_allow = T_twist/k_2}
    feedback: The limit is on the twist from A to C, which is the sum of the twists of both segments.
  - name: Second moment of area for polar moment
    replace:
      Polar moment of AB: J_1 = pi*d_1^4/64
      Polar moment of BC: J_2 = pi*d_2^4/64
    feedback: The second moment $\pi d^4/64$ is for bending. The polar moment is $\pi d^4/32$.
  - name: Diameter for radius
    replace: {Stress limit in the thinner segment: tau_allow = T_stress*d_2/J_2}
    feedback: In $\tau = Tr/J$, the distance $r$ at the surface is half the diameter.

examples:
  - given: {d_1: 50 mm, L_1: 1.25 m, d_2: 40 mm, L_2: 1.0 m, tau_allow: 30 MPa, phi_allow: 1.5 deg, G: 80 GPa}
    expect: {T_stress: 376.99112 N*m, T_allow: 348.13419 N*m}
