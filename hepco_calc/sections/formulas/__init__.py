"""The user's own equations."""

from ..base.section import Section

SECTION = Section(__name__, "steps", more_keys=("given",))
