"""What a sheet can calculate. docs/extending.md shows how to add a section."""

from . import axis, beam, drive, formulas, gantry, life

# In the order in which they are solved and printed. Each may use the results of those before it.
SECTIONS = (
    beam.SECTION,
    life.SECTION,
    axis.SECTION,
    axis.GUIDE,
    axis.BEAM,
    drive.SECTION,
    gantry.SECTION,
    formulas.SECTION,
)
