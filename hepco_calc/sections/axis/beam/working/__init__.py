"""The lines and tables of the beam of an axis."""
