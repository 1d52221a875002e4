format: 2
title: Allowable torque under limits on stress and twist
topic: torsion/design
tags: [solid, strength, stiffness]
difficulty: 2

given:
  d: 60..140 step 10 mm
  tau_allow: 40..65 step 5 MPa
  phi_allow: 1..3 step 0.5 deg
  L: 1.5..4 step 0.5 m
  G: 80 GPa

unknown: {J: mm^4, T_stress: kN*m, T_twist: kN*m, T_max: kN*m}

equations:
  Polar moment: J = pi*d^4/32
  Stress limit: tau_allow = T_stress*(d/2)/J
  Twist limit: phi_allow = T_twist*L/(G*J)
  Both limits: T_max = min(T_stress, T_twist)

require:
  - abs(T_stress/T_twist - 1) >= 0.05
  - 0.5 <= T_stress/T_twist <= 2

text: |
  A solid steel shaft is {{ d }} in diameter. The shear stress in it may not exceed {{ tau_allow }},
  and it may not twist by more than {{ phi_allow }} in a length of {{ L }}. Take $G = {{ G }}$.
figure: {kind: shaft, length: L, diameter: d, torque: T_max}

parts:
  - ask: Find the greatest torque that the shaft may carry.
    answer: T_max
    marks: 2
    safe: down
    hints:
      - Find the torque that each limit allows by itself, with the twist in radians.
      - As the torque grows from zero, which limit is reached first?

mistakes:
  - name: Larger torque chosen
    replace: {Both limits: 'T_max = max(T_stress, T_twist)'}
    feedback: That torque meets one limit and breaks the other. The smaller of the two governs.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Diameter for radius
    replace: {Stress limit: tau_allow = T_stress*d/J}
    feedback: In $\tau = Tr/J$, the distance $r$ at the surface is half the diameter.

examples:
  - given: {d: 100 mm, tau_allow: 50 MPa, phi_allow: 2.0 deg, L: 3 m, G: 80 GPa}
    expect: {T_stress: 9817.477 N*m, T_max: 9138.5226 N*m}
