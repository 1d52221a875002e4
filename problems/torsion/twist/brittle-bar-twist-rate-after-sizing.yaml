format: 2
title: Rate of twist of a cast-iron bar sized on three allowable stresses
topic: torsion/twist
tags: [solid, strength, twist, principal-stress, family:brittle-bar]
difficulty: 3

given:
  T: 0.8..4 step 0.2 kN*m
  sigma_c_allow: 100..150 step 10 MPa
  sigma_t_allow: 25..50 step 5 MPa
  tau_allow: 30..45 step 5 MPa
  G: 40 GPa

unknown: {tau_max: MPa, d: mm, J: mm^4, theta: deg/m}
display: {sigma_c_allow: sigma_c, sigma_t_allow: sigma_t}

equations:
  Limit on the stress in pure shear: tau_max = min(sigma_t_allow, tau_allow)
  Torsion formula: tau_max = 16*T/(pi*d^3)
  Polar moment: J = pi*d^4/32
  Rate of twist: theta = T/(G*J)

require:
  # Cast iron is strongest in compression, so only the other two limits compete.
  - sigma_c_allow > max(sigma_t_allow, tau_allow)
  - 0.65 <= tau_allow/sigma_t_allow <= 1.45
  # Shear governs about one draw in five, so that it seldom pays to overlook the tension.
  - tau_allow > sigma_t_allow or tau_allow/sigma_t_allow <= 0.72

text: |
  A solid circular cast-iron bar is to carry a torque of {{ T }} and no other load. On no plane may
  the stress exceed {{ sigma_c_allow }} in compression, {{ sigma_t_allow }} in tension or
  {{ tau_allow }} in shear. The bar is made with exactly the least diameter that meets all three limits.
  Take the shear modulus as $G = {{ G }}$.
solution_figure:
  kind: group
  figures:
    - {kind: element, tau: tau_max}
    - kind: element
      angle: 45 deg
      sigma_x: {value: tau_max, label: value}
      sigma_y: {value: -tau_max, label: value}
  captions: [Along and across the axis, At 45° to the axis]

parts:
  - ask: Find the angle of twist per unit length of the bar under that torque.
    answer: theta
    marks: 2
    hints:
      - In pure shear, how large are the tension and the compression on planes at 45° to the axis?
      - Size the bar on the limit that is reached first, and then find its polar moment.

mistakes:
  - name: Larger limit chosen
    replace:
      Limit on the stress in pure shear: tau_max = max(sigma_t_allow, tau_allow)
    feedback: That bar breaks one of the limits. In pure shear the greatest tension equals the
      greatest shear stress, so the lower limit governs.
  - name: Sized on compression
    replace: {Limit on the stress in pure shear: tau_max = sigma_c_allow}
    feedback: The bar would be overstressed in tension and in shear long before it reached the limit
      in compression.
  - name: Tensile limit halved
    replace:
      Limit on the stress in pure shear: tau_max = min(sigma_t_allow/2, tau_allow)
    feedback: The greatest shear stress is half the tension in a tensile test. In torsion the two
      are equal.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: The second moment of area, with 64 below the line, is for bending. Torsion uses the
      polar moment, which is twice as large.
  - name: Twist left in radians
    replace: {Rate of twist: theta = T/(G*J)*(pi/180)}
    feedback: That is the value in radians. Multiply it by $180/\pi$ to have it in degrees.

approach: |
  In pure shear, planes at 45° to the axis carry a tension and a compression, each equal to the
  shear stress on the cross-section. The lowest of the three limits therefore governs. That in
  compression is the highest, so compare the limit in tension, $\sigma_t$, with that in shear.

examples:
  - given:
      T: 2.2 kN*m
      sigma_c_allow: 100 MN/m^2
      sigma_t_allow: 50 MN/m^2
      tau_allow: 35 MN/m^2
      G: 40 GN/m^2
    expect: {theta: 1.4657248 deg/m}
