format: 2
title: Bore strain and largest radius of a twisted tube
topic: torsion/strain
tags: [hollow, strain, family:tube-strain]
difficulty: 1

given:
  L: 0.7..1.4 step 0.1 m
  r_i: 25..50 step 5 mm
  phi: 0.4..0.9 step 0.1 deg
  gamma_allow: 0.0004..0.0007 step 0.00005 rad

unknown: {theta: rad/m, gamma_i: rad, r_o_max: mm}
display: {r_o_max: r_o}

equations:
  Rate of twist: theta = phi/L
  Shear strain at the bore: gamma_i = r_i*theta
  Shear strain at the outer surface: gamma_allow = r_o_max*theta

require:
  - 1.1 <= r_o_max/r_i <= 1.8

text: |
  A circular steel tube is {{ L }} long and has an inner radius of {{ r_i }}. Torques at its ends turn
  one end through {{ phi }} relative to the other.
figure:
  kind: shaft
  length: L
  radius: r_o_max
  inner_radius: r_i
  torque: {value: 1, label: none}
  twist: phi

parts:
  - ask: Find the shear strain at the inner surface.
    answer: gamma_i
    hints: [Shear strain is the distance from the axis times the twist per unit length.]
  - ask: The shear strain may nowhere exceed {{ gamma_allow }}. For the same twist, find the largest
      outer radius that the tube may have.
    answer: r_o_max
    safe: down
    hints: [The twist per unit length is the same at every radius. Which surface reaches the limit first?]

mistakes:
  - name: Twist left in degrees
    replace: {Rate of twist: theta = phi*(180/pi)/L}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Diameter for radius
    replace: {Shear strain at the bore: gamma_i = 2*r_i*theta}
    feedback: Shear strain is proportional to the distance from the axis. At the bore that is the
      inner radius, not the diameter.
  - name: Normal strain for shear strain
    replace:
      Shear strain at the bore: gamma_i = r_i*theta/2
      Shear strain at the outer surface: gamma_allow = r_o_max*theta/2
    feedback: The shear strain is the whole angle through which a line along the surface tilts. Half
      of it is the normal strain at 45° to the axis.
  - name: Limit applied at mid-wall
    replace: {Shear strain at the outer surface: gamma_allow = (r_o_max + r_i)*theta/2}
    feedback: That holds the middle of the wall to the limit. The outer surface is strained more.
  - name: Wall thickness given for radius
    replace: {Shear strain at the outer surface: gamma_allow = (r_o_max + r_i)*theta}
    feedback: That is the thickness of the wall. The outer radius is measured from the axis.

examples:
  - given: {L: 0.90 m, r_i: 40 mm, phi: 0.5 deg, gamma_allow: 0.0005 rad}
    expect: {gamma_i: 0.00038785094 rad, r_o_max: 51.566202 mm}
