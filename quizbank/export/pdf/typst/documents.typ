// The bodies of the three documents.

#import "prose.typ": prose
#import "questions.typ": (
  figure-block, fits, marks-width, narrowed, question-block, section-heading, together,
)

#let step-indent = 6mm

#let answer-place(part, room) = {
  if part.room > 0 {
    let height = calc.min(part.room * 1mm, 0.8 * room.height)
    if part.type == "WRITTEN" {
      let rule = line(length: 100%, stroke: (thickness: 0.5pt, dash: "dotted", paint: luma(90)))
      block(above: 0.4em, stack(..(block(height: 9mm, align(bottom, rule)),) * int(height / 9mm)))
    } else { block(height: height, spacing: 0pt) }
  }
  if part.box != none {
    let (width, height) = if part.type == "FORMULA" { (80mm, 15mm) } else { (42mm, 8.5mm) }
    let frame = rect(width: width, height: height, stroke: 0.6pt)
    block(above: 0.9em, width: 100%, align(right, grid(
      columns: 3, column-gutter: 2.5mm, align: horizon + left,
      text(size: 0.9em, part.box.label), frame,
      box(width: calc.max(15mm, measure(part.box.unit).width), part.box.unit),
    )))
  }
}

#let small-heading(words) = text(size: 0.85em, tracking: 0.07em, strong(words))

#let paper(data) = layout(room => {
  let last = data.sections.map(section => section.questions.len()).sum(default: 0)
  for section in data.sections {
    section-heading(section)
    for question in section.questions {
      let made(room) = {
        question-block(question, room, answer-place)
        // Held to the last question, so that it never takes a page to itself.
        if question.number == str(last) {
          block(width: 100%, above: 2em, align(center, small-heading[END OF PAPER]))
        }
      }
      let whole = made((..room, ample: true))
      let kept = fits(room, whole)
      block(width: 100%, above: 1.9em, below: 1.9em, breakable: not kept, {
        if kept { whole } else { made(room) }
      })
    }
  }
})

#let answer(part, room) = {
  let inner = narrowed(room, 6mm)
  let shaded = block.with(inset: (x: 3mm, y: 2.6mm), fill: luma(243), stroke: (left: 1.2pt))
  shaded(width: 100%, above: 0.9em, {
    set par(spacing: 0.85em)
    prose(part.answer, inner.width)
  })
}

#let is-captioned(step) = {
  step.first() == "paragraph" and step.at(1).at(0, default: ("",)).first() == "strong"
}

#let working(question, room) = if question.solution != () or question.solution_figure != none {
  block(sticky: true, above: 1.4em, below: 0.9em, small-heading[SOLUTION])
  // Steps hang from their captions, and may use the margin that the marks leave free.
  pad(right: -marks-width, {
    for (number, step) in question.solution.enumerate(start: 1) {
      set par(spacing: 1.1em)
      set par(hanging-indent: step-indent) if is-captioned(step)
      let body = prose((step,), room.width + marks-width - step-indent)
      // A figure alone at the head of a page would seem to belong to the next question.
      let holds-figure = number == question.solution.len() and question.solution_figure != none
      if holds-figure { together(room, sticky: true, above: 1.1em, body) } else { body }
    }
    if question.solution_figure != none {
      pad(right: marks-width, figure-block(question.solution_figure, room))
    }
  })
}

#let solutions(data) = layout(room => {
  for section in data.sections {
    section-heading(section)
    for question in section.questions {
      let solved = question-block(question, room, answer, ending: working.with(question))
      block(width: 100%, above: 2.2em, below: 2.2em, solved)
    }
  }
})

#let key(data) = layout(room => {
  set text(size: 9.5pt)
  for paper in data.papers {
    let key-width = 0.26 * room.width
    let rows = for question in paper.questions {
      let shared(words) = table.cell(rowspan: question.parts.len(), text(size: 8.5pt, words))
      for (index, part) in question.parts.enumerate() {
        let cells = (part.number, part.type, prose(part.key, key-width), part.marks)
        cells.map(table.cell.with(breakable: false))
        if index == 0 { (shared(question.problem), shared(question.seed)) }
      }
    }
    together(room, above: 1.4em, below: 1.4em, table(
      columns: (auto, auto, key-width + 10pt, auto, 1fr, auto),
      align: (center, center, left, center, left, right).map(side => side + horizon),
      stroke: 0.4pt,
      inset: (x: 5pt, y: 4.5pt),
      table.header(
        table.cell(colspan: 6, fill: luma(232), align: left, {
          strong(paper.label) + h(1fr) + paper.details
        }),
        ..("Question", "Type", "Key or range", "Marks", "Problem", "Seed").map(strong),
      ),
      ..rows,
    ))
  }
})
