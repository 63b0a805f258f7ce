"""The lines and tables of a gantry."""
