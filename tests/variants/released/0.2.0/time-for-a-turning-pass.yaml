format: 2
title: Time for a turning pass
topic: machining/turning
given: {L: 200..400 step 50 mm, f: [0.2 mm, 0.25 mm], N: 300..900 step 100 rpm}
unknown: {t: min}
in_equations: {N: turns}
equations: {Machining time: t = L/(f*N)}
require: [N <= 800 rpm]
text: A bar turns at {{ N }}, and the tool advances {{ f }} with each turn.
parts: [{ask: 'How long does a pass of {{ L }} take?', answer: t}]
examples: [{given: {L: 300 mm, f: 0.2 mm, N: 500 rpm}, expect: {t: 3 min}}]
