format: 2
title: Stiffness, stress and strain of a bar with a known twist
topic: torsion/twist
tags: [solid, stiffness, stress, strain]
difficulty: 2

given:
  L: [0.6 m, 0.8 m, 1.2 m, 1.4 m, 1.5 m, 1.6 m, 1.8 m]
  d: 20..50 step 5 mm
  phi: 2..6 step 0.5 deg
pick:
  material:
    - {name: aluminium alloy, G: 28 GPa}
    - {name: brass, G: 39 GPa}
    - {name: steel, G: 80 GPa}

unknown: {J: mm^4, k_T: N*m/rad, gamma_max: rad, tau_max: MPa}

equations:
  Polar moment: J = pi*d^4/32
  Torsional stiffness: k_T = G*J/L
  Shear strain at the surface: gamma_max = (d/2)*phi/L
  Hooke's law in shear: tau_max = G*gamma_max

require:
  - 15 MPa <= tau_max <= 80 MPa

text: |
  A solid {{ material }} bar is {{ L }} long and {{ d }} in diameter. Torques at its ends turn one end
  through {{ phi }} relative to the other. Take the shear modulus as $G = {{ G }}$.
figure:
  kind: shaft
  length: L
  diameter: d
  torque: {value: 1, label: none}
  twist: phi

parts:
  - ask: Find the torsional stiffness of the bar.
    answer: k_T
    hints: [Torsional stiffness is the torque for each radian of twist. It does not depend on the load.]
  - ask: Find the greatest shear strain.
    answer: gamma_max
    hints: [Shear strain is the distance from the axis times the twist per unit length.]
  - ask: Find the greatest shear stress.
    answer: tau_max
    hints: [Use Hooke's law in shear.]

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Stiffness per degree
    replace: {Torsional stiffness: k_T = G*J/L*(pi/180)}
    feedback: That is the torque for each degree of twist. Divide the torque by the twist in
      radians.
  - name: Diameter for radius
    replace: {Shear strain at the surface: gamma_max = d*phi/L}
    feedback: Shear strain is proportional to the distance from the axis. At the surface that
      distance is half the diameter.
  - name: Twist left in degrees
    replace: {Shear strain at the surface: gamma_max = (d/2)*phi*(180/pi)/L}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Normal strain for shear strain
    replace: {Shear strain at the surface: gamma_max = (d/2)*phi/(2*L)}
    feedback: The shear strain is the whole angle through which a line along the surface tilts. Half
      of it is the normal strain at 45° to the axis.

examples:
  - given: {L: 1.2 m, d: 30 mm, G: 28 GPa, phi: 4 deg}
    expect: {k_T: 1855.5032 N*m/rad, tau_max: 24.43461 MPa, gamma_max: 0.00087266463 rad}
