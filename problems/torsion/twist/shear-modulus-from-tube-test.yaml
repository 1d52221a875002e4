format: 2
title: Shear modulus from a torsion test on a tube (US units)
topic: torsion/twist
tags: [hollow, stress, strain, twist, us-units]
difficulty: 2

given:
  L: 16..24 step 2 in
  d_i: 1..1.3 step 0.1 in
  d_o: 1.5..1.7 step 0.1 in
  phi: 1..4 step 0.01 deg
  T: 3600..7000 step 200 lbf*in

unknown: {J: in^4, tau_max: psi, gamma_max: rad, G: ksi}

equations:
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Torsion formula: tau_max = T*(d_o/2)/J
  Shear strain at the surface: gamma_max = (d_o/2)*phi/L
  Hooke's law in shear: tau_max = G*gamma_max

require:
  - tau_max <= 15000 psi
  # The result is that of a real metal: aluminium alloy, then brass, bronze or titanium, then steel.
  - 3700 ksi <= G <= 4200 ksi or 5200 ksi <= G <= 6700 ksi or 10800 ksi <= G <= 11900 ksi

text: |
  A metal tube with an outside diameter of {{ d_o }} and an inside diameter of {{ d_i }} is tested in
  torsion. Under a torque of {{ T }}, a gauge length of {{ L }} twists through {{ phi }}. The tube
  stays linearly elastic.
figure:
  kind: shaft
  length: L
  outer: d_o
  inner: d_i
  torque: T
  twist: phi

parts:
  - ask: Find the greatest shear stress in the tube.
    answer: tau_max
    hints: [The polar moment of the ring is that of the whole circle less that of the bore.]
  - ask: Find the greatest shear strain.
    answer: gamma_max
    hints: [The strain follows from the twist and the size of the tube, whatever the metal.]
  - ask: Find the shear modulus of the metal.
    answer: G
    hints: [The shear modulus is the ratio of shear stress to shear strain at the same point.]

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*(d_o^4 - d_i^4)/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Bore ignored
    replace: {Polar moment: J = pi*d_o^4/32}
    feedback: That treats the section as solid. Subtract the polar moment of the bore.
  - name: Stress at the bore
    replace: {Torsion formula: tau_max = T*(d_i/2)/J}
    feedback: That is the stress at the bore. Shear stress grows with the radius, so it is greatest
      at the outer surface.
  - name: Diameter for radius
    replace: {Shear strain at the surface: gamma_max = d_o*phi/L}
    feedback: Shear strain is proportional to the distance from the axis. At the surface that
      distance is half the diameter.
  - name: Twist left in degrees
    replace: {Shear strain at the surface: gamma_max = (d_o/2)*phi*(180/pi)/L}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Strain at the bore
    replace: {Shear strain at the surface: gamma_max = (d_i/2)*phi/L}
    feedback: That uses the strain at the bore. Like the stress, the strain is greatest at the outer
      surface.

examples:
  - given: {L: 20 in, d_i: 1.2 in, d_o: 1.6 in, phi: 3.63 deg, T: 5800 lbf*in}
    expect: {tau_max: 10549.699 psi, G: 4162901.1 psi, gamma_max: 0.0025342181 rad}
