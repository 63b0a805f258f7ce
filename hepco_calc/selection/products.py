"""`find: product`: the lightest of a family that passes every check."""

import math
from collections.abc import Callable
from dataclasses import replace
from decimal import Decimal

from ..case.calculation import Calculation, Candidate, Sizing
from ..case.model import Case
from ..catalogue import Product
from ..engine.message import figures_named, say
from ..errors import InputError
from ..errors.phrases import phrase
from ..sections.base.choice import Choice, Edits, Option
from ..sections.base.company_rules import mass_per_length
from ..sections.base.product import MissingData, products_of
from .floor import Floor
from .values import has_no_limits, no_limit, severity

_LIGHTER_ONES_SHOWN = 2


def find_product(
    case: Case, solve: Callable[[Product], Calculation], floor: Floor, tries_all: bool
) -> Calculation:
    """The calculation with the chosen product. Without `tries_all`, it assesses only one product beyond that."""
    assert case.product and case.product.base
    candidates: list[Candidate] = []
    solved: dict[str, Calculation] = {}
    for product in sorted(products_of(case), key=_weight):
        if product.name in floor.too_light:
            continue
        is_beyond_the_choice = any(each.verdict == "pass" for each in solved.values())
        try:
            solved[product.name] = own = solve(product)
        except MissingData as gap:
            candidates.append(_lacking_figures(case, product, gap))
            continue
        candidates.append(Candidate(product, mass_per_length(product), own.sheet, entries=own.entries))
        may_stop = not tries_all and case._rules.prefer != "price"
        if is_beyond_the_choice and may_stop and not _unproven(candidates):
            break
    for index, missing in _unproven(candidates).items():
        solved.pop(candidates[index].product.name, None)
        candidates[index] = replace(candidates[index], sheet=None, missing=missing)
    if not solved:
        lacking = ", ".join(candidates[0].missing)
        message = phrase("find.no_product_has_figures", family=str(case.product.base), keys=lacking)
        raise InputError([case._origin.fault(("find",), message)])
    if any(map(has_no_limits, solved.values())):
        raise no_limit(case, "product", phrase("find.nothing_to_choose_by", find="product"))
    passing = [calculation for calculation in solved.values() if calculation.verdict == "pass"]
    if case._rules.prefer == "price":
        passing.sort(key=_price)
    chosen = passing[0] if passing else min(reversed(solved.values()), key=severity)
    assert chosen.product
    chosen.sizing = Sizing("product", bool(passing), chosen.product.name, candidates)
    chosen.candidates = candidates
    chosen.choices.insert(0, _choice(chosen.product, candidates, solved))
    return chosen


def _price(calculation: Calculation) -> tuple[int, Decimal]:
    """How many of its named parts have no price, and what the others cost together."""
    lines = [
        each
        for solution in calculation.solutions.values()
        for each in solution.purchases(calculation.product)
    ]
    prices = [
        each.article.price and each.article.price.times(each.quantity or 0) for each in lines if each.name
    ]
    return prices.count(None), sum((price.amount for price in prices if price), Decimal(0))


def _lacking_figures(case: Case, product: Product, gap: MissingData) -> Candidate:
    """A product that lacks a figure. It keeps its sheet only if it surely fails without that figure too."""
    # A search for supports that was cut short may fail where more of them would pass.
    surely_fails = gap.rest and gap.rest.verdict == "fail" and not case.seeks("supports")
    return Candidate(product, mass_per_length(product), gap.rest if surely_fails else None, gap.keys)


def _option(candidate: Candidate, solved: dict[str, Calculation]) -> Option:
    name, sheet = candidate.product.name, candidate.sheet
    edits: Edits = {("product",): name}
    if not sheet:
        return Option(name, edits, None, say("lost.lacking", figures=figures_named(candidate.missing)))
    choices = solved[name].choices if name in solved else []
    supports = [choice.chosen.name for choice in choices if choice.find == "supports"]
    lost = None
    if sheet.verdict == "pass":
        lost = say("lost.dearer" if solved[name].case._rules.prefer == "price" else "lost.heavier")
    return Option((name, ", ", *supports) if supports else name, edits, sheet.governing, lost)


def _choice(chosen: Product, candidates: list[Candidate], solved: dict[str, Calculation]) -> Choice:
    """The choice, beside the nearest lighter products and a heavier one: the first that was solved, if any."""
    place = next(index for index, each in enumerate(candidates) if each.product is chosen)
    lighter = candidates[:place][-_LIGHTER_ONES_SHOWN:]
    heavier = sorted(candidates[place + 1 :], key=lambda each: each.product.name not in solved)[:1]
    option = replace(_option(candidates[place], solved), name=chosen.name)
    others = [_option(each, solved) for each in (*lighter, *heavier)]
    return Choice("product", option, {"product": chosen.name}, others)


def _unproven(candidates: list[Candidate]) -> dict[int, list[str]]:
    """The candidates that lack the figures for a check which their nearest relative fails, with those figures.

    Such a candidate must not win for want of the check.
    """
    unproven = {}
    for index, candidate in enumerate(candidates):
        if not candidate.sheet or candidate.sheet.verdict == "fail":
            continue
        by_nearness = sorted(enumerate(candidates), key=lambda other: abs(other[0] - index))
        checks = [check for _, other in by_nearness if other.sheet for check in other.sheet.checks]
        for gap in candidate.sheet.gaps:
            nearest = next((check for check in checks if check.id == gap.id), None)
            if gap.missing and nearest and not nearest.passed:
                unproven[index] = list(gap.missing)
    return unproven


def _weight(product: Product) -> float:
    mass = mass_per_length(product)
    return mass.number if mass else math.inf
