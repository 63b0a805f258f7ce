"""The checks of a gantry, and its warnings."""
