format: 2
title: What the theory of pure torsion does not assume
topic: torsion/theory
tags: [concept, family:assumptions]
difficulty: 1

text: The torsion equation is derived for a circular shaft with equal and opposite torques at its ends.

parts:
  - ask: Which of these is **not** assumed in the derivation?
    hints:
      - The derivation makes the shear strain proportional to the radius. Which statement would spoil that?
    choices:
      - text: The radii of a cross-section become curved.
        correct: true
        feedback: The opposite is assumed. Radii stay straight, so each section turns as a whole.
      - text: The rings of a section turn through unequal angles.
        correct: true
        feedback: That would bend the radii. All the rings of a section are assumed to turn together.
      - text: The twist per unit length is uniform.
        feedback: This is assumed. Every slice has the same section and carries the same torque.
      - text: The circular section is the same all along the shaft.
        feedback: This is assumed, so that one polar moment serves for the whole length.
      - text: Plane cross-sections stay plane as the shaft twists.
        feedback: This is assumed, and it is true of circular sections, which do not warp.
      - text: The material is homogeneous and isotropic.
        feedback: This is assumed, so that one shear modulus serves everywhere.
      - text: The stresses stay below the limit of proportionality.
        feedback: This is assumed, since the derivation uses Hooke's law.
      - text: The shear strains are small.
        feedback: This is assumed when the strain is written as an arc divided by a length.

solution: |
  The derivation takes each cross-section to turn as a rigid disc: it stays plane, and **its radii stay straight**, so all
  its rings turn through the same angle. That is what makes the shear strain proportional to the radius. It also assumes a
  uniform circular section, a uniform twist per unit length, small strains, and a homogeneous, isotropic material that
  obeys Hooke's law.
