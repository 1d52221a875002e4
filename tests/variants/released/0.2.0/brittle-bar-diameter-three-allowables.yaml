format: 2
title: Cast-iron bar with limits in tension, compression and shear
topic: torsion/design
tags: [solid, strength, principal-stress, family:brittle-bar]
difficulty: 2

given:
  T: 0.6..4 step 0.2 kN*m
  sigma_c_allow: 100..150 step 10 MPa
  sigma_t_allow: 25..50 step 5 MPa
  tau_allow: 25..50 step 5 MPa
  G: 40 GPa

unknown: {tau_max: MPa, d: mm}
display: {sigma_c_allow: '\sigma_\text{c,allow}', sigma_t_allow: '\sigma_\text{t,allow}'}

equations:
  Limit on the stress in pure shear: tau_max = min(sigma_t_allow, tau_allow)
  Torsion formula: tau_max = 16*T/(pi*d^3)

require:
  # Cast iron is strongest in compression, so only the other two limits compete.
  - sigma_c_allow > max(sigma_t_allow, tau_allow)
  # Shear governs about one draw in five, so that it seldom pays to overlook the tension.
  - tau_allow > sigma_t_allow or 0.58 <= tau_allow/sigma_t_allow <= 0.72

text: |
  A solid circular bar of cast iron is to carry a torque of {{ T }} and no other load. On no plane may
  the stress exceed {{ sigma_c_allow }} in compression, {{ sigma_t_allow }} in tension or
  {{ tau_allow }} in shear. The shear modulus of the iron is {{ G }}.
solution_figure:
  kind: group
  figures:
    - {kind: element, tau: tau_max}
    - kind: element
      angle: 45 deg
      sigma_x: {value: tau_max, label: '$\sigma_t$ = {{ tau_max }}'}
      sigma_y: {value: -tau_max, label: '$\sigma_c$ = {{ tau_max }}'}
  captions: [Aligned with the axis, Turned through 45°]

parts:
  - ask: Find the least diameter of the bar.
    answer: d
    marks: 2
    safe: up
    hints:
      - The surface is in pure shear. Draw Mohr's circle for it, and read off the principal stresses.
      - All three limits must be met. Not all of the data are needed.

mistakes:
  - name: Larger limit chosen
    replace:
      Limit on the stress in pure shear: tau_max = max(sigma_t_allow, tau_allow)
    feedback: |
      {% if sigma_t_allow < tau_allow %}Torsion also causes tension, on planes at 45° to the axis, as
      large as the shear stress. Check that limit too.{% else %}Brittle bars often break in tension, but
      here the shear stress has a limit of its own, which must be met too.{% endif %}
  - name: Largest allowable stress used
    replace: {Limit on the stress in pure shear: tau_max = sigma_c_allow}
    feedback: That meets the limit in compression and breaks the other two. The three peak stresses are
      equal, so the lowest limit is reached first.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_max = 32*T/(pi*d^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.

approach: |
  The surface is in pure shear, so its principal stresses are $+\tau_\text{max}$ and
  $-\tau_\text{max}$, on planes at 45° to the axis. The lowest of the three limits therefore governs.
  That in compression is the highest, so compare the limit in tension, $\sigma_\text{t,allow}$, with
  that in shear.

solution: |
  The shear modulus is not needed.

examples:
  - given:
      T: 2.2 kN*m
      sigma_c_allow: 100 MN/m^2
      sigma_t_allow: 50 MN/m^2
      tau_allow: 35 MN/m^2
      G: 40 GN/m^2
    expect: {d: 68.408213 mm}
