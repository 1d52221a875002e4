title: A ball thrown from a cliff
topic: dynamics
given:
  v: 30..90 step 10 ft/s
  alpha: 15..60 step 15 deg
  h: 20..100 step 20 ft
  g: 32.2 ft/s^2
unknown: {t: s, x: ft, v_y: signed ft/s}
equations:
  Height: 0 = h + v*sin(alpha)*t - g*t^2/2
  Range: x = v*cos(alpha)*t
  Vertical speed: v_y = v*sin(alpha) - g*t
text: A ball leaves a cliff {{ h }} high at {{ v }}, {{ alpha }} above the level. Take $g = {{ g }}$.
parts:
  - {ask: How far out does it land?, answer: x}
  - {ask: Find its upward velocity as it lands., answer: v_y}
