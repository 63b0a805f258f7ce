"""The drawings and charts of a beam."""
