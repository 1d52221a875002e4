"""Shafts seen from the side, and their torque diagrams."""
