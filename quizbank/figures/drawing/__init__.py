"""The drawing kit: a canvas, labels, arrows and dimension lines."""
