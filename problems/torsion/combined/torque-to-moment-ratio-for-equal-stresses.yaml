format: 2
title: Torque and bending moment compared by the stresses that they cause
topic: torsion/combined
tags: [solid, bending, stress, ratio]
difficulty: 1

given:
  sigma_over_tau: [0.4, 0.8, 1, 1.25, 1.5, 1.6, 2.5, 3]
symbols: {tau: MPa, d: mm}

unknown: {sigma: MPa, M: N*m, T: N*m, T_over_M: 1}
display: {sigma_over_tau: n, T_over_M: R}

equations:
  The two stresses: sigma = sigma_over_tau*tau
  Bending formula: M = sigma*pi*d^3/32
  Torsion formula: T = tau*pi*d^3/16
  Ratio of torque to moment: T_over_M = T/M

text: |
  A solid circular shaft of diameter $d$ is loaded elastically in two separate tests. A bending moment
  $M$ alone causes a greatest bending stress $\sigma$. A torque $T$ alone causes a greatest shear stress
  $\tau$. It is found that $\sigma = {% if sigma_over_tau != 1 %}{{ sigma_over_tau }}{% endif %}\tau$.

parts:
  - ask: Find the ratio $T/M$.
    answer: T_over_M
    hints: [Compare the polar moment of a circle with its second moment of area about a diameter.]

mistakes:
  - name: Same modulus for bending and torsion
    replace: {Bending formula: M = sigma*pi*d^3/16}
    feedback: Bending uses the second moment of area about a diameter, which is half the polar
      moment.
  - name: Section moduli exchanged
    replace:
      Bending formula: M = sigma*pi*d^3/16
      Torsion formula: T = tau*pi*d^3/32
    feedback: The section modulus is $\pi d^3/32$ in bending and $\pi d^3/16$ in torsion, not the
      other way round.
  - name: Stress ratio inverted
    replace: {The two stresses: sigma = tau/sigma_over_tau}
    feedback: Check which stress is the larger. The number given multiplies $\tau$, not $\sigma$.

approach: |
  Let $n$ be the ratio of the bending stress to the shear stress.

examples:
  - given: {sigma_over_tau: 1}
    expect: {T_over_M: 2}
