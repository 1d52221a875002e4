format: 2
title: Derivation of the torsion equation
topic: torsion/theory
tags: [solid, derivation, family:assumptions, family:twist-formula]
difficulty: 2

symbols: {L: m, R: mm, T: N*m, phi: rad}

text: |
  A straight solid circular shaft has length $L$, radius $R$, polar second moment of area $J$ and shear modulus $G$.
  One end is fixed. A torque $T$ at the other end turns that end through an angle $\phi$.
figure: {kind: shaft, fixed: left, length: L, radius: R, torque: T, twist: phi}
solution_figure: {kind: section, radius: R, stress: {value: 1, label: '$\tau_{\max}$'}}

parts:
  - ask: State the assumptions of the elementary theory of pure torsion.
    hints:
      - Think in turn of the material, the shape of the shaft, the load, and how a cross-section moves.
    model: |
      1. The material is homogeneous and isotropic.
      2. It obeys Hooke's law, the stresses staying below the limit of proportionality, and the strains are small.
      3. The shaft is straight and of uniform circular section, and carries only a torque, the same at every section.
         The twist per unit length is therefore constant.
      4. Plane cross-sections stay plane, and their radii stay straight, so each section turns as a rigid disc.
    rubric:
      - {text: 'States that the material is homogeneous, isotropic and linearly elastic.', marks: 1}
      - {text: 'States that the circular section and the torque, or the rate of twist, are uniform along the shaft.', marks: 1}
      - {text: States that plane sections stay plane and radii stay straight., marks: 1}
  - ask: |
      With $\tau$ the shear stress at a distance $r$ from the axis, derive the torsion equation
      $T/J = \tau/r = G\phi/L$.
    hints:
      - Follow a line drawn parallel to the axis at radius $r$. How far does its end move?
      - The moments of the shear forces on thin rings of the section must add up to the torque.
    model: |
      **Geometry.** The free end turns as a rigid disc, so a point of it at radius $r$ moves along an arc $r\phi$.
      A line through that point, once parallel to the axis, now slopes at the small angle $\gamma$, the shear strain.
      The same arc is $\gamma L$, so $\gamma = r\phi/L$.

      **Hooke's law.** $\tau = G\gamma = Gr\phi/L$, so $\tau/r = G\phi/L$, which is the same at every radius.

      **Equilibrium.** A thin ring of radius $r$ has area $\mathrm{d}A = 2\pi r\,\mathrm{d}r$. The shear stress on it has
      the moment $\mathrm{d}T = \tau r\,\mathrm{d}A$ about the axis. Over the whole section,

      $$T = \int_A \tau r\,\mathrm{d}A = \frac{G\phi}{L}\int_A r^2\,\mathrm{d}A = \frac{G\phi}{L}\,J$$

      since $J = \int_A r^2\,\mathrm{d}A = \pi R^4/2$. So $T/J = G\phi/L$, and with the result from Hooke's law,

      $$\frac{T}{J} = \frac{\tau}{r} = \frac{G\phi}{L}$$
    rubric:
      - {text: Obtains $\gamma = r\phi/L$ from the geometry of the twisted shaft., marks: 1}
      - {text: Applies Hooke's law to get $\tau/r = G\phi/L$., marks: 1}
      - {text: Writes the moment of the shear stress on a ring or an element of area., marks: 1}
      - {text: 'Integrates over the section, equates the result to $T$, and identifies $J$.', marks: 1}
      - {text: Combines the two results into the torsion equation., marks: 1}

solution: |
  The derivation rests on three ideas: geometry gives the strain, the material turns strain into stress, and equilibrium
  ties the stress to the torque. Only the second needs the shaft to be elastic.
