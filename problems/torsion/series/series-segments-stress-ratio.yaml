format: 2
title: Ratio of the stresses in a stepped shaft
topic: torsion/series
tags: [stepped, stress, ratio, family:cube-law]
difficulty: 1

given:
  d_2_over_d_1: [1.2, 1.25, 1.4, 1.5, 1.6, 1.75, 2, 2.5]

symbols: {T: N*m, d: mm}
unknown: {tau_1: MPa, tau_2: MPa, tau_ratio: 1}
display: {d_2_over_d_1: n, tau_ratio: r}

equations:
  Stress in AB: tau_1 = 16*T/(pi*d^3)
  Stress in BC: tau_2 = 16*T/(pi*(d_2_over_d_1*d)^3)
  Ratio of the stresses: tau_ratio = tau_1/tau_2

text: |
  A solid stepped shaft ABC carries equal and opposite torques $T$ at its ends. Segment AB has
  diameter $d$, and segment BC has diameter ${{ d_2_over_d_1 }}d$. Neglect the stress concentration
  at the step.

figure:
  kind: shaft
  torque: T
  segments:
    - {diameter: d}
    - {diameter: d_2_over_d_1*d}
  stations: [A, B, C]

parts:
  - ask: Find the ratio of the greatest shear stress in AB to that in BC.
    answer: tau_ratio
    hints: [Both segments carry the same torque. How does the surface stress depend on the diameter?]

mistakes:
  - name: Polar moment for section modulus
    replace: {Stress in BC: tau_2 = 16*T/(pi*d_2_over_d_1^4*d^3)}
    feedback: That is the ratio of the polar moments. In $\tau = Tr/J$ the radius changes as well.
  - name: Stress taken as load over area
    replace: {Stress in BC: tau_2 = 16*T/(pi*d_2_over_d_1^2*d^3)}
    feedback: That is the ratio of the areas, which suits an axial load. In torsion, compare the polar
      section moduli.
  - name: Ratio inverted
    replace: {Ratio of the stresses: tau_ratio = tau_2/tau_1}
    feedback: That is BC to AB. Under the same torque, the thinner segment has the higher stress.

approach: |
  Let $nd$ be the diameter of BC.

solution: |
  Under one torque, the surface stress varies inversely as the cube of the diameter.

examples:
  - given: {d_2_over_d_1: 2}
    expect: {tau_ratio: 8.00}
