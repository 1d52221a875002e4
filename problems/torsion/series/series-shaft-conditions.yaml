format: 2
title: What holds for shafts in series
topic: torsion/series
tags: [stepped, concept, family:series-or-parallel]
difficulty: 1

text: |
  Two elastic shafts are joined end to end. One end of the assembly is fixed and a torque acts at the
  other. No torque is applied at the joint.

figure:
  kind: shaft
  fixed: left
  segments:
    - {diameter: 3, label: Shaft 1}
    - {diameter: 2, label: Shaft 2}
  stations: [{}, {}, {torque: {value: 1, label: "$T$"}}]

parts:
  - ask: Which statements are true whatever the sizes and materials of the two shafts?
    select: many
    hints: ['Cut either shaft and balance the free end. Then follow the rotation along from the fixed end.']
    choices:
      - text: Each shaft carries the whole of the applied torque.
        correct: true
        feedback: Wherever the assembly is cut, the section must balance the torque at the end.
      - text: The loaded end turns through the sum of the two angles of twist.
        correct: true
        feedback: The first shaft turns the joint, and the second twists further from there.
      - text: The assembly is less stiff than either shaft alone.
        correct: true
        feedback: Under the same torque, the two together twist more than either does.
      - text: The angles of twist are in inverse proportion to the stiffnesses.
        correct: true
        feedback: Each twist is the common torque divided by that shaft's torsional stiffness.
      - text: The two shafts have the same angle of twist.
        feedback: That is the rule for shafts in parallel. In series, each twist depends on that shaft's $L/(GJ)$.
      - text: The torques in the two shafts add up to the applied torque.
        feedback: That is the rule for shafts in parallel. In series, each carries all of the torque.
      - text: The two shafts have the same greatest shear stress.
        feedback: The torques are equal, so the stresses are equal only if the polar section moduli are.
      - text: The stiffness of the assembly is the sum of the two stiffnesses.
        feedback: In series it is the reciprocals of the stiffnesses that add.
      - text: The torques in the shafts are in proportion to their stiffnesses.
        feedback: Equilibrium alone fixes the torques here, and makes them equal.

solution: |
  Equilibrium of the part beyond any cut shows that both shafts carry the applied torque:
  $T_1 = T_2 = T$. The rotations build up from the fixed end, so $\phi = \phi_1 + \phi_2$. With the
  torsional stiffness $k = GJ/L$ of each shaft, $\phi = T/k_1 + T/k_2$, and the stiffness of the
  assembly is given by $1/k = 1/k_1 + 1/k_2$.
