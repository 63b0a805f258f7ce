"""Beams, in mm, N and kg."""
