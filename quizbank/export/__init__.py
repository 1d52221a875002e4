"""Variants written out as PDF and as Moodle XML."""
