"""Figures of the user's own product that cannot be what was meant, each with the value that it would be."""

import math
from collections.abc import Iterator

from ...catalogue import COMPONENTS, Product
from ...engine.message import Note, say
from ...engine.numbers import Value
from ...engine.worksheet import Worksheet

_UNITS = {"E": "N/mm²", "G": "N/mm²", "allowable_stress": "N/mm²", "mass_per_length": "kg/m"}
_UNITS |= dict.fromkeys(("Ixx", "Iyy", "J"), "mm⁴") | dict.fromkeys(
    ("y_vertical", "y_horizontal", "guide_height"), "mm"
)
_UNITS |= {f"ratings.{name}": "N" if name[0] == "L" else "N·m" for name in COMPONENTS}
_STRONGEST = 3000  # N/mm²
_GREATEST_RATING = {"N": 2e6, "N·m": 1e5}
_LONGEST_ARM = 2.0  # m: a moment rating over the direct rating
_LOWEST_GUIDE = 1.0  # mm
# No section has all of its area at the outer fibre, or walls under a 500th of its width.
_LIGHTEST, _THINNEST, _WIDEST = 1500, 50, 200  # kg/m³; I/A²; I/y⁴
_USUAL_SHARE = 0.4  # I/(A y²)

Implausible = tuple[str, str, float]  # the key, the reason's key, and the factor that would mend it


def _figures(product: Product) -> dict[str, float]:
    known = {key: figure for key in _UNITS if (figure := product.get(key)) and figure.fits(_UNITS[key])}
    figures = {key: figure.to(_UNITS[key]).number for key, figure in known.items()}
    if (weight := product.get("mass_per_length")) and "mass_per_length" not in figures:
        figures["mass_per_length"] = weight.in_base_units / 9.81
    elif rate := product.get("mass_rate"):
        figures.setdefault("mass_per_length", rate.in_base_units)
    return figures


def _is_possible(figures: dict[str, float], inertia: str, fibre: str) -> bool:
    area, y = 1e6 * figures.get("mass_per_length", math.inf) / _LIGHTEST, figures.get(fibre, math.inf)
    return figures[inertia] <= min(area * y**2, _THINNEST * area**2, _WIDEST * y**4)


def _oddness(figures: dict[str, float], inertia: str, fibre: str) -> float:
    if fibre not in figures or "mass_per_length" not in figures:
        return 0.0
    area = 1e6 * figures["mass_per_length"] / (7850 if figures.get("E", 0) > 150_000 else 2700)
    stocky = area / figures[fibre] ** 2  # a solid square has 4, and an extrusion about 1
    return abs(math.log(figures[inertia] / (area * figures[fibre] ** 2) / _USUAL_SHARE)) + abs(
        math.log(stocky)
    )


def _section(figures: dict[str, float], own: set[str]) -> Iterator[Implausible]:
    for inertia, fibre in (("Ixx", "y_vertical"), ("Iyy", "y_horizontal")):
        if inertia in figures and not _is_possible(figures, inertia, fibre):
            slips = [(inertia, 1e-4), (fibre, 10.0), (fibre, 1e3), ("mass_per_length", 10.0)]
            slips += [("mass_per_length", 1e3), (inertia, 1e-12), (inertia, 0.1), (fibre, 2.0)]
            mended = {
                slip: figures | {slip[0]: figures[slip[0]] * slip[1]} for slip in slips if slip[0] in own
            }
            if mended:
                key, factor = min(
                    mended,
                    key=lambda slip: (
                        not _is_possible(mended[slip], inertia, fibre),
                        _oddness(mended[slip], inertia, fibre),
                    ),
                )
                yield key, "section", factor


def _implausible(figures: dict[str, float], own: set[str]) -> Iterator[Implausible]:
    yield from _section(figures, own)
    if figures.get("allowable_stress", 0) > _STRONGEST:
        yield "allowable_stress", "strength", 1e-3
    if figures.get("G", 0) > figures.get("E", math.inf) / 2:
        yield "G", "shear_modulus", 1e-3 if figures["G"] > 50 * figures["E"] else 0.1
    # The polar moment bounds the torsion constant of any section.
    if figures.get("J", 0) > 1.01 * (polar := figures.get("Ixx", math.inf) + figures.get("Iyy", math.inf)):
        yield "J", "torsion_constant", 1e-4 if figures["J"] > 100 * polar else 0.1
    if 0 < figures.get("guide_height", 0) < _LOWEST_GUIDE:
        yield "guide_height", "small", 1e3
    for key, unit in _UNITS.items():
        if unit in _GREATEST_RATING and key in figures:
            arm = figures[key] / figures.get("ratings.L1", math.inf) if unit == "N·m" else 0.0
            if figures[key] > _GREATEST_RATING[unit] or arm > _LONGEST_ARM:
                yield key, "rating", 1e-3


def warn_of_implausible_figures(sheet: Worksheet, product: Product) -> None:
    if not product.supplied:
        return
    figures = _figures(product)
    found: dict[str, dict[str, object]] = {}
    for key, reason, factor in _implausible(figures, set(product.supplied)):
        if typed := product.supplied.get(key):
            meant = Value(figures[key] * factor, _UNITS[key])
            name = say("format.quoted", text=say(f"given.product.{key}"))
            found.setdefault(reason, {})[key] = say("slip.figure", name=name, typed=typed, meant=meant)
    for reason, slips in found.items():
        message = say("slip.sentence", reason=say(f"slip.{reason}"), figures=list(slips.values()))
        sheet.add_note(Note(f"product.odd_{reason}", "warning", message))
