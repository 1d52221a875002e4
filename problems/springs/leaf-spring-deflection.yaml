format: 2
title: Stress and deflection of a semi-elliptic leaf spring
topic: springs
tags: [leaf, bending, stress]
difficulty: 2

given:
  W: 3..12 step 0.5 kN
  L: 600..1200 step 100 mm
  n: 5..10
  b: 50..80 step 10 mm
  t: 6..12 mm
  E: 200 GPa

unknown: {M: N*m, I: mm^4, sigma: MPa, rho: mm, delta: mm}

equations:
  Moment at mid-span: M = W*L/4
  Second moment of the separate plates: I = n*b*t^3/12
  Bending stress: sigma = M*(t/2)/I
  Radius of bending, the same all along: rho = E*I/M
  Rise of a shallow circular arc: delta = L^2/(8*rho)

require:
  - 150 MPa <= sigma <= 500 MPa
  - 15 mm <= delta <= L/12

text: |
  A semi-elliptic leaf spring is simply supported over a span of {{ L }}, and carries a load of
  {{ W }} at its centre. It has {{ n }} steel plates, each {{ b }} wide and {{ t }} thick, whose lengths
  are graduated so that it acts as a beam of uniform strength. Take $E = {{ E }}$, and neglect friction
  between the plates.
figure: {kind: leaf_spring, length: L, plates: n, width: b, thickness: t, load: W}

parts:
  - ask: Find the greatest bending stress in the plates.
    answer: sigma
    marks: 2
    hints:
      - The plates share the moment at mid-span equally, and each bends about its own neutral axis.
  - ask: Find the deflection at the centre.
    answer: delta
    marks: 2
    hints:
      - The change of curvature is the same all along the span, as in a beam bent into a circular arc.

mistakes:
  - name: Plates taken as one solid beam
    replace:
      Second moment of the separate plates: I = b*(n*t)^3/12
      Bending stress: sigma = M*(n*t/2)/I
    feedback: The plates slide on one another, so each bends about its own neutral axis. The stack is
      far weaker and softer than a solid beam of the same depth.
  - name: Whole load at each end
    replace: {Moment at mid-span: M = W*L/2}
    feedback: Each support takes half the load, and acts at half the span from the centre.
  - name: Uniform beam formula
    replace: {Rise of a shallow circular arc: delta = W*L^3/(48*E*I)}
    feedback: That holds if every plate runs the whole span. Graduated plates leave less steel towards the
      ends, so the spring deflects more.
  - name: Moment for a distributed load
    replace: {Moment at mid-span: M = W*L/8}
    feedback: That is the moment under a load spread along the span. This load is all at the centre.

examples:
  - given: {W: 5 kN, L: 800 mm, n: 8, b: 60 mm, t: 7 mm, E: 200 GPa}
    expect: {delta: 29.154519 mm, sigma: 255.10204 MPa}
