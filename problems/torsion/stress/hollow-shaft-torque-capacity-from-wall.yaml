format: 2
title: Torque capacity of a hollow shaft
topic: torsion/stress
tags: [hollow, strength]
difficulty: 1

given:
  d_o: 60..160 step 10 mm
  t: [8 mm, 10 mm, 12 mm, 15 mm, 20 mm, 25 mm, 30 mm]
  tau_allow: 50..125 step 5 MPa

unknown: {d_i: mm, J: mm^4, T_max: kN*m}

equations:
  Bore: d_i = d_o - 2*t
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Torsion formula: tau_allow = T_max*(d_o/2)/J

require:
  - 0.49 <= d_i/d_o <= 0.81

text: |
  A hollow alloy-steel drive shaft has an outside diameter of {{ d_o }} and a wall {{ t }} thick. The
  allowable shear stress is {{ tau_allow }}.
figure: {kind: section, outer: d_o, wall: t, stress: tau_allow}

parts:
  - ask: Find the greatest torque that the shaft may carry.
    answer: T_max
    safe: down
    hints: [Find the bore first. The outer surface is the first to reach the allowable stress.]

mistakes:
  - name: Wall subtracted once
    replace: {Bore: d_i = d_o - t}
    feedback: A diameter crosses the wall twice, so the bore is the outside diameter less two wall
      thicknesses.
  - name: Diameter for radius
    replace: {Torsion formula: tau_allow = T_max*d_o/J}
    feedback: Shear stress is proportional to the distance from the axis. At the surface that
      distance is half the diameter.
  - name: Bore ignored
    replace: {Polar moment: J = pi*d_o^4/32}
    feedback: That treats the section as solid. Subtract the polar moment of the bore.
  - name: Section moduli subtracted
    replace: {Torsion formula: tau_allow = 16*T_max/(pi*(d_o^3 - d_i^3))}
    feedback: Polar moments may be subtracted, but section moduli may not. Subtract the fourth
      powers, and then divide by the outer radius.
  - name: Limit applied at the bore
    replace: {Torsion formula: tau_allow = T_max*(d_i/2)/J}
    feedback: With the bore at the allowable stress, the outer surface would be overstressed.

examples:
  - given: {d_o: 100 mm, t: 25 mm, tau_allow: 125 MPa}
    expect: {T_max: 23.009712 kN*m}
