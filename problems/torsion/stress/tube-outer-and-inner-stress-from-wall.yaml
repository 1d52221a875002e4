format: 2
title: Shear stress at both surfaces of a tube
topic: torsion/stress
tags: [hollow, stress, family:wall-stresses]
difficulty: 1

given:
  d_o: 20..40 step 2 mm
  t: 2..5 step 0.5 mm
  T: 60..500 step 10 N*m

unknown: {d_i: mm, J: mm^4, tau_max: MPa, tau_min: MPa}

equations:
  Bore: d_i = d_o - 2*t
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Stress at the outer surface: tau_max = T*(d_o/2)/J
  Stress at the inner surface: tau_min = tau_max*d_i/d_o

require:
  - 0.55 <= d_i/d_o <= 0.85
  - 30 MPa <= tau_max <= 120 MPa

text: |
  A steel tube in a steering linkage has an outside diameter of {{ d_o }} and a wall {{ t }} thick.
  It carries a torque of {{ T }}. Do not treat the wall as thin.
figure: {kind: section, outer: d_o, wall: t, stress: tau_max, inner_stress: tau_min}

parts:
  - ask: Find the shear stress at the outer surface.
    answer: tau_max
    hints: [Find the bore first, and from it the polar moment of the ring.]
  - ask: Find the shear stress at the inner surface.
    answer: tau_min
    hints: [The shear stress is proportional to the distance from the axis.]

mistakes:
  - name: Wall subtracted once
    replace: {Bore: d_i = d_o - t}
    feedback: A diameter crosses the wall twice, so the bore is the outside diameter less two wall
      thicknesses.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*(d_o^4 - d_i^4)/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Bore ignored
    replace: {Polar moment: J = pi*d_o^4/32}
    feedback: That treats the section as solid. Subtract the polar moment of the bore.
  - name: Stress taken as uniform
    replace: {Stress at the inner surface: tau_min = tau_max}
    feedback: The stress is not the same right through the wall. It is proportional to the distance
      from the axis.
  - name: Radius ratio inverted
    replace: {Stress at the inner surface: tau_min = tau_max*d_o/d_i}
    feedback: Stress and strain grow with the distance from the axis, so they are smaller at the
      bore than at the outer surface.

examples:
  - given: {d_o: 20 mm, t: 2 mm, T: 92.7 N*m}
    expect: {tau_max: 99.957068 MPa, tau_min: 79.965654 MPa}
