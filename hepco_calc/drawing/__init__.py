"""Drawings and charts whose labels find a free place. Knows no section."""
