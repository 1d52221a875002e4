format: 2
title: Twist and stress of a tapered shaft
topic: torsion/taper
tags: [taper, stress, twist]
difficulty: 3

given:
  d_1: 35..60 step 5 mm
  d_2: 50..100 step 5 mm
  L: 0.75..2 step 0.25 m
  T: 400..2000 step 100 N*m
  G: 80 GPa

unknown: {phi: deg, tau_max: MPa}

equations:
  Torsion formula at the small end: tau_max = 16*T/(pi*d_1^3)
  Sum of the twists of thin slices: phi = integral(32*T/(pi*G*(d_1 + (d_2 - d_1)*x/L)^4), x, 0, L)

require:
  - 1.3 <= d_2/d_1 <= 2
  - 25 MPa <= tau_max <= 90 MPa

text: |
  The diameter of a solid steel shaft grows uniformly from {{ d_1 }} at one end to {{ d_2 }} at the
  other, over a length of {{ L }}. Equal and opposite torques of {{ T }} act at its ends.
  Take $G = {{ G }}$.
figure: {kind: shaft, length: L, diameter: d_1, end_diameter: d_2, torque: T}

parts:
  - ask: Find the greatest shear stress in the shaft.
    answer: tau_max
    hints: ['Every section carries the same torque. Which is the weakest?']
  - ask: Find the angle of twist of one end relative to the other.
    answer: phi
    marks: 2
    hints:
      - A slice of length $\mathrm{d}x$ twists by $T\,\mathrm{d}x/(GJ)$, where the polar moment $J$
        depends on the distance $x$ from the small end.

mistakes:
  - name: Mean diameter used
    replace:
      Torsion formula at the small end: tau_max = 16*T/(pi*((d_1 + d_2)/2)^3)
      Sum of the twists of thin slices: phi = 32*T*L/(pi*G*((d_1 + d_2)/2)^4)
    feedback: The mean diameter will not do. Stress goes as $1/d^3$ and twist as $1/d^4$, so the thin
      end counts for far more than the thick end.
  - name: Stress at the large end
    replace: {Torsion formula at the small end: tau_max = 16*T/(pi*d_2^3)}
    feedback: That is the stress at the large end, where it is least. The same torque acts on the
      small end.
  - name: Small diameter throughout
    replace: {Sum of the twists of thin slices: phi = 32*T*L/(pi*G*d_1^4)}
    feedback: That is the twist of a shaft as thin as the small end all along. Integrate along the taper.

approach: |
  Let $x$ be the distance of a thin slice from the small end, whose diameter is $d_1$.

examples:
  - given: {d_1: 40 mm, d_2: 60 mm, L: 1.5 m, T: 800 N*m, G: 80 GPa}
    expect: {phi: 1.6042521 deg, tau_max: 63.661977 MPa}
