format: 2
title: Solid shaft sized for both stress and twist rate
topic: torsion/design
tags: [solid, strength, stiffness]
difficulty: 2

given:
  T: 0.5..6 step 0.25 kN*m
  tau_allow: 35..60 step 5 MPa
  theta_allow: [0.5 deg/m, 0.6 deg/m, 0.8 deg/m, 1 deg/m, 1.2 deg/m, 1.5 deg/m]
  G: 80 GPa

unknown: {d_stress: mm, d_twist: mm, d_min: mm}

equations:
  Stress limit: tau_allow = 16*T/(pi*d_stress^3)
  Twist limit: theta_allow = 32*T/(pi*G*d_twist^4)
  Both limits: d_min = max(d_stress, d_twist)

require:
  - abs(d_stress/d_twist - 1) >= 0.03

text: |
  A solid steel shaft in a conveyor drive carries a steady torque of {{ T }}. The shear stress may
  not exceed {{ tau_allow }}, and the rate of twist may not exceed {{ theta_allow }}.
  Take $G = {{ G }}$.

parts:
  - ask: Find the least diameter that meets both limits.
    answer: d_min
    marks: 2
    safe: up
    hints:
      - Find the diameter that each limit needs by itself, with the rate of twist in radians.
      - A shaft that meets both limits is at least as large as each of these.

mistakes:
  - name: Smaller diameter chosen
    replace: {Both limits: 'd_min = min(d_stress, d_twist)'}
    feedback: That diameter meets one limit and breaks the other. The larger of the two governs.
  - name: Bending formula for stress
    replace: {Stress limit: tau_allow = 32*T/(pi*d_stress^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.
  - name: Second moment of area for polar moment
    replace: {Twist limit: theta_allow = 64*T/(pi*G*d_twist^4)}
    feedback: The second moment $\pi d^4/64$ is for bending. The polar moment is $\pi d^4/32$.

examples:
  - given: {T: 1.5 kN*m, tau_allow: 50 MPa, theta_allow: 0.8 deg/m, G: 80 GPa}
    expect: {d_stress: 53.460185 mm, d_min: 60.814691 mm}
