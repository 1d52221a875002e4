title: GATE-style mock test on torsion and springs
minutes: 60
marking: gate
sections:
  - title: One mark each
    marks: 1
    questions:
      - {tag: concept, type: MCQ, parts: 1, count: 3}
      - {type: MSQ, parts: 1, count: 2}
      - {topic: torsion, tag: ratio, parts: 1, style: mcq, count: 2}
      - {topic: torsion, type: NAT, difficulty: 1, parts: 1, count: 2}
      - {topic: springs, type: NAT, difficulty: 1, parts: 1}
  - title: Two marks each
    marks: 2
    questions:
      - {tag: formula, difficulty: [2, 3], parts: 1, style: mcq, count: 2}
      - {type: MSQ, difficulty: [2, 3], parts: 1}
      - {topic: torsion/design, type: NAT, difficulty: [2, 3], parts: 1, count: 2}
      - {topic: torsion/combined, type: NAT, difficulty: [2, 3], parts: 1}
      - {topic: torsion, type: NAT, difficulty: [2, 3], parts: 1, count: 2}
      - {topic: springs, type: NAT, difficulty: [2, 3], parts: 1}
