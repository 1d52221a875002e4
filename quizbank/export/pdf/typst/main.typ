#import "elements.typ"
#import "layout.typ": layout as lay-out

#let data = json(bytes(sys.inputs.data))
#let sheet = data.sheet

// The code is quizbank's own, with all text in string literals. What `eval` makes has no place in
// a file, so Typst's cache knows a paragraph again wherever it stands in the next paper.
#let run(code) = eval(code, scope: dictionary(elements))

#set document(title: data.name, keywords: data.keywords, date: none)
#set smartquote(enabled: false)
#set heading(outlined: false, bookmarked: false)

#lay-out(
  (..sheet, logo: run(sheet.logo), instructions: sheet.instructions.map(run)),
  run(data.body),
)
