format: 2
title: What holds for shafts in parallel
topic: torsion/parallel
tags: [composite, indeterminate, concept, family:series-or-parallel]
difficulty: 1

text: |
  A solid shaft lies inside a coaxial tube. Both are fixed to a wall at one end and to a rigid plate at
  the other, and a torque is applied to the plate. Both members stay elastic.

figure:
  kind: shaft
  fixed: left
  segments:
    - {outer: 5, core: 3, material: tube, core_material: shaft}
  stations: [{}, {wheel: plate, torque: {value: 1, label: "$T$"}}]

parts:
  - ask: Which statements are true whatever the sizes and materials of the two members?
    select: many
    hints: [What does the rigid plate force on the ends of both members? What keeps the plate in equilibrium?]
    choices:
      - text: The two members have the same angle of twist.
        correct: true
        feedback: Each is held at the wall and turns with the plate.
      - text: The torques in the two members add up to the applied torque.
        correct: true
        feedback: Together they hold the plate in equilibrium.
      - text: The stiffness of the assembly is the sum of the two stiffnesses.
        correct: true
        feedback: At a common angle of twist the torques add, and so do the torques per radian.
      - text: The torques in the members are in proportion to their stiffnesses.
        correct: true
        feedback: Each torque is that member's stiffness times the common angle of twist.
      - text: Each member carries the whole of the applied torque.
        feedback: That is the rule for shafts in series. Here the torque has two paths to the wall.
      - text: Each member carries one half of the applied torque.
        feedback: That happens only if they are equally stiff. Otherwise the stiffer takes more.
      - text: The plate turns through the sum of the two angles of twist.
        feedback: Twists add in series. Here each member by itself spans from the wall to the plate.
      - text: The two members have the same greatest shear stress.
        feedback: At a common twist, each peak stress is in proportion to that member's shear modulus and outer radius.
      - text: The torques in the members are in proportion to their areas.
        feedback: Torque is shared by the stiffness $GJ/L$, which depends on the material and on where the area lies.

solution: |
  The members are in parallel. The plate makes them turn through one angle, $\phi_1 = \phi_2 = \phi$,
  and its equilibrium gives $T_1 + T_2 = T$. With the torsional stiffness $k = GJ/L$ of each member,
  $T_1 = k_1\phi$ and $T_2 = k_2\phi$. So the torque is shared in proportion to stiffness, and the
  stiffness of the assembly is $k_1 + k_2$.
