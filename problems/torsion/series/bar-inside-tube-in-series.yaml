format: 2
title: Bar running back through a tube
topic: torsion/series
tags: [hollow, solid, stress, twist]
difficulty: 3

given:
  d_o: 60..80 step 5 mm
  d_i: 50..70 step 5 mm
  d: 30..45 step 5 mm
  L_bar: 0.8..1.2 step 0.1 m
  L_tube: 0.4..0.6 step 0.05 m
  T: 300..1200 step 50 N*m
pick:
  material:
    - {name: aluminium alloy, G: 27 GPa}
    - {name: brass, G: 40 GPa}
    - {name: steel, G: 80 GPa}

unknown:
  J_bar: mm^4
  J_tube: mm^4
  tau_bar: MPa
  tau_tube: MPa
  phi_bar: rad
  phi_tube: rad
  phi_A: deg

equations:
  Polar moment of the bar: J_bar = pi*d^4/32
  Polar moment of the tube: J_tube = pi*(d_o^4 - d_i^4)/32
  Stress in the bar: tau_bar = T*(d/2)/J_bar
  Stress in the tube: tau_tube = T*(d_o/2)/J_tube
  Twist of the bar: phi_bar = T*L_bar/(G*J_bar)
  Twist of the tube: phi_tube = T*L_tube/(G*J_tube)
  Twists add: phi_A = phi_bar + phi_tube

require:
  - 4 mm <= d_o - d_i <= 16 mm
  - d_i - d >= 9 mm
  - 25 MPa <= tau_bar <= 85 MPa
  - tau_tube <= 85 MPa
  - phi_tube >= 0.05*phi_bar
  - phi_A <= 10 deg

text: |
  A tube CB, {{ L_tube }} long, has an outside diameter of {{ d_o }} and an inside diameter of
  {{ d_i }}. It is fixed at C and closed at B by a rigid plate, which is free to turn. A solid bar AB,
  {{ d }} in diameter and {{ L_bar }} long, is joined to the plate. It runs back along the axis of the
  tube without touching it, and out past C. A torque of {{ T }} acts at the bar's free end A. Both
  members are of {{ material }}, with $G = {{ G }}$.

figure:
  kind: bar_in_tube
  diameter: d
  outer: d_o
  inner: d_i
  bar_length: L_bar
  tube_length: L_tube
  torque: T
  names: [A, B, C]

parts:
  - ask: Find the greatest shear stress in the tube.
    answer: tau_tube
    marks: 2
    hints: [Follow the torque from A to the support. Has it more than one path?]
  - ask: Find the angle through which A turns.
    answer: phi_A
    marks: 2
    hints: ['Find how far the plate turns, and then how far A turns relative to the plate.']

mistakes:
  - name: Series taken for parallel
    replace:
      Stress in the tube: tau_tube = T*(J_tube/L_tube)/(J_tube/L_tube + J_bar/L_bar)*(d_o/2)/J_tube
      Twists add: phi_A = T/(G*J_bar/L_bar + G*J_tube/L_tube)
    feedback: One member lies inside the other, but they do not share the torque. All of it passes
      along the bar, through the plate, and back along the tube.
  - name: Bore ignored
    replace: {Polar moment of the tube: J_tube = pi*d_o^4/32}
    feedback: The tube is hollow. Subtract the polar moment of its bore.
  - name: Diameter for radius
    replace: {Stress in the tube: tau_tube = T*d_o/J_tube}
    feedback: In $\tau = Tr/J$, the distance $r$ at the surface is half the diameter.
  - name: One segment only
    replace: {Twists add: phi_A = phi_bar}
    feedback: That is the turn of A relative to the plate. The plate turns too, as the tube twists.
  - name: Twists subtracted
    replace: {Twists add: phi_A = abs(phi_bar - phi_tube)}
    feedback: The tube runs the other way, but it lets the plate turn in the sense of the applied
      torque, and the bar twists further in that same sense.

examples:
  - given: {d_o: 70 mm, d_i: 60 mm, d: 40 mm, L_bar: 1.0 m, L_tube: 0.5 m, T: 1000 N*m, G: 27 GPa}
    expect: {tau_bar: 79.577472 MPa, tau_tube: 32.263083 MPa, phi_A: 9.4214947 deg}
