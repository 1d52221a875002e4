#import "documents.typ"
#import "layout.typ": layout as lay-out
#import "prose.typ": image-of, prose

#let data = json(bytes(sys.inputs.data))
#let sheet = data.sheet

#set document(title: data.name, keywords: data.keywords, date: none)
#set smartquote(enabled: false)
#set heading(outlined: false, bookmarked: false)

#lay-out(
  (
    ..sheet,
    logo: if sheet.logo != none { image-of.with(sheet.logo) },
    instructions: sheet.instructions.map(blocks => layout(room => prose(blocks, room.width))),
  ),
  dictionary(documents).at(sheet.document)(data),
)
