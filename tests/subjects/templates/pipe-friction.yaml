title: Head loss in a rough pipe
topic: fluids
given:
  Q: 5..60 step 5 L/s
  D: 100..300 step 50 mm
  L: 200..800 step 100 m
  e: [0.05 mm, 0.15 mm, 0.26 mm]
  nu: 1e-6 m^2/s
unknown: {V: m/s, Re: 1, f: 1, h: m}
equations:
  Darcy: h = f*(L/D)*V^2/(2*9.81 m/s^2)
  Colebrook: 1/sqrt(f) = -2*log10(e/(3.7*D) + 2.51/(Re*sqrt(f)))
  Reynolds number: Re*nu = V*D
  Continuity: Q = V*pi*D^2/4
text: Water ($\nu = {{ nu }}$) flows at {{ Q }} along {{ L }} of {{ D }} pipe of roughness {{ e }}.
parts:
  - {ask: What is the friction factor?, answer: f}
  - {ask: What head is lost?, answer: h}
