format: 2
title: Gain in torque capacity from a larger diameter
topic: torsion/stress
tags: [solid, strength, ratio, family:cube-law]
difficulty: 1

given:
  d_1: 20..60 step 2 mm
  d_2: 30..100 step 2 mm
symbols: {tau: MPa}

unknown: {T_1: N*m, T_2: N*m, T_ratio: 1}
display: {T_ratio: R}

equations:
  Capacity of the old shaft: T_1 = tau*pi*d_1^3/16
  Capacity of the new shaft: T_2 = tau*pi*d_2^3/16
  Ratio of the capacities: T_ratio = T_2/T_1

require:
  - 1.2 <= d_2/d_1 <= 2.5

text: |
  A solid circular shaft, {{ d_1 }} in diameter, can carry a torque $T_1$ at its allowable shear stress
  $\tau$. It is replaced by a solid shaft {{ d_2 }} in diameter, which can carry $T_2$ at the same stress.

parts:
  - ask: Find the ratio $T_2/T_1$.
    answer: T_ratio
    hints: [At a given stress, the torque is proportional to the polar moment divided by the radius.]

mistakes:
  - name: Fourth power for cube
    replace: {Ratio of the capacities: T_ratio = (d_2/d_1)^4}
    feedback: That is the gain in stiffness. For strength, the polar moment is divided by the
      radius.
  - name: Square for cube
    replace: {Ratio of the capacities: T_ratio = (d_2/d_1)^2}
    feedback: That is the gain in area. In torsion the lever arm of the stress grows with the
      diameter as well.
  - name: Capacity in proportion to diameter
    replace: {Ratio of the capacities: T_ratio = d_2/d_1}
    feedback: That allows for the longer lever arm, but not for the larger area on which the stress
      acts.

examples:
  - given: {d_1: 30 mm, d_2: 60 mm}
    expect: {T_ratio: 8}
