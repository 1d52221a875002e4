format: 2
title: Stepped shaft with opposed torques (US units)
topic: torsion/series
tags: [stepped, stress, twist, us-units]
difficulty: 2

given:
  d_1: 2..2.5 step 0.25 in
  L_1: 24..40 step 2 in
  d_2: 1.5..2 step 0.25 in
  L_2: 16..30 step 2 in
  G: 11e6 psi
  T_B: -30000..-14000 step 2000 lbf*in
  T_C: 5000..12000 step 1000 lbf*in

unknown:
  T_AB: signed lbf*in
  J_1: in^4
  J_2: in^4
  tau_AB: psi
  tau_BC: psi
  tau_max: psi
  phi_AB: signed rad
  phi_BC: signed rad
  phi_C: signed deg

equations:
  Torque in AB: T_AB = T_B + T_C
  Polar moment of AB: J_1 = pi*d_1^4/32
  Polar moment of BC: J_2 = pi*d_2^4/32
  Stress in AB: tau_AB = abs(T_AB)*(d_1/2)/J_1
  Stress in BC: tau_BC = T_C*(d_2/2)/J_2
  Greatest stress: tau_max = max(tau_AB, tau_BC)
  Twist of AB: phi_AB = T_AB*L_1/(G*J_1)
  Twist of BC: phi_BC = T_C*L_2/(G*J_2)
  Rotation of C: phi_C = phi_AB + phi_BC

require:
  - d_1 > d_2
  - tau_max <= 12000 psi
  # Far enough apart that the wrong segment gives a wrong answer.
  - abs(tau_AB/tau_BC - 1) >= 0.015
  - abs(phi_C) >= 0.15 deg

text: |
  A solid steel shaft ABC is fixed at A. Segment AB has diameter {{ d_1 }} and length {{ L_1 }};
  segment BC has diameter {{ d_2 }} and length {{ L_2 }}. A torque of {{ T_C }} acts at the free
  end C, and one of {{ T_B|abs }} acts in the opposite sense at B. Take $G = {{ G }}$, and neglect
  the stress concentration at the step.

figure:
  kind: shaft
  fixed: left
  diagram: solution
  segments:
    - {length: L_1, diameter: d_1}
    - {length: L_2, diameter: d_2}
  stations:
    - A
    - {name: B, torque: {value: T_B, label: value}}
    - {name: C, torque: {value: T_C, label: value}}

parts:
  - ask: Find the magnitude of the greatest shear stress in the shaft.
    answer: tau_max
    marks: 2
    hints: [Find the internal torque in each segment. The larger torque need not give the larger stress.]
  - ask: Find the angle through which C turns, taking the sense of the torque at C as positive.
    answer: phi_C
    marks: 2
    tolerance: 2%
    hints: [Add the twists of AB and BC with their signs.]

mistakes:
  - name: Applied torque for internal torque
    replace: {Torque in AB: T_AB = T_B}
    feedback: Segment AB carries the sum of all the torques beyond it, so the torque at C counts too.
  - name: Opposed torques added
    replace: {Torque in AB: T_AB = T_C - T_B}
    feedback: The two torques act in opposite senses, so in AB they partly cancel.
  - name: Twists added without sign
    replace: {Rotation of C: phi_C = abs(phi_AB) + abs(phi_BC)}
    feedback: The two segments twist in opposite senses, so one twist is taken from the other.
  - name: Diameter for radius
    replace:
      Stress in AB: tau_AB = abs(T_AB)*d_1/J_1
      Stress in BC: tau_BC = T_C*d_2/J_2
    feedback: In $\tau = Tr/J$, the distance $r$ at the surface is half the diameter.

approach: |
  Take torques and twists as positive in the sense of the torque at C.

examples:
  - given:
      d_1: 2.25 in
      L_1: 30 in
      d_2: 1.75 in
      L_2: 20 in
      G: 11e6 psi
      T_B: -20000 lbf*in
      T_C: 8000 lbf*in
    expect:
      tau_AB: 5365.421 psi
      tau_max: 7602.3166 psi
      phi_AB: -0.013007081 rad
      phi_BC: 0.015797021 rad
      phi_C: 0.15985181 deg
