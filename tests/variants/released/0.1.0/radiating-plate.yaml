title: A plate that radiates and convects
topic: heat
given:
  q: 500..3000 step 250 W/m^2
  h: 5..25 step 5 W/(m^2*K)
  epsilon: 0.6..0.9 step 0.1
  T_a: -10..40 step 5 degC
  sigma: 5.67e-8 W/(m^2*K^4)
unknown: {T_s: degC}
equations:
  Heat balance: q = h*(T_s - T_a) + epsilon*sigma*(T_s^4 - T_a^4)
text: A plate ($\varepsilon = {{ epsilon }}$, $h = {{ h }}$) sheds {{ q }} to surroundings at {{ T_a }}. Take $\sigma = {{ sigma }}$.
parts:
  - {ask: Find its temperature., answer: T_s, tolerance: 0.5 K}
