format: 2
title: How a shaft's diameter depends on power and speed
topic: torsion/power
tags: [solid, power, strength, formula, family:diameter-formula]
difficulty: 1

symbols: {P: W, omega: rad/s, tau_allow: MPa}
unknown: {T: N*m, d: mm}

equations:
  Power: P = T*omega
  Torsion formula: tau_allow = 16*T/(pi*d^3)

text: |
  A solid circular shaft is to transmit a steady power $P$ at an angular speed $\omega$, in radians
  per unit time. It is designed for strength alone, with an allowable shear stress
  $\tau_\text{allow}$.

parts:
  - ask: Give its least diameter in terms of $P$, $\omega$ and $\tau_\text{allow}$.
    answer: d
    hints: [Write the torque in terms of the power and the speed. Then use the torsion formula.]

mistakes:
  - name: Speed converted twice
    replace: {Power: P = 2*pi*T*omega}
    feedback: The factor $2\pi$ turns revolutions into radians, and $\omega$ is in radians already.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_allow = 32*T/(pi*d^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.
  - name: Radius given for diameter
    replace: {Torsion formula: tau_allow = 2*T/(pi*d^3)}
    feedback: That is the radius. The section modulus in torsion is $\pi r^3/2$ in terms of the radius,
      but $\pi d^3/16$ in terms of the diameter.

solution: The diameter goes as the cube root of $P/\omega$. A shaft that runs eight times as fast
  carries the same power with half the diameter.

examples:
  - expect: {d: (16*P/(pi*omega*tau_allow))^(1/3)}
