// What the paper and the worked solutions share: sections, stems, parts and options.

#import "prose.typ": fitting-scale, picture, prose

#let number-width = 12mm
#let letter-width = 7.5mm
#let marks-width = 13mm

#let narrowed(room, by) = (..room, width: room.width - by)
#let at-offset(offset, body) = box(width: 0pt, move(dx: offset, box(width: 30mm, body)))

// Whether one page can hold it, with a section's heading above. Measuring is slow, so a `room`
// that is `ample` spares it for the pieces of something that is measured as a whole.
#let fits(room, body) = {
  "ample" in room or measure(body, width: room.width).height <= 0.92 * room.height
}
#let together(room, body, ..options) = {
  block(width: 100%, breakable: not fits(room, body), ..options, body)
}

#let figure-block(figure, room, sticky: false) = if figure != none {
  let centred = align(center, picture(figure, room))
  block(width: 100%, above: 1.1em, below: 1.1em, sticky: sticky, centred)
}

#let option(entry, room, scale) = {
  let inner = narrowed(room, letter-width)
  let lead = at-offset(-letter-width, "(" + entry.letter + ")")
  pad(left: letter-width, if entry.figure != none and entry.text == () {
    place(lead + hide[X])
    picture(entry.figure, inner, most: scale)
  } else {
    prose(entry.text, inner.width, lead: lead)
    if entry.figure != none { block(above: 0.6em, picture(entry.figure, inner, most: scale)) }
  })
}

#let options(entries, room) = {
  let gap = 4mm
  let cell(count) = (width: (room.width - gap * (count - 1)) / count, height: room.height / 2)
  // A figure may shrink a little to share its row; text may not wrap.
  let sizes = entries.map(entry => measure(prose(entry.text, 100cm)))
  let needed = letter-width + calc.max(..entries.zip(sizes).map(((entry, size)) => calc.max(
    size.width,
    if entry.figure == none { 0mm } else { calc.min(0.8 * entry.figure.width, 55) * 1mm },
  )))
  let counts = if entries.len() in (3, 4) or entries.len() > 6 { (4, 2) } else { (2,) }
  // A row of options cannot break across pages, so tall ones each take a row.
  let low = sizes.all(size => size.height < room.height / 4)
  let count = (counts.filter(count => low and needed <= cell(count).width) + (1,)).first()
  // Figures that are to be compared shrink together.
  let scale = calc.min(1, ..entries.filter(entry => entry.figure != none).map(entry => {
    fitting-scale(entry.figure, narrowed(cell(count), letter-width))
  }))
  let rows = entries.chunks(count).map(row => {
    let cells = row.map(entry => option(entry, cell(count), scale))
    if count == 1 { return together(room, cells.first(), above: 1em, below: 1em) }
    // Options that hold fractions stand on one line with those that do not.
    let pictured = row.any(entry => entry.figure != none)
    block(breakable: false, above: 0.85em, below: 0.85em, if pictured {
      grid(columns: (1fr,) * count, column-gutter: gap, ..cells)
    } else {
      cells.map(body => box(width: cell(count).width - 0.01pt, body)).join(h(gap))
    })
  })
  block(width: 100%, above: 1em, rows.join())
}

// `after(part, room)` gives what follows a part's request and options.
#let part-block(part, room, after, number: none) = {
  let indent = if part.letter == "" { 0mm } else { letter-width }
  let inner = narrowed(room, indent)
  let lead = {
    if number != none { at-offset(-number-width - indent, number) }
    if part.letter != "" { at-offset(-indent, "(" + part.letter + ")") }
    at-offset(inner.width, box(width: marks-width, align(right, "[" + part.marks + "]")))
  }
  block(above: if part.letter in ("", "a") { 1em } else { 1.35em }, pad(left: indent, {
    together(inner, {
      prose(part.ask, inner.width, lead: lead)
      if part.note != () {
        block(above: 0.8em, text(size: 0.9em, prose(part.note, inner.width)))
      }
      if part.options != () { options(part.options, inner) }
      after(part, inner)
    })
  }))
}

#let question-block(question, page-room, after, ending: none) = {
  let room = narrowed(page-room, number-width + marks-width)
  let number = strong("Q." + question.number)
  let has-stem = question.text != () or question.figure != none
  pad(left: number-width, right: marks-width, {
    if has-stem {
      let stem = {
        prose(question.text, room.width, lead: at-offset(-number-width, number))
        figure-block(question.figure, room, sticky: true)
      }
      if fits(room, stem) { block(width: 100%, breakable: false, sticky: true, stem) } else { stem }
    }
    for (index, part) in question.parts.enumerate() {
      part-block(part, room, after, number: if index == 0 and not has-stem { number })
    }
    if ending != none { ending(room) }
  })
}

#let section-heading(section) = if section.title != "" {
  block(sticky: true, above: 2em, below: 1.2em, grid(
    columns: (1fr, auto), align: bottom, inset: (bottom: 0.5em), stroke: (bottom: 0.5pt),
    heading(section.title), h(1em) + section.marks,
  ))
}
