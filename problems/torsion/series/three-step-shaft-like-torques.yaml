format: 2
title: Three-step shaft with torques of one sense (US units)
topic: torsion/series
tags: [stepped, stress, twist, us-units]
difficulty: 2

given:
  T_B: 8..20 kip*in
  T_C: 6..13 kip*in
  T_D: 5..11 kip*in
  L_1: 18..30 step 2 in
  L_2: 18..30 step 2 in
  L_3: 18..30 step 2 in
  d_1: 2.75..3.25 step 0.25 in
  d_2: 2.25..2.75 step 0.25 in
  d_3: 1.75..2.25 step 0.25 in
  G: 11.6e3 ksi

unknown:
  T_BC: kip*in
  T_AB: kip*in
  J_1: in^4
  J_2: in^4
  J_3: in^4
  tau_AB: psi
  tau_BC: psi
  tau_CD: psi
  tau_max: psi
  phi_AB: rad
  phi_BC: rad
  phi_CD: rad
  phi_D: deg

equations:
  Torque in BC: T_BC = T_C + T_D
  Torque in AB: T_AB = T_B + T_C + T_D
  Polar moment of AB: J_1 = pi*d_1^4/32
  Polar moment of BC: J_2 = pi*d_2^4/32
  Polar moment of CD: J_3 = pi*d_3^4/32
  Stress in AB: tau_AB = T_AB*(d_1/2)/J_1
  Stress in BC: tau_BC = T_BC*(d_2/2)/J_2
  Stress in CD: tau_CD = T_D*(d_3/2)/J_3
  Greatest stress: tau_max = max(tau_AB, tau_BC, tau_CD)
  Twist of AB: phi_AB = T_AB*L_1/(G*J_1)
  Twist of BC: phi_BC = T_BC*L_2/(G*J_2)
  Twist of CD: phi_CD = T_D*L_3/(G*J_3)
  Twists add: phi_D = phi_AB + phi_BC + phi_CD

require:
  - d_1 > d_2 > d_3
  - tau_max <= 10000 psi
  # One segment is clearly the most stressed.
  - tau_AB > 1.015*max(tau_BC, tau_CD)
    or tau_BC > 1.015*max(tau_AB, tau_CD)
    or tau_CD > 1.015*max(tau_AB, tau_BC)

text: |
  A solid steel shaft ABCD is fixed at A. Segments AB, BC and CD have diameters of {{ d_1 }}, {{ d_2 }}
  and {{ d_3 }}, and lengths of {{ L_1 }}, {{ L_2 }} and {{ L_3 }}. Torques of {{ T_B }} at B,
  {{ T_C }} at C and {{ T_D }} at the free end D all act in the same sense. Take $G = {{ G }}$, and
  neglect the stress concentrations at the steps.

figure:
  kind: shaft
  fixed: left
  diagram: solution
  segments:
    - {length: L_1, diameter: d_1}
    - {length: L_2, diameter: d_2}
    - {length: L_3, diameter: d_3}
  stations: [A, {name: B, torque: T_B}, {name: C, torque: T_C}, {name: D, torque: T_D}]

parts:
  - ask: Find the greatest shear stress in the shaft.
    answer: tau_max
    marks: 2
    hints: [Find the internal torque in each segment. The largest torque need not give the largest stress.]
  - ask: Find the angle through which D turns.
    answer: phi_D
    marks: 2
    hints: [Each segment twists under its own internal torque.]

mistakes:
  - name: Applied torque for internal torque
    replace:
      Torque in BC: T_BC = T_C
      Torque in AB: T_AB = T_B
    feedback: A segment carries the sum of all the torques between it and the free end, not just the nearest.
  # One for each segment, so that draws of all three kinds are kept.
  - name: Largest torque taken to govern
    replace: {Greatest stress: tau_max = tau_AB}
    feedback: AB carries the largest torque, but it is also the thickest. Check every segment.
  - name: Middle segment taken to govern
    replace: {Greatest stress: tau_max = tau_BC}
    feedback: That is the stress in BC, and another segment has more. Check every segment.
  - name: Thinnest segment taken to govern
    replace: {Greatest stress: tau_max = tau_CD}
    feedback: CD is the thinnest segment, but it also carries the least torque. Check every segment.
  - name: Second moment of area for polar moment
    replace:
      Polar moment of AB: J_1 = pi*d_1^4/64
      Polar moment of BC: J_2 = pi*d_2^4/64
      Polar moment of CD: J_3 = pi*d_3^4/64
    feedback: The second moment $\pi d^4/64$ is for bending. The polar moment is $\pi d^4/32$.
  - name: One segment only
    replace: {Twists add: phi_D = phi_CD}
    feedback: That is the turn of D relative to C. Section C turns too, as AB and BC twist.

examples:
  - given:
      T_B: 12.0 kip*in
      T_C: 9.0 kip*in
      T_D: 9.0 kip*in
      L_1: 24 in
      L_2: 24 in
      L_3: 24 in
      d_1: 3.0 in
      d_2: 2.5 in
      d_3: 2.0 in
      G: 11.6e3 ksi
    expect: {tau_AB: 5658.8424 psi, tau_CD: 5729.578 psi, tau_max: 5867.0878 psi, phi_D: 1.6828138 deg}
