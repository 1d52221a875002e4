format: 2
title: Stress in an axle from a weight on an arm (US units)
topic: torsion/stress
tags: [solid, stress, us-units]
difficulty: 1

given:
  d: 0.5..1 step 0.125 in
  b: 3..8 step 0.5 in
  W: 50..200 step 10 lbf

unknown: {T: lbf*in, J: in^4, tau_max: psi}

equations:
  Torque: T = W*b
  Polar moment: J = pi*d^4/32
  Torsion formula: tau_max = T*(d/2)/J

require:
  - 3000 psi <= tau_max <= 12000 psi

text: |
  A horizontal solid steel axle of diameter {{ d }} is locked against turning at one end. A
  horizontal arm is keyed to its other end, at right angles to it. A weight of {{ W }} hangs from the
  arm, {{ b }} from the axis of the axle. A bearing beside the arm supports the axle, so that
  bending and direct shear may be neglected.
figure: {kind: couple, diameter: d, arm: b, force: W, arms: 1}

parts:
  - ask: Find the greatest shear stress in the axle.
    answer: tau_max
    hints: [The torque is the moment of the weight about the axis of the axle.]

mistakes:
  - name: Diameter for radius
    replace: {Torsion formula: tau_max = T*d/J}
    feedback: Shear stress is proportional to the distance from the axis. At the surface that
      distance is half the diameter.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi/2$ times the fourth power of the *radius*. With a diameter,
      the factor is $\pi/32$.
  - name: Distance taken as a diameter
    replace: {Torque: T = W*b/2}
    feedback: The distance given is already measured from the axis, so all of it is the lever arm.
  - name: Direct shear for torsion
    replace: {Torsion formula: tau_max = 4*W/(pi*d^2)}
    feedback: That is the weight spread over the section. The weight acts off the axis, so it twists
      the axle.

examples:
  - given: {d: 0.625 in, b: 4.0 in, W: 100 lbf}
    expect: {T: 400 lbf*in, tau_max: 8344.3027 psi}
