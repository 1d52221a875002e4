format: 2
title: Expressions for torsional stiffness
topic: torsion/theory
tags: [stiffness, concept, family:twist-formula, family:rigidity]
difficulty: 2

text: |
  A uniform circular shaft has length $L$, polar second moment of area $J$ and shear modulus $G$. Torques $T$ at its ends
  twist it elastically through an angle $\phi$, and store a strain energy $U$ in it.

parts:
  - ask: Which of these equal the torsional stiffness of the shaft, regarded as a torsion spring?
    select: many
    hints: [The stiffness of any spring is its load per unit of displacement. Check each unit against that.]
    choices:
      - text: $T/\phi$
        correct: true
        feedback: This is the definition, the torque per radian of twist.
      - text: $GJ/L$
        correct: true
        feedback: The torsion equation makes this equal to the torque per radian of twist.
      - text: $2U/\phi^2$
        correct: true
        feedback: The energy is $T\phi/2$, so this is the torque per radian of twist.
      - text: $T^2/(2U)$
        correct: true
        feedback: The energy is $T\phi/2$, so this is the torque per radian of twist.
      - text: $G\phi/L$
        feedback: By the torsion equation, this is the shear stress per unit of radius.
      - text: $T/J$
        feedback: By the torsion equation, this is the shear stress per unit of radius.
      - text: $TL/(GJ)$
        feedback: That is the angle of twist, which grows with the load. Stiffness does not.
      - text: $L/(GJ)$
        feedback: That is the flexibility, the twist per unit of torque.
      - text: $U/\phi^2$
        feedback: The energy is $T\phi/2$, so this is only half the stiffness.
      - text: $2U/\phi$
        feedback: The energy is $T\phi/2$, so this is the torque itself.

solution: |
  Torsional stiffness is the torque per radian of twist. By the torsion equation, and since $U = T\phi/2$,

  $$k = \frac{T}{\phi} = \frac{GJ}{L} = \frac{2U}{\phi^2} = \frac{T^2}{2U}$$

  The terms of the torsion equation itself, $T/J$ and $G\phi/L$, are not stiffnesses. Each equals $\tau/r$, the shear
  stress per unit of radius.
