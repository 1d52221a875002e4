"""Each kind of figure that a template can ask for."""
