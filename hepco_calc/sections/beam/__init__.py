"""Deflection and stress of a beam."""

from ..base.section import Section

SECTION = Section(
    __name__,
    "beam",
    register={"beam.span": "mm", "beam.load": "N", "beam.deflection": "mm", "beam.stress": "N/mm²"},
)
