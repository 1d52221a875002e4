title: Strength and stiffness of hollow and solid shafts of equal weight
topic: torsion/hollow-vs-solid
tags: [hollow, strength, stiffness, ratio]
difficulty: 2

given:
  k: 0.4..0.8 step 0.05

unknown: {n: 1, J_ratio: 1, T_ratio: 1, k_T_ratio: 1}
display: {J_ratio: j, T_ratio: T_h/T_s, k_T_ratio: K_h/K_s}

equations:
  Equal areas: n^2*(1 - k^2) = 1
  Ratio of the polar moments: J_ratio = n^4*(1 - k^4)
  Torques at equal stress: T_ratio = J_ratio/n
  Stiffnesses at equal length and modulus: k_T_ratio = J_ratio

text: |
  A hollow shaft and a solid shaft have the same material, length and weight. The inside diameter of
  the hollow shaft is {{ k }} times its outside diameter.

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
    replace: {Equal areas: n = 1}
    feedback: That compares shafts of the same outside diameter. To weigh as much as the solid shaft,
      the hollow one must be larger.
  - name: Polar moment for section modulus
    replace: {Torques at equal stress: T_ratio = J_ratio}
    feedback: At a given stress the torque is in proportion to the polar moment divided by the outer
      radius, and the two radii differ.
  - name: Section modulus for polar moment
    replace: {Stiffnesses at equal length and modulus: k_T_ratio = J_ratio/n}
    feedback: That is the ratio of the strengths. Stiffness is $GJ/L$, with no division by the radius.
  - name: Bore ignored
    replace: {Ratio of the polar moments: J_ratio = n^4}
    feedback: That takes the larger shaft as solid. Subtract the polar moment of its bore.
  - name: Ratio inverted
    replace:
      Torques at equal stress: T_ratio = n/J_ratio
      Stiffnesses at equal length and modulus: k_T_ratio = 1/J_ratio
    feedback: That is solid to hollow. The question asks for hollow to solid.

examples:
  - given: {k: 0.7}
    expect: {T_ratio: 2.0864173, k_T_ratio: 2.9215686}
