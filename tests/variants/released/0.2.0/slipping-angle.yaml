format: 2
title: The slope on which a block slips
topic: mechanics/friction
given: {mu: 0.2..0.7 step 0.05}
unknown: {theta: deg}
equations: {Limiting friction: tan(theta) = mu}
require: [theta < 90 deg]
text: A block rests on a plank that is slowly tilted. The coefficient of friction is {{ mu }}.
parts: [{ask: 'At what slope does it slip?', answer: theta}]
