"""The drawings and charts of a guide life."""
