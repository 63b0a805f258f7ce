"""What a sheet can calculate. docs/extending.md shows how to add a section."""

from . import beam, formulas, life

# In the order in which they are solved and printed. Each may use the results of those before it.
SECTIONS = (beam.SECTION, life.SECTION, formulas.SECTION)
