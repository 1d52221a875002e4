format: 2
title: Close-coiled spring wound up by a couple
topic: springs
tags: [close-coiled, bending, energy, family:spring-couple]
difficulty: 3

given:
  M: 2..24 N*m
  R: 25..60 step 5 mm
  n: 8..20
  d: 6..12 mm
  E: 200 GPa

unknown: {I: mm^4, sigma: MPa, L: mm, phi: deg, U: J, n_new: 1, R_new: mm}

equations:
  Second moment of area: I = pi*d^4/64
  Bending of the wire: sigma = M*(d/2)/I
  Length of wire: L = 2*pi*R*n
  Wind-up angle: phi = M*L/(E*I)
  Strain energy: U = M*phi/2
  Turns after loading: n_new = n + phi/(2*pi)
  Wire keeps its length: L = 2*pi*R_new*n_new

require:
  - 6 <= 2*R/d <= 12
  - 80 MPa <= sigma <= 450 MPa
  - 15 deg <= phi <= 70 deg

text: |
  A close-coiled helical spring has {{ n }} active turns of steel wire, {{ d }} in diameter, wound to a
  mean coil radius of {{ R }}. One end is held. At the other, a couple of {{ M }} about the axis of the
  coil is applied gradually, in the sense that winds the spring tighter. Take $E = {{ E }}$, and make
  no correction for the curvature of the wire.
figure: {kind: spring, mean_radius: R, wire: d, turns: n, couple: M}

parts:
  - ask: Find the greatest normal stress in the wire.
    answer: sigma
    hints:
      - The axis of the couple is at right angles to the wire at every section. Does it twist the wire, or bend it?
  - ask: Find the angle through which the loaded end turns about the axis of the coil.
    answer: phi
    marks: 2
    hints: [Treat the whole length of wire as a beam under a constant bending moment.]
  - ask: Find the strain energy stored.
    answer: U
    hints:
      - The energy is the area under the graph of couple against angle, with the angle in radians.

mistakes:
  - name: Polar moment for second moment of area
    replace: {Second moment of area: I = pi*d^4/32}
    feedback: A couple about the axis of the coil bends the wire, so use the second moment of area about
      a diameter, not the polar moment.
  - name: Coil diameter in the formula for radius
    replace: {Length of wire: L = 4*pi*R*n}
    feedback: One turn of wire is as long as the circumference of the coil, $2\pi$ times its mean *radius*.
  - name: Diameter for radius
    replace: {Bending of the wire: sigma = M*d/I}
    feedback: The outermost fibre is half the wire's diameter from the neutral axis.
  - name: One turn only
    replace: {Length of wire: L = 2*pi*R}
    feedback: Every turn carries the same bending moment and adds to the rotation. Use the whole length of wire.
  - name: Half left out of the energy
    replace: {Strain energy: U = M*phi}
    feedback: The couple grows from zero as the spring winds up, so the work is done by its average value.

solution: |
  Each revolution of the loaded end adds one turn, so the spring now has {{ n_new|round(3) }} turns. The
  wire keeps its length, so the mean radius of the coil shrinks to {{ R_new|round(2) }}.

examples:
  - given: {M: 6 N*m, R: 40 mm, n: 12, d: 8 mm, E: 200 GPa}
    expect: {phi: 25.783101 deg, n_new: 12.07162, R_new: 39.762684 mm, U: 1.35 J, sigma: 119.36621 MPa}
