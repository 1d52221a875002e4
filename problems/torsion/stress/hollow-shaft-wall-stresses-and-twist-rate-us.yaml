format: 2
title: Wall stresses and rate of twist of a hollow shaft (US units)
topic: torsion/stress
tags: [hollow, stress, twist, us-units, family:wall-stresses]
difficulty: 1

given:
  d_o: 4..8 step 0.5 in
  d_i: 2.5..6 step 0.5 in
  G: 11e6 psi
  T: 60..400 step 10 kip*in

unknown: {J: in^4, tau_o: psi, tau_i: psi, theta: deg/ft}

equations:
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Stress at the outer surface: tau_o = T*(d_o/2)/J
  Stress at the inner surface: tau_i = tau_o*d_i/d_o
  Rate of twist: theta = T/(G*J)

require:
  - 0.5 <= d_i/d_o <= 0.85
  - 3000 psi <= tau_o <= 12000 psi

text: |
  The hollow steel stem of an earth auger has an outside diameter of {{ d_o }} and an inside diameter
  of {{ d_i }}. It carries a torque of {{ T }}. Take the shear modulus as $G = {{ G }}$.
figure: {kind: section, outer: d_o, inner: d_i, stress: tau_o, inner_stress: tau_i}

parts:
  - ask: Find the shear stress at the outer surface.
    answer: tau_o
    hints: [Find the polar moment of the ring. One kip is 1000 lbf.]
  - ask: Find the shear stress at the inner surface.
    answer: tau_i
    hints: [The shear stress is proportional to the distance from the axis.]
  - ask: Find the angle of twist per unit length.
    answer: theta
    hints: [The torque divided by the torsional rigidity gives radians per inch.]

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
  - name: Inches for feet
    replace: {Rate of twist: theta = T/(12*G*J)}
    feedback: That is the twist of one inch of the stem. A foot twists twelve times as much.

examples:
  - given: {d_o: 6.0 in, d_i: 4.5 in, G: 11.0e6 psi, T: 150 kip*in}
    expect:
      J: 86.976711 in^4
      tau_o: 5173.7988 psi
      tau_i: 3880.3491 psi
      theta: 0.0089829344 deg/in
