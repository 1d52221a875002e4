"""Helical springs, leaf springs and networks of springs."""
