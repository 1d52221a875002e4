format: 2
title: Shaft with four gears, solid and with a set bore (US units)
topic: torsion/design
tags: [gears, hollow, strength, us-units, family:largest-torque]
difficulty: 3

given:
  T_A: -14000..-5000 step 1000 lbf*in
  T_B: 14000..24000 step 1000 lbf*in
  T_C: -7000..-2000 step 1000 lbf*in
  tau_allow: 8000..12000 step 1000 psi
  d_i: [1 in, 1.25 in, 1.5 in]

unknown:
  T_D: signed lbf*in
  T_AB: signed lbf*in
  T_BC: signed lbf*in
  T_CD: signed lbf*in
  T_max: lbf*in
  d: in
  d_o: in

equations:
  Equilibrium: T_A + T_B + T_C + T_D = 0
  Torque in AB: T_AB = -T_A
  Torque in BC: T_BC = T_AB - T_B
  Torque in CD: T_CD = T_BC - T_C
  Largest torque: T_max = max(abs(T_AB), abs(T_BC))
  Solid shaft: tau_allow = 16*T_max/(pi*d^3)
  Hollow shaft: tau_allow = 16*T_max*d_o/(pi*(d_o^4 - d_i^4))

require:
  - T_D <= -2000 lbf*in
  # Gear C takes off part of the torque in BC, so CD never governs.
  - abs(T_CD) < abs(T_BC)
  - abs(T_AB) != abs(T_BC)
  - d_i <= 0.75*d_o

text: |
  A steel shaft of uniform section turns at constant speed and carries four gears, in the order
  A, B, C, D. Gear B drives the shaft with a torque of {{ T_B }}. Gears A, C and D take off
  {{ T_A|abs }}, {{ T_C|abs }} and {{ T_D|abs }}. The allowable shear stress is {{ tau_allow }}.
  Neglect bending.
figure:
  kind: shaft
  diagram: solution
  stations:
    - {name: A, wheel: gear, torque: {value: T_A, label: value}}
    - {name: B, wheel: gear, torque: {value: T_B, label: value}}
    - {name: C, wheel: gear, torque: {value: T_C, label: value}}
    - {name: D, wheel: gear, torque: {value: T_D, label: value}}

parts:
  - ask: Find the magnitude of the largest internal torque in the shaft.
    answer: T_max
    hints: [Cut the shaft between each pair of gears and add up the torques on one side.]
  - ask: Find the least diameter of a solid shaft.
    answer: d
    safe: up
    hints: [A uniform shaft is sized for its most heavily loaded length.]
  - ask: Find the least outside diameter $d_o$ of a hollow shaft whose inside diameter is {{ d_i }}.
    answer: d_o
    marks: 2
    tolerance: 0.5%
    safe: up
    hints: [The torsion formula gives a quartic in $d_o$. Start your trials from the solid diameter.]

mistakes:
  - name: Largest applied torque used
    replace: {Largest torque: T_max = T_B}
    feedback: No length of the shaft carries the whole of the driving torque. It divides at B, part
      going to A and the rest towards C and D.
  - name: Wrong length taken as critical
    replace: {Largest torque: 'T_max = min(abs(T_AB), abs(T_BC))'}
    feedback: Another length carries more than that. Find the torque on both sides of the driving gear,
      and compare their magnitudes.
  - name: Bending formula for stress
    replace:
      Solid shaft: tau_allow = 32*T_max/(pi*d^3)
      Hollow shaft: tau_allow = 32*T_max*d_o/(pi*(d_o^4 - d_i^4))
    feedback: That uses the second moment of area, which is for bending. Torsion uses the polar
      moment, which is twice as large.
  - name: Bore ignored
    replace: {Hollow shaft: tau_allow = 16*T_max/(pi*d_o^3)}
    feedback: That is the diameter of the solid shaft. The bore weakens the section, so the hollow
      shaft must be a little larger.
  - name: Section moduli subtracted
    replace: {Hollow shaft: tau_allow = 16*T_max/(pi*(d_o^3 - d_i^3))}
    feedback: Polar moments can be subtracted, but section moduli cannot. Find $J$ for the ring, and
      then divide by the outer radius.

approach: |
  Take the driving torque as positive. Each internal torque is the sum of the applied torques on the
  D side of the cut. That balances the sum on the A side, so work from A and change the sign. Gear C
  takes off part of the torque in BC, so CD carries less, and only AB and BC need be compared.

examples:
  - given:
      T_A: -8000 lbf*in
      T_B: 19000 lbf*in
      T_C: -4000 lbf*in
      tau_allow: 10000 psi
      d_i: 1.0 in
    expect: {T_D: -7000 lbf*in, T_max: 11000 lbf*in, d: 1.7760462 in, d_o: 1.8319521 in}
