"""Numbers, units and expressions: reading, evaluating and printing them."""
