format: 2
title: Two springs in parallel
topic: springs
tags: [stiffness, parallel, family:joined-springs]
difficulty: 1

given:
  k_1: 6..30 step 2 N/mm
  k_2: 6..30 step 2 N/mm
  W: 200..1200 step 40 N

unknown: {k_eq: N/mm, delta: mm, W_1: N, W_2: N}

equations:
  Springs in parallel: k_eq = k_1 + k_2
  Common extension: W = k_eq*delta
  Force in spring 1: W_1 = k_1*delta
  Force in spring 2: W_2 = k_2*delta

require:
  - abs(k_1 - k_2) >= 0.2*max(k_1, k_2)
  - 8 mm <= delta <= 60 mm

text: |
  Springs 1 and 2, of stiffnesses $k_1 = {{ k_1 }}$ and $k_2 = {{ k_2 }}$, have the same free length
  and hang side by side from a ceiling. A light rigid bar joins their lower ends, and is guided so that
  it stays level. The bar supports a load of {{ W }} at rest.
figure: {kind: spring_network, springs: {parallel: [k_1, k_2]}, load: W}

parts:
  - ask: Find the distance by which the load lowers the bar.
    answer: delta
    hints:
      - The two springs stretch equally, and their forces add up to the load.
  - ask: Find the force in spring 1.
    answer: W_1
    hints: [Each spring stretches as far as the bar moves.]

mistakes:
  - name: Parallel springs taken as series
    replace:
      Springs in parallel: 1/k_eq = 1/k_1 + 1/k_2
    feedback: Reciprocals add when each spring carries the whole load. These stretch equally and share
      the load, so their stiffnesses add.
  - name: Stiffnesses averaged
    replace: {Springs in parallel: k_eq = (k_1 + k_2)/2}
    feedback: Two springs side by side are stiffer than either alone, so their stiffness is not the average.
  - name: Load shared equally
    replace: {Force in spring 1: W_1 = W/2}
    feedback: The extensions are equal, not the forces. The stiffer spring takes the larger share.
  - name: Shares swapped
    replace: {Force in spring 1: W_1 = k_2*delta}
    feedback: That is the force in spring 2. Each spring takes a share in proportion to its own stiffness.

examples:
  - given: {k_1: 12 N/mm, k_2: 18 N/mm, W: 360 N}
    expect: {k_eq: 30 N/mm, delta: 12 mm, W_1: 144 N, W_2: 216 N}
