format: 2
title: Stiffness of a network of four springs
topic: springs
tags: [stiffness, series, parallel, family:joined-springs]
difficulty: 2

given:
  k_1: 10..60 step 5 kN/m
  k_2: 10..60 step 5 kN/m
  k_3: 10..40 step 5 kN/m
  k_4: 10..40 step 5 kN/m

unknown: {k_12: kN/m, k_eq: kN/m}

equations:
  Springs 1 and 2 in series: 1/k_12 = 1/k_1 + 1/k_2
  Three branches in parallel: k_eq = k_12 + k_3 + k_4

require:
  - k_1 != k_2
  - k_12 >= 0.12*k_eq

text: |
  A rigid bar hangs from a ceiling by three branches side by side, and is guided so that it moves
  vertically without tilting. One branch is two springs joined end to end, of stiffnesses
  $k_1 = {{ k_1 }}$ and $k_2 = {{ k_2 }}$. The other two are single springs, of stiffnesses
  $k_3 = {{ k_3 }}$ and $k_4 = {{ k_4 }}$.
figure:
  kind: spring_network
  springs: {parallel: [{series: [k_1, k_2]}, k_3, k_4]}
  load: {value: 1, label: $W$}

parts:
  - ask: Find the equivalent stiffness of the system under a vertical load $W$ on the bar.
    answer: k_eq
    marks: 2
    hints:
      - Springs joined end to end carry the same force. Branches side by side stretch equally.
      - First replace the two springs that are joined end to end by one.

mistakes:
  - name: Series springs taken as parallel
    replace: {Springs 1 and 2 in series: k_12 = k_1 + k_2}
    feedback: Springs 1 and 2 carry the same force and their extensions add, so the reciprocals of
      their stiffnesses add.
  - name: Parallel springs taken as series
    replace: {Three branches in parallel: 1/k_eq = 1/k_12 + 1/k_3 + 1/k_4}
    feedback: The three branches stretch equally and their forces add, so their stiffnesses add.
  - name: Series and parallel rules swapped
    replace:
      Springs 1 and 2 in series: k_12 = k_1 + k_2
      Three branches in parallel: 1/k_eq = 1/k_12 + 1/k_3 + 1/k_4
    feedback: Those are the rules for electrical resistors. For springs, stiffnesses add in parallel and
      their reciprocals add in series.
  - name: Stiffnesses averaged
    replace: {Springs 1 and 2 in series: k_12 = (k_1 + k_2)/2}
    feedback: Two springs end to end are softer than either alone, so their stiffness is not the average.

examples:
  - given: {k_1: 10 kN/m, k_2: 40 kN/m, k_3: 20 kN/m, k_4: 30 kN/m}
    expect: {k_12: 8 kN/m, k_eq: 58 kN/m}
