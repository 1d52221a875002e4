format: 2
title: Twist of three segments of known stiffness
topic: torsion/series
tags: [stepped, stiffness, twist]
difficulty: 1

given:
  T: 4..12 N*m
  k_1: 20..50 step 5 N*m/rad
  k_2: 30..80 step 10 N*m/rad
  k_3: 60..150 step 10 N*m/rad

unknown: {phi_1: rad, phi_2: rad, phi_3: rad, phi: rad}

equations:
  Twist of AB: phi_1 = T/k_1
  Twist of BC: phi_2 = T/k_2
  Twist of CD: phi_3 = T/k_3
  Twists add: phi = phi_1 + phi_2 + phi_3

require:
  - k_1 < k_2 < k_3
  - phi <= 1.05 rad

text: |
  A torsion spring ABCD is made of three slender rods joined end to end. The torsional stiffnesses of
  AB, BC and CD are {{ k_1 }}, {{ k_2 }} and {{ k_3 }}. End A is fixed, and a torque of {{ T }} acts at
  the free end D. The rods stay elastic.

figure:
  kind: shaft
  fixed: left
  segments:
    - {diameter: 2, label: "$k_1$ = {{ k_1 }}"}
    - {diameter: 2.5, label: "$k_2$ = {{ k_2 }}"}
    - {diameter: 3, label: "$k_3$ = {{ k_3 }}"}
  stations: [A, B, C, {name: D, torque: T}]

parts:
  - ask: Find the angle through which D turns.
    answer: phi
    hints: [Cut each rod in turn. What torque does it carry?]

mistakes:
  - name: Stiffnesses added in series
    replace: {Twists add: phi = T/(k_1 + k_2 + k_3)}
    feedback: Stiffnesses add in parallel. These rods carry the same torque, so it is their twists that add.
  - name: Torque shared in series
    replace:
      Twist of AB: phi_1 = T/(3*k_1)
      Twist of BC: phi_2 = T/(3*k_2)
      Twist of CD: phi_3 = T/(3*k_3)
    feedback: Rods in series do not share the torque. Each passes the whole of it to the next.
  - name: One segment only
    replace: {Twists add: phi = phi_3}
    feedback: That is the turn of D relative to C. Section C turns too, as AB and BC twist.
  - name: Rotations added for twists
    replace: {Twists add: phi = phi_1 + (phi_1 + phi_2) + (phi_1 + phi_2 + phi_3)}
    feedback: That adds the rotations of B, C and D, and so counts some twists again. Each rod's twist
      counts once.

examples:
  - given: {T: 10 N*m, k_1: 20 N*m/rad, k_2: 30 N*m/rad, k_3: 60 N*m/rad}
    expect: {phi: 1.000 rad}
