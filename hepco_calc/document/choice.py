"""What to buy, and why nothing else: the words that page one, the brief and the terminal share."""

from collections.abc import Sequence
from typing import NamedTuple, get_args

from ..case.calculation import Calculation
from ..engine.check import Check
from ..engine.message import Message, say
from ..engine.numbers import Digits, Value
from ..sections.base.choice import Option
from ..sections.base.prices import Price
from ..sections.base.purchase import Kind, Purchase
from .findings import check_label
from .order import part_named, purchases

# Between these utilisations a share says how much must give; beyond them the limit itself says more.
_HAIRLINE, _FAR_OFF = 1.001, 5.0
_MOST_FAILURES = 3


class Line(NamedTuple):
    part: object
    what: object
    detail: object
    check: Check | None  # that governs it


def parts_by_axis(calculation: Calculation) -> list[tuple[object, list[Line | None]]]:
    """A row for each kind of part of a gantry, with the line of each axis that has one."""
    lists = [parts_list(member) for member in calculation.members.values()]
    kinds = (part_named(kind) for kind in get_args(Kind))
    rows = [
        (kind, [next((line for line in own if line.part == kind), None) for own in lists]) for kind in kinds
    ]
    return [(kind, lines) for kind, lines in rows if any(lines)]


def _ordered(purchase: Purchase) -> object:
    """The words of a line that stand in bold, such as 2 × HepcoMotion SBD30-100."""
    if purchase.kind == "supports":
        return purchase.quantity
    if purchase.kind == "torque_limit":
        return purchase.value
    if not purchase.name:
        return None
    maker = (purchase.article.maker, " ") if purchase.article.maker else ""
    return purchase.quantity, "\u00a0×\u00a0", maker, purchase.name


def _amount(price: Price) -> object:
    return Digits(round(price.amount, 2), ""), "\u00a0", price.currency


def _detail(purchase: Purchase, with_prices: bool) -> object:
    article, words = purchase.article, [purchase.detail]
    if article.order_code:
        words.append(say("buy.order_code", code=article.order_code))
    if article.price and with_prices:
        words.append(say("buy.price", price=_amount(article.price)))
    return tuple(part for each in words if each for part in (", ", each))[1:]


def parts_list(calculation: Calculation) -> list[Line]:
    """Each line with the check that governs it. Prices stand in it only where the case asks for them."""
    own = purchases(calculation)
    starts = sorted(((start, n) for n, each in enumerate(own) for start in each.checks), reverse=True)
    governing: dict[int, Check] = {}
    for check in sorted(calculation.sheet.checks, key=lambda check: check.severity):
        if (owner := next((n for start, n in starts if check.id.startswith(start)), None)) is not None:
            governing[owner] = check
    return [
        Line(
            part_named(each.kind),
            _ordered(each),
            _detail(each, calculation.case.show_prices),
            governing.get(n),
        )
        for n, each in enumerate(own)
    ]


def total_price(calculation: Calculation) -> Message | None:
    """The sum of the prices that the parts list shows."""
    every = [each for own in (calculation, *calculation.members.values()) for each in purchases(own)]
    prices = [each.article.price.times(each.quantity or 0) for each in every if each.article.price]
    if not (prices and calculation.case.show_prices):
        return None
    return say("buy.total", price=_amount(sum(prices[1:], prices[0])))


def rules_used(calculation: Calculation) -> Message | None:
    """The sentence that names the company's rules, and the room that they leave."""
    rules = calculation.case.rules
    if not (rules and (calculation.members or purchases(calculation))):
        return None
    title = calculation.case._rules.title
    return say(
        "rules.used", rules=title, reserve=rules.reserve, holding=rules.max_holding, factor=rules.brake_factor
    )


def alternatives(calculation: Calculation) -> list[tuple[str, Option]]:
    """Each with what it is an alternative for."""
    return [(choice.find, option) for choice in calculation.choices for option in choice.others]


def _must_give(check: Check) -> Message:
    value, _, limit = check.comparison()
    words = {"what": check_label(check), "value": value, "limit": limit}
    if not (check.utilisation and _HAIRLINE <= check.utilisation <= _FAR_OFF):
        return say("choice.must_reach", **words)
    share = Value(100 * abs(check.limit.number / check.value.number - 1), "%")
    return say("choice.must_fall" if check.bound == "max" else "choice.must_rise", share=share, **words)


def reasons(calculation: Calculation) -> list[object]:
    return [remark for choice in calculation.choices for remark in choice.remarks]


def part_that_mends(check: Check) -> str:
    """What must be sought to mend a failed check, such as drive or z.product."""
    axis, dot, id = check.id.partition(".") if check.id[:2] in ("x.", "y.", "z.") else ("", "", check.id)
    is_of_the_motor = id.startswith("drive.") and not id.startswith("drive.force")
    return f"{axis}{dot}{'drive' if is_of_the_motor else 'product'}"


def _why_it_fails(calculation: Calculation) -> Message:
    """It says that no choice passes only where the part that fails was open to choice."""
    sought = {choice.find for choice in calculation.choices if choice.had_rivals}
    given = {part_that_mends(check) for check in calculation.sheet.checks if not check.passed} - sought
    if any(part.endswith("drive") for part in given):
        return say("choice.given_drive_fails")
    return say(
        "choice.none_passes_on_this_unit" if given and not calculation.members else "choice.none_passes"
    )


def one_of(choices: Sequence[object]) -> object:
    *others, last = choices
    leading = tuple(part for each in others for part in (", ", each))[1:]
    return say("format.one_of", first=leading, last=last) if others else last


def what_to_do(calculation: Calculation) -> list[object]:
    """For a design that fails: what must give, the worst first, and the changes that make it pass."""
    failed = [each for each in calculation.sheet.checks if not each.passed]
    failed.sort(key=lambda each: -each.severity)
    said: list[object] = [_why_it_fails(calculation)] if failed and calculation.choices else []
    said += map(_must_give, failed[:_MOST_FAILURES])
    if remedies := calculation.remedies:
        said.append(say("remedy.any_of", changes=one_of([each.words for each in remedies])))
    elif remedies is not None:
        said.append(say("remedy.none"))
    return said


def remarks(calculation: Calculation) -> list[object]:
    """Why the choice fell as it did, with what must give where nothing passes."""
    return [*reasons(calculation), *(what_to_do(calculation) if calculation.choices else [])]
