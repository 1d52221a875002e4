format: 2
title: Wall stresses and rate of twist of a hollow shaft
topic: torsion/stress
tags: [hollow, stress, twist, family:wall-stresses]
difficulty: 1

given:
  d_o: 120..200 step 10 mm
  d_i: 70..150 step 10 mm
  G: 75 GPa
  T: 10..50 step 2 kN*m

unknown: {J: mm^4, tau_o: MPa, tau_i: MPa, theta: deg/m}

equations:
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Stress at the outer surface: tau_o = T*(d_o/2)/J
  Stress at the inner surface: tau_i = tau_o*d_i/d_o
  Rate of twist: theta = T/(G*J)

require:
  - 0.5 <= d_i/d_o <= 0.85
  - 20 MPa <= tau_o <= 80 MPa

text: |
  The hollow stainless-steel propeller shaft of a ferry has an outside diameter of {{ d_o }} and an
  inside diameter of {{ d_i }}. It carries a steady torque of {{ T }}. Take the shear modulus as
  $G = {{ G }}$, and consider torsion alone.
figure: {kind: section, outer: d_o, inner: d_i, stress: tau_o, inner_stress: tau_i}

parts:
  - ask: Find the shear stress at the outer surface.
    answer: tau_o
    hints: [The polar moment of the ring is that of the whole circle less that of the bore.]
  - ask: Find the shear stress at the inner surface.
    answer: tau_i
    hints: [The shear stress is proportional to the distance from the axis.]
  - ask: Find the angle of twist per unit length.
    answer: theta
    hints: [Divide the torque by the torsional rigidity. The result is in radians per unit length.]

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*(d_o^4 - d_i^4)/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Bore ignored
    replace: {Polar moment: J = pi*d_o^4/32}
    feedback: That treats the section as solid. Subtract the polar moment of the bore.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*(d_o^4 - d_i^4)/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Stress taken as uniform
    replace: {Stress at the inner surface: tau_i = tau_o}
    feedback: The stress is not the same right through the wall. It is proportional to the distance
      from the axis.
  - name: Radius ratio inverted
    replace: {Stress at the inner surface: tau_i = tau_o*d_o/d_i}
    feedback: Stress and strain grow with the distance from the axis, so they are smaller at the
      bore than at the outer surface.
  - name: Twist left in radians
    replace: {Rate of twist: theta = T/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.

examples:
  - given: {d_o: 150 mm, d_i: 100 mm, G: 75 GPa, T: 16 kN*m}
    expect: {J: 39883500 mm^4, tau_o: 30.08763 MPa, tau_i: 20.05842 MPa, theta: 0.30647008 deg/m}
