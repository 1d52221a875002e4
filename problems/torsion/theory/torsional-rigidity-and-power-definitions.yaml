format: 2
title: Torsional rigidity and transmitted power
topic: torsion/theory
tags: [stiffness, power, concept, family:rigidity, family:power-formula]
difficulty: 1

text: |
  A uniform circular shaft has length $L$, shear modulus $G$ and polar second moment of area $J$. It transmits a steady
  torque $T$ while turning at $N$ revolutions per minute, which is $\omega$ radians per second.

parts:
  - ask: Which of these are true of the torsional rigidity of the shaft, as distinct from its torsional
      stiffness?
    select: many
    hints: [It plays the part in torsion that flexural rigidity plays in bending.]
    choices:
      - text: It is the product of $G$ and $J$.
        correct: true
        feedback: It joins the stiffness of the material to that of the section.
      - text: It is the torque for unit twist per unit length.
        correct: true
        feedback: The torsion equation makes the torque equal to $GJ$ times the twist per unit length.
      - text: It is independent of the length of the shaft.
        correct: true
        feedback: It depends only on the material and the cross-section.
      - text: It may be measured in N·m².
        correct: true
        feedback: A modulus in N/m² times a polar moment in m⁴ gives N·m².
      - text: It is the product of $G$ and $J/L$.
        feedback: That is the torsional stiffness, the torque per radian of twist of the whole shaft.
      - text: It is the torque for unit shear stress at the surface.
        feedback: That is the polar section modulus, which measures strength.
      - text: It is the greatest torque that the shaft can carry.
        feedback: That is the torsional strength. Rigidity measures the resistance to twist.
      - text: It is proportional to the torque applied.
        feedback: It is a constant of the material and the section. It is the twist that grows with the torque.
      - text: It may be measured in N/m².
        feedback: That is the unit of the modulus of rigidity, $G$, which belongs to the material alone.
  - ask: With $T$ in N·m, which of these is the power transmitted, in watts?
    hints:
      - The work done by a torque is the torque times the angle turned, in radians.
    choices:
      - text: $T\omega$
        correct: true
        feedback: The torque does work $T$ for each radian, and the shaft turns $\omega$ radians each second.
      - text: $2\pi NT/60$
        correct: true
        feedback: The torque does work $2\pi T$ in each revolution, and there are $N/60$ of them each second.
      - text: $T\omega/2$
        feedback: The half belongs to strain energy, where the torque grows from zero. This torque is steady.
      - text: $2\pi NT$
        feedback: That is the work done in a minute. A watt is a joule per second.
      - text: $NT/60$
        feedback: That counts revolutions per second. The angle must be in radians.
      - text: $2\pi\omega T/60$
        feedback: $\omega$ is already in radians per second, and needs no conversion.
      - text: $T/\omega$
        feedback: At a given torque a faster shaft does more work each second, not less.

solution: |
  For a twist $\phi$, the torsion equation gives $T = GJ\,(\phi/L)$. The **torsional rigidity** $GJ$ is therefore the torque
  needed for unit twist per unit length. Its unit is N·m², and it depends on neither the length nor the load.

  A steady torque does work $T$ for each radian turned, so the **power** is $P = T\omega = 2\pi NT/60$.
