"""Deflection and stress of a beam."""
