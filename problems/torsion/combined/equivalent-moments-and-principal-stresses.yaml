format: 2
title: Equivalent moments and principal stresses in a shaft
topic: torsion/combined
tags: [bending, principal-stress, solid, family:equivalent-torque]
difficulty: 2

given:
  d: 50..120 step 5 mm
  M: 1..8 step 0.5 kN*m
  T: 1..10 step 0.5 kN*m

unknown: {T_e: kN*m, M_e: kN*m, sigma_1: MPa, sigma_2: signed MPa, tau_max: MPa}

equations:
  Equivalent torque: T_e = sqrt(M^2 + T^2)
  Equivalent bending moment: M_e = (M + T_e)/2
  Major principal stress: sigma_1 = 32*M_e/(pi*d^3)
  Minor principal stress: sigma_2 = 16*(M - T_e)/(pi*d^3)
  Greatest shear stress: tau_max = 16*T_e/(pi*d^3)

require:
  - 0.4 <= M/T <= 1.5
  - 40 MPa <= sigma_1 <= 140 MPa

text: |
  At one section of a solid steel shaft of diameter $d = {{ d }}$, the bending moment is
  $M = {{ M }}$ and the torque is $T = {{ T }}$. Consider the point on the surface where the bending
  stress is greatest in tension. Tensile stress is positive.
figure: {kind: shaft, diameter: d, torque: T, moment: M}

parts:
  - ask: Find the equivalent torque $T_e$, which acting alone would give the same greatest shear stress.
    answer: T_e
    hints: [The radius of Mohr's circle combines half the bending stress with the shear stress.]
  - ask: Find the major principal stress.
    answer: sigma_1
    hints: [Put the equivalent bending moment, the mean of $M$ and $T_e$, into the bending formula.]
  - ask: Find the minor principal stress in the plane of the surface, with its sign.
    answer: sigma_2
    hints: [Take the radius of Mohr's circle from the stress at its centre.]
  - ask: Find the greatest shear stress on any plane through the point.
    answer: tau_max
    hints: [Put the equivalent torque into the torsion formula.]

mistakes:
  - name: Moment and torque added
    replace: {Equivalent torque: T_e = M + T}
    feedback: Bending gives a normal stress and torsion a shear stress. They combine as the sides of
      a right-angled triangle, not as a sum.
  - name: Half left out
    replace: {Equivalent bending moment: M_e = M + T_e}
    feedback: The equivalent bending moment is half of $M + \sqrt{M^2 + T^2}$.
  - name: Bending ignored
    replace: {Greatest shear stress: tau_max = 16*T/(pi*d^3)}
    feedback: That is the shear stress on the cross-section. With bending too, an inclined plane
      carries more.
  - name: Equivalent torque for equivalent moment
    replace: {Equivalent bending moment: M_e = T_e}
    feedback: The equivalent torque gives the greatest shear stress. The principal stress follows from
      the equivalent bending moment, which is smaller.
  - name: Normal stress not halved
    replace: {Minor principal stress: sigma_2 = 16*(2*M - T_e)/(pi*d^3)}
    feedback: The centre of Mohr's circle is at half the bending stress, not at all of it.
  - name: Bending modulus for polar modulus
    replace:
      Minor principal stress: sigma_2 = 32*(M - T_e)/(pi*d^3)
      Greatest shear stress: tau_max = 32*T_e/(pi*d^3)
    feedback: The radius of Mohr's circle is $16T_e/(\pi d^3)$, and its centre is at $16M/(\pi d^3)$.

examples:
  - given: {d: 80 mm, M: 2.5 kN*m, T: 4 kN*m}
    expect:
      M_e: 3.6084953 kN*m
      T_e: 4.7169906 kN*m
      sigma_1: 71.788733 MPa
      sigma_2: -22.052813 MPa
      tau_max: 46.920773 MPa
