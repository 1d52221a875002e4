format: 2
title: Greatest stress in a uniform shaft fixed at both ends
topic: torsion/indeterminate
tags: [indeterminate, solid, stress, formula, family:fixed-uniform]
difficulty: 2

given:
  n: [3, 4, 5, 6, 8]

symbols: {T_0: N*m, L: m, d: mm}
unknown: {a: m, b: m, T_A: N*m, T_C: N*m, tau_max: MPa}

equations:
  Length of AB: a = L/n
  Length of BC: b = L - a
  Equilibrium: T_A + T_C = T_0
  Equal twist: T_A*a = T_C*b
  Stress in the shorter segment: tau_max = 16*T_A/(pi*d^3)

text: |
  A uniform solid shaft ABC, of diameter $d$ and length $L$, is fixed at its ends A and C. A torque $T_0$
  is applied at B, a distance $L/{{ n }}$ from A.

figure:
  kind: shaft
  fixed: both
  diameter: d
  length: L
  segments:
    - {length: L/n, carries: T_A}
    - {length: {value: (n - 1)*L/n, label: none}, carries: -T_C}
  stations: [A, {name: B, torque: T_0}, C]

parts:
  - ask: Find the magnitude of the greatest shear stress in the shaft, in terms of $T_0$ and $d$.
    answer: tau_max
    marks: 2
    hints: [AB and BC twist through the same angle. Which of them needs the larger torque to do so?]

mistakes:
  - name: Applied torque for internal torque
    replace: {Stress in the shorter segment: tau_max = 16*T_0/(pi*d^3)}
    feedback: No section carries the whole applied torque. It divides at B between the two supports.
  - name: Torque shared equally
    replace: {Equal twist: T_A = T_C}
    feedback: The segments have the same twist, not the same torque. The shorter is stiffer and takes more.
  - name: Less loaded segment used
    replace: {Stress in the shorter segment: tau_max = 16*T_C/(pi*d^3)}
    feedback: That is the stress in the longer segment. The shorter is stiffer and takes more of the torque.
  - name: Bending formula for stress
    replace: {Stress in the shorter segment: tau_max = 32*T_A/(pi*d^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.

approach: |
  Let B lie $L/n$ from A. The reactions $T_A$ and $T_C$ are also the torques in AB and BC. Both
  segments have the same $GJ$, which cancels when their twists are equated.

solution: |
  The shorter segment takes the larger torque, and so has the greater stress.

examples:
  - given: {n: 4}
    expect: {tau_max: 12*T_0/(pi*d^3)}
