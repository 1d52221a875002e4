format: 2
title: Power rating after a change of diameter and speed
topic: torsion/power
tags: [solid, power, strength, ratio, family:cube-law]
difficulty: 1

given:
  P_1: 20..150 step 10 kW
  d_ratio: [1.2, 1.25, 1.5, 1.6, 2]
  N_ratio: [0.5, 0.75, 1.5, 2, 3]

symbols: {d: mm, tau: MPa}
unknown: {T_1: N*m, T_2: N*m, T_ratio: 1, P_2: kW}
display: {d_ratio: m, N_ratio: n, T_ratio: R}

equations:
  Torque capacity of the first shaft: T_1 = tau*pi*d^3/16
  Torque capacity of the second shaft: T_2 = tau*pi*(d_ratio*d)^3/16
  Ratio of the torques: T_ratio = T_2/T_1
  Power is torque times speed: P_2 = T_ratio*N_ratio*P_1

text: |
  A solid shaft of diameter $d$ transmits {{ P_1 }} when working at its allowable shear stress $\tau$.
  A second solid shaft, with the same allowable stress, has
  {% if d_ratio == 2 %}twice{% else %}{{ d_ratio }} times{% endif %} the diameter and runs at
  {% if N_ratio == 2 %}twice{% elif N_ratio == 0.5 %}half{% else %}{{ N_ratio }} times{% endif %} the speed.

parts:
  - ask: Find the greatest power that the second shaft can transmit.
    answer: P_2
    safe: down
    hints: ['At a given stress, how does the torque depend on the diameter? Power is torque times speed.']

mistakes:
  - name: Fourth power for cube
    replace: {Ratio of the torques: T_ratio = d_ratio^4}
    feedback: The polar moment goes as $d^4$, but the stress acts at a radius that grows with $d$ too.
      Use the section modulus.
  - name: Square for cube
    replace: {Ratio of the torques: T_ratio = d_ratio^2}
    feedback: The area goes as $d^2$, but the lever arm of the stress grows with $d$ too. Use the
      section modulus.
  - name: Change of speed ignored
    replace: {Power is torque times speed: P_2 = T_ratio*P_1}
    feedback: That allows for the new diameter only. At a given torque, power is proportional to speed.
  - name: Speed ratio inverted
    replace: {Power is torque times speed: P_2 = T_ratio*P_1/N_ratio}
    feedback: The allowable stress fixes the torque, and at a given torque a faster shaft carries more power.

approach: |
  Let $m$ be the ratio of the diameters and $n$ that of the speeds, second shaft to first.

examples:
  - given: {P_1: 100 kW, d_ratio: 2, N_ratio: 2}
    expect: {P_2: 1600 kW}
