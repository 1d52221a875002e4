// What formulas need beyond Typst's own functions.

#let empty = math.class("normal", [])
#let glyphs(text) = text.clusters().map(letter => [#symbol(letter)]).join()
// Typst would set a string of several letters off with spaces, as it does a remark.
#let word(letters) = math.class("normal", math.upright(letters))
// A result in bold takes the digits of the text's own font.
#let result(digits) = math.class("normal", text(weight: "bold", math.upright(digits)))
#let coloured(colour, body) = text(fill: rgb(colour), body)
#let phantom = hide
#let overlap(body) = box(width: 0pt, $body$)
#let boxed(body) = box(stroke: 0.5pt, inset: 0.3em, $display(body)$)
#let bcancel = math.cancel.with(inverted: true)
#let xcancel = math.cancel.with(cross: true)

// Each column is (alignment, gap before it, ruled on its left, ruled on its right).
#let matrix(rows, columns, lines) = {
  let rule = 0.5pt
  let ruled = lines.contains(true) or columns.any(column => column.at(2) or column.at(3))
  let cells = grid(
    columns: columns.len(),
    inset: (x, y) => (
      left: if x == 0 and not ruled { 0.1em } else { columns.at(x).at(1) * 0.45em },
      right: if x + 1 < columns.len() { columns.at(x + 1).at(1) * 0.45em } else if ruled {
        0.45em
      } else { 0.1em },
    ),
    stroke: (x, y) => (
      left: if columns.at(x).at(2) { rule },
      right: if columns.at(x).at(3) { rule },
      top: if lines.at(y) { rule },
    ),
    ..rows.map(cells => {
      // Every cell is as tall as its row, so that they share a baseline.
      let strut = box(width: 0pt, hide(box(width: 100cm, inset: (y: 0.3em), {
        set text(top-edge: "bounds", bottom-edge: "bounds")
        $\(#cells.join()$
      })))
      cells.zip(columns).map(((cell, column)) => {
        align(column.first(), box(strut + box($#if column.at(1) == 0 { empty }#cell$)))
      })
    }).flatten(),
  )
  context box(baseline: measure(cells).height / 2 - 0.25em, box(cells, baseline: bottom))
}

#let to-bounds = text.with(top-edge: "bounds", bottom-edge: "bounds")
// A tall piece keeps the lines above and below it at a distance.
#let tall(equation) = box(inset: (y: 0.12em), to-bounds(equation))
#let displayed(body) = block(width: 100%, spacing: 0.9em, align(center, body))

// A piece that may be wider than `width`. `unfolded` gives it as smaller pieces, or is none.
#let fitted(equation, width, smallest, unfolded) = context {
  let whole = box(to-bounds(equation))
  let share = width.to-absolute() / calc.max(measure(whole).width, 1pt)
  if share >= 1 { tall(equation) } else if share < smallest and unfolded != none {
    unfolded()
  } else {
    // Room is left for the punctuation that may follow, and that no line can start with.
    box(inset: (y: 0.12em), baseline: horizon, scale(share * 98%, reflow: true, whole))
  }
}
