"""The drawings and charts of a drive."""
