format: 2
title: Largest diameter of a rod within a strain limit (US units)
topic: torsion/strain
tags: [solid, strain, us-units]
difficulty: 1

given:
  L: 12..36 step 2 in
  phi: 1.5..4 step 0.5 deg
  gamma_allow: 0.0004..0.0008 step 0.0001 rad

unknown: {r: in, d_max: in}

equations:
  Shear strain at the surface: gamma_allow = r*phi/L
  Diameter: d_max = 2*r

require:
  - 0.25 in <= d_max <= 1.5 in

text: |
  One end of a solid circular copper rod, {{ L }} long, is clamped. The other end is to be turned
  through {{ phi }} about the axis of the rod. The shear strain may nowhere exceed {{ gamma_allow }}.
figure:
  kind: shaft
  fixed: left
  length: L
  diameter: d_max
  torque: {value: 1, label: none}
  twist: phi

parts:
  - ask: Find the largest diameter that the rod may have.
    answer: d_max
    safe: down
    hints:
      - A point on the rim of the free end moves along an arc. That arc, divided by the length of the
        rod, is the shear strain at the surface.

mistakes:
  - name: Radius given for diameter
    replace: {Diameter: d_max = r}
    feedback: The strain formula gives the distance from the axis to the surface. The diameter is
      twice that.
  - name: Twist left in degrees
    replace: {Shear strain at the surface: gamma_allow = r*phi*(180/pi)/L}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Normal strain for shear strain
    replace: {Shear strain at the surface: gamma_allow = r*phi/(2*L)}
    feedback: The shear strain is the whole angle through which a line along the surface tilts. Half
      of it is the normal strain at 45° to the axis.

examples:
  - given: {L: 18.0 in, phi: 3.0 deg, gamma_allow: 0.0006 rad}
    expect: {d_max: 0.41252961 in}
