format: 2
title: Factor of safety by the maximum shear stress theory
topic: torsion/combined
tags: [bending, strength, principal-stress]
difficulty: 2

given:
  sigma: 40..140 step 10 MPa
  tau: 20..70 step 5 MPa
  sigma_y: 240..420 step 20 MPa

unknown: {tau_max: MPa, tau_y: MPa, FS: 1}
display: {FS: n}

equations:
  Greatest shear stress: tau_max = sqrt((sigma/2)^2 + tau^2)
  Shear stress at yield: tau_y = sigma_y/2
  Factor of safety: FS = tau_y/tau_max

require:
  - 0.35 <= tau/sigma <= 1.25
  - 1.4 <= FS <= 4

text: |
  At the critical point on the surface of a steel shaft, bending causes a tensile stress of
  $\sigma = {{ sigma }}$ and torsion causes a shear stress of $\tau = {{ tau }}$. The yield strength
  of the steel in simple tension is {{ sigma_y }}.
figure: {kind: element, sigma_x: sigma, tau: tau}

parts:
  - ask: Find the factor of safety against yielding, by the maximum shear stress (Tresca) theory.
    answer: FS
    marks: 2
    hints:
      - The greatest shear stress at the point is the radius of Mohr's circle.
      - Compare it with the greatest shear stress in a tensile specimen as it yields.

mistakes:
  - name: Tensile yield for shear yield
    replace: {Shear stress at yield: tau_y = sigma_y}
    feedback: That compares a shear stress with a tensile strength. A tensile specimen yields when
      its greatest shear stress is half the tension.
  - name: Bending ignored
    replace: {Greatest shear stress: tau_max = tau}
    feedback: That uses the shear stress on the cross-section. With bending too, an inclined plane
      carries more.
  - name: Normal stress not halved
    replace: {Greatest shear stress: tau_max = sqrt(sigma^2 + tau^2)}
    feedback: The radius of Mohr's circle combines $\tau$ with half of $\sigma$, not with all of it.
  - name: Wrong failure theory (von Mises)
    replace: {Factor of safety: FS = sigma_y/sqrt(sigma^2 + 3*tau^2)}
    feedback: That is the distortion energy theory. The Tresca theory compares the greatest shear
      stresses.
  - name: Wrong failure theory (Rankine)
    replace: {Factor of safety: FS = sigma_y/(sigma/2 + tau_max)}
    feedback: That is the maximum principal stress theory. The Tresca theory compares the greatest
      shear stresses.

examples:
  - given: {sigma: 80 N/mm^2, tau: 30 N/mm^2, sigma_y: 280 N/mm^2}
    expect: {tau_max: 50 MPa, FS: 2.8}
