format: 2
title: Radius of a shaft from its twist and stress
topic: torsion/twist
tags: [solid, stress, twist]
difficulty: 1

given:
  phi: 1..4 step 0.5 deg
  L: 1..3 step 0.2 m
  tau_max: 40..100 step 10 MPa
  G: 80 GPa

unknown: {gamma_max: rad, r: mm}

equations:
  Hooke's law in shear: tau_max = G*gamma_max
  Shear strain at the surface: gamma_max = r*phi/L

require:
  - 15 mm <= r <= 120 mm
  - L >= 12*r

text: |
  Under a steady torque, a solid circular steel shaft twists through {{ phi }} over a length of
  {{ L }}. The shear stress at its surface is then {{ tau_max }}. Take the shear modulus as
  $G = {{ G }}$.

parts:
  - ask: Find the radius of the shaft.
    answer: r
    hints: [You do not need the torque. Find the shear strain at the surface, and relate it to the twist.]

mistakes:
  - name: Diameter given for radius
    replace: {Shear strain at the surface: gamma_max = (r/2)*phi/L}
    feedback: That is the diameter. The question asks for the radius.
  - name: Twist left in degrees
    replace: {Shear strain at the surface: gamma_max = r*phi*(180/pi)/L}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Diameter for radius
    replace: {Shear strain at the surface: gamma_max = 2*r*phi/L}
    feedback: The distance in the strain formula is measured from the axis. It is already the
      radius, and needs no halving.

examples:
  - given: {phi: 1 deg, L: 1.6 m, tau_max: 10000 N/cm^2, G: 8e6 N/cm^2}
    expect: {r: 11.459156 cm}
