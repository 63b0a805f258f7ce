"""How a gantry is read and solved."""

from typing import Any

from ..axis.method import PACE
from ..axis.payload import PAYLOAD
from ..base.composite import Composite, Members
from ..base.method import Method
from ..base.solution import Solution
from .inputs.keys import GantryKeys
from .inputs.rules import problems
from .remedies import remedies
from .working.short_form import SHORT_FORM


# Every case loads this file and few have a gantry, so these two import the rest only when they are called.
def _axes_of(case: GantryKeys) -> Members:
    from .working.assembly import Assembly

    return Assembly(case)


def _join(assembly: Any) -> Solution:
    from .solution import solved

    return solved(assembly)


METHOD = Method(
    GantryKeys,
    problems,
    solve=None,
    needs_product=False,
    replaces=("product", "beam", "life", "axis", "drive"),
    loads={"gantry.masses": 0.5, "gantry.forces": 0.5, "gantry.cycle": 0.9},
    composite=Composite(
        _axes_of,
        _join,
        joint_checks={
            "gantry.displacement": lambda letter: f"gantry.share_{letter}",
            "gantry.frequency": lambda letter: f"{letter}.beam.frequency",
        },
        stiffened="gantry.stiffened",
        mixed_series="gantry.mixed_series",
    ),
    remedies=remedies,
    short_form=SHORT_FORM,
    limit="gantry.required",
    unknowns={"pace": PACE, "mass": PAYLOAD},
)
