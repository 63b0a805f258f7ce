"""The keys of the user's formulas, and the rules between them."""
