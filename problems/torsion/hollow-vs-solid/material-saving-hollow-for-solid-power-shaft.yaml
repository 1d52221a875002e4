format: 2
title: Material saved by making a power shaft hollow
topic: torsion/hollow-vs-solid
tags: [hollow, power, strength, family:weight-saved, family:peak-torque]
difficulty: 3

given:
  P: 300..1500 step 50 kW
  omega: [90 rpm, 100 rpm, 120 rpm, 150 rpm, 180 rpm, 240 rpm]
  tau_allow: 50..80 step 5 MPa
  peak_factor: [1.2, 1.25, 1.3, 1.4, 1.5]
  k: 0.5..0.75 step 0.05

unknown: {T_mean: kN*m, T_max: kN*m, d: mm, d_o: mm, d_i: mm, saving: %}
display: {peak_factor: f, saving: s}

in_equations: {omega: radians}
equations:
  Power: P = T_mean*omega
  Peak torque: T_max = peak_factor*T_mean
  Strength of the solid shaft: tau_allow = 16*T_max/(pi*d^3)
  Strength of the hollow shaft: tau_allow = 16*T_max/(pi*d_o^3*(1 - k^4))
  Bore: d_i = k*d_o
  Material saved: saving = 1 - (d_o^2 - d_i^2)/d^2

text: |
  A mill drive shaft transmits a mean power of {{ P }} at {{ omega }}. In each revolution the peak
  torque is {{ peak_factor }} times the mean torque, and the shear stress may at no time exceed
  {{ tau_allow }}. Two designs of the same length and material are compared: a solid shaft, and a
  hollow one whose inside diameter is {{ k }} times its outside diameter.

figure:
  kind: section
  sections:
    - {diameter: {value: d, sketch: 0.85}, caption: Solid}
    - {outer: d_o, inner: k*d_o, caption: Hollow}

parts:
  - ask: Find the least diameter of the solid shaft.
    answer: d
    marks: 2
    safe: up
    hints: [The power gives the mean torque. The shaft must be sized for the peak.]
  - ask: Find the least outside diameter of the hollow shaft.
    answer: d_o
    tolerance: 0.5%
    safe: up
    hints: [The bore multiplies the polar section modulus by $1 - k^4$ with $k = d_i/d_o$.]
  - ask: For exactly those diameters, what percentage of the solid shaft's material does the hollow
      design save?
    answer: saving
    tolerance: 2%
    hints: [The lengths are equal. Compare the areas of the two cross-sections.]

mistakes:
  - name: Sized for the mean torque
    replace: {Peak torque: T_max = T_mean}
    feedback: That sizes the shaft for the mean torque. The stress must stay within its limit at the
      peak of each revolution.
  - name: Area factor for modulus factor
    replace: {Strength of the hollow shaft: tau_allow = 16*T_max/(pi*d_o^3*(1 - k^2))}
    feedback: The factor $1 - k^2$ belongs to the area. The polar moment goes as the fourth power of
      diameter, so its factor is $1 - k^4$.
  - name: Saving as a share of the hollow shaft
    replace: {Material saved: saving = d^2/(d_o^2 - d_i^2) - 1}
    feedback: That is how much heavier the solid shaft is than the hollow one. A saving is a share
      of the solid shaft's material.
  - name: Growth in diameter ignored
    replace: {Material saved: saving = d_i^2/d_o^2}
    feedback: That is the saving from boring out a shaft of the same outside diameter. The hollow
      shaft must be a little larger to be as strong.

approach: |
  Let $f$ be the ratio of the peak torque to the mean, and $k$ that of the hollow shaft's inside
  diameter to its outside diameter.

examples:
  - given: {P: 1000 kW, omega: 120 rpm, tau_allow: 80 N/mm^2, peak_factor: 1.25, k: 0.6}
    expect:
      T_mean: 79.577472 kN*m
      T_max: 99.471839 kN*m
      d: 185.00924 mm
      d_o: 193.77026 mm
      d_i: 116.26216 mm
      saving: 29.795106 %
