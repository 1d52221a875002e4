format: 2
title: Twist of a hollow shaft carrying power
topic: torsion/twist
tags: [hollow, power, twist]
difficulty: 2

given:
  L: 1..3 step 0.5 m
  d_o: 50..90 step 5 mm
  d_i: 30..60 step 5 mm
  P: 50..400 step 10 kW
  omega: [600 rpm, 750 rpm, 1000 rpm, 1200 rpm, 1500 rpm, 1800 rpm]
  G: 80 GPa

unknown: {T: N*m, J: mm^4, phi: deg, tau_max: MPa}

in_equations: {omega: radians}
equations:
  Power: P = T*omega
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Angle of twist: phi = T*L/(G*J)
  Torsion formula: tau_max = T*(d_o/2)/J

require:
  - 0.5 <= d_i/d_o <= 0.8
  - 15 MPa <= tau_max <= 70 MPa
  - phi <= 4 deg

text: |
  A hollow steel shaft, {{ L }} long, joins a motor to a pump. Its outside diameter is {{ d_o }} and
  its inside diameter is {{ d_i }}. It transmits a steady {{ P }} at {{ omega }}. Take the shear
  modulus as $G = {{ G }}$.
figure: {kind: shaft, length: L, outer: d_o, inner: d_i, torque: T, power: P, speed: omega}

parts:
  - ask: Find the angle of twist of one end relative to the other.
    answer: phi
    marks: 2
    hints:
      - Power is torque times angular speed in radians per second.
      - The twist formula gives an angle in radians.

mistakes:
  - name: Revolutions for radians
    replace: {Power: P = T*omega/(2*pi)}
    feedback: Power is torque times the speed in radians per second, and each turn is $2\pi$
      radians.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*(d_o^4 - d_i^4)/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Bore ignored
    replace: {Polar moment: J = pi*d_o^4/32}
    feedback: That treats the section as solid. Subtract the polar moment of the bore.
  - name: Twist left in radians
    replace: {Angle of twist: phi = T*L/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.

examples:
  - given: {L: 2 m, d_o: 6 cm, d_i: 4 cm, P: 150 kW, omega: 1500 rpm, G: 8e6 N/cm^2}
    expect: {phi: 1.3396791 deg}
