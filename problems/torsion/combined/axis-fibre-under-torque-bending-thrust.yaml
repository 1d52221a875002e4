format: 2
title: Stresses in a shaft under torque, bending and thrust
topic: torsion/combined
tags: [solid, bending, stress, concept, family:principal-signs]
difficulty: 2

text: |
  A length of a solid circular shaft carries a torque $T$, a uniform bending moment $M$ and a
  thrust (a compressive force) $F$ along its axis, all at once. It stays elastic, and carries no
  transverse shear force. Consider a cross-section well away from the ends.
figure:
  kind: shaft
  torque: {value: 1, label: $T$}
  moment: {value: 1, label: $M$}
  axial: {value: -1, label: $F$}

parts:
  - ask: At which point of the section does just one of the three loads cause any stress?
    choices:
      - text: At the centre of the section
        correct: true
        feedback: The stresses of bending and torsion both vanish there, which leaves the uniform compression.
      - text: At the point on the axis of the shaft
        correct: true
        feedback: The stresses of bending and torsion both vanish there, which leaves the uniform compression.
      - text: At the surface, where the bending tension is greatest
        feedback: All three loads cause stress there. The thrust and the bending only oppose each other.
      - text: At the surface, on the neutral axis of bending
        feedback: Bending causes no stress there, but both the thrust and the torque do.
      - text: At half the radius, on the neutral axis of bending
        feedback: Bending causes no stress there, but the thrust does, and so does the torque.
      - text: At half the radius, on the convex side
        feedback: The stresses of bending and torsion have half their peak values there, and the thrust acts too.
      - text: At half the radius, on the concave side
        feedback: Bending adds to the compression of the thrust there, and the torque causes shear.
      - text: At no point of the section
        feedback: Two of the three stresses vary across the section. Look for a point where both vanish.
    hints: [Sketch how the stress of each load varies across the section, and mark where it is zero.]
  - ask: Which statements are true of the point on the surface where the bending compression is greatest?
    select: many
    choices:
      - text: The normal stress on the section has its greatest magnitude there.
        correct: true
        feedback: The compression of bending is at its peak there, and adds to that of the thrust.
      - text: The two principal stresses in the plane of the surface have opposite signs.
        correct: true
        feedback: With shear present, the radius of Mohr's circle exceeds the distance of its centre from the origin.
      - text: The principal planes are inclined to the cross-section.
        correct: true
        feedback: The cross-section carries shear stress there, so it cannot be a principal plane.
      - text: The greatest shear stress exceeds that given by the torsion formula.
        correct: true
        feedback: The radius of Mohr's circle combines the torsional stress with half the normal stress.
      - text: The normal stress on every plane is compressive.
        feedback: The shear stress takes Mohr's circle past the origin, so some planes are in tension.
      - text: The principal planes lie at exactly 45° to the axis.
        feedback: That is so only in pure shear. A normal stress on the section turns them away from 45°.
      - text: The torsional shear stress is greater than elsewhere on the surface.
        feedback: It depends only on the radius, so it is the same all round the surface.
      - text: The two principal stresses in the plane of the surface have equal magnitudes.
        feedback: Mohr's circle is centred on the compressive side, so the compressive one is the larger.
      - text: The greatest shear stress is the sum of the normal and torsional stresses.
        feedback: Half the normal stress and the torsional stress combine as the sides of a right-angled triangle.
    hints: [Draw Mohr's circle for an element with a compressive stress on one pair of faces, and a shear stress.]

solution: |
  The thrust gives a uniform compression. The bending stress is proportional to the distance from the
  neutral axis, and the torsional shear stress to the distance from the centre. Only at the centre do
  both vanish, which leaves the compression alone.

  Every point of the surface carries the full torsional stress $\tau$. Where the bending compression
  peaks, it adds to that of the thrust, to give the normal stress $\sigma$ of greatest magnitude. Mohr's
  circle has its centre at $\sigma/2$, and its radius, the greatest shear stress, is
  $\sqrt{(\sigma/2)^2 + \tau^2}$. So one principal stress is compressive, the other is a smaller
  tension, and their planes lie neither square to the axis nor at 45° to it.
