"""A paper for a whole class: blueprints, issuing, marking and regrading."""
