title: Series resonance
topic: circuits
given:
  L: [10 uH, 47 uH, 2.2 mH]
  C: [22 pF, 470 pF, 100 nF]
unknown: {omega: rad/s, f: kHz}
equations:
  Reactances cancel: omega*L = 1/(omega*C)
  Frequency: omega = 2*pi*f
text: An inductor of {{ L }} is in series with a capacitor of {{ C }}.
parts:
  - {ask: Find the resonant frequency., answer: f, unit: required}
