"""A design case: the title block, and the keys of every section."""

from typing import Annotated

from ..reading.fields import choice, key
from ..sections.beam.inputs import BeamKeys
from ..sections.formulas.inputs import FormulaKeys
from ..sections.life.inputs import LifeKeys
from .title_block import Titled

FINDS = ("product", "span", "load", "mass")


class Case(FormulaKeys, LifeKeys, BeamKeys, Titled):
    """A design case for hepco-calc."""

    find: Annotated[str, choice(*FINDS)] | None = key("What to size; leave that value out of the case.")
