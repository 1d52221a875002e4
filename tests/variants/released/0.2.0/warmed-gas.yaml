format: 2
title: Gas warmed in a rigid tank
topic: thermodynamics/ideal-gas
given: {p_1: 150..300 step 10 kPa, T_1: 15..35 step 1 degC, rise: 40..90 step 5 delta_degC}
unknown: {T_2: degC, p_2: kPa}
in_equations: {T_1: kelvin, T_2: kelvin}
equations:
  Warming: T_2 = T_1 + rise
  Constant volume: p_2/T_2 = p_1/T_1
text: A rigid tank holds an ideal gas at {{ p_1 }} (absolute) and {{ T_1 }}. It warms by {{ rise }}.
parts:
  - {ask: Find the final temperature., answer: T_2}
  - {ask: Find the final absolute pressure., answer: p_2}
