format: 2
title: Power and twist of hollow and solid shafts of equal area
topic: torsion/hollow-vs-solid
tags: [hollow, power, twist, ratio, family:equal-weight]
difficulty: 2

given:
  d: 80..240 step 5 mm
  d_i: 60..200 step 10 mm

unknown:
  d_o: mm
  Z_s: mm^3
  Z_h: mm^3
  P_ratio: 1
  P_gain: '%'
  phi_ratio: 1
display: {P_ratio: P_h/P_s, P_gain: g, phi_ratio: \phi_h/\phi_s}

equations:
  Equal areas: d_o^2 - d_i^2 = d^2
  Polar section modulus of the solid shaft: Z_s = pi*d^3/16
  Polar section modulus of the hollow shaft: Z_h = pi*(d_o^4 - d_i^4)/(16*d_o)
  Powers at equal stress and speed: P_ratio = Z_h/Z_s
  Gain in power: P_gain = P_ratio - 1
  Twists at equal peak stress: phi_ratio = d/d_o

require:
  - 0.6 <= d_i/d <= 1.2
  - d_i != d

text: |
  A solid shaft is {{ d }} in diameter. A hollow shaft of the same material, length and
  cross-sectional area has an inside diameter of {{ d_i }}. The two turn at the same speed, and each
  is loaded until its greatest shear stress reaches the same allowable value.

figure:
  kind: section
  sections:
    - {diameter: {value: d, sketch: 0.85}, caption: Solid}
    - {outer: d_o, inner: d_i, caption: Hollow}

parts:
  - ask: Find the ratio of the power that the hollow shaft transmits to that of the solid shaft.
    answer: P_ratio
    marks: 2
    hints:
      - The equal areas give the outside diameter of the hollow shaft.
      - At one speed and one stress, power is in proportion to the polar section modulus.
  - ask: Find the ratio of the angle of twist of the hollow shaft to that of the solid shaft.
    answer: phi_ratio
    hints: [The torques differ but the peak stresses do not. Write the twist in terms of the peak stress.]

mistakes:
  - name: Polar moment for section modulus
    replace: {Powers at equal stress and speed: P_ratio = (d_o^4 - d_i^4)/d^4}
    feedback: That is the ratio of the polar moments, which compares stiffness. At a given stress the
      torque is in proportion to the polar moment divided by the outer radius.
  - name: Section moduli subtracted
    replace: {Polar section modulus of the hollow shaft: Z_h = pi*(d_o^3 - d_i^3)/16}
    feedback: Polar moments can be subtracted, but section moduli cannot. Find $J$ for the ring, and
      then divide by the outer radius.
  - name: Equal torques assumed
    replace: {Twists at equal peak stress: phi_ratio = d^4/(d_o^4 - d_i^4)}
    feedback: That compares the twists under equal torques. Here the peak stresses are equal, and the
      hollow shaft carries the larger torque.
  - name: Ratio inverted
    replace:
      Powers at equal stress and speed: P_ratio = Z_s/Z_h
      Twists at equal peak stress: phi_ratio = d_o/d
    feedback: That is solid to hollow. The question asks for hollow to solid.

approach: |
  The subscripts $h$ and $s$ mean hollow and solid. A shaft of outside diameter $D$ and polar
  section modulus $Z$, at peak stress $\tau$, transmits $P = \tau Z \omega$ and twists by
  $\phi = 2\tau L/(GD)$. So power goes as the section modulus, and twist inversely as the outside
  diameter.

examples:
  - given: {d: 200 mm, d_i: 150 mm}
    expect: {d_o: 250.0 mm, P_ratio: 1.700, P_gain: 70.0 %, phi_ratio: 0.800}
