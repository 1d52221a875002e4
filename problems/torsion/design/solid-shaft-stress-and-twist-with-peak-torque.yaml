format: 2
title: Solid shaft sized for stress and twist at peak torque
topic: torsion/design
tags: [solid, power, strength, stiffness, family:peak-torque]
difficulty: 2

given:
  P: 20..120 step 10 kW
  omega: [200 rpm, 250 rpm, 300 rpm, 400 rpm, 500 rpm, 600 rpm]
  peak_factor: 1.15..1.4 step 0.05
  tau_allow: 40..65 step 5 MPa
  G: 80 GPa
  phi_allow: [1 deg, 1.25 deg, 1.5 deg, 2 deg]
  L: [1 m, 1.2 m, 1.5 m]

unknown: {T_mean: N*m, T_max: N*m, d_stress: mm, d_twist: mm, d: mm}
display: {peak_factor: f}

in_equations: {omega: radians}
equations:
  Power: P = T_mean*omega
  Peak torque: T_max = peak_factor*T_mean
  Stress limit: tau_allow = 16*T_max/(pi*d_stress^3)
  Twist limit: phi_allow = 32*T_max*L/(pi*G*d_twist^4)
  Both limits: d = max(d_stress, d_twist)

require:
  - abs(d_stress/d_twist - 1) >= 0.03

text: |
  A solid steel shaft is to transmit a mean power of {{ P }} to a compressor at {{ omega }}. In each
  revolution the torque rises to a peak {{ 100*(peak_factor - 1) }}% above its mean. At that peak the
  shear stress may not exceed {{ tau_allow }}, and the twist may not exceed {{ phi_allow }} in a
  length of {{ L }}. Take $G = {{ G }}$.

parts:
  - ask: Find the peak torque.
    answer: T_max
    hints: [The mean power and the speed in radians per second give the mean torque.]
  - ask: Find the least diameter that meets both limits.
    answer: d
    marks: 3
    safe: up
    hints:
      - Find the diameter that each limit needs by itself, with the twist in radians.
      - A shaft that meets both limits is at least as large as each of these.

mistakes:
  - name: Sized for the mean torque
    replace: {Peak torque: T_max = T_mean}
    feedback: The power and the speed give only the mean torque. The shaft must be designed for the
      peak, which is higher.
  - name: Smaller diameter chosen
    replace: {Both limits: 'd = min(d_stress, d_twist)'}
    feedback: That diameter meets one limit and breaks the other. The larger of the two governs.
  - name: Second moment of area for polar moment
    replace:
      Stress limit: tau_allow = 32*T_max/(pi*d_stress^3)
      Twist limit: phi_allow = 64*T_max*L/(pi*G*d_twist^4)
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Revolutions for radians
    replace: {Power: P = T_mean*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.
  - name: Speed left per minute
    replace: {Power: P = T_mean*omega*60}
    feedback: A watt is a joule per second, so the speed must be per second too. Divide the turns per
      minute by 60.

approach: |
  Let $f$ be the ratio of the peak torque to the mean.

examples:
  - given:
      P: 30 kW
      omega: 500 rpm
      peak_factor: 1.2
      tau_allow: 65 MPa
      G: 81 GPa
      phi_allow: 1 deg
      L: 1 m
    expect: {T_max: 687.54935 N*m, d_stress: 37.767672 mm, d: 47.177552 mm}
