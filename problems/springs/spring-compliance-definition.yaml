format: 2
title: Compliance of a spring
topic: springs
tags: [stiffness, concept]
difficulty: 1

text: A linear spring carries an axial load within its elastic range.

parts:
  - ask: What is meant by the compliance of the spring?
    hints:
      - In everyday speech, something compliant gives way easily.
    choices:
      - text: The deflection per unit load
        correct: true
        feedback: A more compliant spring deflects further under the same load.
      - text: The reciprocal of the stiffness
        correct: true
        feedback: Stiffness is load over deflection, and compliance is deflection over load.
      - text: The load per unit deflection
        feedback: That is the stiffness, or spring rate. It is large for a spring that hardly gives way.
      - text: The deflection per active turn
        feedback: That grows with the load, whereas compliance is a constant of the spring.
      - text: The deflection per unit free length
        feedback: That is a kind of strain. It grows with the load, whereas compliance is a constant of the spring.
      - text: The energy stored per unit volume
        feedback: That is the strain energy density, which measures how hard the material is worked.
      - text: The reciprocal of the spring index
        feedback: That is the wire diameter over the coil diameter, which describes only the shape of the coil.
      - text: The product of load and deflection
        feedback: That is twice the strain energy stored.

solution: |
  A spring of stiffness $k$ deflects by $\delta = W/k$ under a load $W$. Its compliance, or flexibility, is the
  **deflection per unit load**, $\delta/W = 1/k$, in units such as mm/N. The compliances of springs in series add.
