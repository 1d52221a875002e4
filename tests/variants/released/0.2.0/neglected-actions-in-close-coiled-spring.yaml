format: 2
title: What close-coiled spring theory leaves out
topic: springs
tags: [close-coiled, concept, family:close-coiled]
difficulty: 2

text: |
  A helical spring of round wire carries a load $W$ along the axis of its coil. The spring is close-coiled,
  so its helix angle is very small.
figure: {kind: spring, load: {value: 1, label: $W$}}

parts:
  - ask: Which of these may be neglected because the helix angle is small?
    select: many
    hints:
      - Resolve the load, and its moment about a section, along the wire and across it.
    choices:
      - text: The bending moment in the wire
        correct: true
        feedback: It is proportional to the sine of the helix angle, which is nearly zero.
      - text: The direct force along the wire
        correct: true
        feedback: The load is almost at right angles to the wire, so it has almost no component along it.
      - text: The strain energy due to bending of the wire
        correct: true
        feedback: It goes as the square of the bending moment, which is itself small.
      - text: The normal stress on a cross-section of the wire
        correct: true
        feedback: It comes from the bending moment and the direct force, which both vanish with the helix angle.
      - text: The twisting moment in the wire
        feedback: It is proportional to the cosine of the helix angle, so it is at its greatest in a close-coiled spring.
      - text: The strain energy due to torsion of the wire
        feedback: Nearly all the work done by the load is stored in this way.
      - text: The torsional shear stress in the wire
        feedback: This is the main stress in the wire, and the one for which the spring is designed.
      - text: The angle of twist of the wire
        feedback: The twist of the wire is what lets the spring deflect.

solution: |
  Let $R$ be the mean coil radius and $\alpha$ the helix angle. A section of the wire carries
  a torque $WR\cos\alpha$, a bending moment $WR\sin\alpha$, a transverse shear force $W\cos\alpha$ and a
  direct force $W\sin\alpha$.

  When $\alpha$ is small, the **bending moment** and the **direct force** all but vanish, and with them go
  the normal stress and the energy of bending. The torque remains, and gives the shear stress, the twist and the
  energy. The transverse shear is often dropped too, but for another reason: the wire is thin beside the coil.
