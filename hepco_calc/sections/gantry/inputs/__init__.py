"""The keys of a gantry, and the rules between them."""
