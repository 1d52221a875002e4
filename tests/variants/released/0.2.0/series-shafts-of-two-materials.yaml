format: 2
title: Shafts of two materials in series
topic: torsion/series
tags: [stepped, composite, twist]
difficulty: 2

given:
  d_1: 35..60 step 5 mm
  L_1: 0.5..1.2 step 0.1 m
  G_1: 80 GPa
  d_2: 50..80 step 5 mm
  L_2: 0.6..1.5 step 0.1 m
  T: 0.5..2.5 step 0.25 kN*m
pick:
  material:
    - {name: aluminium alloy, G_2: 28 GPa}
    - {name: brass, G_2: 40 GPa}
    - {name: bronze, G_2: 44 GPa}

unknown:
  J_1: mm^4
  J_2: mm^4
  phi_1: rad
  phi_2: rad
  phi: deg
  phi_ratio: 1
  tau_1: MPa
  tau_2: MPa
display: {phi_ratio: r}

equations:
  Polar moment of AB: J_1 = pi*d_1^4/32
  Polar moment of BC: J_2 = pi*d_2^4/32
  Twist of AB: phi_1 = T*L_1/(G_1*J_1)
  Twist of BC: phi_2 = T*L_2/(G_2*J_2)
  Twists add: phi = phi_1 + phi_2
  Ratio of the twists: phi_ratio = phi_1/phi_2
  Stress in AB: tau_1 = T*(d_1/2)/J_1
  Stress in BC: tau_2 = T*(d_2/2)/J_2

require:
  - 1.05 <= d_2/d_1 <= 1.6
  - 20 MPa <= tau_1 <= 90 MPa
  - tau_2 <= 50 MPa
  - phi <= 5 deg

text: |
  A solid steel shaft AB, {{ d_1 }} in diameter and {{ L_1 }} long, is joined end to end to a solid
  {{ material }} shaft BC, {{ d_2 }} in diameter and {{ L_2 }} long. Equal and opposite torques of {{ T }} act
  at A and C. The shear modulus is {{ G_1 }} for the steel and {{ G_2 }} for the {{ material }}.

figure:
  kind: shaft
  torque: T
  segments:
    - {length: L_1, diameter: d_1, material: steel}
    - {length: L_2, diameter: d_2, material: "{{ material }}"}
  stations: [A, B, C]

parts:
  - ask: Find the magnitude of the angle of twist of C relative to A.
    answer: phi
    marks: 2
    hints: ['Both shafts carry the whole torque, but each has its own length, polar moment and modulus.']
  - ask: Find the ratio of the angle of twist of AB to that of BC.
    answer: phi_ratio
    hints: ['Under the same torque, the twists are in inverse proportion to the torsional stiffnesses.']

mistakes:
  - name: One modulus for both materials
    replace: {Twist of BC: phi_2 = T*L_2/(G_1*J_2)}
    feedback: BC is not of steel. Each shaft twists according to its own shear modulus.
  - name: Stiffnesses added in series
    replace: {Twists add: phi = T/(G_1*J_1/L_1 + G_2*J_2/L_2)}
    feedback: Stiffnesses add in parallel. AB and BC carry the same torque, so it is their twists that add.
  - name: Second moment of area for polar moment
    replace:
      Polar moment of AB: J_1 = pi*d_1^4/64
      Polar moment of BC: J_2 = pi*d_2^4/64
    feedback: The second moment $\pi d^4/64$ is for bending. The polar moment is $\pi d^4/32$.
  - name: Ratio inverted
    replace: {Ratio of the twists: phi_ratio = phi_2/phi_1}
    feedback: That is BC to AB, which is also the ratio of the stiffness of AB to that of BC. The
      stiffer shaft twists less.

examples:
  - given: {d_1: 50 mm, L_1: 0.8 m, G_1: 80 GPa, d_2: 60 mm, L_2: 1.2 m, G_2: 28 GPa, T: 1 kN*m}
    expect: {phi: 2.8637033 deg, phi_ratio: 0.48384}
