"""The checks of the user's formulas, and their warnings."""
