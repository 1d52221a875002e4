format: 2
title: Two springs in series
topic: springs
tags: [stiffness, series, family:joined-springs]
difficulty: 1

given:
  k_1: 6..30 step 2 N/mm
  k_2: 6..30 step 2 N/mm
  W: 120..600 step 20 N

unknown: {k_eq: N/mm, delta: mm, delta_1: mm}

equations:
  Springs in series: 1/k_eq = 1/k_1 + 1/k_2
  Total extension: W = k_eq*delta
  Spring 1 carries the whole load: W = k_1*delta_1

require:
  - abs(k_1 - k_2) >= 0.2*max(k_1, k_2)
  - 15 mm <= delta <= 100 mm

text: |
  A light spring of stiffness $k_1 = {{ k_1 }}$ hangs from a ceiling. A second, of stiffness
  $k_2 = {{ k_2 }}$, hangs from its lower end and supports a load of {{ W }} at rest.
figure: {kind: spring_network, springs: {series: [k_1, k_2]}, load: W}

parts:
  - ask: Find the equivalent stiffness of the pair.
    answer: k_eq
    hints:
      - The two springs carry the same force, and their extensions add.
  - ask: Find the total extension of the pair.
    answer: delta
    hints: [The pair acts as one spring of the equivalent stiffness.]
  - ask: Find the extension of the upper spring.
    answer: delta_1
    hints:
      - Cut through the upper spring, and balance the forces on all that hangs below the cut.

mistakes:
  - name: Series springs taken as parallel
    replace: {Springs in series: k_eq = k_1 + k_2}
    feedback: Stiffnesses add when springs stretch equally. These carry the same force and their
      extensions add, so the reciprocals of their stiffnesses add.
  - name: Stiffnesses averaged
    replace: {Springs in series: k_eq = (k_1 + k_2)/2}
    feedback: Two springs end to end are softer than either alone, so their stiffness is not the average.
  - name: Load shared in series
    replace: {Spring 1 carries the whole load: W/2 = k_1*delta_1}
    feedback: Springs joined end to end do not share the load. It passes through each in full.
  - name: Extension shared by stiffness
    replace: {Spring 1 carries the whole load: delta_1 = delta*k_1/(k_1 + k_2)}
    feedback: That is the extension of the lower spring. Under the same force, the stiffer spring stretches less.

examples:
  - given: {k_1: 12 N/mm, k_2: 18 N/mm, W: 360 N}
    expect: {k_eq: 7.2 N/mm, delta: 50 mm, delta_1: 30 mm}
