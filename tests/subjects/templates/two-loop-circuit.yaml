title: Two sources and three resistors
topic: circuits
given:
  V_1: 5..24 V
  V_2: 5..24 V
  R_1: [1 kohm, 2.2 kohm, 4.7 kohm]
  R_2: [470 ohm, 1 kohm, 3.3 kohm]
  R_3: [680 ohm, 1.5 kohm, 10 kohm]
unknown: {I_1: signed mA, I_2: signed mA, I_3: mA, P: mW}
equations:
  Left loop: V_1 - I_1*R_1 - I_3*R_3 = 0
  Right loop: V_2 = I_2*R_2 + I_3*R_3
  Node: I_1 + I_2 = I_3
  Heating: P = I_3^2*R_3
text: Sources of {{ V_1 }} and {{ V_2 }} feed {{ R_3 }} through {{ R_1 }} and {{ R_2 }}.
parts:
  - {ask: Find the current out of the first source., answer: I_1, tolerance: 0.01 mA}
  - {ask: Find the power in the shared resistor., answer: P}
