"""The keys of an axis, and the rules between them."""
