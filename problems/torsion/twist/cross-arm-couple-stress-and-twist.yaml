title: Stress and twist in a cross wrench (US units)
topic: torsion/twist
tags: [solid, stress, twist, us-units]
difficulty: 2

given:
  F: 20..60 step 5 lbf
  L: 7..12 step 0.5 in
  d: 0.5..0.75 step 0.0625 in
  G: 11.4e6 psi

unknown: {T: lbf*in, J: in^4, tau_max: psi, phi: deg}

equations:
  Couple: T = 2*F*L
  Polar moment: J = pi*d^4/32
  Torsion formula: tau_max = T*(d/2)/J
  Angle of twist: phi = T*L/(G*J)

require:
  - 7000 psi <= tau_max <= 25000 psi

text: |
  A cross-shaped wheel wrench has four solid steel arms of diameter {{ d }}. Each is {{ L }} long,
  measured from the centre of the cross. The end of one arm fits over a seized nut. A mechanic applies
  equal and opposite forces of {{ F }}, perpendicular to the plane of the cross, at the ends of the two
  arms that are at right angles to that one. Take the shear modulus as $G = {{ G }}$.

parts:
  - ask: Find the greatest shear stress in the arm that holds the nut.
    answer: tau_max
    hints: [The two forces form a couple. How far apart are they?]
  - ask: Find the angle of twist of that arm.
    answer: phi
    hints: [Only the length from the nut to the centre of the cross is twisted.]

mistakes:
  - name: One force only
    replace: {Couple: T = F*L}
    feedback: That counts the moment of one force about the axis. Both forces twist the arm the same
      way.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Twist left in radians
    replace: {Angle of twist: phi = T*L/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.

examples:
  - given: {F: 25 lbf, L: 9.0 in, d: 0.5 in, G: 11.4e6 psi}
    expect: {T: 450 lbf*in, tau_max: 18334.649 psi, phi: 3.3173622 deg}
