format: 2
title: Stress after scaling both torque and diameter
topic: torsion/stress
tags: [solid, stress, ratio, family:cube-law]
difficulty: 1

given:
  T_ratio: [1.5, 2, 3, 4, 5, 6]
  d_ratio: [1.25, 1.5, 2, 2.5]
symbols: {T: N*m, d: mm}

unknown: {tau_1: MPa, tau_2: MPa, tau_ratio: 1}
display: {T_ratio: m, d_ratio: n, tau_ratio: R}

equations:
  Old shaft: tau_1 = 16*T/(pi*d^3)
  New shaft, with $m$ times the torque and $n$ times the diameter: tau_2 = 16*T_ratio*T/(pi*(d_ratio*d)^3)
  Ratio of the stresses: tau_ratio = tau_2/tau_1

require:
  - 0.2 <= tau_ratio <= 2.1
  - T_ratio != d_ratio

text: |
  A solid circular shaft of diameter $d$ carries a torque $T$, and its greatest shear stress is
  $\tau_1$. The drive is uprated to a torque of ${{ T_ratio }}T$, and the shaft is replaced by a solid
  one of diameter ${{ d_ratio }}d$, in which the greatest shear stress is $\tau_2$. Both shafts are elastic.

parts:
  - ask: Find the ratio $\tau_2/\tau_1$.
    answer: tau_ratio
    hints: [Write the torsion formula in terms of the torque and the diameter alone.]

mistakes:
  - name: Fourth power for cube
    replace: {Ratio of the stresses: tau_ratio = T_ratio/d_ratio^4}
    feedback: The polar moment goes as $d^4$, but the surface also moves away from the axis, which
      cancels one power of $d$.
  - name: Square for cube
    replace: {Ratio of the stresses: tau_ratio = T_ratio/d_ratio^2}
    feedback: That scales with the area, as for a direct load. In torsion the lever arm of the
      stress grows with $d$ as well.
  - name: Ratio inverted
    replace: {Ratio of the stresses: tau_ratio = tau_1/tau_2}
    feedback: That is the old stress over the new one. The question asks for the new over the old.
  - name: Change of torque ignored
    replace: {Ratio of the stresses: tau_ratio = 1/d_ratio^3}
    feedback: The torque has grown too, and the stress is proportional to it.

approach: |
  Let $mT$ be the new torque, and $nd$ the new diameter.

examples:
  - given: {T_ratio: 4, d_ratio: 2}
    expect: {tau_ratio: 0.5}
