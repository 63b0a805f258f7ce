"""The checks of the beam of an axis, and its warnings."""
