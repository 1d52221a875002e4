format: 2
title: Two shafts of different materials sharing a torque
topic: torsion/parallel
tags: [composite, indeterminate, stiffness, twist]
difficulty: 2

given:
  d_1: 40..55 step 5 mm
  L_1: 0.5..1.2 step 0.1 m
  G_1: 80 GPa
  d_2: 55..75 step 5 mm
  L_2: 0.6..1.5 step 0.1 m
  T: 1..5 step 0.5 kN*m
pick:
  material:
    - {name: aluminium alloy, G_2: 28 GPa}
    - {name: brass, G_2: 40 GPa}
    - {name: bronze, G_2: 44 GPa}

unknown:
  J_1: mm^4
  J_2: mm^4
  k_1: kN*m/rad
  k_2: kN*m/rad
  T_1: N*m
  T_2: N*m
  phi: deg
  tau_1: MPa
  tau_2: MPa

equations:
  Polar moment of AB: J_1 = pi*d_1^4/32
  Polar moment of BC: J_2 = pi*d_2^4/32
  Stiffness of AB: k_1 = G_1*J_1/L_1
  Stiffness of BC: k_2 = G_2*J_2/L_2
  Equilibrium: T_1 + T_2 = T
  Equal twist: T_1/k_1 = T_2/k_2
  Rotation of the joint: phi = T_1/k_1
  Stress in AB: tau_1 = T_1*(d_1/2)/J_1
  Stress in BC: tau_2 = T_2*(d_2/2)/J_2

require:
  - 1.05 <= d_2/d_1 <= 1.6
  - 25 MPa <= tau_1 <= 90 MPa
  - tau_2 <= 50 MPa
  - 0.05 <= abs(T_1/T - 0.5) <= 0.35

text: |
  A solid steel shaft AB, {{ d_1 }} in diameter and {{ L_1 }} long, is rigidly joined at B to a coaxial
  solid {{ material }} shaft BC, {{ d_2 }} in diameter and {{ L_2 }} long. The ends A and C are fixed,
  and a torque of {{ T }} is then applied at B. The shear modulus is {{ G_1 }} for the steel and
  {{ G_2 }} for the {{ material }}.

figure:
  kind: shaft
  fixed: both
  segments:
    - {length: L_1, diameter: d_1, material: steel, carries: T_1}
    - {length: L_2, diameter: d_2, material: "{{ material }}", carries: -T_2}
  stations: [A, {name: B, torque: T}, C]

parts:
  - ask: Find the magnitude of the torque in the steel shaft.
    answer: T_1
    marks: 2
    hints: [The shafts twist through the same angle and share the torque between them.]
  - ask: Find the angle through which B turns.
    answer: phi
    hints: [Use either shaft with its own torque and its own stiffness.]

mistakes:
  - name: Torque shared equally
    replace: {Equal twist: T_1 = T_2}
    feedback: Members in parallel have the same twist, not the same torque. The stiffer takes more.
  - name: Moduli ignored in the sharing
    replace: {Equal twist: T_1*L_1/J_1 = T_2*L_2/J_2}
    feedback: Torque is shared in proportion to the stiffness $GJ/L$, and the two moduli differ.
  - name: Lengths ignored in the sharing
    replace: {Equal twist: T_1/(G_1*J_1) = T_2/(G_2*J_2)}
    feedback: Torque is shared in proportion to the stiffness $GJ/L$, and the two lengths differ.
  - name: Shares exchanged
    replace: {Equal twist: T_1*k_1 = T_2*k_2}
    feedback: The stiffer shaft needs more torque to reach the common twist, so it takes the larger share.
  - name: Parallel taken for series
    replace: {Rotation of the joint: phi = T/k_1 + T/k_2}
    feedback: The shafts lie end to end, but each runs from B to its own support. They share the torque,
      and their twists are equal and do not add.

examples:
  - given: {d_1: 50 mm, L_1: 0.8 m, G_1: 80 GPa, d_2: 60 mm, L_2: 1.2 m, G_2: 28 GPa, T: 2.5 kN*m}
    expect: {T_1: 1684.8178 N*m, T_2: 815.18223 N*m, phi: 1.5732424 deg}
