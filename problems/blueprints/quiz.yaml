title: Quiz on torsion
minutes: 30
sections:
  - title: Concepts
    marks: 1
    questions:
      - {tag: concept, type: MCQ, parts: 1, count: 3}
      - {tag: ratio, parts: 1, style: mcq}
  - title: Problems
    marks: 2
    questions:
      - {topic: torsion/power, type: NAT, parts: 1}
      - {topic: [torsion/stress, torsion/twist], type: NAT, difficulty: [1, 2], parts: 2}
      - {topic: torsion/design, type: NAT, difficulty: [1, 2], parts: 1}
