"""A plan as data, and running it on numbers."""
