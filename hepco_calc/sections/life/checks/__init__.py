"""The checks of a guide life, and its warnings."""
