"""Typed answers parsed. Nothing here looks at what the right answer is."""
