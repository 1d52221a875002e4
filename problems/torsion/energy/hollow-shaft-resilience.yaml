format: 2
title: Strain energy of a hollow shaft
topic: torsion/energy
tags: [hollow, energy, family:shaft-energy]
difficulty: 2

given:
  d_o: 60..160 step 10 mm
  d_i: 30..120 step 10 mm
  L: 1..3 step 0.5 m
  tau_max: 40..90 step 5 MPa
  G: 80 GPa

unknown: {J: mm^4, T: N*m, phi: rad, U: J, V: m^3, u: kJ/m^3}

equations:
  Polar moment: J = pi*(d_o^4 - d_i^4)/32
  Torsion formula: tau_max = T*(d_o/2)/J
  Angle of twist: phi = T*L/(G*J)
  Strain energy: U = T*phi/2
  Volume of steel: V = pi*(d_o^2 - d_i^2)*L/4
  Energy per unit volume: u = U/V

require:
  - 0.45 <= d_i/d_o <= 0.82
  - phi <= 5 deg

text: |
  A hollow steel shaft, {{ L }} long, has an outside diameter of {{ d_o }} and an inside diameter of
  {{ d_i }}. Torques at its ends are raised gradually until the greatest shear stress is
  $\tau_{\max} = {{ tau_max }}$. Take $G = {{ G }}$.
figure: {kind: section, outer: d_o, inner: d_i, stress: tau_max}

parts:
  - ask: Find the strain energy stored in the shaft.
    answer: U
    marks: 2
    hints:
      - Find the torque that brings the outer surface to the stress given, and the twist it causes.
  - ask: Find the mean strain energy per unit volume of steel.
    answer: u
    hints:
      - The bore holds no steel, and stores nothing.

mistakes:
  - name: Half left out of the energy
    replace: {Strain energy: U = T*phi}
    feedback: The torque grows from zero as the shaft twists, so the work is done by its average value.
  - name: Peak stress taken throughout
    replace: {Strain energy: U = tau_max^2*V/(2*G)}
    feedback: The energy per unit volume is $\tau_{\max}^2/(2G)$ only at the outer surface. The stress
      falls towards the bore, so the rest of the wall stores less.
  - name: Solid-shaft energy formula for a tube
    replace: {Strain energy: U = tau_max^2*V/(4*G)}
    feedback: A mean of $\tau_{\max}^2/(4G)$ holds for a solid shaft. A tube lacks the lightly stressed
      core, so its mean is higher.
  - name: Bore counted in the volume
    replace: {Volume of steel: V = pi*d_o^2*L/4}
    feedback: Divide by the volume of the steel alone, which leaves out the bore.

solution: |
  In general the mean energy per unit volume is $\frac{\tau_{\max}^2}{4G}\left(1 + \frac{d_i^2}{d_o^2}\right)$.
  The thinner the wall, the more of the steel works near the greatest stress.

examples:
  - given: {d_o: 100 mm, d_i: 60 mm, L: 2 m, tau_max: 70 MPa, G: 80 GPa}
    expect: {u: 20825 J/m^3, U: 209.35573 J}
