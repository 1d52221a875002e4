format: 2
title: Which is stronger for its weight, hollow or solid?
topic: torsion/hollow-vs-solid
tags: [hollow, strength, concept, family:equal-weight, family:weight-saved]
difficulty: 1

text: |
  A hollow circular shaft and a solid one have the same material, length and weight. Each is twisted
  until its greatest shear stress reaches the same allowable value. Neither yields or buckles.

parts:
  - ask: How do the two torques compare, and why?
    hints: [Equal weights mean equal areas. Where does a piece of that area resist the most torque?]
    choices:
      - text: The hollow shaft carries more, as its material lies farther from the axis.
        correct: true
        feedback: Far from the axis, material is well stressed and has a long lever arm.
      - text: The hollow shaft carries more, as its polar section modulus is larger.
        correct: true
        feedback: The torque is $\tau_{\max} Z_p$, and a ring has a larger $Z_p$ than a disc of the same area.
      - text: The solid shaft carries more, as its core also resists the torque.
        feedback: The core is lightly stressed and has a short lever arm. The same material does more in a ring.
      - text: The solid shaft carries more, as its surface lies nearer to the axis.
        feedback: Its outer radius is smaller, but its polar moment is smaller by a greater factor.
      - text: They carry the same, as their cross-sections have the same area.
        feedback: Area decides strength in tension. In torsion, its distance from the axis counts too.
      - text: They carry the same, as their greatest shear stresses are equal.
        feedback: The torque is $\tau_{\max} Z_p$, and the polar section moduli $Z_p$ differ.
      - text: The hollow shaft carries more, as its cross-section has more area.
        feedback: It does carry more, but equal weights, lengths and densities mean equal areas.
      - text: The hollow shaft carries more, as its shear modulus is larger.
        feedback: It does carry more, but the shear modulus belongs to the material, which is the same.
      - text: Either may carry more, as it depends on the size of the bore.
        feedback: The size of the bore decides how large the difference is, but never which shaft is stronger.

solution: |
  Let $d$ be the diameter of the solid shaft, $d_o$ the outside diameter of the hollow one, and $k d_o$
  its bore. Equal areas give $d^2 = d_o^2(1 - k^2)$. At one peak stress, torque is in proportion to the
  polar section modulus, so

  $$\frac{T_\text{hollow}}{T_\text{solid}} = \frac{d_o^3(1 - k^4)}{d^3} = \frac{1 + k^2}{\sqrt{1 - k^2}}.$$

  This exceeds 1 for every bore: the hollow shaft is the stronger.
