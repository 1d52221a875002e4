format: 2
title: Hollow shaft sized for stress and twist at peak torque
topic: torsion/design
tags: [hollow, power, strength, stiffness, family:peak-torque]
difficulty: 3

given:
  P: 150..600 step 25 kW
  omega: 80..200 step 20 rpm
  tau_allow: 45..70 step 5 MPa
  k: [3/7, 1/2, 3/5, 5/8, 2/3, 3/4]
  phi_allow: 1..2 step 0.2 deg
  L: 2..4 step 0.5 m
  peak_factor: 1.15..1.4 step 0.05
  G: 80 GPa

unknown: {T_mean: kN*m, T_max: kN*m, d_o_stress: mm, d_o_twist: mm, d_o: mm, d_i: mm}
display: {peak_factor: f, d_o_stress: d_stress, d_o_twist: d_twist}

in_equations: {omega: radians}
equations:
  Power: P = T_mean*omega
  Peak torque: T_max = peak_factor*T_mean
  Stress limit: tau_allow = 16*T_max/(pi*d_o_stress^3*(1 - k^4))
  Twist limit: phi_allow = 32*T_max*L/(pi*G*d_o_twist^4*(1 - k^4))
  Both limits: d_o = max(d_o_stress, d_o_twist)
  Bore: d_i = k*d_o

require:
  - abs(d_o_stress/d_o_twist - 1) >= 0.03

text: |
  A hollow steel propeller shaft is to transmit a mean power of {{ P }} at {{ omega }}. In each
  revolution the torque rises to a peak {{ 100*(peak_factor - 1) }}% above its mean. At that peak the
  shear stress may not exceed {{ tau_allow }}, and the twist may not exceed {{ phi_allow }} in a
  length of {{ L }}. The ratio of the inside to the outside diameter is to be $k = {{ k }}$.
  Take $G = {{ G }}$.
figure: {kind: shaft, length: L, outer: d_o, inner: k*d_o, torque: T_max}

parts:
  - ask: Find the peak torque.
    answer: T_max
    hints: [The mean power and the speed in radians per second give the mean torque.]
  - ask: Find the least outside diameter that meets both limits.
    answer: d_o
    marks: 3
    tolerance: 0.5%
    safe: up
    hints:
      - Find the outside diameter that each limit needs by itself, with the twist in radians.
      - A shaft that meets both limits is at least as large as each of these.
  - ask: For exactly that outside diameter, find the inside diameter.
    answer: d_i
    tolerance: 0.5%
    hints: [Apply the ratio $k$ to the outside diameter that governs.]

mistakes:
  - name: Sized for the mean torque
    replace: {Peak torque: T_max = T_mean}
    feedback: The power and the speed give only the mean torque. The shaft must be designed for the
      peak, which is higher.
  - name: Smaller diameter chosen
    replace: {Both limits: 'd_o = min(d_o_stress, d_o_twist)'}
    feedback: That diameter meets one limit and breaks the other. The larger of the two governs.
  - name: Bore ignored
    replace:
      Stress limit: tau_allow = 16*T_max/(pi*d_o_stress^3)
      Twist limit: phi_allow = 32*T_max*L/(pi*G*d_o_twist^4)
    feedback: That would do for a solid shaft. The bore removes the fraction $k^4$ of the polar moment.
  - name: Second moment of area for polar moment
    replace:
      Stress limit: tau_allow = 32*T_max/(pi*d_o_stress^3*(1 - k^4))
      Twist limit: phi_allow = 64*T_max*L/(pi*G*d_o_twist^4*(1 - k^4))
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Revolutions for radians
    replace: {Power: P = T_mean*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.

approach: |
  Let $f$ be the ratio of the peak torque to the mean.

examples:
  - given:
      P: 300 kW
      omega: 80 rpm
      tau_allow: 50 MN/m^2
      k: 3/7
      phi_allow: 1.2 deg
      L: 2 m
      peak_factor: 1.2
      G: 80 GN/m^2
    expect:
      T_mean: 35809.862 N*m
      T_max: 42.971835 kN*m
      d_o_twist: 152.49036 mm
      d_o: 165.46116 mm
      d_i: 70.911925 mm
