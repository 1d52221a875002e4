// Tells a photograph's height as a share of its width.
#context {
  let size = measure(image(sys.inputs.file))
  [#metadata(size.height / size.width) <quizbank-size>]
}
