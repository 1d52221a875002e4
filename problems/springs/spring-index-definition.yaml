format: 2
title: Index of a helical spring
topic: springs
tags: [close-coiled, concept]
difficulty: 1

text: A helical spring is wound from round wire.

parts:
  - ask: Which ratio is called the spring index?
    hints: [The index tells how sharply the wire has been bent to form the coil.]
    choices:
      - text: Mean coil diameter to wire diameter
        correct: true
        feedback: A small index means a tightly curved wire.
      - text: Mean coil radius to wire radius
        correct: true
        feedback: This is the same as the ratio of the two diameters.
      - text: Wire diameter to mean coil diameter
        feedback: That is the reciprocal of the index. The index is greater than one.
      - text: Mean coil radius to wire diameter
        feedback: That is half the index, since it compares a radius with a diameter.
      - text: Outside coil diameter to wire diameter
        feedback: The coil is measured to the centre of the wire. This ratio exceeds the index by one.
      - text: Free length to mean coil diameter
        feedback: That is the slenderness ratio, which tells whether a compression spring may buckle.
      - text: Axial load to axial deflection
        feedback: That is the stiffness, or spring rate. The index depends on shape alone.
      - text: Coil pitch to wire diameter
        feedback: That tells how widely the turns are spaced, not how sharply the wire is curved.

solution_figure: {kind: spring, mean_diameter: {value: 8, label: $D$}, wire: {value: 1, label: $d$}}
solution: |
  The spring index is $C = D/d$, the **mean coil diameter over the wire diameter**, which is also the ratio of the
  two radii. It usually lies between 4 and 12. A spring of lower index is hard to wind, and the curvature of its wire
  raises the stress on the inside of the coil.
