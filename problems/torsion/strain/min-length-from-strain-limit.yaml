format: 2
title: Shortest bar within a strain limit
topic: torsion/strain
tags: [solid, strain]
difficulty: 1

given:
  d: 25..70 step 5 mm
  phi: 4..10 step 0.5 deg
  gamma_allow: 0.008..0.014 step 0.001 rad

unknown: {r: mm, L_min: mm}

equations:
  Radius: r = d/2
  Shear strain at the surface: gamma_allow = r*phi/L_min

require:
  - L_min >= 3.5*d

text: |
  A solid nylon bar, {{ d }} in diameter, serves as a flexible coupling. One of its ends must be able
  to turn through {{ phi }} relative to the other, about the axis of the bar. The allowable shear
  strain is {{ gamma_allow }}.
figure:
  kind: shaft
  length: L_min
  diameter: d
  torque: {value: 1, label: none}
  twist: phi

parts:
  - ask: Find the least length of the bar.
    answer: L_min
    safe: up
    hints:
      - The shear strain is the distance from the axis times the twist per unit length. Where is it
        greatest?

mistakes:
  - name: Diameter for radius
    replace: {Radius: r = d}
    feedback: Shear strain is proportional to the distance from the axis. At the surface that
      distance is half the diameter.
  - name: Twist left in degrees
    replace: {Shear strain at the surface: gamma_allow = r*phi*(180/pi)/L_min}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Normal strain for shear strain
    replace: {Shear strain at the surface: gamma_allow = r*phi/(2*L_min)}
    feedback: The shear strain is the whole angle through which a line along the surface tilts. Half
      of it is the normal strain at 45° to the axis.

examples:
  - given: {d: 50 mm, phi: 5.0 deg, gamma_allow: 0.012 rad}
    expect: {L_min: 181.80513 mm}
