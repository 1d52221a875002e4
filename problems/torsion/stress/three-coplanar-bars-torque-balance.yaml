format: 2
title: Three bars in one plane with balanced torques (US units)
topic: torsion/stress
tags: [solid, stress, us-units]
difficulty: 3

given:
  d: 0.375..0.75 step 0.125 in
  d_disk: 2.5..5 step 0.5 in
  F_1: 16..60 step 2 lbf

unknown: {T_1: lbf*in, T_2: lbf*in, T_3: lbf*in, J: in^4, tau_max: psi}
display: {d_disk: D}

equations:
  Couple on disc 1: T_1 = F_1*d_disk
  Balance of moments about the axis of bar 1: T_1 = T_3*cos(45 deg)
  Balance of moments about the axis of bar 2: T_2 = T_3*sin(45 deg)
  Polar moment: J = pi*d^4/32
  Torsion formula for bar 3: tau_max = T_3*(d/2)/J

require:
  - 2500 psi <= tau_max <= 12000 psi

text: |
  Three solid steel bars, each of diameter {{ d }}, lie in one plane and are welded together at one
  end. Bars 1 and 2 are at right angles, and bar 3 makes 135° with each of them. The outer end of each
  bar carries a disc of diameter {{ d_disk }}, square to the bar. Two equal and opposite forces,
  tangent to the rim of each disc at the ends of a diameter, twist its bar.

  The forces on disc 1 are each {{ F_1 }}. Those on the other discs keep the assembly in equilibrium,
  and there is no other load or support. Neglect the stress concentration at the joint.
figure:
  kind: junction
  bars:
    - {name: "1", angle: 135 deg, torque: T_1}
    - {name: "2", angle: 225 deg, torque: T_2}
    - {name: "3", angle: 0 deg, torque: T_3}

parts:
  - ask: Find the magnitude of the torque in bar 3.
    answer: T_3
    hints: [Draw each torque as a vector along its bar. The three vectors must add up to zero.]
  - ask: Find the greatest shear stress in any of the bars.
    answer: tau_max
    hints: [The bars are alike, so look for the one with the greatest torque.]

mistakes:
  - name: One force only
    replace: {Couple on disc 1: T_1 = F_1*d_disk/2}
    feedback: That counts the moment of one force about the axis. Both forces twist the bar the same
      way.
  - name: Torques added as numbers
    replace: {Balance of moments about the axis of bar 1: T_3 = 2*T_1}
    feedback: The torques in bars 1 and 2 act about different axes, so they add as vectors at right
      angles.
  - name: Diameter of the disc for its radius
    replace: {Couple on disc 1: T_1 = 2*F_1*d_disk}
    feedback: Each force acts at the radius of the disc, so the couple is one force times the
      diameter.
  - name: Stress in the wrong bar
    replace: {Torsion formula for bar 3: tau_max = T_1*(d/2)/J}
    feedback: That is the stress in bar 1. Compare the torques in all three bars.

approach: |
  Let $D$ be the diameter of a disc.
  Each torque is a vector along its bar, and the three must close into a triangle. That triangle is
  right-angled and isosceles, so bars 1 and 2 carry equal torques, and bar 3, the hypotenuse,
  carries the most.

examples:
  - given: {d: 0.5 in, d_disk: 3.0 in, F_1: 28 lbf}
    expect: {T_3: 118.79394 lbf*in, tau_max: 4840.1005 psi}
