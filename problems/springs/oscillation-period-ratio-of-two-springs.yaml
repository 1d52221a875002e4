format: 2
title: Periods of equal masses on two springs
topic: springs
tags: [stiffness, vibration, ratio]
difficulty: 1

given:
  k_B_over_k_A: [1.5, 2, 2.5, 3, 4, 5, 6, 8, 9]

symbols: {m: kg, k_A: N/m}

unknown: {k_B: N/m, t_A: s, t_B: s, period_ratio: 1}
display: {k_B_over_k_A: n, period_ratio: r}

equations:
  Stiffness of B: k_B = k_B_over_k_A*k_A
  Period on A: t_A = 2*pi*sqrt(m/k_A)
  Period on B: t_B = 2*pi*sqrt(m/k_B)
  Ratio of periods: period_ratio = t_A/t_B

text: |
  Light helical springs A and B have stiffnesses $k_A$ and $k_B = {{ k_B_over_k_A }}\,k_A$. Equal masses
  $m$ hang from them, one from each, and are set vibrating freely up and down, without damping.
figure:
  kind: group
  figures:
    - {kind: spring_network, springs: k_A, mass: m}
    - {kind: spring_network, springs: k_B, mass: m}
  captions: [A, B]

parts:
  - ask: Find the ratio of the period of the mass on A to that of the mass on B.
    answer: period_ratio
    hints:
      - A mass $m$ on a spring of stiffness $k$ has the natural angular frequency $\sqrt{k/m}$.

mistakes:
  - name: Frequency for period
    replace: {Ratio of periods: period_ratio = t_B/t_A}
    feedback: That is the ratio of the frequencies. The softer spring vibrates more slowly, so its
      period is the longer.
  - name: Square root left out
    replace: {Ratio of periods: period_ratio = k_B/k_A}
    feedback: That is the ratio of the static deflections. It is the square of the period that varies
      inversely with the stiffness.
  - name: Period taken to grow with stiffness
    replace: {Ratio of periods: period_ratio = k_A/k_B}
    feedback: That is the ratio of the stiffnesses. A stiffer spring gives a shorter period, and not in
      simple proportion.

approach: |
  Let $n$ be the ratio of the stiffness of B to that of A.

examples:
  - given: {k_B_over_k_A: 2}
    expect: {period_ratio: 1.4142136}
