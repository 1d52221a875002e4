format: 2
title: Torque shared by a core and a bonded sleeve
topic: torsion/parallel
tags: [composite, indeterminate, stress, twist]
difficulty: 2

given:
  d_i: 30..60 step 5 mm
  d_o: 50..90 step 5 mm
  G_1: 80 GPa
  L: 0.8..2 step 0.2 m
  T: 1..8 step 0.5 kN*m
pick:
  sleeve:
    - {name: brass, G_2: 40 GPa}
    - {name: bronze, G_2: 44 GPa}
    - {name: aluminium alloy, G_2: 27 GPa}

unknown: {J_1: mm^4, J_2: mm^4, T_1: N*m, T_2: N*m, tau_1: MPa, tau_2: MPa, phi: deg}

equations:
  Polar moment of the core: J_1 = pi*d_i^4/32
  Polar moment of the sleeve: J_2 = pi*(d_o^4 - d_i^4)/32
  Equilibrium: T_1 + T_2 = T
  Equal twist: T_1/(G_1*J_1) = T_2/(G_2*J_2)
  Stress in the core: tau_1 = T_1*(d_i/2)/J_1
  Stress in the sleeve: tau_2 = T_2*(d_o/2)/J_2
  Angle of twist: phi = T_1*L/(G_1*J_1)

require:
  - 0.55 <= d_i/d_o <= 0.8
  - 20 MPa <= tau_1 <= 90 MPa
  - tau_2 <= 60 MPa

text: |
  A solid steel core, {{ d_i }} in diameter, is bonded inside {{ sleeve|an }} sleeve whose outside
  diameter is {{ d_o }}. The composite shaft is {{ L }} long and carries a torque of {{ T }}. The
  shear modulus is {{ G_1 }} for the steel and {{ G_2 }} for the {{ sleeve }}.

figure:
  kind: shaft
  length: L
  outer: d_o
  core: d_i
  torque: T
  material: "{{ sleeve }}"
  core_material: steel
solution_figure:
  kind: section
  outer: d_o
  core: d_i
  material: "{{ sleeve }}"
  core_material: steel
  modulus: G_2
  core_modulus: G_1
  stress: tau_2
  inner_stress: tau_1

parts:
  - ask: Find the torque carried by the core.
    answer: T_1
    marks: 2
    hints: [The core and the sleeve twist through the same angle and share the torque between them.]
  - ask: Find the greatest shear stress in the sleeve.
    answer: tau_2
    hints: [The sleeve carries the rest of the torque.]
  - ask: Find the angle of twist of the shaft.
    answer: phi
    hints: [Use either member with its own torque and its own rigidity.]

mistakes:
  - name: Moduli ignored in the sharing
    replace: {Equal twist: T_1/J_1 = T_2/J_2}
    feedback: Torque is shared in proportion to the rigidity $GJ$, and the two moduli differ.
  - name: Torque shared equally
    replace: {Equal twist: T_1 = T_2}
    feedback: Members in parallel have the same twist, not the same torque. The stiffer takes more.
  - name: Sleeve taken as solid
    replace: {Polar moment of the sleeve: J_2 = pi*d_o^4/32}
    feedback: The sleeve is a tube. Subtract the polar moment of the space that the core fills.

approach: |
  The subscripts 1 and 2 mean the core and the sleeve.

examples:
  - given: {d_i: 50 mm, d_o: 75 mm, G_1: 80 GPa, G_2: 40 GPa, L: 1.2 m, T: 4 kN*m}
    expect:
      T_1: 1319.5876 N*m
      T_2: 2680.4124 N*m
      tau_1: 53.764837 MPa
      tau_2: 40.323628 MPa
      phi: 1.8482989 deg
