format: 2
title: Largest bore of a tube with five torques (US units)
topic: torsion/design
tags: [hollow, strength, stiffness, us-units, family:largest-torque]
difficulty: 3

given:
  T_A: -1600..-600 step 100 lbf*in
  T_B: [400..900 step 100 lbf*in, 2000..3000 step 200 lbf*in]
  T_C: -1200..-400 step 100 lbf*in
  T_D: 400..1400 step 100 lbf*in
  d_o: [1 in, 1.125 in, 1.25 in]
  tau_allow: 9000..13000 step 1000 psi
  theta_allow: [1 deg/ft, 1.25 deg/ft, 1.5 deg/ft, 2 deg/ft]
  G: 9500 ksi

unknown:
  T_E: signed lbf*in
  T_AB: signed lbf*in
  T_BC: signed lbf*in
  T_CD: signed lbf*in
  T_DE: signed lbf*in
  T_max: lbf*in
  J_stress: in^4
  J_twist: in^4
  J: in^4
  d_i: in

equations:
  Equilibrium: T_A + T_B + T_C + T_D + T_E = 0
  Torque in AB: T_AB = -T_A
  Torque in BC: T_BC = T_AB - T_B
  Torque in CD: T_CD = T_BC - T_C
  Torque in DE: T_DE = T_CD - T_D
  Largest torque: T_max = max(abs(T_AB), abs(T_BC), abs(T_CD), abs(T_DE))
  Stress limit: tau_allow = T_max*(d_o/2)/J_stress
  Twist limit: theta_allow = T_max/(G*J_twist)
  Both limits: J = max(J_stress, J_twist)
  Polar moment: J = pi*(d_o^4 - d_i^4)/32

require:
  - abs(T_E) >= 200 lbf*in
  - 0.55 <= d_i/d_o <= 0.88
  - abs(J_stress/J_twist - 1) >= 0.08
  # The largest internal torque cannot be had by picking the largest of those applied.
  - abs(T_max - max(abs(T_A), abs(T_B), abs(T_C), abs(T_D), abs(T_E))) >= 50 lbf*in

text: |
  A uniform Monel tube has an outside diameter of {{ d_o }}. It is in equilibrium under five torques,
  at stations A to E in that order. Taken as positive when anticlockwise seen from end E, they are
  $T_A = {{ T_A }}$, $T_B = {{ T_B }}$, $T_C = {{ T_C }}$, $T_D = {{ T_D }}$ and $T_E = {{ T_E }}$.
  Nowhere may the shear stress exceed {{ tau_allow }}, or the rate of twist exceed {{ theta_allow }}.
  Take $G = {{ G }}$.
figure:
  kind: shaft
  outer: d_o
  inner: {value: d_i, label: symbol}
  diagram: solution
  stations:
    - {name: A, torque: {value: T_A, label: value}}
    - {name: B, torque: {value: T_B, label: value}}
    - {name: C, torque: {value: T_C, label: value}}
    - {name: D, torque: {value: T_D, label: value}}
    - {name: E, torque: {value: T_E, label: value}}

parts:
  - ask: Find the magnitude of the largest internal torque in the tube.
    answer: T_max
    hints: [Cut the tube between each pair of stations and add up the torques on one side.]
  - ask: Find the largest inside diameter that meets both limits.
    answer: d_i
    marks: 3
    safe: down
    hints:
      - Find the polar moment that each limit needs, with the rate of twist in radians per inch.
      - The tube must have at least the larger of these polar moments.

mistakes:
  - name: Largest applied torque used
    replace: {Largest torque: 'T_max = max(abs(T_A), abs(T_B), abs(T_C), abs(T_D), abs(T_E))'}
    feedback: That is the largest of the applied torques. The torque inside the tube is the sum of all
      those on one side of a cut.
  - name: Wrong length taken as critical
    replace: {Largest torque: 'T_max = min(abs(T_AB), abs(T_DE))'}
    feedback: That is the torque in one end length only. Work along the tube, and compare the torques in
      all four lengths.
  - name: Opposed torques added
    replace: {Torque in BC: T_BC = T_AB + T_B}
    feedback: The torques at A and B act in opposite senses, so in BC one is taken from the other.
  # Named as a pair, so that draws of either kind are kept.
  - name: Twist limit ignored
    replace: {Both limits: J = J_stress}
    feedback: That bore meets the limit on stress, but the tube twists too much. The larger polar moment
      governs, and so the smaller bore.
  - name: Stress limit ignored
    replace: {Both limits: J = J_twist}
    feedback: That bore meets the limit on twist, but the tube is overstressed. The larger polar moment
      governs, and so the smaller bore.
  - name: Twist rate per foot taken as per inch
    replace: {Twist limit: 12*theta_allow = T_max/(G*J_twist)}
    feedback: The other data are in inches, so the rate of twist must be in radians per inch, not per foot.

approach: |
  Each internal torque is the sum of the applied torques on the E side of the cut. That balances the
  sum on the A side, so work from A and change the sign.

examples:
  - given:
      T_A: -1000 lbf*in
      T_B: 500 lbf*in
      T_C: -800 lbf*in
      T_D: 500 lbf*in
      d_o: 1.0 in
      tau_allow: 12000 psi
      theta_allow: 2.0 deg/ft
      G: 9500 ksi
    expect:
      T_E: 800 lbf*in
      T_max: 1300 lbf*in
      J_stress: 0.054166667 in^4
      J_twist: 0.047042851 in^4
      d_i: 0.81824468 in
