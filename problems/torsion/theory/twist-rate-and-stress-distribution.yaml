format: 2
title: Rate of twist and stress distribution in a solid bar
topic: torsion/theory
tags: [solid, stress, twist, formula, derivation, family:assumptions]
difficulty: 2

symbols: {T: N*m, G: GPa, R: mm, r: mm}

unknown: {J: mm^4, theta: rad/m, tau: MPa, tau_max: MPa}

equations:
  Polar moment: J = pi*R^4/2
  Rate of twist: theta = T/(G*J)
  Stress at radius $r$: tau = T*r/J
  Stress at the surface: tau_max = T*R/J

text: |
  A solid circular bar of radius $R$ and shear modulus $G$ is twisted elastically by equal and opposite
  torques $T$ at its ends. Its cross-sections stay plane, and their radii stay straight.
figure: {kind: shaft, radius: R, torque: T}
solution_figure: {kind: section, radius: R, stress: tau_max}

parts:
  - ask: |
      Starting from the geometry of a short slice, derive how the twist per unit length, $\theta$, and the shear stress,
      $\tau$, depend on the torque. Sketch how $\tau$ varies along a radius.
    hints:
      - Find the shear strain at a distance $r$ from the axis in terms of $\theta$, and apply Hooke's law.
      - The moments of the shear forces on thin rings of the section must add up to the torque.
    model: |
      The faces of a slice of length $\mathrm{d}x$ turn through $\theta\,\mathrm{d}x$ relative to each other. At radius $r$
      one slides past the other by $r\theta\,\mathrm{d}x$, so the shear strain is $\gamma = r\theta$. By Hooke's law,
      $\tau = Gr\theta$.

      The stresses on rings of area $2\pi r\,\mathrm{d}r$ must together carry the torque:

      $$T = \int_0^R \tau r\,(2\pi r)\,\mathrm{d}r = 2\pi G\theta\int_0^R r^3\,\mathrm{d}r = GJ\theta$$

      where $J = \pi R^4/2$. So $\theta = T/(GJ)$, and $\tau = Gr\theta = Tr/J$.

      The sketch is a straight line, from zero at the axis to $TR/J$ at the surface.
    rubric:
      - {text: Obtains $\gamma = r\theta$ and $\tau = Gr\theta$., marks: 1}
      - {text: Equates the torque to the moment of the stresses over the section., marks: 1}
      - {text: Integrates to reach $\theta = T/(GJ)$ and $\tau = Tr/J$., marks: 1}
      - {text: Sketches a straight line from zero at the axis to a maximum at the surface., marks: 1}
  - ask: Give the twist per unit length, in radians, in terms of $T$, $G$ and $R$.
    answer: theta
    hints: [Write the polar moment of the section in terms of its radius.]
  - ask: Give the shear stress at a distance $r$ from the axis, in terms of $T$, $R$ and $r$.
    answer: tau
    hints:
      - The polar moment belongs to the whole section, wherever the stress is wanted.

mistakes:
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*R^4/4}
    feedback: $\pi R^4/4$ is the second moment of area for bending. Torsion uses the polar moment.
  - name: Radius in the formula for diameter
    replace: {Polar moment: J = pi*R^4/32}
    feedback: The polar moment with 32 in its denominator takes the diameter, and $R$ is the radius.
  - name: Diameter in the formula for radius
    replace: {Polar moment: J = pi*(2*R)^4/2}
    feedback: You have put the diameter into the form of the polar moment that takes the radius.
  - name: Surface stress at every radius
    replace: {Stress at radius $r$: tau = T*R/J}
    feedback: That is the stress at the surface. Nearer the axis the strain is smaller, and so is the stress.

solution: The stress is greatest at the surface, where $r = R$ and $\tau_{\max} = 2T/(\pi R^3)$.

examples:
  - expect: {theta: 2*T/(pi*G*R^4), tau: 2*T*r/(pi*R^4), tau_max: 2*T/(pi*R^3)}
