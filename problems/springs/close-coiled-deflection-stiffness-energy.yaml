format: 2
title: Stiffness, deflection, energy and stress of a close-coiled spring
topic: springs
tags: [close-coiled, energy, stiffness, stress, family:close-coiled]
difficulty: 2

given:
  W: 100..800 step 50 N
  R: 25..60 step 5 mm
  n: 8..20
  d: 6..14 mm
  G: 80 GPa

unknown: {k: N/mm, delta: mm, U: J, tau: MPa}

equations:
  Stiffness: k = G*d^4/(64*R^3*n)
  Deflection: W = k*delta
  Strain energy: U = W*delta/2
  Torsion of the wire: tau = 16*W*R/(pi*d^3)

require:
  - 6 <= 2*R/d <= 12
  - 60 MPa <= tau <= 350 MPa
  - delta <= 120 mm

text: |
  A close-coiled helical spring has $n = {{ n }}$ active turns of steel wire, {{ d }} in diameter, wound
  to a mean coil radius $R = {{ R }}$. An axial load $W = {{ W }}$ is applied gradually. Take
  $G = {{ G }}$, and consider only the torsion of the wire, with no correction for direct shear or
  curvature.
figure: {kind: spring, mean_radius: R, wire: d, turns: n, load: W}

parts:
  - ask: Find the stiffness of the spring.
    answer: k
    hints: [The wire is a shaft of length $2\pi Rn$ that carries the torque $WR$.]
  - ask: Find the deflection under the load.
    answer: delta
    hints: [Stiffness is load per unit of deflection.]
  - ask: Find the strain energy stored.
    answer: U
    hints: [The energy is the area under the graph of load against deflection.]
  - ask: Find the greatest shear stress in the wire.
    answer: tau
    hints: [Apply the torsion formula to the wire.]

mistakes:
  - name: Coil radius in the formula for diameter
    replace:
      Stiffness: k = G*d^4/(8*R^3*n)
      Torsion of the wire: tau = 8*W*R/(pi*d^3)
    feedback: The forms with an 8 take the mean coil *diameter*, and you were given the radius.
  - name: Coil diameter in the formula for radius
    replace:
      Stiffness: k = G*d^4/(64*(2*R)^3*n)
      Torsion of the wire: tau = 16*W*2*R/(pi*d^3)
    feedback: The load acts along the axis of the coil, so its arm is the mean radius, not the diameter.
  - name: Half left out of the energy
    replace: {Strain energy: U = W*delta}
    feedback: The load grows from zero as the spring deflects, so the work is done by its average value.

examples:
  - given: {W: 250 N, R: 40 mm, n: 12, d: 8 mm, G: 80 GPa}
    expect: {k: 6.6666667 N/mm, delta: 37.5 mm, U: 4.6875 J, tau: 99.471839 MPa}
