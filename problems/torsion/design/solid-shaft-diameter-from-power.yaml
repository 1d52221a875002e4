format: 2
title: Diameter of a solid shaft for a given power
topic: torsion/design
tags: [solid, power, strength]
difficulty: 1

given:
  P: 100..600 step 20 kW
  omega: 120..480 step 40 rpm
  tau_allow: 35..60 step 5 MPa
  G: 80 GPa

unknown: {T: kN*m, d: mm}

in_equations: {omega: radians}
equations:
  Power: P = T*omega
  Torsion formula: tau_allow = 16*T/(pi*d^3)

text: |
  A solid steel shaft is to transmit a steady {{ P }} from a gearbox to a grinding mill at {{ omega }}.
  The allowable shear stress is {{ tau_allow }}, and the shear modulus is {{ G }}. Neglect bending.

parts:
  - ask: Find the least diameter of the shaft.
    answer: d
    marks: 2
    safe: up
    hints: ['Find the torque first, with the speed in radians per second. Not all of the data are needed.']

mistakes:
  - name: Revolutions for radians
    replace: {Power: P = T*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.
  - name: Speed left per minute
    replace: {Power: P = T*omega*60}
    feedback: A watt is a joule per second, so the speed must be per second too. Divide the turns per
      minute by 60.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_allow = 32*T/(pi*d^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.
  - name: Radius given for diameter
    replace: {Torsion formula: tau_allow = 2*T/(pi*d^3)}
    feedback: That is the radius. The section modulus in torsion is $\pi r^3/2$ in terms of the radius,
      but $\pi d^3/16$ in terms of the diameter.

solution: The shear modulus would matter only if the twist were limited too.

examples:
  - given: {P: 440 kW, omega: 280 rpm, tau_allow: 40 N/mm^2, G: 84 kN/mm^2}
    expect: {T: 15.006037 kN*m, d: 124.08674 mm}
