format: 2
title: Stress in a coil spring under a couple about its axis
topic: springs
tags: [close-coiled, bending, concept, family:spring-couple]
difficulty: 1

text: |
  A close-coiled helical spring is held at one end. Its only load is a couple $M$, applied at the other end
  about the axis of the coil.
figure: {kind: spring, couple: {value: 1, label: $M$}}

parts:
  - ask: What is the main stress on a cross-section of the wire?
    hints:
      - Draw the couple as a vector. Does it lie along the wire, or across it?
    choices:
      - text: Normal stress due to bending
        correct: true
        feedback: The vector of the couple is at right angles to the wire, so it is a bending moment.
      - text: Tension on one side and compression on the other
        correct: true
        feedback: The couple changes the curvature of the wire, which stretches one side and shortens the other.
      - text: Shear stress due to torsion
        feedback: An axial *force* twists the wire. The vector of this couple has almost no component along the wire.
      - text: Shear stress due to a transverse force
        feedback: A pure couple puts no resultant force on a section, so there is no direct shear.
      - text: Tension spread evenly over the section
        feedback: An even tension would add up to a force along the wire, and a pure couple supplies none.
      - text: Compression spread evenly over the section
        feedback: An even compression would add up to a force along the wire, and a pure couple supplies none.
      - text: Bending and torsional stresses of about the same size
        feedback: That needs a steep helix. In a close-coiled spring the component along the wire is negligible.

solution: |
  Every section of the wire carries the applied couple, whose vector lies along the axis of the coil.
  The wire of a close-coiled spring runs almost at right angles to that axis, so the couple acts on it as a
  bending moment. It winds or unwinds the coil, and puts one side of the wire in tension and the other in
  compression. Such a spring is called a torsion spring, but its wire is in **bending**.
