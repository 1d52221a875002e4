format: 2
title: Strength and stiffness of hollow and solid shafts of equal weight
topic: torsion/hollow-vs-solid
tags: [hollow, strength, stiffness, ratio, family:equal-weight]
difficulty: 2

given:
  k: 0.4..0.8 step 0.05

symbols: {d_o: mm}
unknown: {d: mm, J_s: mm^4, J_h: mm^4, T_ratio: 1, k_T_ratio: 1}
display: {T_ratio: T_h/T_s, k_T_ratio: K_h/K_s}

equations:
  Equal areas: d^2 = d_o^2*(1 - k^2)
  Polar moment of the solid shaft: J_s = pi*d^4/32
  Polar moment of the hollow shaft: J_h = pi*d_o^4*(1 - k^4)/32
  Torques at equal stress: T_ratio = J_h*d/(J_s*d_o)
  Stiffnesses at equal length and modulus: k_T_ratio = J_h/J_s

text: |
  A hollow shaft has an outside diameter $d_o$ and an inside diameter ${{ k }}d_o$. A solid shaft, of
  diameter $d$, has the same material, length and weight.

figure:
  kind: section
  sections:
    - {diameter: {value: d, sketch: 0.85}, caption: Solid}
    - {outer: d_o, inner: k*d_o, caption: Hollow}

parts:
  - ask: Find the ratio of the torque that the hollow shaft can carry to that of the solid shaft, at
      the same allowable shear stress.
    answer: T_ratio
    marks: 2
    hints:
      - Equal weights mean equal areas, which fixes the ratio of the outside diameters.
      - At a given stress, torque is in proportion to the polar section modulus.
  - ask: Find the ratio of the torsional stiffness of the hollow shaft to that of the solid shaft.
    answer: k_T_ratio
    hints: [Torsional stiffness is the torque for each radian of twist. Which property of the section sets it?]

mistakes:
  - name: Equal outside diameters assumed
    replace: {Equal areas: d = d_o}
    feedback: That compares shafts of the same outside diameter. To weigh as much as the solid shaft,
      the hollow one must be larger.
  - name: Polar moment for section modulus
    replace: {Torques at equal stress: T_ratio = J_h/J_s}
    feedback: At a given stress the torque is in proportion to the polar moment divided by the outer
      radius, and the two radii differ.
  - name: Section modulus for polar moment
    replace: {Stiffnesses at equal length and modulus: k_T_ratio = J_h*d/(J_s*d_o)}
    feedback: That is the ratio of the strengths. Stiffness is $GJ/L$, with no division by the radius.
  - name: Bore ignored
    replace: {Polar moment of the hollow shaft: J_h = pi*d_o^4/32}
    feedback: That takes the larger shaft as solid. Subtract the polar moment of its bore.
  - name: Ratio inverted
    replace:
      Torques at equal stress: T_ratio = (J_s/d)/(J_h/d_o)
      Stiffnesses at equal length and modulus: k_T_ratio = J_s/J_h
    feedback: That is solid to hollow. The question asks for hollow to solid.

approach: |
  The subscripts $h$ and $s$ mean hollow and solid, and $k$ is the ratio of the inside diameter to
  the outside. Strength goes as $J$ divided by the outer radius, and the stiffness $K = GJ/L$ as $J$
  alone.

examples:
  - given: {k: 0.7}
    expect: {T_ratio: 2.0864173, k_T_ratio: 2.9215686}
