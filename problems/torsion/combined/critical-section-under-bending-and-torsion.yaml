format: 2
title: Critical section of a shaft by two failure theories
topic: torsion/combined
tags: [solid, bending, strength, principal-stress, family:equivalent-torque]
difficulty: 2

given:
  M_P: 10..45 step 5 N*m
  T_P: 20..60 step 5 N*m
  M_Q: 10..45 step 5 N*m
  T_Q: 20..60 step 5 N*m
  M_R: 10..45 step 5 N*m
  T_R: 20..60 step 5 N*m
  M_S: 10..45 step 5 N*m
  T_S: 20..60 step 5 N*m

unknown:
  T_e_P: N*m
  T_e_Q: N*m
  T_e_R: N*m
  T_e_S: N*m
  T_e_max: N*m
  M_e_P: N*m
  M_e_Q: N*m
  M_e_R: N*m
  M_e_S: N*m
  M_e_max: N*m

equations:
  Equivalent torque at P: T_e_P = sqrt(M_P^2 + T_P^2)
  Equivalent torque at Q: T_e_Q = sqrt(M_Q^2 + T_Q^2)
  Equivalent torque at R: T_e_R = sqrt(M_R^2 + T_R^2)
  Equivalent torque at S: T_e_S = sqrt(M_S^2 + T_S^2)
  Greatest equivalent torque: T_e_max = max(T_e_P, T_e_Q, T_e_R, T_e_S)
  Equivalent bending moment at P: M_e_P = (M_P + T_e_P)/2
  Equivalent bending moment at Q: M_e_Q = (M_Q + T_e_Q)/2
  Equivalent bending moment at R: M_e_R = (M_R + T_e_R)/2
  Equivalent bending moment at S: M_e_S = (M_S + T_e_S)/2
  Greatest equivalent bending moment: M_e_max = max(M_e_P, M_e_Q, M_e_R, M_e_S)

require:
  # Each theory has a clear winner.
  - T_e_P > 1.02*max(T_e_Q, T_e_R, T_e_S)
    or T_e_Q > 1.02*max(T_e_P, T_e_R, T_e_S)
    or T_e_R > 1.02*max(T_e_P, T_e_Q, T_e_S)
    or T_e_S > 1.02*max(T_e_P, T_e_Q, T_e_R)
  - M_e_P > 1.02*max(M_e_Q, M_e_R, M_e_S)
    or M_e_Q > 1.02*max(M_e_P, M_e_R, M_e_S)
    or M_e_R > 1.02*max(M_e_P, M_e_Q, M_e_S)
    or M_e_S > 1.02*max(M_e_P, M_e_Q, M_e_R)
  # No station has both the greatest moment and the greatest torque, which would need no working.
  - T_e_max < 0.99*sqrt(max(M_P, M_Q, M_R, M_S)^2 + max(T_P, T_Q, T_R, T_S)^2)

text: |
  A solid shaft of uniform diameter carries a bending moment $M$ and a torque $T$ that vary along its
  length. One of these four stations is the critical section.

  | Station | $M$ | $T$ |
  |---|--:|--:|
  | P | {{ M_P }} | {{ T_P }} |
  | Q | {{ M_Q }} | {{ T_Q }} |
  | R | {{ M_R }} | {{ T_R }} |
  | S | {{ M_S }} | {{ T_S }} |

parts:
  - ask: Which station is critical by the maximum shear stress (Tresca) theory?
    shuffle: false
    choices:
      - text: Station P
        correct: T_e_P > max(T_e_Q, T_e_R, T_e_S)
        feedback: The equivalent torque at P is {% if T_e_P < T_e_max %}not {% endif %}the greatest of the four.
      - text: Station Q
        correct: T_e_Q > max(T_e_P, T_e_R, T_e_S)
        feedback: The equivalent torque at Q is {% if T_e_Q < T_e_max %}not {% endif %}the greatest of the four.
      - text: Station R
        correct: T_e_R > max(T_e_P, T_e_Q, T_e_S)
        feedback: The equivalent torque at R is {% if T_e_R < T_e_max %}not {% endif %}the greatest of the four.
      - text: Station S
        correct: T_e_S > max(T_e_P, T_e_Q, T_e_R)
        feedback: The equivalent torque at S is {% if T_e_S < T_e_max %}not {% endif %}the greatest of the four.
    hints: [The greatest shear stress at a station is proportional to its equivalent torque.]
  - ask: Find the equivalent torque for which the shaft must be designed by that theory.
    answer: T_e_max
    hints: [It is the torque that, acting alone, would give the same greatest shear stress.]
  - ask: Which station is critical by the maximum principal stress (Rankine) theory?
    shuffle: false
    choices:
      - text: Station P
        correct: M_e_P > max(M_e_Q, M_e_R, M_e_S)
        feedback: The equivalent bending moment at P is {% if M_e_P < M_e_max %}not {% endif %}the greatest of the four.
      - text: Station Q
        correct: M_e_Q > max(M_e_P, M_e_R, M_e_S)
        feedback: The equivalent bending moment at Q is {% if M_e_Q < M_e_max %}not {% endif %}the greatest of the four.
      - text: Station R
        correct: M_e_R > max(M_e_P, M_e_Q, M_e_S)
        feedback: The equivalent bending moment at R is {% if M_e_R < M_e_max %}not {% endif %}the greatest of the four.
      - text: Station S
        correct: M_e_S > max(M_e_P, M_e_Q, M_e_R)
        feedback: The equivalent bending moment at S is {% if M_e_S < M_e_max %}not {% endif %}the greatest of the four.
    hints: [The two theories weigh bending differently, so they need not pick the same station.]
  - ask: Find the equivalent bending moment for which the shaft must be designed by the Rankine theory.
    answer: M_e_max
    hints: [It is the bending moment that, acting alone, would give the same greatest principal stress.]

mistakes:
  - name: Moment and torque added
    replace:
      Equivalent torque at P: T_e_P = M_P + T_P
      Equivalent torque at Q: T_e_Q = M_Q + T_Q
      Equivalent torque at R: T_e_R = M_R + T_R
      Equivalent torque at S: T_e_S = M_S + T_S
    feedback: Bending gives a normal stress and torsion a shear stress. So $M$ and $T$ combine as
      the sides of a right-angled triangle, not as a sum.
  - name: Peaks from different stations combined
    replace:
      Greatest equivalent torque: T_e_max = sqrt(max(M_P, M_Q, M_R, M_S)^2 + max(T_P, T_Q, T_R, T_S)^2)
    feedback: The greatest moment and the greatest torque act at different stations. Combine only
      those that act together.
  - name: Bending ignored
    replace:
      Greatest equivalent torque: T_e_max = max(T_P, T_Q, T_R, T_S)
    feedback: That is the greatest torque alone. Bending raises the shear stress on inclined planes.
  - name: Half left out
    replace:
      Greatest equivalent bending moment: M_e_max = 2*max(M_e_P, M_e_Q, M_e_R, M_e_S)
    feedback: The equivalent bending moment is half of $M + \sqrt{M^2 + T^2}$.
  - name: Torsion ignored
    replace:
      Greatest equivalent bending moment: M_e_max = max(M_P, M_Q, M_R, M_S)
    feedback: That is the greatest bending moment alone. Torsion raises the principal stress.

approach: |
  The diameter is uniform, so the greatest shear stress is at the station with the greatest
  equivalent torque, and the greatest principal stress at that with the greatest equivalent bending
  moment.

examples:
  - given:
      M_P: 10 N*m
      T_P: 45 N*m
      M_Q: 40 N*m
      T_Q: 30 N*m
      M_R: 20 N*m
      T_R: 50 N*m
      M_S: 15 N*m
      T_S: 40 N*m
    expect:
      T_e_P: 46.097722 N*m
      T_e_Q: 50 N*m
      T_e_R: 53.851648 N*m
      T_e_S: 42.720019 N*m
      M_e_P: 28.048861 N*m
      M_e_Q: 45 N*m
      M_e_R: 36.925824 N*m
      M_e_S: 28.860009 N*m
