format: 2
title: Torques in a uniform shaft fixed at both ends
topic: torsion/indeterminate
tags: [indeterminate, formula, family:fixed-uniform]
difficulty: 1

given:
  f: [1/5, 1/4, 1/3, 2/5, 3/5, 2/3, 3/4]

symbols: {T: N*m, L: m}
unknown: {a: m, b: m, T_AB: N*m, T_BC: N*m}

equations:
  Length of AB: a = f*L
  Length of BC: b = L - a
  Equilibrium: T_AB + T_BC = T
  Equal twist: T_AB*a = T_BC*b

text: |
  A uniform circular shaft ABC, of length $L$, is fixed at both ends. A torque $T$ is applied
  at B, which lies {{ f }} of the way from A to C.

figure:
  kind: shaft
  fixed: both
  length: L
  segments:
    - {length: f*L, carries: T_AB}
    - {length: {value: (1 - f)*L, label: none}, carries: -T_BC}
  stations: [A, {name: B, torque: T}, C]

parts:
  - ask: Find the magnitude of the torque in AB, in terms of $T$.
    answer: T_AB
    hints: [Equilibrium is not enough. Section B turns through one angle whichever end you measure from.]

mistakes:
  - name: Torque shared equally
    replace: {Equal twist: T_AB = T_BC}
    feedback: The segments have the same twist, not the same torque. The shorter is stiffer and takes more.
  - name: Shares exchanged
    replace: {Equal twist: T_AB/a = T_BC/b}
    feedback: That gives the longer segment the larger torque. Stiffness is $GJ/L$, so the shorter takes more.
  - name: Parallel taken for series
    replace:
      Equilibrium: T_AB = T
      Equal twist: T_BC = T
    feedback: No segment carries the whole applied torque. It divides at B between the two supports.

approach: |
  Let $fL$ be the length of AB. The torques $T_{AB}$ and $T_{BC}$ are magnitudes; they twist the two
  segments in opposite senses. Both segments have the same $GJ$, which cancels when their twists are
  equated.

solution: |
  The nearer support takes the larger share.

examples:
  - given: {f: 1/3}
    expect: {T_AB: 2*T/3, T_BC: T/3}
