format: 2
title: Torque from power at a speed in revolutions per second
topic: torsion/power
tags: [power, family:power-formula]
difficulty: 1

given:
  P: 20..90 step 2 kW
  omega: 300..900 step 50 rps

unknown: {T: N*m}

in_equations: {omega: radians}
equations:
  Power: P = T*omega

text: |
  The shaft of a small gas turbine transmits a steady {{ P }} while it turns at
  {{ omega|to("rps")|number }} revolutions per second.

parts:
  - ask: Find the torque in the shaft.
    answer: T
    hints: [Power is torque times angular speed in radians per second. Note the unit of the speed.]

mistakes:
  - name: Revolutions for radians
    replace: {Power: P = T*omega/(2*pi)}
    feedback: In $P = T\omega$ the speed is in radians per second, and each turn is $2\pi$ radians.
  - name: Speed per second taken as per minute
    replace: {Power: P = T*omega/60}
    feedback: The speed is given per second already, so it is not divided by 60.
  - name: Kilowatts taken as watts
    replace: {Power: P/1000 = T*omega}
    feedback: For a torque in newton metres the power must be in watts, not kilowatts.

examples:
  - given: {P: 44 kW, omega: 700 rps}
    expect: {T: 10.004025 N*m}
