"""The lines and tables of a beam."""
