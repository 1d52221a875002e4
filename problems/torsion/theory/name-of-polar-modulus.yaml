format: 2
title: Polar moment divided by outer radius
topic: torsion/theory
tags: [strength, concept, family:polar-modulus]
difficulty: 1

text: The section of a circular shaft has outer radius $R$ and polar second moment of area $J$.

parts:
  - ask: What is the quantity $J/R$ called?
    hints:
      - Work out its dimension, and see where it stands in the torsion formula.
    choices:
      - text: Polar section modulus
        correct: true
        feedback: The torque is this modulus times the greatest shear stress.
      - text: Torsional section modulus
        correct: true
        feedback: The torque is this modulus times the greatest shear stress.
      - text: Torsional rigidity
        feedback: That is $J$ times the shear modulus, so it depends on the material too.
      - text: Torsional stiffness
        feedback: That is the torque per radian of twist, which depends on the material and the length too.
      - text: Modulus of rigidity
        feedback: That is the shear modulus, a property of the material and not of the section.
      - text: Polar radius of gyration
        feedback: That is the square root of $J$ over the area, which is a length.
      - text: Bending section modulus
        feedback: That uses the second moment of area about a diameter, and is half of $J/R$.
      - text: Modulus of resilience
        feedback: That is the elastic energy that a material can store per unit volume.

solution: |
  At the surface the torsion formula gives $T = \tau_{\max}\,(J/R)$. The quantity $Z_p = J/R$ is the **polar section
  modulus**, also called the torsional section modulus. It measures the strength of the section in torsion, and is
  $\pi d^3/16$ for a solid shaft of diameter $d$.
