format: 2
title: What equally strong hollow and solid shafts share
topic: torsion/hollow-vs-solid
tags: [hollow, strength, concept, family:polar-modulus]
difficulty: 1

text: |
  A hollow circular shaft and a solid one are of the same material and length. Under the same torque,
  within the elastic range, they reach the same greatest shear stress.

parts:
  - ask: Which of these must be the same for both shafts?
    hints: [Write the torsion formula for the outer surface, and gather the geometry on one side.]
    choices:
      - text: The polar section modulus
        correct: true
        feedback: It equals $T/\tau_{\max}$, and both of these are the same.
      - text: The ratio of polar moment to outer radius
        correct: true
        feedback: By the torsion formula $J/R = T/\tau_{\max}$, and both of these are the same.
      - text: The polar moment of area
        feedback: Only $J/R$ is the same. The hollow shaft has the larger outer radius $R$, and so the larger $J$.
      - text: The outside diameter
        feedback: With the same outside diameter, the hollow shaft would be the more highly stressed.
      - text: The area of the cross-section
        feedback: The hollow shaft needs less area, because its material lies farther from the axis.
      - text: The angle of twist per unit length
        feedback: That is $\tau_{\max}/(GR)$, and the hollow shaft has the larger outer radius $R$.
      - text: The ratio of torque to angle of twist
        feedback: That is the stiffness $GJ/L$, and the hollow shaft has the larger $J$.
      - text: The ratio of polar moment to area
        feedback: The hollow shaft has the larger polar moment and the smaller area.

solution: |
  At the outer radius $R$ the torsion formula gives $\tau_{\max} = TR/J = T/Z_p$. Equal torques and
  equal peak stresses therefore mean equal polar section moduli $Z_p = J/R$. To make up for its bore the
  hollow shaft has a larger outside diameter, so it has a larger $J$ and twists less. It also has the
  smaller area.
