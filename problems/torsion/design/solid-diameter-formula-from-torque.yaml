format: 2
title: Formula for the diameter of a solid shaft
topic: torsion/design
tags: [solid, strength, formula, family:diameter-formula]
difficulty: 1

symbols: {T: N*m, tau_allow: MPa}
unknown: {J: mm^4, d: mm}

equations:
  Polar moment: J = pi*d^4/32
  Torsion formula: tau_allow = T*(d/2)/J

text: |
  A solid circular shaft is to carry a torque $T$. The shear stress in it may not exceed
  $\tau_\text{allow}$, which is within the elastic range.
solution_figure: {kind: section, diameter: {value: 1, label: "$d$"}, stress: tau_allow}

parts:
  - ask: Give its least diameter in terms of $T$ and $\tau_\text{allow}$.
    answer: d
    hints: [The stress is greatest at the surface. Write the polar moment in terms of the diameter.]

mistakes:
  - name: Bending formula for stress
    replace: {Polar moment: J = pi*d^4/64}
    feedback: The second moment $\pi d^4/64$ is for bending. Torsion uses the polar moment, which is
      twice as large.
  - name: Diameter for radius
    replace: {Polar moment: J = pi*d^4/2}
    feedback: The polar moment is $\pi r^4/2$ in terms of the radius $r$, which is half the diameter.
  - name: Radius given for diameter
    replace: {Polar moment: J = pi*d^4/2, Torsion formula: tau_allow = T*d/J}
    feedback: That is the least radius. The question asks for the diameter.
  - name: Stress taken as uniform
    replace: {Torsion formula: T = tau_allow*pi*d^3/12}
    feedback: That holds only when the whole section has yielded. In an elastic shaft the stress falls
      from its peak at the surface to zero at the axis.

examples:
  - expect: {d: (16*T/(pi*tau_allow))^(1/3)}
