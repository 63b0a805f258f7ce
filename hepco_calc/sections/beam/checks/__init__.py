"""The checks of a beam, and its warnings."""
