format: 2
title: Diameter of a shaft under bending and torsion
topic: torsion/combined
tags: [solid, bending, strength, principal-stress]
difficulty: 2

given:
  M: 1..8 step 0.5 kN*m
  T: 1..10 step 0.5 kN*m
  sigma_allow: 80..110 step 5 MPa
  tau_allow: 45..70 step 5 MPa

unknown: {T_e: kN*m, M_e: kN*m, d_normal: mm, d_shear: mm, d: mm}

equations:
  Equivalent torque: T_e = sqrt(M^2 + T^2)
  Equivalent bending moment: M_e = (M + T_e)/2
  Limit on principal stress: sigma_allow = 32*M_e/(pi*d_normal^3)
  Limit on shear stress: tau_allow = 16*T_e/(pi*d_shear^3)
  Both limits: d = max(d_normal, d_shear)

require:
  - 0.4 <= M/T <= 2
  - 0.49 <= tau_allow/sigma_allow <= 0.76
  # Far enough apart that the wrong limit gives a wrong answer.
  - abs(d_normal - d_shear) >= 0.02*d

text: |
  The critical section of a solid steel shaft carries a bending moment $M = {{ M }}$ and a torque
  $T = {{ T }}$. The greatest principal stress may not exceed {{ sigma_allow }}, and the greatest shear
  stress on any plane may not exceed {{ tau_allow }}.
figure: {kind: shaft, diameter: d, torque: T, moment: M}

parts:
  - ask: Find the least diameter that meets both limits.
    answer: d
    marks: 2
    tolerance: 0.5%
    safe: up
    hints:
      - The principal stress follows from the equivalent bending moment, and the greatest shear stress
        from the equivalent torque.
      - Find the diameter that each limit needs by itself.

mistakes:
  - name: Smaller diameter chosen
    replace:
      Both limits: d = min(d_normal, d_shear)
    feedback: That diameter meets one limit and breaks the other. The larger of the two governs.
  - name: Moment and torque added
    replace: {Equivalent torque: T_e = M + T}
    feedback: Bending gives a normal stress and torsion a shear stress. So $M$ and $T$ combine as
      the sides of a right-angled triangle, not as a sum.
  - name: Half left out
    replace: {Equivalent bending moment: M_e = M + T_e}
    feedback: The equivalent bending moment is half of $M + \sqrt{M^2 + T^2}$.
  - name: Loads taken separately
    replace:
      Equivalent torque: T_e = T
      Equivalent bending moment: M_e = M
    feedback: That sizes the shaft for each load alone. They act together, and inclined planes carry
      more stress than either causes.

examples:
  - given: {M: 3 kN*m, T: 4 kN*m, sigma_allow: 100 MPa, tau_allow: 55 MPa}
    expect: {d_normal: 74.134444 mm, d_shear: 77.361665 mm, d: 77.361665 mm}
