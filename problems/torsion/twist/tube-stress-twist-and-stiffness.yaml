format: 2
title: Stresses, twist and stiffness of a tube
topic: torsion/twist
tags: [hollow, stress, twist, stiffness, family:wall-stresses]
difficulty: 2

given:
  L: 1..3 step 0.25 m
  d_o: 60..120 step 10 mm
  t: [6 mm, 8 mm, 10 mm, 12 mm, 15 mm]
  T: 2..12 step 0.5 kN*m
  G: 80 GPa

unknown: {d_i: mm, J: mm^4, tau_max: MPa, tau_min: MPa, phi: deg, k_T: kN*m/rad}

equations:
  Bore: d_i = d_o - 2*t
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Stress at the outer surface: tau_max = T*(d_o/2)/J
  Stress at the inner surface: tau_min = tau_max*d_i/d_o
  Angle of twist: phi = T*L/(G*J)
  Torsional stiffness: k_T = G*J/L

require:
  - 0.6 <= d_i/d_o <= 0.85
  - 30 MPa <= tau_max <= 100 MPa
  - phi <= 5 deg

text: |
  A steel tube, {{ L }} long, has an outside diameter of {{ d_o }} and a wall {{ t }} thick. It is
  fixed at one end, and a torque of {{ T }} acts at the other. Take the shear modulus as
  $G = {{ G }}$, and do not treat the wall as thin.
figure:
  kind: group
  figures:
    - {kind: shaft, fixed: left, length: L, hollow: true, torque: T}
    - {kind: section, outer: d_o, wall: t, stress: tau_max, inner_stress: tau_min}

parts:
  - ask: Find the greatest shear stress on a cross-section.
    answer: tau_max
    hints: [Find the bore first, and from it the polar moment of the ring.]
  - ask: Find the least shear stress on a cross-section.
    answer: tau_min
    hints: [The shear stress is proportional to the distance from the axis. Where is the metal nearest to it?]
  - ask: Find the angle through which the free end turns.
    answer: phi
    hints: [The twist formula gives an angle in radians.]
  - ask: Find the torsional stiffness of the tube.
    answer: k_T
    hints: [Torsional stiffness is the torque for each radian of twist.]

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
  - name: Twist left in radians
    replace: {Angle of twist: phi = T*L/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.
  - name: Stiffness per degree
    replace: {Torsional stiffness: k_T = G*J/L*(pi/180)}
    feedback: That is the torque for each degree of twist. Divide the torque by the twist in
      radians.

examples:
  - given: {L: 2 m, d_o: 80 mm, t: 10 mm, T: 6 kN*m, G: 80 GPa}
    expect:
      d_i: 60 mm
      J: 2748893.6 mm^4
      tau_max: 87.307854 MPa
      tau_min: 65.480891 MPa
      phi: 3.1264822 deg
      k_T: 109.95574 kN*m/rad
