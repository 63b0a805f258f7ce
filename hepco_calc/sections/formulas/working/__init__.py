"""The lines and tables of the user's formulas."""
