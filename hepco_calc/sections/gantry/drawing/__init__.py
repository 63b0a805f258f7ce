"""The drawings and charts of a gantry."""
