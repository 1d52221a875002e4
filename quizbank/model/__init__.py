"""The frozen dataclasses that the other packages pass to each other."""
