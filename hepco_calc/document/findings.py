"""What a calculation found, in the words that the sheet, the terminal and the register share."""

from collections.abc import Iterable
from dataclasses import replace
from decimal import Decimal

from ..case.calculation import Calculation, Candidate, Sizing
from ..engine.check import Check
from ..engine.message import Gap, Message, Symbol, figures_named, say
from ..engine.numbers import Digits, Value
from ..sections.base.solution import Headline, Setting, Solution
from ..selection.solve import chooses_parts
from .publication import Member

_MOST_HEADLINES = 4
_MOST_PERCENT = Decimal(999)


def check_label(check: Check) -> object:
    return check.label or Symbol(check.symbol)


def utilisation(check: Check) -> object:
    """Far over the limit a percentage says no more than the value beside it."""
    if (percentage := check.percentage()) is None:
        return "–"
    return Digits(percentage, "%") if percentage <= _MOST_PERCENT else (">\u00a0", Digits(_MOST_PERCENT, "%"))


def margin(check: Check) -> object:
    """The share of the limit that is left."""
    if (percentage := check.percentage()) is None:
        return "–"
    left = 100 - percentage
    return Digits(left, "%") if left >= -_MOST_PERCENT else ("<\u00a0", Digits(-_MOST_PERCENT, "%"))


def product_name(calculation: Calculation) -> object:
    product, choice = calculation.product, calculation.case.product
    if product is None or choice is None:
        return ""
    if not product.name:
        return choice.name or say("product.own")
    name: object = product.name
    if product.variant != "standard":
        name = (name, ", ", say(f"product.{product.variant}"))
    return (choice.name, " (", name, ")") if choice.name else name


def _counted(calculation: Calculation, name: object) -> object:
    units = max(solution.units for solution in calculation.solutions.values())
    return (units, "\u00a0×\u00a0", name) if units > 1 else name


def subject(calculation: Calculation) -> object:
    """What the sheet is about, such as 2 × SBD30-100."""
    return _counted(calculation, product_name(calculation))


def title_of(calculation: Calculation) -> object:
    titles = [solution.title for solution in calculation.solutions.values() if solution.title]
    return calculation.case.title or titles[-1]


def titles(members: Iterable[Member]) -> list[Message]:
    return [say("format.quoted", text=title_of(member.calculation)) for member in members]


def _settings(calculation: Calculation) -> list[tuple[Solution, Setting]]:
    solutions, failed = calculation.solutions.values(), calculation.verdict == "fail"
    return [
        (
            own,
            Setting(
                any(other.title for other in solutions if other is not own), failed, calculation.case.find
            ),
        )
        for own in solutions
    ]


def has_parts_list(calculation: Calculation) -> bool:
    named = any(solution.names_parts for solution in calculation.solutions.values())
    is_an_axis_under_rules = "axis.rules" in calculation.sheet.givens
    return chooses_parts(calculation.case) or bool(calculation.members) or named or is_an_axis_under_rules


def what_stops_it(sizing: Sizing) -> Message | None:
    """The checks that fail one step beyond the pace that was found."""
    if not (sizing.find == "pace" and sizing.succeeded and isinstance(sizing.answer, Value) and sizing.step):
        return None
    failed = [each for each in sizing.checks_at(sizing.answer.number + sizing.step.number) if not each.passed]
    return (
        say("sizing.stopped_by", checks=[say("format.quoted", text=check_label(each)) for each in failed])
        if failed
        else None
    )


def headlines(calculation: Calculation) -> list[Headline]:
    settings = sorted(_settings(calculation), key=lambda each: not each[0].choices)
    found = [headline for own, setting in settings for headline in own.headlines(setting)]
    if chooses_parts(calculation.case) and not calculation.members:
        counts = [each.figures["supports"] for each in calculation.choices if each.find == "supports"]
        found[:0] = [
            Headline(
                say("buy.unit" if calculation.verdict != "fail" else "answer.nearest"), subject(calculation)
            ),
            *(Headline(say("sizing.count_of_supports"), count) for count in counts),
        ]
    if sizing := calculation.sizing:
        label = say(f"answer.found_{sizing.find}" if sizing.succeeded else "answer.nearest")
        found.insert(
            0, Headline(label, _counted(calculation, sizing.answer) if sizing.candidates else sizing.answer)
        )
    return found[:_MOST_HEADLINES]


def leading_checks(calculation: Calculation) -> list[Check]:
    """Those of page one. An axis of a gantry has its own table, and here only what it fails."""
    letters = tuple(f"{letter}." for letter in calculation.members)
    return [
        check for check in calculation.sheet.checks if not (check.passed and check.id.startswith(letters))
    ]


def failed_checks(calculation: Calculation) -> list[object]:
    return [check_label(check) for check in calculation.sheet.checks if not check.passed]


def no_limits(calculation: Calculation) -> list[Gap]:
    return _merged([gap for gap in calculation.sheet.gaps if gap.value is not None])


def _unassessed(calculation: Calculation) -> list[Gap]:
    return _merged([gap for gap in calculation.sheet.gaps if gap.value is None])


def _merged(gaps: list[Gap]) -> list[Gap]:
    """What several axes of a gantry lack is said once."""
    found = []
    for gap in gaps:
        alike = [each for each in gaps if each.of and (each.label, each.reason) == (gap.label, gap.reason)]
        if not gap.of:
            found.append(gap)
        elif gap is alike[0]:
            label = say("gantry.of", what=gap.label, axes=[each.of.upper() for each in alike])
            values = tuple(part for each in alike for part in (" / ", each.value))[1:]
            found.append(replace(gap, label=label, value=values if alike[1:] and gap.value else gap.value))
    return found


def _one_for_each_reason(gaps: list[Gap]) -> list[Gap]:
    return [
        gap for index, gap in enumerate(gaps) if all(gap.reason != other.reason for other in gaps[:index])
    ]


def _keys_of(gaps: Iterable[Gap]) -> str:
    keys = dict.fromkeys(key for gap in gaps for key in gap.keys)
    return f" ({', '.join(keys)})" if keys else ""


def not_assessed(calculation: Calculation, with_keys: bool = False) -> list[Message]:
    """A sentence for each reason, with all that it holds for. The keys are for whoever writes the case."""
    gaps = _unassessed(calculation)
    groups = ([gap for gap in gaps if gap.reason == first.reason] for first in _one_for_each_reason(gaps))
    return [
        say(
            "answer.because",
            what=[gap.label for gap in own],
            reason=(own[0].reason, _keys_of(own) * with_keys),
        )
        for own in groups
    ]


def assumptions(calculation: Calculation) -> list[Message]:
    return [note.message for note in calculation.sheet.notes if note.assumed and note.printed]


def warnings(calculation: Calculation) -> list[Message]:
    return [note.message for note in calculation.sheet.notes if note.level == "warning" and note.printed]


def reservation_count(calculation: Calculation) -> int:
    """Of all that page one lists under its checks."""
    return sum(len(each(calculation)) for each in (no_limits, not_assessed, assumptions, warnings))


def qualifier(calculation: Calculation) -> Message | None:
    """What follows "Pass," where that is not the whole truth."""
    count = reservation_count(calculation) if calculation.verdict == "pass" else 0
    return say("verdict.with_one" if count == 1 else "verdict.with_several", count=count) if count else None


def verdict_in_full(calculation: Calculation) -> object:
    word, rest = say(f"verdict.{calculation.verdict}"), qualifier(calculation)
    return (word, ", ", rest) if rest else word


def gap_label(gap: Gap) -> object:
    return gap.label or Symbol(gap.symbol)


def gap_text(gap: Gap) -> Message:
    what = gap_label(gap) if gap.value is None else (gap_label(gap), " ", gap.value)
    return say("answer.because", what=what, reason=(gap.reason, _keys_of([gap])))


def reservations(calculation: Calculation) -> list[Message]:
    """The gaps in brief, for a pack's summary and the build's report."""
    open_values = [(gap_label(gap), " (", gap.value, ")") for gap in no_limits(calculation)]
    skipped = [gap.label for gap in _unassessed(calculation)]
    lists = (("no_limit", open_values), ("not_assessed", skipped))
    listed = [
        say("answer.listed", heading=say(f"verdict.{key}"), items=items) for key, items in lists if items
    ]
    return listed + assumptions(calculation)


def conclusion(calculation: Calculation) -> Message:
    sheet, sizing = calculation.sheet, calculation.sizing
    findings = [finding for own, setting in _settings(calculation) for finding in own.findings(setting)]
    opening = say("conclusion.with_parts" if has_parts_list(calculation) else "conclusion.as_given")
    if sizing:
        opening = say(
            f"conclusion.with_{sizing.find}",
            value=subject(calculation) if sizing.candidates else sizing.answer,
        )
    failed = [say("format.quoted", text=label) for label in failed_checks(calculation)]
    unbounded = [gap for gap in no_limits(calculation) if gap.reason.key == "reason.no_limit"]
    open_ends = [gap.reason for gap in _one_for_each_reason(no_limits(calculation)) if gap not in unbounded]
    if unbounded:
        names = [say("format.quoted", text=gap.label) if gap.label else gap_label(gap) for gap in unbounded]
        open_ends.append(say("conclusion.no_limit_for", what=names))
    key = {"pass": "within_but" if open_ends else "within"}.get(sheet.verdict, sheet.verdict)
    verdict = say(f"conclusion.{key}", checks=failed, reasons=open_ends)
    return say("conclusion.sentence", subject=opening, findings=findings, verdict=verdict)


def missing_figures(candidate: Candidate) -> list[Message]:
    return figures_named(candidate.missing)
