"""The life of the guide."""

from ..base.section import Section

SECTION = Section(
    __name__,
    "life",
    register={"life.mass": "kg", "life.load_factor": "", "life.distance": "km", "life.years": "year"},
)
