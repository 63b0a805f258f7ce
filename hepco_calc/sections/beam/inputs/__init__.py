"""The keys of a beam, and the rules between them."""
