"""The drawings and charts of an axis."""
