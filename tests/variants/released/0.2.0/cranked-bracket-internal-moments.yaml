format: 2
title: Torque and bending moment in a cranked bracket
topic: torsion/combined
tags: [bending, concept]
difficulty: 2

given:
  n: [1.5, 2, 2.5, 3]
symbols: {L: m, W: N}

text: |
  A light rod PQRS lies in a horizontal plane, and is bent through right angles at Q and R, so that PQ
  and RS are parallel and lie on opposite sides of QR. PQ and RS each have length $L$, and QR has
  length ${{ n }}L$. The rod is clamped at S, and a vertical load $W$ acts at the free end P.
figure:
  kind: bracket
  legs: [L, n*L, L]
  names: [S, R, Q, P]
  force: W

parts:
  - ask: Which of these statements about the magnitudes of the internal moments are true?
    select: many
    choices:
      - text: The torque in PQ is zero throughout.
        correct: true
        feedback: The load passes through the axis of PQ, so it has no moment about that axis.
      - text: The bending moment in PQ grows from zero to $WL$.
        correct: true
        feedback: PQ is a cantilever of length $L$ with the load at its tip.
      - text: The torque in QR is $WL$ throughout.
        correct: true
        feedback: The load is at the same distance $L$ from the axis of QR, wherever QR is cut.
      - text: The torque in RS is ${{ n }}WL$ throughout.
        correct: true
        feedback: The distance of the load from the axis of RS is the length of QR.
      - text: The bending moment in QR grows from zero to ${{ n }}WL$.
        correct: true
        feedback: Its lever arm is the distance along QR from Q.
      - text: The torque in QR grows steadily from Q to R.
        feedback: The bending moment grows along QR. The distance of the load from the axis of QR does not.
      - text: The torque in PQ is $WL$ throughout.
        feedback: The load passes through the axis of PQ, so it bends PQ without twisting it.
      - text: The torque in RS is $WL$ throughout.
        feedback: The torque in QR becomes a bending moment in RS. Measure from the load to the axis of RS.
      - text: The torque in QR is ${{ n }}WL$ throughout.
        feedback: The lever arm of a torque is measured at right angles to the member, not along it.
      - text: The bending moment in QR is $WL$ throughout.
        feedback: The bending moment at the end of PQ becomes a torque in QR, whose own bending moment varies.
      - text: The bending moment in RS is zero at R.
        feedback: The torque in QR turns the corner at R, and becomes a bending moment in RS.
    hints:
      - Cut a member, and take the moment of $W$ about the cut. The component along the member is the
        torque, and the component across it is the bending moment.

solution: |
  The torque in a member is $W$ times the distance of the load from the member's axis. The bending
  moment at a section is $W$ times the distance from the load, measured parallel to the member.

  - **PQ** has no torque. Its bending moment grows from zero at P to $WL$ at Q.
  - **QR** has a constant torque $WL$. Its bending moment grows from zero at Q to ${{ n }}WL$ at R.
  - **RS** has a constant torque ${{ n }}WL$. Its bending moment grows from $WL$ at R to $2WL$ at S.
