// How the pieces of a document look. Python has chosen their sizes and their arrangement.

#import "maths.typ": *

// The room that a layout leaves for the body, in millimetres: width, height, em and line pitch.
#let region-probe = layout(room => {
  // This is 20 ems long in the usual font. A wider font counts as a larger one.
  let sample = "The shaft carries a torque of 250 N m at its free end"
  let width = calc.max(measure(sample).width, measure($upright(sample)$).width)
  let em = calc.max(text.size, width / 21.5)
  let pitch = measure[X \ X].height - measure[X].height
  let sizes = (room.width, room.height, em, calc.max(pitch, em))
  [#metadata(sizes.map(size => calc.min(size.mm(), 2000))) <quizbank-size>]
})

// Keeping together

#let unbroken = block.with(width: 100%, breakable: false)
// It must leave room for a section's heading above it.
#let unbroken-if-fits(width, height, body, sticky: false, ..options) = context {
  let fits = measure(block(width: width, ..options, body)).height <= 0.92 * height
  block(width: 100%, breakable: not fits, sticky: sticky and fits, ..options, body)
}

// Text

#let subheading(body) = block(sticky: true, strong(body))
#let quotation = block.with(inset: (left: 4mm, y: 1mm), stroke: (left: 0.6pt))
#let data-table(sides, scale, ..cells) = align(center, text(size: scale * 1em, table(
  columns: sides.len(),
  align: sides.map(side => side + horizon),
  stroke: 0.4pt,
  inset: (x: scale * 6pt, y: 5pt),
  table.header(..cells.pos().slice(0, sides.len()).map(strong)),
  ..cells.pos().slice(sides.len()),
)))

// Figures

#let centred(picture) = block(width: 100%, spacing: 0.6em, align(center, picture))
#let beside(width, gutter, picture, body) = block(above: 0.9em, grid(
  columns: (width, auto), column-gutter: gutter, body, picture,
))

// Questions

#let small-heading(words) = text(size: 0.85em, tracking: 0.07em, strong(words))
#let section-heading(title, marks) = block(sticky: true, above: 1.8em, below: 1.2em, grid(
  columns: (1fr, auto), align: bottom, inset: (bottom: 0.5em), stroke: (bottom: 0.5pt),
  heading(title), h(1em) + marks,
))
#let label-at(offset, body) = box(width: 0pt, move(dx: offset, box(width: 30mm, body)))
#let marks-at(edge, marks) = label-at(edge - 30mm, align(right, marks))
#let note(body) = block(above: 0.7em, text(size: 0.9em, body))
#let end-of-paper = block(width: 100%, above: 1.4em, align(center, small-heading[END OF PAPER]))

// Options that hold fractions stand on one line with those that do not.
#let option-row(width, gutter, ..cells) = unbroken(above: 0.85em, below: 0pt, {
  cells.pos().map(box.with(width: width)).join(h(gutter))
})
#let picture-row(width, gutter, ..cells) = unbroken(above: 0.85em, below: 0pt, {
  grid(columns: (width,) * cells.pos().len(), column-gutter: gutter, ..cells)
})

// Places to answer

#let answer-box(label, unit, width, height, unit-width, gap) = grid(
  columns: (auto, width, unit-width), column-gutter: gap, align: horizon + left,
  text(size: 0.9em, label), rect(width: width, height: height, stroke: 0.6pt), unit,
)
#let with-box(width, frame, request) = grid(
  columns: (width, 1fr), align: (horizon, horizon + right), request, frame,
)
#let under(frame) = block(width: 100%, above: 0.5em, align(right, frame))
#let blank(height) = block(height: height, spacing: 0pt)
#let ruled(height) = {
  let rule = line(length: 100%, stroke: (thickness: 0.5pt, dash: "dotted", paint: luma(90)))
  block(above: 0.4em, stack(..(block(height: 9mm, align(bottom, rule)),) * int(height / 9mm)))
}

// Solutions

#let answer(body) = block(
  width: 100%, above: 0.7em, inset: (x: 3mm, y: 2mm), fill: luma(243), stroke: (left: 1.2pt),
  { set par(spacing: 0.85em); body },
)
#let solution-heading = block(sticky: true, above: 1.3em, below: 0.9em, small-heading[SOLUTION])
#let hanging(indent, body) = { set par(hanging-indent: indent); body }

// The key

#let shared(rows, words) = table.cell(rowspan: rows, text(size: 8.5pt, words))
#let key-table(key-width, label, details, ..cells) = {
  set table.cell(breakable: false)
  table(
    columns: (auto, auto, key-width + 10pt, auto, 1fr, auto),
    align: (center, center, left, center, left, right).map(side => side + horizon),
    stroke: 0.4pt,
    inset: (x: 5pt, y: 4.5pt),
    table.header(
      table.cell(colspan: 6, fill: luma(232), align: left, strong(label) + h(1fr) + details),
      ..("Question", "Type", "Key or range", "Marks", "Problem", "Seed").map(strong),
    ),
    ..cells,
  )
}
