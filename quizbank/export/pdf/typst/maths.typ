// Formulas, from the trees of quizbank.markup, never wider than the line that holds them.

#let accents = (
  hat: "\u{302}", tilde: "\u{303}", bar: "\u{304}", dot: "\u{307}", ddot: "\u{308}",
  dddot: "\u{20db}", ddddot: "\u{20dc}", vec: "\u{20d7}", backvec: "\u{20d6}",
  bothvec: "\u{20e1}", check: "\u{30c}", breve: "\u{306}", acute: "\u{301}", grave: "\u{300}",
  ring: "\u{30a}",
)
#let spans = (
  overline: math.overline, underline: math.underline, overbrace: math.overbrace,
  underbrace: math.underbrace, overbracket: math.overbracket, underbracket: math.underbracket,
)
#let styles = (
  display: math.display, inline: math.inline, script: math.script, sscript: math.sscript,
  phantom: hide,
  overlap: body => box(width: 0pt, $body$),
  box: body => box(stroke: 0.5pt, inset: 0.3em, $display(body)$),
  cancel: math.cancel,
  bcancel: math.cancel.with(inverted: true),
  xcancel: math.cancel.with(cross: true),
)
#let primes = ("′": 1, "″": 2, "‴": 3, "⁗": 4)
#let relations = "=≈≃≅≡≠<>≤≥⩽⩾∝→⇒⟹⇔⟺".clusters()
#let additions = "+−±∓".clusters()
#let (openings, closings) = ("([{".clusters(), ")]}".clusters())
#let empty = math.class("normal", [])

#let glyphs(text) = text.clusters().map(letter => [#symbol(letter)]).join()
// Typst would set a string of several letters off with spaces, as it does a remark.
#let word(letters) = math.class("normal", if letters.contains(regex("^[𝟎-𝟗.]*[𝟎-𝟗]$")) {
  // A result in bold takes the digits of the text's own font.
  text(weight: "bold", math.upright(letters.normalize(form: "nfkc")))
} else { math.upright(letters) })

#let set-matrix(rows, columns, lines, set-cell) = {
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
    ..rows.map(row => {
      let cells = row.map(set-cell)
      // Every cell is as tall as its row, so that they share a baseline.
      let strut = box(width: 0pt, hide(box(width: 100cm, inset: (y: 0.3em), {
        set text(top-edge: "bounds", bottom-edge: "bounds")
        $\(#cells.join()$
      })))
      cells.zip(columns).map(((cell, column)) => {
        let side = (left: left, right: right, center: center).at(column.first())
        align(side, box(strut + box($#if column.at(1) == 0 { empty }#cell$)))
      })
    }).flatten(),
  )
  context box(baseline: measure(cells).height / 2 - 0.25em, box(cells, baseline: bottom))
}

#let set-node(node) = {
  let (kind, ..parts) = node
  let inner(index) = if parts.at(index) != none { set-node(parts.at(index)) }
  if kind == "row" {
    parts.first().map(set-node).sum(default: empty)
  } else if kind == "letter" {
    glyphs(parts.first())
  } else if kind in ("word", "number") {
    word(parts.first())
  } else if kind == "sign" {
    let (sign, spacing) = parts
    if sign.clusters().len() > 1 {
      math.class(if spacing == "tight" { "normal" } else { "relation" }, math.upright(sign))
    } else if spacing == "tight" or sign == "/" {
      math.class("normal", glyphs(sign))
    } else { glyphs(sign) }
  } else if kind == "prose" {
    let (words, face) = parts
    if "i" in face.split() { words = math.italic(words) } else { words = math.upright(words) }
    if "b" in face.split() { words = math.bold(words) }
    if "code" in face.split() { words = math.mono(words) }
    math.class("normal", words)
  } else if kind == "space" {
    h(parts.first() * 1em)
  } else if kind == "fraction" {
    if parts.at(2) { math.frac(inner(0), inner(1)) } else {
      math.vec(delim: none, inner(0), inner(1))
    }
  } else if kind == "root" {
    math.root(inner(1), inner(0))
  } else if kind == "scripts" {
    let above = parts.at(2)
    let raised = if above != none and above.first() == "sign" { above.at(1) } else { "" }
    if raised in primes {
      math.attach(inner(0), b: inner(1), tr: math.primes(primes.at(raised)))
    } else { math.attach(inner(0), b: inner(1), t: inner(2)) }
  } else if kind == "limits" {
    math.attach(math.limits(inner(0)), b: inner(1), t: inner(2))
  } else if kind == "prescripts" {
    math.attach(inner(0), bl: inner(1), tl: inner(2))
  } else if kind == "accent" {
    let name = parts.at(1)
    if name in spans { spans.at(name)(inner(0)) } else { math.accent(inner(0), accents.at(name)) }
  } else if kind == "fenced" {
    let fence(sign, side) = math.class(side, if sign == "" { [] } else { glyphs(sign) })
    math.lr(fence(parts.at(0), "opening") + inner(1) + fence(parts.at(2), "closing"))
  } else if kind == "large" {
    math.stretch(glyphs(parts.first()), size: parts.at(1) * 1em)
  } else if kind == "middle" {
    math.mid(glyphs(parts.first()))
  } else if kind == "matrix" {
    set-matrix(..parts, set-node)
  } else if kind == "style" and parts.first().first() == "matrix" and parts.at(1) == "display" {
    set-matrix(..parts.first().slice(1), cell => math.display(set-node(cell)))
  } else if kind == "style" {
    styles.at(parts.at(1))(inner(0))
  } else if kind == "colour" {
    text(fill: rgb(parts.at(1)), inner(0))
  } else {
    panic("a formula holds an unknown " + kind)
  }
}

#let sign(text) = ("sign", text, "usual")
#let base-of(node) = {
  if node.first() in ("scripts", "style", "colour") { base-of(node.at(1)) } else { node }
}
#let is-sign(node, signs) = node.first() == "sign" and node.at(1) in signs and node.at(2) == "usual"

// A row in runs that each begin at one of `signs`, outside any brackets.
#let cut-before(nodes, signs) = {
  let (runs, depth) = (((),), 0)
  for node in nodes {
    if depth <= 0 and is-sign(node, signs) and runs.last() != () { runs.push(()) }
    depth += int(is-sign(base-of(node), openings)) - int(is-sign(base-of(node), closings))
    runs.last().push(node)
  }
  runs.map(run => if run.len() == 1 { run.first() } else { ("row", run) })
}

// The same formula as pieces between which a line may end, or none where it is all of a piece.
#let loosened(node) = {
  let (kind, ..parts) = node
  if kind == "row" {
    for signs in (relations, additions, openings) {
      let runs = cut-before(parts.first(), signs)
      if runs.len() > 1 { return runs }
    }
    parts.first()
  } else if kind == "fenced" and "" not in parts and base-of(parts.at(1)).first() != "matrix" {
    (sign(parts.at(0)), parts.at(1), sign(parts.at(2)))
  } else if kind == "fraction" and parts.at(2) {
    let bracketed(node) = ("fenced", "[", node, "]")
    (sign("{"), bracketed(parts.at(0)), sign("/"), bracketed(parts.at(1)), sign("}"))
  } else if kind == "root" {
    let index = parts.at(1)
    let degree = if index == none { ("number", "2") } else { ("fenced", "(", index, ")") }
    let power = ("row", (("number", "1"), sign("/"), degree))
    (sign("["), parts.at(0), ("scripts", sign("]"), none, power))
  } else if kind == "scripts" and parts.first().first() == "fenced" {
    let pieces = loosened(parts.first())
    if pieces != none { (..pieces.slice(0, -1), ("scripts", pieces.last(), ..parts.slice(1))) }
  } else if kind == "colour" or (kind == "style" and parts.at(1) in ("display", "inline")) {
    let pieces = loosened(parts.first())
    if pieces != none { pieces.map(piece => (kind, piece, parts.at(1))) }
  } else if kind == "prose" and parts.first().trim().contains("\u{a0}") {
    parts.first().matches(regex("\u{a0}*[^\u{a0}]+\u{a0}*")).map(m => (kind, m.text, parts.at(1)))
  }
}

// Below this share of its size, a formula reads better over several lines than shrunk.
#let smallest = 0.72

// The pieces to set in place of a formula that takes `taken` of the line, or none to keep it whole.
#let pieces-of(node, taken, display) = {
  let is-row = node.first() == "row"
  let pieces = if taken > 1 / smallest or (taken > 1 and is-row) {
    loosened(node)
  } else if taken > 0.6 and is-row and not display {
    // Kept whole, it would leave most of the line before it empty.
    cut-before(node.at(1), relations)
  }
  if pieces != (node,) { pieces }
}

// Boxes no wider than `width`. It measures, so it needs a context.
#let fitted(node, width, display, follows: false) = {
  let body = set-node(node)
  // A sign that opens a later piece still stands between two things.
  if follows { body = empty + body }
  if is-sign(node, relations + additions) { body += empty }
  let piece = math.equation(if display { math.display(body) } else { body })
  let whole = box(text(top-edge: "bounds", bottom-edge: "bounds", piece))
  let size = measure(whole)
  let pieces = pieces-of(node, size.width / width, display)
  if pieces != none {
    for (index, inner) in pieces.enumerate() {
      if is-sign(base-of(inner), closings) { sym.wj }
      fitted(inner, width, display, follows: follows or index > 0)
      if is-sign(base-of(inner), openings) { sym.wj }
    }
  } else if size.width > width {
    // Room is left for the punctuation that may follow, and that no line can start with.
    let shrunk = scale(width / size.width * 98%, reflow: true, whole)
    box(inset: (y: 0.12em), baseline: horizon, shrunk)
  } else if size.height > 1.45 * text.size {
    // A tall piece keeps the lines above and below it at a distance.
    box(inset: (y: 0.12em), whole)
  } else { box(piece) }
}

#let formula(node, display, width) = if display {
  block(width: 100%, above: 0.9em, below: 0.9em, align(center, context fitted(node, width, true)))
} else if node.first() in ("letter", "number") {
  math.equation(set-node(node))
} else {
  context fitted(node, width, false)
}
