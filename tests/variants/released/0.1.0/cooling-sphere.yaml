title: A cooling ball
topic: heat
given:
  T_0: 300..600 step 50 degF
  T_a: 60..90 step 10 degF
  T: 120..200 step 20 degF
  tau: 2..9 min
unknown: {t: min, dT: degF}
equations:
  Newton's law of cooling: T - T_a = (T_0 - T_a)*exp(-t/tau)
  Fall: dT = T_0 - T
text: A ball at {{ T_0 }} cools in air at {{ T_a }}, with a time constant of {{ tau }}.
parts:
  - {ask: 'When does it reach {{ T }}?', answer: t}
  - {ask: By how much has it cooled?, answer: dT}
