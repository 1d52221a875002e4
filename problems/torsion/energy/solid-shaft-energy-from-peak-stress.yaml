format: 2
title: Strain energy of a solid shaft from its peak stress
topic: torsion/energy
tags: [solid, energy, family:shaft-energy]
difficulty: 2

given:
  d: 50..150 step 10 mm
  L: 1..3 step 0.25 m
  G: 80 kN/mm^2
  tau_max: 40..90 step 5 N/mm^2

unknown: {J: mm^4, T: N*m, phi: rad, U: J}

equations:
  Polar moment: J = pi*d^4/32
  Torsion formula: tau_max = T*(d/2)/J
  Angle of twist: phi = T*L/(G*J)
  Strain energy: U = T*phi/2

require:
  - phi <= 5 deg

text: |
  A solid steel shaft has diameter $d = {{ d }}$ and length $L = {{ L }}$. Torques at its ends are raised
  gradually until the greatest shear stress is {{ tau_max }}. Take $G = {{ G }}$.
figure: {kind: shaft, length: L, diameter: d, torque: T}
solution_figure: {kind: section, diameter: d, stress: tau_max}

parts:
  - ask: Find the strain energy stored in the shaft.
    answer: U
    marks: 2
    hints:
      - Only the surface reaches the stress given. Find the torque that causes it.
      - The energy is the area under the graph of torque against twist.

mistakes:
  - name: Half left out of the energy
    replace: {Strain energy: U = T*phi}
    feedback: The torque grows from zero, so the work is done by its average value. The same wrong
      answer comes from taking the whole volume to be at the surface stress.
  - name: Diameter for radius
    replace: {Torsion formula: tau_max = T*d/J}
    feedback: The torsion formula takes the distance from the axis, which at the surface is half the diameter.
  - name: Second moment of area for polar moment
    replace: {Polar moment: J = pi*d^4/64}
    feedback: $\pi d^4/64$ is the second moment of area for bending. Torsion uses the polar moment.

examples:
  - given: {d: 100 mm, L: 2 m, G: 80 kN/mm^2, tau_max: 70 N/mm^2}
    expect: {U: 240.52819 J}
