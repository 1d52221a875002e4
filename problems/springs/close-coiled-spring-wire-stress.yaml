format: 2
title: Shear stress in the wire of a close-coiled spring
topic: springs
tags: [close-coiled, stress, family:close-coiled]
difficulty: 1

given:
  D: 50..120 step 10 mm
  n: 8..20 step 2
  d: 6..14 mm
  W: 100..900 step 50 N
  G: [80 GPa, 82 GPa, 84 GPa]

unknown: {T: N*m, tau: N/mm^2, delta: mm}

equations:
  Torque on the wire: T = W*D/2
  Torsion of the wire: tau = 16*T/(pi*d^3)
  Deflection: delta = 8*W*D^3*n/(G*d^4)

require:
  - 6 <= D/d <= 12
  - 25 MPa <= tau <= 350 MPa
  - delta <= 120 mm

text: |
  A close-coiled helical spring has {{ n }} active turns of steel wire, {{ d }} in diameter, with
  $G = {{ G }}$. Its mean coil diameter is {{ D }}, and it carries an axial load of {{ W }}.
  Consider only the torsion of the wire, with no correction for direct shear or curvature.
figure: {kind: spring, mean_diameter: D, wire: d, turns: n, load: W}

parts:
  - ask: Find the greatest shear stress in the wire.
    answer: tau
    hints:
      - The load acts along the axis of the coil. What is its moment about a section of the wire?

mistakes:
  - name: Coil diameter in the formula for radius
    replace: {Torque on the wire: T = W*D}
    feedback: The load acts along the axis of the coil, so its arm is the mean radius, not the diameter.
  - name: Coil radius in the formula for diameter
    replace: {Torsion of the wire: tau = 8*W*(D/2)/(pi*d^3)}
    feedback: The form with an 8 takes the mean coil *diameter*. It already allows for the arm being half of that.
  - name: Direct shear only
    replace: {Torsion of the wire: tau = 4*W/(pi*d^2)}
    feedback: Load over area is the direct shear stress, which is small. The load also has an arm, and twists the wire.
  - name: Direct shear added
    replace: {Torsion of the wire: tau = 16*T/(pi*d^3) + 4*W/(pi*d^2)}
    feedback: You have added the direct shear stress. The question asks for the stress from torsion alone.

solution: The number of turns and the shear modulus affect the deflection, but not the stress.

examples:
  - given: {D: 100 mm, n: 20, d: 10 mm, W: 100 N, G: 84 GPa}
    expect: {tau: 25.464791 N/mm^2}
