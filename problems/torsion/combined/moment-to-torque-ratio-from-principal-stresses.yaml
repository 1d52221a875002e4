format: 2
title: Ratio of bending moment to torque from the principal stresses
topic: torsion/combined
tags: [solid, bending, principal-stress, ratio, family:principal-signs]
difficulty: 3

given:
  sigma_1_over_abs_sigma_2: [1.5, 2, 2.5, 3, 4, 5, 6, 9]
symbols: {s: MPa, d: mm}

unknown: {sigma_1: MPa, sigma: MPa, tau: MPa, M: N*m, T: N*m, M_over_T: 1}
display: {sigma_1_over_abs_sigma_2: n, M_over_T: R}

equations:
  Tensile principal stress: sigma_1 = sigma_1_over_abs_sigma_2*s
  Bending stress, from the sum of the principal stresses: sigma = sigma_1 - s
  Shear stress, from their product: tau^2 = sigma_1*s
  Bending formula: M = sigma*pi*d^3/32
  Torsion formula: T = tau*pi*d^3/16
  Ratio of moment to torque: M_over_T = M/T

text: |
  A solid circular shaft of diameter $d$ carries a bending moment $M$ and a torque $T$. At the point
  where the bending tension is greatest, the principal stresses in the plane of the surface are a
  tension of ${{ sigma_1_over_abs_sigma_2 }}s$ and a compression of magnitude $s$.
figure: {kind: shaft, diameter: d, torque: T, moment: M}

parts:
  - ask: Find the ratio $M/T$ of the magnitudes of the two loads.
    answer: M_over_T
    marks: 2
    hints:
      - The two principal stresses fix the centre and the radius of Mohr's circle.
      - Find the bending and torsional stresses in terms of $s$, and then the loads that cause them.

mistakes:
  - name: Same modulus for bending and torsion
    replace: {Bending formula: M = sigma*pi*d^3/16}
    feedback: That is the ratio of the two stresses. The section modulus in bending is only half
      that in torsion.
  - name: Sign of the compression lost
    replace:
      Bending stress, from the sum of the principal stresses: sigma = sigma_1 + s
    feedback: One principal stress is compressive, so it counts as negative in their sum.
  - name: Greatest shear for torsional stress
    replace:
      Shear stress, from their product: tau = (sigma_1 + s)/2
    feedback: The radius of Mohr's circle is the greatest shear stress on any plane. The torsional
      stress, on the cross-section, is smaller.
  - name: Ratio inverted
    replace: {Ratio of moment to torque: M_over_T = T/M}
    feedback: That is $T/M$. The question asks for the bending moment over the torque.

approach: |
  With a bending stress $\sigma$ and a torsional stress $\tau$, the principal stresses are
  $\sigma/2 \pm \sqrt{(\sigma/2)^2 + \tau^2}$. Their sum is therefore $\sigma$, and their product is
  $-\tau^2$. Here they are $\sigma_1$ and $-s$, and $\sigma_1$ is $n$ times $s$.

examples:
  - given: {sigma_1_over_abs_sigma_2: 2}
    expect: {M_over_T: 0.35355339}
