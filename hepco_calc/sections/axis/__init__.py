"""The whole axis: its masses and its cycle, from which the guide, the beam and the drive take their loads."""

from ..base.section import Section

SECTION = Section(__name__, "axis", register={"axis.cycle_time": "s"})
GUIDE = Section(f"{__name__}.guide", "axis", register={"life.cycles": ""}, follows=True)
BEAM = Section(f"{__name__}.beam", "axis", follows=True)
