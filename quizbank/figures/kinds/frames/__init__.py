"""Levers, brackets and joints: bars whose loads twist them."""
