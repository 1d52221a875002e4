format: 2
title: Strain energy per unit volume in pure shear
topic: torsion/energy
tags: [energy, stress]
difficulty: 1

given:
  tau: 20..100 step 2 MPa

pick:
  material:
    - {name: steel, G: 80 GPa}
    - {name: Monel, G: 66 GPa}
    - {name: titanium alloy, G: 44 GPa}
    - {name: phosphor bronze, G: 41 GPa}
    - {name: cold-rolled brass, G: 39 GPa}
    - {name: aluminium alloy, G: 27 GPa}

unknown: {gamma: 1, u: kJ/m^3}

equations:
  Hooke's law in shear: tau = G*gamma
  Area under the stress–strain line: u = tau*gamma/2

text: |
  A block of {{ material }} is in uniform pure shear, within its elastic range. The shear stress is
  $\tau = {{ tau }}$. Take $G = {{ G }}$.
figure: {kind: element, tau: tau}

parts:
  - ask: Find the strain energy stored per unit volume.
    answer: u
    hints: [It is the area under the graph of shear stress against shear strain.]

mistakes:
  - name: Half left out of the energy
    replace: {Area under the stress–strain line: u = tau*gamma}
    feedback: The stress grows from zero with the strain, so the area under the line is a triangle.
  - name: Solid-shaft energy formula for uniform shear
    replace: {Area under the stress–strain line: u = tau^2/(4*G)}
    feedback: $\tau^2/(4G)$ is the mean over a solid shaft, whose stress falls to zero at the axis.
      Here every point is at the full stress.

examples:
  - given: {tau: 60 MPa, G: 80 GPa}
    expect: {u: 22500 J/m^3}
