format: 2
title: Assumptions of the theory of pure torsion
topic: torsion/theory
tags: [concept, family:assumptions]
difficulty: 1

text: The elementary theory of pure torsion gives the stress and the twist in a uniform circular shaft.

parts:
  - ask: Which of these does the theory assume?
    select: many
    hints:
      - Picture the shaft as a stack of thin rigid discs, each turned a little further than the last.
    choices:
      - text: The material is homogeneous and isotropic.
        correct: true
        feedback: This lets one shear modulus serve at every point and in every direction.
      - text: Shear stress is proportional to shear strain.
        correct: true
        feedback: Hooke's law turns the linear spread of strain into a linear spread of stress.
      - text: Plane cross-sections stay plane.
        correct: true
        feedback: A circular section does not warp when it is twisted.
      - text: The radii of a cross-section stay straight.
        correct: true
        feedback: Each section turns as a whole, which makes the strain proportional to the radius.
      - text: The twist per unit length is the same all along.
        correct: true
        feedback: Every slice has the same section and carries the same torque, so each twists alike.
      - text: Shear stress is uniform over a cross-section.
        feedback: The stress grows in proportion to the distance from the axis.
      - text: Cross-sections warp out of their planes.
        feedback: Non-circular sections warp, which is why this theory does not apply to them.
      - text: Every cross-section turns through the same angle.
        feedback: The shaft would then turn as a rigid body, with no twist at all.
      - text: The outer layers of the shaft have yielded.
        feedback: The theory holds only while the whole section obeys Hooke's law.
      - text: The shaft is solid, with no central bore.
        feedback: The theory holds equally for a hollow circular shaft, with its own polar moment.
      - text: Lines along the surface stay parallel to the axis.
        feedback: They become helices, and their slope is the shear strain.

solution: |
  The theory assumes that:

  - the material is homogeneous, isotropic and linearly elastic;
  - the section is circular, solid or hollow, and the same all along;
  - plane sections stay plane, and their radii stay straight;
  - the torque, and so the twist per unit length, is constant.

  It follows that each section turns a little further than the last, that lines along the surface become helices,
  and that the shear stress grows in proportion to the radius.
