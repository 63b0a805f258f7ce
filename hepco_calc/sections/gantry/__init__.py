"""Two or three axes that carry each other. Each is worked as an axis whose masses are all that rides on it."""

from ..base.section import Section

SECTION = Section(__name__, "gantry")
