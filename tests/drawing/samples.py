"""Cases that stretch the drawings, and the drawings of a case."""

from drawing.ink import drawings_of
from stepped_axis import random_axis
from support import solved

from hepco_calc.publishing.preparation import sheet_publication


def drawings(case, language):
    return drawings_of(sheet_publication(solved(case)), language)


def axis_with(seed, **keys):
    case = random_axis(seed)
    return case | {"axis": case["axis"] | keys}


def cantilever_at(degrees):
    return axis_with(4, incline=f"{degrees} deg")
