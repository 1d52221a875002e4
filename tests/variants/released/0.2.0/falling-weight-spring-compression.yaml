format: 2
title: Weight falling onto a spring
topic: springs
tags: [energy, impact]
difficulty: 2

given:
  W: 200..1500 step 100 kgf
  h: 4..20 step 2 cm
  k: 200..800 step 50 kgf/cm

unknown: {x: cm}

equations:
  Energy balance: W*(h + x) = k*x^2/2

require:
  - 3 cm <= x <= 16 cm

text: |
  A weight of {{ W }} is released from rest at a height $h = {{ h }}$ above the top of an upright buffer
  spring of stiffness $k = {{ k }}$. Neglect the mass of the spring and any loss of energy in the impact.
figure: {kind: spring, stiffness: k, load: W, drop: h}

parts:
  - ask: Find the greatest compression $x$ of the spring.
    answer: x
    marks: 2
    hints:
      - At the greatest compression the weight is at rest, and the spring holds all the potential energy lost.
      - The weight goes on falling while the spring closes.

mistakes:
  - name: Fall during compression left out
    replace: {Energy balance: W*h = k*x^2/2}
    feedback: The weight falls through $h + x$, since it keeps moving down as the spring closes.
  - name: Half left out of the energy
    replace: {Energy balance: W*(h + x) = k*x^2}
    feedback: The spring force grows from zero to $kx$, so the energy stored is $kx^2/2$.
  - name: Static deflection
    replace: {Energy balance: W = k*x}
    feedback: That is the compression under a weight lowered gently. A falling weight goes further.

examples:
  - given: {W: 1000 kgf, h: 8 cm, k: 500 kgf/cm}
    expect: {x: 8 cm}
