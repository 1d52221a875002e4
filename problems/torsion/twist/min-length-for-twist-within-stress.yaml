format: 2
title: Shortest torsion bar for a given twist (US units)
topic: torsion/twist
tags: [solid, stress, twist, us-units]
difficulty: 2

given:
  d: 0.375..1 step 0.125 in
  tau_allow: 35..60 step 5 ksi
  G: 11600 ksi
  phi: 15..45 step 2.5 deg

unknown: {gamma_max: rad, r: in, L_min: in}

equations:
  Hooke's law in shear: tau_allow = G*gamma_max
  Radius: r = d/2
  Shear strain at the surface: gamma_max = r*phi/L_min

require:
  - 18 in <= L_min <= 66 in

text: |
  A hatch is counterbalanced by a solid spring-steel torsion bar of diameter {{ d }}. One end of
  the bar must turn through {{ phi }} relative to the other, from the unloaded position. The allowable
  shear stress is {{ tau_allow }}. Take the shear modulus as $G = {{ G }}$.
figure:
  kind: shaft
  fixed: left
  length: L_min
  diameter: d
  torque: {value: 1, label: none}
  twist: phi

parts:
  - ask: Find the least length of the bar.
    answer: L_min
    marks: 2
    safe: up
    hints:
      - You do not need the torque. Find the shear strain that the allowable stress permits, and relate
        it to the twist.

mistakes:
  - name: Diameter for radius
    replace: {Radius: r = d}
    feedback: Shear strain is proportional to the distance from the axis. At the surface that
      distance is half the diameter.
  - name: Twist left in degrees
    replace: {Shear strain at the surface: gamma_max = r*phi*(180/pi)/L_min}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Normal strain for shear strain
    replace: {Shear strain at the surface: gamma_max = r*phi/(2*L_min)}
    feedback: The shear strain is the whole angle through which a line along the surface tilts. Half
      of it is the normal strain at 45° to the axis.

examples:
  - given: {d: 0.5 in, tau_allow: 40 ksi, G: 11600 ksi, phi: 30 deg}
    expect: {L_min: 37.960911 in}
