"""The lines and tables of an axis."""
