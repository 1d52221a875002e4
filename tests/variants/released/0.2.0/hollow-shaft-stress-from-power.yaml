format: 2
title: Shear stress in a hollow shaft carrying power
topic: torsion/power
tags: [hollow, power, stress]
difficulty: 1

given:
  L: 1..3 step 0.5 m
  d_o: 55..85 step 5 mm
  d_i: 35..55 step 5 mm
  P: 100..400 step 10 kW
  omega: [600 rpm, 750 rpm, 1000 rpm, 1200 rpm, 1500 rpm, 1800 rpm]
  G: 80 GPa

unknown: {T: N*m, J: mm^4, tau_max: MPa}

in_equations: {omega: radians}
equations:
  Power: P = T*omega
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Torsion formula: tau_max = T*(d_o/2)/J

require:
  - 0.5 <= d_i/d_o <= 0.8
  - 15 MPa <= tau_max <= 80 MPa

text: |
  A hollow steel shaft, {{ L }} long, has an outside diameter of {{ d_o }} and an inside diameter
  of {{ d_i }}. It transmits a steady {{ P }} at {{ omega }}. The shear modulus of the steel
  is {{ G }}.
figure: {kind: section, outer: d_o, inner: d_i, stress: tau_max}

parts:
  - ask: Find the torque in the shaft.
    answer: T
    hints: [Power is torque times angular speed in radians per second.]
  - ask: Find the greatest shear stress in the shaft.
    answer: tau_max
    hints: [The stress is greatest at the outer surface. Not all of the data are needed.]

mistakes:
  - name: Revolutions for radians
    replace: {Power: P = T*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.
  - name: Speed left per minute
    replace: {Power: P = T*omega*60}
    feedback: A watt is a joule per second, so the speed must be per second too. Divide the turns per
      minute by 60.
  - name: Diameter for radius
    replace: {Torsion formula: tau_max = T*d_o/J}
    feedback: In $\tau = Tr/J$, the distance $r$ is measured from the axis. At the surface it is
      half the outside diameter.
  - name: Stress at the bore
    replace: {Torsion formula: tau_max = T*(d_i/2)/J}
    feedback: That is the stress at the bore. Shear stress grows with the radius, so it is greatest
      at the outer surface.
  - name: Bore ignored
    replace: {Polar moment: J = pi*d_o^4/32}
    feedback: That treats the shaft as solid. Subtract the polar moment of the bore.

examples:
  - given: {L: 2 m, d_o: 6 cm, d_i: 4 cm, P: 150 kW, omega: 1500 rpm, G: 8e6 N/cm^2}
    expect: {T: 954.92966 N*m, J: 102.10176 cm^4, tau_max: 2805.8174 N/cm^2}
