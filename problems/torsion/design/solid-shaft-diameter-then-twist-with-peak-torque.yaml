format: 2
title: Solid shaft sized for peak torque, and its twist
topic: torsion/design
tags: [solid, power, strength, twist, family:peak-torque]
difficulty: 2

given:
  P: 40..150 step 10 kW
  omega: [100 rpm, 120 rpm, 150 rpm, 180 rpm, 200 rpm, 240 rpm, 300 rpm]
  peak_factor: 1.15..1.4 step 0.05
  tau_allow: 40..70 step 5 MPa
  L: 2..4 step 0.5 m
  G: 80 GPa

unknown: {T_mean: N*m, T_max: N*m, d: mm, J: mm^4, phi: deg}
display: {peak_factor: f}

in_equations: {omega: radians}
equations:
  Power: P = T_mean*omega
  Peak torque: T_max = peak_factor*T_mean
  Torsion formula: tau_allow = 16*T_max/(pi*d^3)
  Polar moment: J = pi*d^4/32
  Angle of twist: phi = T_max*L/(G*J)

require:
  - phi <= 5 deg

text: |
  A solid steel shaft, {{ L }} long, is to transmit a mean power of {{ P }} to a reciprocating pump at
  {{ omega }}. In each revolution the torque rises to a peak {{ 100*(peak_factor - 1) }}% above its
  mean. The shear stress may at no time exceed {{ tau_allow }}. Take $G = {{ G }}$.
figure: {kind: shaft, length: L, diameter: d, torque: T_max}

parts:
  - ask: Find the least diameter of the shaft.
    answer: d
    marks: 2
    safe: up
    hints: [The power and the speed give the mean torque. The shaft must be safe at the peak.]
  - ask: For exactly that diameter, find the twist of one end relative to the other at the peak torque.
    answer: phi
    marks: 2
    tolerance: 2%
    hints: [Carry the diameter forward without rounding it. The twist formula gives radians.]

mistakes:
  - name: Sized for the mean torque
    replace: {Peak torque: T_max = T_mean}
    feedback: The power and the speed give only the mean torque. The shaft must be designed for the
      peak, which is higher.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_allow = 32*T_max/(pi*d^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.
  - name: Revolutions for radians
    replace: {Power: P = T_mean*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.
  - name: Twist at the mean torque
    replace: {Angle of twist: phi = T_mean*L/(G*J)}
    feedback: That is the twist at the mean torque. The question asks for it at the peak.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Twist left in radians
    replace: {Angle of twist: phi*180/pi = T_max*L/(G*J)}
    feedback: The formula $\phi = TL/(GJ)$ gives radians. Multiply by $180/\pi$ for degrees.

approach: |
  Let $f$ be the ratio of the peak torque to the mean.

examples:
  - given: {P: 60 kW, omega: 150 rpm, peak_factor: 1.25, tau_allow: 60 MN/m^2, L: 4 m, G: 80 GPa}
    expect: {T_max: 4774.6483 N*m, d: 74.003697 mm, phi: 4.6453717 deg}
