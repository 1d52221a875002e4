title: Torsion of shafts and springs
course: Strength of Materials
minutes: 120
instructions:
  - Answer all the questions. Show your working on the sheets provided.
sections:
  - title: Short questions
    marks: 2
    questions:
      - {tag: concept, parts: 1, count: 4}
      - {type: NAT, difficulty: 1, parts: 1, count: 3}
  - title: Derivation
    questions:
      - {problem: derive-torsion-equation}
  - title: Long questions
    marks: 12  # shares out among the parts with no thirds
    questions:
      - {topic: [torsion/design, torsion/hollow-vs-solid], type: NAT, difficulty: [2, 3], parts: [3, 4]}
      - {topic: [torsion/series, torsion/parallel], type: NAT, difficulty: [2, 3], parts: [2, 3, 4]}
      - {topic: torsion/combined, type: NAT, difficulty: [2, 3], parts: [2, 3, 4]}
      - {topic: springs, type: NAT, difficulty: [2, 3], parts: [2, 3, 4]}
