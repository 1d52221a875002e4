title: Subcritical depth in a channel
topic: fluids
given:
  q: 1..4 step 0.5 m^2/s
  E: 1..3 step 0.25 m
  g: 9.81 m/s^2
unknown: {y: m}
equations:
  Specific energy: E = y + q^2/(2*g*y^2)
require:
  - q^2 < g*y^3
text: A wide channel carries {{ q }} with a specific energy of {{ E }}. Take $g = {{ g }}$.
parts:
  - {ask: Find the subcritical depth., answer: y}
