format: 2
title: Most heavily loaded length of a shaft with four torques
topic: torsion/stress
tags: [solid, torque-diagram, family:largest-torque]
difficulty: 1

given:
  T_P: 200..900 step 100 N*m
  T_Q: [-900..-200 step 100 N*m, 200..600 step 100 N*m]
  T_R: [-1200..-300 step 100 N*m, 300..900 step 100 N*m]

unknown:
  T_S: signed N*m
  T_PQ: signed N*m
  T_QR: signed N*m
  T_RS: signed N*m
  T_max: N*m

equations:
  Balance of the shaft: T_P + T_Q + T_R + T_S = 0
  Torque in PQ, summed from P: T_PQ = T_P
  Torque in QR: T_QR = T_PQ + T_Q
  Torque in RS: T_RS = T_QR + T_R
  Greatest magnitude: T_max = max(abs(T_PQ), abs(T_QR), abs(T_RS))

require:
  - 50 N*m < abs(T_S) < 1050 N*m
  - abs(T_QR) > 50 N*m
  # Only the two end lengths may tie, since a choice says so.
  - abs(abs(T_QR) - max(abs(T_PQ), abs(T_RS))) > 50 N*m
  # Otherwise QR carries the sum of all the torques of one sense, which needs no cut.
  - T_Q < 0 N*m or T_S > 0 N*m
  # This thins out the draws in which one end governs, so that each choice is often right.
  - abs(T_QR) > 150 N*m or abs(T_PQ) == abs(T_RS)

text: |
  A uniform shaft turns at a steady speed in frictionless bearings. It carries four gears, P, Q, R
  and S, in that order. Seen from the end P, the torques that they apply to the shaft are:

  - at P, {{ T_P|abs }} {% if T_P > 0 %}anticlockwise{% else %}clockwise{% endif %};
  - at Q, {{ T_Q|abs }} {% if T_Q > 0 %}anticlockwise{% else %}clockwise{% endif %};
  - at R, {{ T_R|abs }} {% if T_R > 0 %}anticlockwise{% else %}clockwise{% endif %};
  - at S, {{ T_S|abs }} {% if T_S > 0 %}anticlockwise{% else %}clockwise{% endif %}.
figure:
  kind: shaft
  diagram: solution
  # A figure's positive torque is anticlockwise seen from S, hence the signs.
  stations:
    - {name: P, wheel: gear, torque: {value: -T_P, label: value}}
    - {name: Q, wheel: gear, torque: {value: -T_Q, label: value}}
    - {name: R, wheel: gear, torque: {value: -T_R, label: value}}
    - {name: S, wheel: gear, torque: {value: -T_S, label: value}}

parts:
  - ask: Where is the shear stress due to torsion greatest?
    shuffle: false
    choices:
      - text: In PQ alone
        correct: abs(T_PQ) > max(abs(T_QR), abs(T_RS))
        feedback: PQ carries the torque applied at P. Compare its magnitude with those in QR and RS.
      - text: In QR alone
        correct: abs(T_QR) > max(abs(T_PQ), abs(T_RS))
        feedback: QR carries the signed sum of the torques at P and Q. Compare its magnitude with those
          in PQ and RS.
      - text: In RS alone
        correct: abs(T_RS) > max(abs(T_PQ), abs(T_QR))
        feedback: RS carries a torque as large as that applied at S. Compare it with those in PQ and QR.
      - text: In PQ and RS equally
        correct: abs(T_PQ) == abs(T_RS) and abs(T_PQ) > abs(T_QR)
        feedback: That is so only if the torques at P and S have the same magnitude, and QR carries less.
    hints: [The shaft is uniform, so the stress follows the magnitude of the internal torque.]
  - ask: Find the magnitude of the greatest internal torque in the shaft.
    answer: T_max
    hints: [Cut each length in turn, and add the torques on one side of the cut with their signs.]

mistakes:
  - name: Largest applied torque used
    replace:
      Greatest magnitude: T_max = max(abs(T_P), abs(T_Q), abs(T_R), abs(T_S))
    feedback: The torque at a gear is the step in the internal torque there. A length carries the
      sum of all the torques on one side of it.
  - name: Opposed torques added
    replace:
      Torque in QR: T_QR = abs(T_P) + abs(T_Q)
      Torque in RS: T_RS = abs(T_P) + abs(T_Q) + abs(T_R)
    feedback: Clockwise and anticlockwise torques partly cancel. Give them opposite signs before you
      add them.
  - name: Torques at both ends of a length added
    replace:
      Greatest magnitude: T_max = max(abs(T_P) + abs(T_Q), abs(T_Q) + abs(T_R), abs(T_R) + abs(T_S))
    feedback: The torque in a length is not the sum of those at its two ends. Take the torques on
      one side of a cut only.

approach: |
  Take torques that are anticlockwise, seen from P, as positive. The shaft is uniform, so the shear
  stress is greatest where the internal torque has its greatest magnitude, whatever its sign.

examples:
  - given: {T_P: 200 N*m, T_Q: -500 N*m, T_R: 900 N*m}
    expect: {T_S: -600 N*m, T_PQ: 200 N*m, T_QR: -300 N*m, T_RS: 600 N*m, T_max: 600 N*m}
