"""The checks of an axis, and its warnings."""
