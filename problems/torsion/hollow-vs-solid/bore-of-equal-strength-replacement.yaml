format: 2
title: Bore of a hollow shaft as strong as a solid one
topic: torsion/hollow-vs-solid
tags: [hollow, strength]
difficulty: 2

given:
  d: 60..120 step 2 mm
  d_o: 66..150 step 2 mm

unknown: {Z_p: mm^3, J: mm^4, d_i: mm}

equations:
  Polar section modulus of the solid shaft: Z_p = pi*d^3/16
  Same modulus for the hollow shaft: Z_p = 2*J/d_o
  Polar moment of the hollow shaft: J = pi*(d_o^4 - d_i^4)/32

require:
  - 1.06 <= d_o/d <= 1.35
  # Copying a printed diameter earns nothing.
  - abs(d - d_i) >= max(0.011*d_i, 1 mm)

text: |
  A solid shaft {{ d }} in diameter is to be replaced by a hollow shaft of the same material, whose
  outside diameter is {{ d_o }}. The new shaft must carry the same torque without any rise in the
  greatest shear stress.

figure:
  kind: section
  sections:
    - {diameter: d, caption: Solid}
    - {outer: d_o, inner: d_i, caption: Hollow}

parts:
  - ask: Find the largest inside diameter that it may have.
    answer: d_i
    marks: 2
    safe: down
    hints: [Equal torque at equal peak stress calls for equal polar section moduli.]

mistakes:
  - name: Polar moment for section modulus
    replace: {Same modulus for the hollow shaft: J = pi*d^4/32}
    feedback: Equal polar moments make the shafts equally stiff. To be equally strong they need the
      same polar moment divided by outer radius, and their radii differ.
  - name: Section moduli subtracted
    replace: {Polar moment of the hollow shaft: Z_p = pi*(d_o^3 - d_i^3)/16}
    feedback: Polar moments can be subtracted, but section moduli cannot. Find $J$ for the ring, and
      then divide by the outer radius.
  - name: Areas equated
    replace: {Polar moment of the hollow shaft: d_o^2 - d_i^2 = d^2}
    feedback: Equal areas give equal weight, not equal strength. In torsion, material far from the
      axis does more, so the hollow shaft needs less of it.

examples:
  - given: {d: 80 mm, d_o: 100 mm}
    expect: {d_i: 83.580498 mm}
