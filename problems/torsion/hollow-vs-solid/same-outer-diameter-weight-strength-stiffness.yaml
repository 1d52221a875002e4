format: 2
title: Hollow and solid shafts of the same outside diameter
topic: torsion/hollow-vs-solid
tags: [hollow, strength, stiffness, ratio, family:bored-shaft]
difficulty: 1

given:
  k: 0.5..0.85 step 0.05

symbols: {d: mm}
unknown:
  A_s: mm^2
  A_h: mm^2
  J_s: mm^4
  J_h: mm^4
  W_ratio: 1
  T_ratio: 1
  k_T_ratio: 1
display: {W_ratio: W_h/W_s, T_ratio: T_h/T_s, k_T_ratio: K_h/K_s}

equations:
  Area of the solid shaft: A_s = pi*d^2/4
  Area of the hollow shaft: A_h = pi*d^2*(1 - k^2)/4
  Weights at equal length and density: W_ratio = A_h/A_s
  Polar moment of the solid shaft: J_s = pi*d^4/32
  Polar moment of the hollow shaft: J_h = pi*d^4*(1 - k^4)/32
  Torques at equal stress and outer radius: T_ratio = J_h/J_s
  Stiffnesses at equal length and modulus: k_T_ratio = J_h/J_s

text: |
  A hollow shaft and a solid shaft have the same outside diameter $d$, the same length and the same
  material. The inside diameter of the hollow shaft is ${{ k }}d$.

figure:
  kind: section
  sections:
    - {diameter: d, caption: Solid}
    - {outer: d, inner: k*d, caption: Hollow}

parts:
  - ask: Find the ratio of the weight of the hollow shaft to that of the solid shaft.
    answer: W_ratio
    hints: [Compare the areas of the two cross-sections.]
  - ask: Find the ratio of the torque that the hollow shaft can carry to that of the solid shaft, at
      the same allowable shear stress.
    answer: T_ratio
    hints: [Both shafts reach the allowable stress at the same radius. What is left to differ in the torsion formula?]

mistakes:
  - name: Share lost for share left
    replace:
      Weights at equal length and density: W_ratio = 1 - A_h/A_s
      Torques at equal stress and outer radius: T_ratio = 1 - J_h/J_s
    feedback: That is the share that the bore takes away. The question asks for the share that is left.
  - name: Diameters not squared
    replace: {Area of the hollow shaft: A_h = pi*d^2*(1 - k)/4}
    feedback: Weight follows the area, which goes as the square of the diameter.
  - name: Section moduli subtracted
    replace: {Torques at equal stress and outer radius: T_ratio = 1 - k^3}
    feedback: Polar moments can be subtracted, but section moduli cannot. Find $J$ for the ring, and
      then divide by the outer radius.
  - name: Area factor for modulus factor
    replace: {Polar moment of the hollow shaft: J_h = pi*d^4*(1 - k^2)/32}
    feedback: Strength in torsion does not follow the area. The polar moment goes as the fourth power
      of the diameter.
  - name: Ratio inverted
    replace:
      Weights at equal length and density: W_ratio = A_s/A_h
      Torques at equal stress and outer radius: T_ratio = J_s/J_h
    feedback: That is solid to hollow. The question asks for hollow to solid.

approach: |
  The subscripts $h$ and $s$ mean hollow and solid, and $k$ is the ratio of the inside diameter to
  the outside.

solution: |
  The torsional stiffness $GJ/L$ falls in the same ratio as the strength. Both fall less than the
  weight, because the core that is removed is the least stressed part of the shaft.

examples:
  - given: {k: 0.5}
    expect: {W_ratio: 0.750, T_ratio: 0.9375, k_T_ratio: 0.9375}
