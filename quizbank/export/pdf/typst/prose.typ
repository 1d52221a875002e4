// Text and figures, from plain data. No string is ever read as markup.

#import "maths.typ": formula

// Lets a line end inside a word too long for any line, such as an address.
#let breakable(words) = words.replace(regex("[!-~]{45,}"), run => {
  run.text.clusters().chunks(15).map(array.join).join("\u{200b}")
})

#let inlines(nodes, width) = for (kind, ..parts) in nodes {
  if kind == "text" {
    breakable(parts.first())
  } else if kind == "unbroken" {
    box(parts.first())
  } else if kind == "formula" {
    formula(..parts, width)
  } else if kind == "strong" {
    strong(inlines(parts.first(), width))
  } else if kind == "emphasis" {
    emph(inlines(parts.first(), width))
  } else if kind == "code" {
    raw(breakable(parts.first()))
  } else if kind == "break" {
    linebreak()
  } else {
    panic("the text holds an unknown " + kind)
  }
}

#let set-table(rows, alignments, width) = context {
  let cells(width) = rows.map(row => row.map(cell => inlines(cell, width)))
  let made((head, ..body)) = table(
    columns: alignments.len(),
    align: alignments.map(side => (left: left, right: right, center: center).at(side) + horizon),
    stroke: 0.4pt,
    inset: (x: 6pt, y: 5pt),
    table.header(..head.map(strong)),
    ..body.flatten(),
  )
  let roomy = made(cells(width))
  let natural = measure(roomy).width
  if natural <= width { return align(center, roomy) }
  // Columns too narrow for their numbers would print them over each other.
  let needed = calc.min(natural, alignments.len() * 22mm)
  let share = calc.min(1, width / needed)
  set text(size: share * 1em)
  set table.cell(inset: (x: share * 5pt, y: 5pt))
  made(cells(width / alignments.len() - share * 10pt))
}

// `lead` opens the first line, so that a number in the margin shares its baseline.
#let prose(blocks, width, lead: none) = {
  let first = blocks.at(0, default: ("rule",))
  let opens-with-text = first.first() == "paragraph" and {
    let start = first.at(1).at(0, default: ("text",))
    start.first() != "formula" or not start.at(2)
  }
  if lead != none and not opens-with-text {
    block(sticky: blocks != (), lead + hide[X])
    lead = none
  }
  for (kind, ..parts) in blocks {
    if kind == "paragraph" {
      lead + inlines(parts.first(), width) + parbreak()
      lead = none
    } else if kind == "heading" {
      block(sticky: true, strong(inlines(parts.first(), width)))
    } else if kind == "quote" {
      block(inset: (left: 4mm, y: 1mm), stroke: (left: 0.6pt), prose(parts.first(), width - 4mm))
    } else if kind == "listing" {
      raw(block: true, breakable(parts.first()))
    } else if kind == "list" {
      let (items, start, tight) = parts
      let bodies = items.map(item => prose(item, width - 8mm))
      if start == none { list(tight: tight, ..bodies) } else {
        enum(tight: tight, start: start, ..bodies)
      }
    } else if kind == "table" {
      set-table(..parts, width)
    } else if kind == "rule" {
      line(length: 100%, stroke: 0.4pt)
    } else {
      panic("the text holds an unknown " + kind)
    }
  }
}

#let image-of(figure, ..size) = {
  let source = if "svg" in figure { bytes(figure.svg) } else { figure.file }
  image(source, format: figure.format, alt: figure.alt, ..size)
}

// The share of its own size at which a figure fits `room`.
#let fitting-scale(figure, room) = {
  let width = figure.width * 1mm
  let height = measure(image-of(figure, width: width)).height
  calc.min(1, room.width / width, 0.55 * room.height / height)
}

// A figure at its own size, or as much smaller as `room` needs. `most` caps its scale.
#let picture(figure, room, most: 1) = context {
  image-of(figure, width: figure.width * 1mm * calc.min(most, fitting-scale(figure, room)))
}
