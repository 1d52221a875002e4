title: A diode and a resistor
topic: circuits
given:
  V: 2..12 V
  R: [220 ohm, 1 kohm, 4.7 kohm]
  I_s: [1 pA, 10 pA, 2 nA]
  V_T: 25.85 mV
unknown: {I: mA, V_d: V}
equations:
  Shockley: I = I_s*(exp(V_d/V_T) - 1)
  Loop: V = I*R + V_d
text: '{{ V }} drives a diode ($I_s = {{ I_s }}$, $V_T = {{ V_T }}$) through {{ R }}.'
parts:
  - {ask: Find the voltage across the diode., answer: V_d}
  - {ask: Find the current., answer: I}
