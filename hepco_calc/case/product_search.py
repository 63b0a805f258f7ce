"""`find: product`: the lightest of a family that passes every check."""

import math
from collections.abc import Callable
from dataclasses import replace

from ..catalogue import Product
from ..engine.message import figures_named, say
from ..engine.numbers import Value
from ..engine.units import GRAVITY
from ..errors import InputError
from ..sections.base.product import MissingData, products_of
from ..selection.choice import Choice, Edits, Option
from .calculation import Calculation, Candidate, Sizing
from .model import Case
from .sizing import asks_nothing, no_limit, severity

_LIGHTER_ONES_SHOWN = 2


def find_product(case: Case, solve: Callable[[Product], Calculation], every: bool) -> Calculation:
    """Without `every`, it stops at the first that is assessed beyond the choice."""
    assert case.product and case.product.base
    candidates: list[Candidate] = []
    solved: dict[str, Calculation] = {}
    for member in sorted(products_of(case), key=_weight):
        if member.name in case._floor.products:
            continue
        is_last = not every and any(each.verdict == "pass" for each in solved.values())
        try:
            solved[member.name] = own = solve(member)
            candidates.append(Candidate(member, _mass_per_length(member), own.sheet, entries=own.entries))
        except MissingData as gap:
            # A search for supports that was cut short may fail where more of them would pass.
            failed = (
                gap.rest if gap.rest and gap.rest.verdict == "fail" and not case.seeks("supports") else None
            )
            candidates.append(Candidate(member, _mass_per_length(member), failed, gap.keys))
        if is_last and member.name in solved and not _unproven(candidates):
            break
    for index, missing in _unproven(candidates).items():
        solved.pop(candidates[index].product.name, None)
        candidates[index] = replace(candidates[index], sheet=None, missing=missing)
    if not solved:
        message = (
            f"No {case.product.base} product has in the datasheets the figures that this case needs "
            f"({', '.join(candidates[0].missing)}). Name one product and supply them, in place of find."
        )
        raise InputError([case._origin.fault(("find",), message)])
    if any(map(asks_nothing, solved.values())):
        raise no_limit(case, "product", "has no check to choose by.")
    passing = [calculation for calculation in solved.values() if calculation.verdict == "pass"]
    chosen = passing[0] if passing else min(reversed(solved.values()), key=severity)
    assert chosen.product
    chosen.sizing, chosen.candidates = (
        Sizing("product", bool(passing), chosen.product.name, candidates),
        candidates,
    )
    chosen.choices.insert(0, _choice(chosen.product, candidates, solved))
    return chosen


def _choice(chosen: Product, candidates: list[Candidate], solved: dict[str, Calculation]) -> Choice:
    def option(candidate: Candidate) -> Option:
        name, sheet = candidate.product.name, candidate.sheet
        edits: Edits = {("product",): name}
        if not sheet:
            return Option(name, edits, None, say("lost.lacking", figures=figures_named(candidate.missing)))
        counts = [
            each.chosen.name
            for each in (solved[name].choices if name in solved else ())
            if each.find == "supports"
        ]
        lost = say("lost.heavier") if sheet.verdict == "pass" else None
        return Option((name, ", ", *counts) if counts else name, edits, sheet.governing, lost)

    place = next(index for index, each in enumerate(candidates) if each.product is chosen)
    heavier = sorted(candidates[place + 1 :], key=lambda each: each.product.name not in solved)[:1]
    others = [*candidates[:place][-_LIGHTER_ONES_SHOWN:], *heavier]
    return Choice(
        "product",
        replace(option(candidates[place]), name=chosen.name),
        {"product": chosen.name},
        list(map(option, others)),
    )


def _unproven(candidates: list[Candidate]) -> dict[int, list[str]]:
    """A candidate must not win by lacking the figures for a check that its nearest relative fails."""
    unproven = {}
    for index, candidate in enumerate(candidates):
        by_nearness = sorted(enumerate(candidates), key=lambda other: abs(other[0] - index))
        checks = [check for _, other in by_nearness if other.sheet for check in other.sheet.checks]
        for gap in candidate.sheet.gaps if candidate.sheet and candidate.sheet.verdict != "fail" else ():
            nearest = next((check for check in checks if check.id == gap.id), None)
            if gap.missing and nearest and not nearest.passed:
                unproven[index] = list(gap.missing)
    return unproven


def _mass_per_length(member: Product) -> Value | None:
    mass = member.get("mass_rate" if member.weighed_whole else "mass_per_length")
    if mass is None:
        return None
    return mass.to("kg/m") if mass.fits("kg/m") else Value(mass.in_base_units / GRAVITY.number, "kg/m")


def _weight(member: Product) -> float:
    return mass.number if (mass := _mass_per_length(member)) else math.inf
