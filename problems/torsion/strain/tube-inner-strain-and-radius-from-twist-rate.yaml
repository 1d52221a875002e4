format: 2
title: Bore strain and least radius of a tube from its rate of twist (US units)
topic: torsion/strain
tags: [hollow, strain, us-units]
difficulty: 2

given:
  k: 0.5..0.85 step 0.05
  gamma_max: 0.0003..0.0008 step 0.00005 rad
  theta_allow: 0.1..0.3 step 0.05 deg/ft

unknown: {gamma_i: rad, r_o_min: in}
display: {r_o_min: r_o}

equations:
  Strain in proportion to radius: gamma_i = k*gamma_max
  Shear strain at the outer surface: gamma_max = r_o_min*theta_allow

require:
  - 0.75 in <= r_o_min <= 4 in

text: |
  The inner radius of a circular aluminium tube is to be {{ k }} of its outer radius. In service,
  torques at its ends will cause a greatest shear strain of {{ gamma_max }}.
figure:
  kind: section
  radius: r_o_min
  inner_radius: k*r_o_min
  distribution: never

parts:
  - ask: Find the shear strain at the inner surface.
    answer: gamma_i
    hints: [Radii stay straight as the tube twists. How then does the strain vary along a radius?]
  - ask: At that greatest strain, the rate of twist may not exceed {{ theta_allow }}. Find the least
      outer radius of the tube.
    answer: r_o_min
    safe: up
    hints:
      - Shear strain is the distance from the axis times the rate of twist, taken in radians per inch.

mistakes:
  - name: Strain taken as uniform
    replace: {Strain in proportion to radius: gamma_i = gamma_max}
    feedback: The strain is not the same right through the wall. It is proportional to the distance
      from the axis.
  - name: Radius ratio inverted
    replace: {Strain in proportion to radius: gamma_i = gamma_max/k}
    feedback: Stress and strain grow with the distance from the axis, so they are smaller at the
      bore than at the outer surface.
  - name: Strain as the square of the radius
    replace: {Strain in proportion to radius: gamma_i = k^2*gamma_max}
    feedback: Radii stay straight, so the strain goes as the first power of the radius.
  - name: Feet for inches
    replace: {Shear strain at the outer surface: gamma_max = 12*r_o_min*theta_allow}
    feedback: The rate of twist is given per foot, so that radius is in feet. Convert it to inches.
  - name: Twist left in degrees
    replace: {Shear strain at the outer surface: gamma_max = r_o_min*theta_allow*(180/pi)}
    feedback: The angle must be in radians before it is used. One degree is $\pi/180$ of a radian.
  - name: Greatest strain at the bore
    replace: {Shear strain at the outer surface: gamma_max = k*r_o_min*theta_allow}
    feedback: The greatest strain is at the outer surface, so it goes with the outer radius.

approach: |
  Let $k$ be the ratio of the inner radius to the outer.

examples:
  - given: {k: 0.5, gamma_max: 400e-6 rad, theta_allow: 0.15 deg/ft}
    expect: {gamma_i: 0.0002 rad, r_o_min: 1.8334649 in}
