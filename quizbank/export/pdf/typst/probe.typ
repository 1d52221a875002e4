// Shows whether the fonts have some characters.
#set text(font: "Libertinus Serif")
#sys.inputs.text
