format: 2
title: Normal stresses in a shaft under torque alone
topic: torsion/stress
tags: [solid, stress, principal-stress, formula]
difficulty: 1

symbols: {T: N*m, d: mm}

unknown: {tau: MPa, sigma_section: signed MPa, sigma_1: MPa}
display: {sigma_section: sigma_x}

equations:
  No axial force or bending moment: sigma_section = 0 MPa
  Torsion formula: tau = 16*T/(pi*d^3)
  Principal stress in pure shear: sigma_1 = tau

text: |
  A solid circular shaft of diameter $d$ carries equal and opposite torques $T$ at its ends, and no
  other load. It stays elastic. Consider a point on its surface, well away from the ends.
figure: {kind: shaft, diameter: d, torque: -T}
solution_figure:
  kind: group
  figures:
    - {kind: element, tau: tau}
    - kind: element
      angle: 45 deg
      sigma_x: {value: sigma_1, label: '$\sigma_1 = \tau$'}
      sigma_y: {value: -sigma_1, label: '$|\sigma_2| = \tau$'}
  captions: [Along and across the axis, At 45° to the axis]

parts:
  - ask: What is the magnitude of the normal stress at that point on the plane perpendicular to the axis?
    choices:
      - text: $0$
        correct: true
        feedback: A torque is carried by stresses that lie in the cross-section, not by any normal to it.
      - text: $\dfrac{16T}{\pi d^3}$
        feedback: The torsion formula gives a stress that acts along the cross-section, not normal to it.
      - text: $\dfrac{32T}{\pi d^3}$
        feedback: A bending moment of this size would give that normal stress. A torque does not bend the shaft.
      - text: $\dfrac{8T}{\pi d^3}$
        feedback: That normal stress is found only on an inclined plane, not on the cross-section.
      - text: $\dfrac{64T}{\pi d^3}$
        feedback: That is the bending formula with the diameter for the radius. The shaft is not bent.
      - text: $\dfrac{4T}{\pi d^3}$
        feedback: That spreads a force $T/d$ over the area. A torque has no force along the axis.
    hints: [What force or moment would a normal stress on the cross-section add up to?]
  - ask: Give the greatest tensile stress on any plane through that point, in terms of $T$ and $d$.
    answer: sigma_1
    hints: [Draw Mohr's circle for an element whose sides lie along and across the shaft.]

mistakes:
  - name: Bending formula for stress
    replace: {Torsion formula: tau = 32*T/(pi*d^3)}
    feedback: The section modulus for bending is half the polar modulus, which is the one for
      torsion.
  - name: Principal stress halved
    replace: {Principal stress in pure shear: sigma_1 = tau/2}
    feedback: No halving is needed. Find the centre and the radius of Mohr's circle for an element
      that carries shear stress alone.
  - name: Shear stresses added as vectors
    replace: {Principal stress in pure shear: sigma_1 = sqrt(2)*tau}
    feedback: Add forces, not stresses. The inclined face of a wedge is larger than each of the two
      faces that carry the shear.

approach: |
  The surface is in pure shear, so Mohr's circle is centred on the origin. The cross-section carries
  shear stress alone. Planes at 45° to the axis carry a tension and a compression, each as large as
  that shear stress.

examples:
  - expect: {sigma_section: 0 MPa, sigma_1: 16*T/(pi*d^3)}
