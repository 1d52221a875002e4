format: 2
title: Factor of safety of a shaft carrying power
topic: torsion/power
tags: [solid, power, strength]
difficulty: 1

given:
  d: 35..60 step 5 mm
  omega: [200 rpm, 250 rpm, 300 rpm, 360 rpm, 450 rpm, 600 rpm]
  P: 20..90 step 5 kW
  tau_y: 200..440 step 20 MPa

unknown: {T: N*m, tau_max: MPa, FS: 1}
display: {FS: n}

in_equations: {omega: radians}
equations:
  Power: P = T*omega
  Torsion formula: tau_max = 16*T/(pi*d^3)
  Factor of safety: FS = tau_y/tau_max

require:
  - 1.5 <= FS <= 6

text: |
  A solid shaft, {{ d }} in diameter, transmits a steady {{ P }} at {{ omega }}. It is made of a steel
  whose yield strength *in shear* is {{ tau_y }}. Neglect bending.

parts:
  - ask: Find the factor of safety against yielding.
    answer: FS
    marks: 2
    hints:
      - Find the torque, with the speed in radians per second, and then the stress at the surface.
      - The factor of safety compares the strength of the steel with the working stress.

mistakes:
  - name: Factor of safety inverted
    replace: {Factor of safety: FS = tau_max/tau_y}
    feedback: The factor of safety is the strength divided by the working stress, so a safe shaft has
      a factor above one.
  - name: Shear strength taken as tensile
    replace: {Factor of safety: FS = tau_y/(sqrt(3)*tau_max)}
    feedback: The strength is given in shear already. No failure theory is needed to convert it.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_max = 32*T/(pi*d^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.
  - name: Speed left per minute
    replace: {Power: P = T*omega*60}
    feedback: A watt is a joule per second, so the speed must be per second too. Divide the turns per
      minute by 60.

examples:
  - given: {d: 45 mm, omega: 250 rpm, P: 50 kW, tau_y: 427 N/mm^2}
    expect: {tau_max: 106.74166 MPa, FS: 4.0003126}
