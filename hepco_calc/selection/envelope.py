"""The envelope of a design: its greatest payload at each pace, with every check of guide, beam and drive."""

import math
from decimal import Decimal
from functools import partial
from itertools import pairwise

from ..case.calculation import Calculation, Envelope, EnvelopePoint
from ..case.forward import changed, completed
from ..case.model import Case
from ..case.settled import chosen_edits, with_parts
from ..case.solve import calculate_with_members
from ..engine.expression import FormulaError
from ..engine.units import Quantity
from ..errors import InputError
from ..sections.base.product import MissingData, product_of
from .boundary import Checks, boundary

_POINTS = 7
_CLOSENESS = 0.015
_LEAST_SHARE, _MOST_PAYLOAD = 0.01, 10_000.0  # of the design's own payload, and kg
_SLOWEST, _QUICKEST = 0.05, 20.0  # times the design's own pace


def _snap(figure: float) -> float:
    return float(f"{figure:.4g}")


class _Design:
    """A design with its parts settled, at any pace and payload."""

    def __init__(self, calculation: Calculation) -> None:
        case: Case = calculation.case
        if case.finds:
            case = with_parts(case, chosen_edits(calculation, case.finds))
        self.section, solution = next(each for each in calculation.solutions.items() if each[1].move_time)
        self.product = product_of(case)
        self.case = completed(case, self.product)
        self.keys = getattr(self.case, self.section.key)
        *_, (key, mass) = self.keys.masses.items()
        self.name, self.payload = mass.name or key, mass.mass.to("kg").number
        self.pace = float(self.keys.pace.number) if self.keys.pace else 1.0
        self.time = solution.move_time or 0.0

    def checks(self, pace: float, payload: float) -> Checks:
        """Without that of the throughput, which is a demand on the pace and no limit of the parts."""
        keys = self.section.method.unknowns["mass"].fill(self.keys, Quantity(Decimal(repr(payload)), "kg"))
        case = changed(self.case, self.section.key, pace=Quantity(Decimal(repr(pace))), **keys)
        try:
            checks = calculate_with_members(case.model_copy(update={"find": None}), self.product).sheet.checks
        except (InputError, MissingData, FormulaError):
            return None
        return [check for check in checks if not check.id.endswith(".cycle_time")]

    def point(self, pace: float, start: float) -> EnvelopePoint:
        least = _snap(_LEAST_SHARE * self.payload)
        found = boundary(
            lambda payload: self.checks(pace, payload),
            max(start, least),
            least,
            _MOST_PAYLOAD,
            _CLOSENESS,
            _snap,
        )
        return EnvelopePoint(self.time * self.pace / pace, pace, found.passing or 0.0, found.limit)


def _limit_id(point: EnvelopePoint) -> str | None:
    return point.limit.id if point.limit else None


def find_envelope(calculation: Calculation) -> Envelope:
    design = _Design(calculation)
    duty, slowest, quickest = (design.time, design.payload), design.pace * _SLOWEST, design.pace * _QUICKEST
    # With a counterbalance it is the light load that fails.
    for payload in (_snap(_LEAST_SHARE * design.payload), design.payload):
        at_each_pace = partial(design.checks, payload=payload)
        top = boundary(at_each_pace, design.pace, _snap(slowest), _snap(quickest), _CLOSENESS, _snap)
        if top.passing:
            break
    else:
        return Envelope(design.name, duty, [], top.limit)
    last = min(design.pace / 2, top.passing / 3)
    paces = [_snap(top.passing * (last / top.passing) ** (n / (_POINTS - 1))) for n in range(_POINTS)]
    if design.pace < top.passing:  # the design's own pace takes the place of the nearest
        paces[min(range(1, _POINTS), key=lambda n: abs(math.log(paces[n] / design.pace)))] = design.pace
    points: list[EnvelopePoint] = []
    for pace in reversed(paces):
        points.insert(0, design.point(pace, points[0].payload if points else design.payload))
    for quick, slow in pairwise(list(points)):  # a further point where the limit changes
        if _limit_id(quick) != _limit_id(slow):
            pace, start = _snap(math.sqrt(quick.pace * slow.pace)), _snap((quick.payload + slow.payload) / 2)
            points.append(design.point(pace, start))
    return Envelope(design.name, duty, sorted(points, key=lambda point: point.time), top.limit)
