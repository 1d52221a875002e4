format: 2
title: Strain energy of a solid shaft in terms of its volume
topic: torsion/energy
tags: [solid, energy, formula, family:shaft-energy]
difficulty: 2

symbols: {tau: MPa, A: mm^2, L: m, G: GPa, R: mm}

unknown: {J: mm^4, T: N*m, U: J, c: 1}

equations:
  Polar moment: J = A*R^2/2
  Torsion formula: tau = T*R/J
  Strain energy: U = T^2*L/(2*G*J)
  Comparison with the given form: U = tau^2*A*L/(c*G)

text: |
  A solid circular shaft has radius $R$, cross-sectional area $A$, length $L$ and shear modulus $G$.
  Torques at its ends twist it elastically until the shear stress at its surface is $\tau$. The strain energy
  stored may be written

  $$U = \frac{\tau^2 A L}{c\,G}$$
solution_figure: {kind: section, radius: R, stress: tau}

parts:
  - ask: Find the number $c$.
    answer: c
    marks: 2
    hints:
      - Write the torque in terms of the surface stress, and find the work that it does.
      - Or add up the energy of thin tubes, in each of which the stress is uniform.

mistakes:
  - name: Peak stress taken throughout
    replace: {Strain energy: U = tau^2*A*L/(2*G)}
    feedback: That would need the whole volume to be at the surface stress, but the stress falls to
      zero at the axis. The same wrong answer comes from taking the work as the full torque times the twist.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = A*R^2/4}
    feedback: Check that you used the polar moment, not the second moment of area for bending. The same
      wrong answer comes from averaging the stress before squaring it.
  - name: Diameter for radius
    replace: {Torsion formula: tau = T*2*R/J}
    feedback: The torsion formula takes the distance from the axis, which at the surface is the radius.

approach: |
  Find the energy in terms of $\tau$ and $A$, and compare it with the given form. The polar moment
  is $\pi R^4/2$, which is $AR^2/2$ since $A = \pi R^2$.

examples:
  - expect: {U: tau^2*A*L/(4*G), c: 4}
