"""Equations, steps, checks and units. Knows no product, language or file."""
