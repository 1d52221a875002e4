format: 2
title: Torque and weight lost by drilling a bar (US units)
topic: torsion/hollow-vs-solid
tags: [hollow, strength, us-units, family:bored-shaft]
difficulty: 1

given:
  d_o: 1..2.5 step 0.1 in
  d_i: 0.5..1.6 step 0.1 in
  tau_allow: 8..14 ksi

unknown:
  J_solid: in^4
  J_hollow: in^4
  T_solid: lbf*in
  T_hollow: lbf*in
  T_loss: '%'
  W_loss: '%'
display: {T_loss: \Delta T/T, W_loss: \Delta W/W}

equations:
  Polar moment before drilling: J_solid = pi*d_o^4/32
  Torque before drilling: tau_allow = T_solid*(d_o/2)/J_solid
  Polar moment after drilling: J_hollow = pi*(d_o^4 - d_i^4)/32
  Torque after drilling: tau_allow = T_hollow*(d_o/2)/J_hollow
  Share of the torque lost: T_loss = (T_solid - T_hollow)/T_solid
  Share of the area and weight lost: W_loss = d_i^2/d_o^2

require:
  - 0.49 <= d_i/d_o <= 0.76

text: |
  A solid steel bar of diameter {{ d_o }} works in torsion, with an allowable shear stress of
  {{ tau_allow }}. To lighten it, a concentric hole of diameter {{ d_i }} is drilled through its
  whole length.

figure:
  kind: section
  sections:
    - {diameter: d_o, caption: Before drilling}
    - {outer: d_o, inner: d_i, caption: After drilling}

parts:
  - ask: Find the allowable torque of the drilled bar.
    answer: T_hollow
    safe: down
    hints: [The greatest stress is still at the outer surface. Only the polar moment has changed.]
  - ask: By what percentage does drilling reduce the allowable torque?
    answer: T_loss
    tolerance: 2%
    hints: [Compare the drop in torque with the allowable torque of the solid bar.]
  - ask: By what percentage does drilling reduce the weight?
    answer: W_loss
    hints: [Compare the area of the hole with that of the solid section.]

mistakes:
  - name: Section moduli subtracted
    replace: {Torque after drilling: T_hollow = tau_allow*pi*(d_o^3 - d_i^3)/16}
    feedback: Polar moments can be subtracted, but section moduli cannot. Find $J$ for the ring, and
      then divide by the outer radius.
  - name: Diameter for radius
    replace:
      Torque before drilling: T_solid = tau_allow*J_solid/d_o
      Torque after drilling: T_hollow = tau_allow*J_hollow/d_o
    feedback: In $\tau = Tr/J$, the distance $r$ at the surface is half the diameter.
  - name: Stress at the bore
    replace: {Torque after drilling: T_hollow = tau_allow*J_hollow/(d_i/2)}
    feedback: The stress is least at the bore. The outer surface reaches the allowable stress first.
  - name: Saving as a share of the hollow shaft
    replace:
      Share of the torque lost: T_loss = (T_solid - T_hollow)/T_hollow
      Share of the area and weight lost: W_loss = d_i^2/(d_o^2 - d_i^2)
    feedback: A reduction is a share of the value before the change, which is that of the solid bar.
  - name: Share left for share lost
    replace:
      Share of the torque lost: T_loss = T_hollow/T_solid
      Share of the area and weight lost: W_loss = 1 - d_i^2/d_o^2
    feedback: That is the share that is left. The question asks for the share that is lost.
  - name: Diameters not squared
    replace: {Share of the area and weight lost: W_loss = d_i/d_o}
    feedback: Weight follows the area, which goes as the square of the diameter.

examples:
  - given: {d_o: 1.2 in, d_i: 0.6 in, tau_allow: 12 ksi}
    expect: {T_solid: 4071.5041 lbf*in, T_hollow: 3817.0351 lbf*in, T_loss: 6.25 %, W_loss: 25.0 %}
