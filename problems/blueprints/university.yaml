title: Torsion of shafts and springs
course: Strength of Materials
minutes: 120
instructions:
  - Answer all the questions. Show your working on the sheets provided.
sections:
  - title: Short questions
    marks: 2
    questions:
      - {tag: concept, parts: 1, count: 3}
      - {type: NAT, difficulty: 1, parts: 1, count: 2}
  - title: Derivation
    marks: 10
    questions:
      - {problem: derive-torsion-equation}
  - title: Long questions
    marks: 10
    questions:
      - {topic: [torsion/design, torsion/hollow-vs-solid], type: NAT, difficulty: [2, 3], parts: [3, 4]}
      - {topic: [torsion/series, torsion/parallel], type: NAT, difficulty: [2, 3], parts: [2, 3, 4]}
      - {topic: torsion/combined, type: NAT, difficulty: [2, 3], parts: [2, 3, 4]}
      - {topic: springs, type: NAT, difficulty: [2, 3], parts: [2, 3, 4]}
