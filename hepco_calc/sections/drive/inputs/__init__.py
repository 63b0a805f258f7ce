"""The keys of a drive, and the rules between them."""
