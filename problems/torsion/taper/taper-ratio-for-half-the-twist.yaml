format: 2
title: Taper that cuts the twist to a given fraction
topic: torsion/taper
tags: [taper, twist, ratio]
difficulty: 3

given:
  phi_ratio: 0.2..0.6 step 0.05

symbols: {T: N*m, L: m, G: GPa, d_A: mm}
unknown: {phi_0: rad, phi: rad, beta: 1}
display: {phi_ratio: f}

equations:
  Twist of the uniform bar: phi_0 = 32*T*L/(pi*G*d_A^4)
  Integrated twist of the tapered bar: phi = phi_0*(beta^2 + beta + 1)/(3*beta^3)
  Required twist: phi = phi_ratio*phi_0

require:
  - beta > 1

text: |
  The diameter of a solid bar AB grows uniformly from $d_A$ at A to $d_B$ at B. Under equal and
  opposite torques $T$ at its ends, its twist is to be a fraction $f = {{ phi_ratio }}$ of that of a
  uniform bar of diameter $d_A$. The two bars have the same torque, length $L$ and shear modulus $G$.
figure:
  kind: group
  figures:
    - kind: shaft
      length: L
      diameter: {value: d_A, sketch: 0.6}
      end_diameter: {value: beta*d_A, label: "$d_B$", sketch: 1}
      torque: T
      stations: [A, B]
    - {kind: shaft, length: L, diameter: {value: d_A, sketch: 0.6}, torque: T}
  captions: [Tapered bar, Uniform bar]
solution_figure:
  kind: shaft
  length: L
  diameter: d_A
  end_diameter: {value: beta*d_A, label: "$d_B$ = {{ beta }} $d_A$"}
  torque: T
  stations: [A, B]

parts:
  - ask: Find the ratio $\beta = d_B/d_A$.
    answer: beta
    marks: 2
    hints:
      - A slice of length $\mathrm{d}x$ twists by $T\,\mathrm{d}x/(GJ)$, where the polar moment $J$
        depends on the distance $x$ from A.
      - You will reach a cubic in $\beta$. Solve it by trial, or with your calculator.

mistakes:
  - name: Mean diameter used
    replace: {Integrated twist of the tapered bar: phi = phi_0/((1 + beta)/2)^4}
    feedback: The mean diameter will not do. Twist goes as $1/d^4$, so the thin end counts for far more
      than the thick end.
  - name: Large diameter throughout
    replace: {Integrated twist of the tapered bar: phi = phi_0/beta^4}
    feedback: That is the ratio for a bar as thick as end B all along. Integrate along the taper.
  - name: Third lost in the integral
    replace: {Integrated twist of the tapered bar: phi = phi_0*(beta^2 + beta + 1)/beta^3}
    feedback: The integral of $u^{-4}$ is $-u^{-3}/3$. Check that your twist becomes that of the uniform
      bar when $\beta = 1$.

approach: |
  The uniform bar twists by $\phi_0$.
  The twist of the tapered bar is the sum of the twists of its thin slices. At a distance $x$ from A the
  diameter is $u\,d_A$, where $u = 1 + (\beta - 1)x/L$, so

  $$\phi = \int_0^L \frac{32T\,\mathrm{d}x}{\pi G d_A^4 u^4} = \frac{\phi_0}{\beta - 1}\int_1^\beta \frac{\mathrm{d}u}{u^4} = \phi_0\,\frac{\beta^2 + \beta + 1}{3\beta^3}.$$

examples:
  - given: {phi_ratio: 0.5}
    expect: {beta: 1.4463115}
