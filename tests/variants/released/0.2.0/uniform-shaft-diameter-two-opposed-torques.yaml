format: 2
title: Uniform shaft sized for two opposed torques
topic: torsion/design
tags: [solid, strength]
difficulty: 2

given:
  L: 1.5..3 step 0.5 m
  T_B: -3600..-400 step 100 N*m
  T_C: 600..1400 step 100 N*m
  tau_allow: 30..60 step 5 MPa
  G: 80 GPa

unknown: {T_AB: signed N*m, T_BC: N*m, T_max: N*m, d: mm}

equations:
  Torque in BC: T_BC = T_C
  Torque in AB: T_AB = T_C + T_B
  Largest torque: T_max = max(abs(T_AB), T_BC)
  Torsion formula: tau_allow = 16*T_max/(pi*d^3)

require:
  - abs(T_AB) >= 200 N*m
  - abs(abs(T_AB) - T_BC) >= 150 N*m
  # AB governs about one draw in five, so that it seldom pays to size the shaft for the net torque.
  - abs(T_AB) <= T_BC + 350 N*m

text: |
  A solid steel shaft ABC, {{ L }} long and of one diameter throughout, is fixed at A. A torque of
  {{ T_C }} acts at the free end C, and one of {{ T_B|abs }} acts in the opposite sense at B, midway
  along it. The allowable shear stress is {{ tau_allow }}, and the shear modulus is {{ G }}.
figure:
  kind: shaft
  fixed: left
  length: L
  diameter: d
  diagram: solution
  stations:
    - A
    - {name: B, torque: {value: T_B, label: value}}
    - {name: C, torque: {value: T_C, label: value}}

parts:
  - ask: Find the least diameter of the shaft.
    answer: d
    marks: 2
    safe: up
    hints:
      - Cut the shaft in AB and then in BC, and add up the torques between the cut and the free end.
      - A uniform shaft is sized for its most heavily loaded length. Not all of the data are needed.

mistakes:
  - name: Opposed torques added
    replace: {Torque in AB: T_AB = T_C - T_B}
    feedback: The two torques act in opposite senses, so in AB one is taken from the other.
  - name: Applied torque for internal torque
    replace: {Torque in AB: T_AB = T_B}
    feedback: Length AB carries the sum of all the torques beyond it, so the torque at C counts too.
  - name: Wrong length taken as critical
    replace: {Largest torque: 'T_max = min(abs(T_AB), T_BC)'}
    feedback: That diameter suits the less heavily loaded length only. Find the torque in both AB and
      BC, and compare their magnitudes.
  - name: Bending formula for stress
    replace: {Torsion formula: tau_allow = 32*T_max/(pi*d^3)}
    feedback: The section modulus $\pi d^3/32$ is for bending. In torsion it is $\pi d^3/16$.

approach: |
  Take torques as positive in the sense of the torque at C.

solution: |
  The length and the shear modulus would matter only if the twist were limited too.

examples:
  - given: {L: 2.5 m, T_B: -500 N*m, T_C: 1000 N*m, tau_allow: 6000 kN/m^2, G: 80 GN/m^2}
    expect: {T_AB: 500 N*m, T_BC: 1000 N*m, d: 9.4683206 cm}
