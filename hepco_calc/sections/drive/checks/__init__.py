"""The checks of a drive, and its warnings."""
