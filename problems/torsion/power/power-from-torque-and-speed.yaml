format: 2
title: Power from torque and speed
topic: torsion/power
tags: [power, family:power-formula]
difficulty: 1

given:
  omega: 90..360 step 15 rpm
  T: 2000..15000 step 500 N*m

unknown: {P: kW}

in_equations: {omega: radians}
equations:
  Power: P = T*omega

text: |
  A torque meter on the propeller shaft of a fishing vessel reads a steady {{ T }} while the shaft
  turns at {{ omega }}.

parts:
  - ask: Find the power that the shaft transmits.
    answer: P
    hints: [Power is torque times angular speed in radians per second.]

mistakes:
  - name: Revolutions for radians
    replace: {Power: P = T*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.
  - name: Speed left per minute
    replace: {Power: P = T*omega*60}
    feedback: A watt is a joule per second, so the speed must be per second too. Divide the turns per
      minute by 60.
  - name: Half put into the power
    replace: {Power: P = T*omega/2}
    feedback: The factor of a half belongs to the energy stored as a torque builds up from zero. A steady
      torque does work at its full value.

examples:
  - given: {omega: 150 rpm, T: 9000 N*m}
    expect: {P: 141.37167 kW}
