format: 2
title: Stresses on an element of a twisted shaft
topic: torsion/theory
tags: [stress, concept]
difficulty: 2

pick:
  sense:
    - {name: anticlockwise, s: 1, way: downward, back: upward, along: left}
    - {name: clockwise, s: -1, way: upward, back: downward, along: right}

symbols: {T: N*m}

text: |
  A horizontal circular shaft AB is fixed at its left end A, and its only load is a torque $T$ at its right
  end B. Seen from beyond B, looking towards A, the torque is {{ sense }}.

  You now face the side of the shaft, with A on your left. A small square element lies in the surface
  nearest you. Its left and right faces are parts of cross-sections, and its top and bottom faces run
  along the shaft.
figure:
  kind: shaft
  fixed: left
  stations: [A, {name: B, torque: {value: s*T, label: $T$}}]

parts:
  - ask: Which sketch shows the stresses on the element, as you see it?
    hints:
      - Which way does the torque drag the near side of the shaft at B?
      - The element must be in balance for moments as well as for forces.
    choices:
      - figure: {kind: element, small: true, shear: {right: down, left: up, top: left, bottom: right}}
        correct: s > 0
        feedback: This is pure shear under a torque that drags the near side of B downward, which is
          anticlockwise seen from beyond B.
      - figure: {kind: element, small: true, shear: {right: up, left: down, top: right, bottom: left}}
        correct: s < 0
        feedback: This is pure shear under a torque that drags the near side of B upward, which is
          clockwise seen from beyond B.
      - figure: {kind: element, small: true, shear: {right: down, left: up, top: right, bottom: left}}
        feedback: All four arrows turn the element clockwise, so it cannot be in equilibrium.
      - figure: {kind: element, small: true, shear: {right: up, left: down, top: left, bottom: right}}
        feedback: All four arrows turn the element anticlockwise, so it cannot be in equilibrium.
      - figure: {kind: element, small: true, shear: {right: down, left: up}}
        feedback: These two arrows make a couple, which only shear on the top and bottom faces can balance.
      - figure: {kind: element, small: true, shear: {right: up, left: down}}
        feedback: These two arrows make a couple, which only shear on the top and bottom faces can balance.
      - figure: {kind: element, small: true, shear: {right: down, left: down, top: right, bottom: right}}
        feedback: Arrows on opposite faces point the same way, so the forces on the element do not balance.
      - figure: {kind: element, small: true, normal: {left: out, right: out, top: in, bottom: in}}
        feedback: Torsion gives tension and compression on planes at 45° to the axis, not on these faces.

solution: |
  The torque drags the near side of B {{ way }}, so the shear stress acts {{ way }} on the right face of the
  element and {{ back }} on the left. These two make a couple. An equal complementary shear stress along the
  shaft balances it, and acts to the {{ along }} on the top face. The arrows meet head to head at two corners,
  and tail to tail at the other two.

  No face carries a normal stress, and the faces parallel to the shaft's surface carry nothing at all.
  The element is in **pure shear**.
solution_figure: {kind: element, tau: {value: -s, label: $\tau$}}
