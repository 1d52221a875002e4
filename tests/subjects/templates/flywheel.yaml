title: Braking a flywheel
topic: dynamics
given:
  m: 20..80 step 10 kg
  r: 20..40 step 5 cm
  n: 5..25 step 5 rps
  F: 10..30 step 5 kgf
  mu: [1/3, 3/7, 0.25]
unknown: {I: kg*m^2, t: s, turns: rev, share: %}
in_equations: {n: radians, turns: radians}
equations:
  Inertia: I = m*r^2/2
  Angular impulse: mu*F*r*t = I*n
  Angle: turns = n*t/2
  Energy left at half time: share = (n/2)^2/n^2
text: A disc of {{ m }} and radius {{ r }} turns at {{ n }}. A pad ($\mu = {{ mu }}$) presses on its rim with {{ F }}.
parts:
  - {ask: How long does it take to stop?, answer: t}
  - {ask: Through what angle does it turn?, answer: turns}
