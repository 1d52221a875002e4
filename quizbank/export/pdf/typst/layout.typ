// The page, the fonts and the title block of quizbank's PDFs, in Typst (typst.app/docs).
// Edit a copy, and name it with `quizbank export pdf --layout FILE`.
//
// `body` is the questions, the key or the solutions. `sheet` has:
//   document      "paper", "key" or "solutions"
//   caption       "Answer key", "Worked solutions", or empty on a paper
//   title, course, date, time, marks, version, code, student_name, student_id
//                 text, empty where there is none
//   instructions  a list: the instructor's own, then the marking rule
//   logo          none, or a function: (sheet.logo)(height: 15mm)
//   paper_size    "a4" or "us-letter"
//   pages_before  for a key, which is set in several runs: the pages of the earlier runs

#let joined(..pieces) = pieces.pos().filter(piece => piece != "").join("  ·  ")
#let labelled(label, value) = if value == "" { "" } else { label + " " + value }

#let running-head(sheet) = context {
  set text(size: 9pt)
  let first = here().page() == 1 and sheet.pages_before == 0
  let title = if not first { joined(sheet.title, sheet.caption) }
  grid(
    columns: (1fr, auto), column-gutter: 2em, align: bottom,
    // However long the title, the head keeps to one line.
    block(height: 1em, clip: true, outset: (bottom: 0.25em), inset: (top: 0.34em), {
      align(top, title)
    }),
    strong(joined(sheet.student_id, labelled("Version", sheet.version))),
  )
  if not first { place(bottom, dy: 0.5em, line(length: 100%, stroke: 0.4pt)) }
}

#let running-foot(sheet) = context {
  set text(size: 9pt)
  let (page, pages) = (here().page(), counter(page).final().first())
  place(left, labelled("Paper code", sheet.code))
  place(center, if sheet.document == "key" [Page #(sheet.pages_before + page)] else {
    [Page #page of #pages]
  })
  if sheet.document == "paper" and page < pages { place(right, strong[Turn over]) }
}

#let heading-lines(sheet) = align(center, {
  set par(spacing: 0.75em, leading: 0.5em)
  if sheet.course != "" { par(text(size: 12.5pt, sheet.course)) }
  par(text(size: 18pt, weight: "bold", sheet.title))
  if sheet.caption != "" { par(text(size: 13pt, sheet.caption)) }
})

#let facts(sheet) = {
  let known = (("Date", sheet.date), ("Time allowed", sheet.time), ("Total marks", sheet.marks))
  let shown = known.filter(((_, value)) => value != "").map(((name, value)) => [*#name:* #value])
  if shown == () { return line(length: 100%, stroke: 1pt) }
  block(width: 100%, inset: (y: 0.7em), stroke: (top: 1pt, bottom: 0.4pt), {
    if shown.len() == 1 { h(1fr) }
    shown.join(h(1fr))
  })
}

#let student-lines(sheet) = {
  let entry(value) = block(width: 100%, outset: (bottom: 0.35em), stroke: (bottom: 0.4pt), {
    value + hide[X]
  })
  block(above: 1.7em, below: 1.3em, grid(
    columns: (auto, 2fr, auto, 1fr), column-gutter: (0.6em, 1.5em, 0.6em), align: bottom,
    strong[Name], entry(sheet.student_name), strong[Student ID], entry(sheet.student_id),
  ))
}

#let title-block(sheet) = {
  if sheet.logo == none { heading-lines(sheet) } else {
    let logo = (sheet.logo)(width: 30mm, height: 18mm, fit: "contain")
    grid(columns: (30mm, 1fr, 30mm), column-gutter: 3mm, align: horizon, logo, heading-lines(sheet))
  }
  facts(sheet)
  if sheet.document == "paper" or sheet.student_name + sheet.student_id != "" {
    student-lines(sheet)
  }
  if sheet.instructions != () {
    block(width: 100%, inset: 2.5mm, stroke: 0.4pt, below: 1.5em, {
      set text(size: 10pt)
      if sheet.document == "paper" { block(below: 0.8em, strong[Instructions]) }
      let rows = sheet.instructions.enumerate(start: 1).map(((n, line)) => ([#n.], line))
      if rows.len() == 1 { sheet.instructions.first() } else {
        grid(columns: (5mm, 1fr), row-gutter: 0.65em, ..rows.flatten())
      }
    })
  }
}

#let layout(sheet, body) = {
  set page(
    paper: sheet.paper_size,
    margin: (x: 18mm, top: 19mm, bottom: 16mm),
    header: running-head(sheet),
    footer: running-foot(sheet),
  )
  // Without ligatures, a search of the PDF finds every word.
  set text(font: "Libertinus Serif", size: 11pt, lang: "en", ligatures: false)
  set par(leading: 0.62em, spacing: 1em)
  show heading: set text(size: 12pt)
  // Numbers and units look the same in a formula as in the text around it.
  show math.equation: set text(font: (
    (name: "Libertinus Serif", covers: regex("[0-9A-Za-z]")),
    "New Computer Modern Math",
  ))
  if sheet.pages_before == 0 { title-block(sheet) }
  body
}
