"""The keys of a guide life, and the rules between them."""
