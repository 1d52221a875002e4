"""A whole class: blueprints, issuing, marking, regrading and statistics."""
