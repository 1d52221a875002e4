format: 2
title: Weight saved by a hollow shaft of equal strength
topic: torsion/hollow-vs-solid
tags: [hollow, strength, ratio, family:weight-saved]
difficulty: 2

given:
  k: 0.5..0.85 step 0.05

symbols: {d: mm}
unknown: {Z_p: mm^3, d_o: mm, d_ratio: 1, W_ratio: 1, saving: '%'}
display: {d_ratio: n, W_ratio: w, saving: s}

equations:
  Polar section modulus of the solid shaft: Z_p = pi*d^3/16
  Same modulus for the hollow shaft: Z_p = pi*d_o^3*(1 - k^4)/16
  Ratio of the outside diameters: d_ratio = d_o/d
  Ratio of the areas and weights: W_ratio = d_ratio^2*(1 - k^2)
  Weight saved: saving = 1 - W_ratio

text: |
  A solid shaft of diameter $d$ is replaced by a hollow shaft of the same material and length, which
  carries the same torque with the same greatest shear stress. The inside diameter of the hollow shaft
  is {{ k }} times its outside diameter $d_o$.

figure:
  kind: section
  sections:
    - {diameter: {value: d, sketch: 0.85}, caption: Solid}
    - {outer: d_o, inner: k*d_o, caption: Hollow}

parts:
  - ask: Find the ratio $d_o/d$.
    answer: d_ratio
    tolerance: 0.5%
    hints: [Equal torque at equal peak stress calls for equal polar section moduli.]
  - ask: What percentage of the solid shaft's weight is saved?
    answer: saving
    tolerance: 1.5%
    hints: ['Compare the areas of the two cross-sections, allowing for the change in outside diameter.']

mistakes:
  - name: Polar moment for section modulus
    replace: {Same modulus for the hollow shaft: d^4 = d_o^4*(1 - k^4)}
    feedback: Equal polar moments make the shafts equally stiff. To be equally strong they need the
      same polar moment divided by outer radius, and their radii differ.
  - name: Section moduli subtracted
    replace: {Same modulus for the hollow shaft: Z_p = pi*d_o^3*(1 - k^3)/16}
    feedback: Polar moments can be subtracted, but section moduli cannot. Find $J$ for the ring, and
      then divide by the outer radius.
  - name: Area factor for modulus factor
    replace: {Same modulus for the hollow shaft: Z_p = pi*d_o^3*(1 - k^2)/16}
    feedback: Strength in torsion does not follow the area. The polar moment goes as the fourth power
      of the diameter.
  - name: Growth in diameter ignored
    replace: {Ratio of the areas and weights: W_ratio = 1 - k^2}
    feedback: That is the saving from boring out a shaft of the same outside diameter. The hollow
      shaft must be a little larger to be as strong.
  - name: Share left for share lost
    replace: {Weight saved: saving = W_ratio}
    feedback: That is the share of the weight that is left. The question asks for the share that is saved.

approach: |
  Let $k$ be the ratio of the inside diameter to the outside. The length and the density are the
  same for both shafts, so their weights are as their areas.

examples:
  - given: {k: 0.75}
    expect: {d_ratio: 1.1351867, W_ratio: 0.5637839, saving: 43.62161 %}
