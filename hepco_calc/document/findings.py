"""What a calculation found, in the words that the sheet, the terminal and the register share."""

from collections.abc import Iterable
from decimal import Decimal

from ..case.calculation import Calculation, Candidate, Sizing
from ..engine.check import Check
from ..engine.message import Message, Symbol, figures_named, say
from ..engine.numbers import Digits, Value
from ..sections.base.solution import Headline, Setting, Solution
from ..selection.solve import chooses_parts
from . import gaps
from . import reservations as beside_the_verdict
from .publication import Member, Publication

_MOST_HEADLINES = 4
_MOST_PERCENT, _JUST_OVER = Decimal(999), Decimal("100.1")


def check_label(check: Check) -> object:
    return check.label or Symbol(check.symbol)


def utilisation(check: Check) -> object:
    """Far over the limit a percentage says no more than the value beside it."""
    if (percentage := check.percentage()) is None:
        return "–"
    if percentage > _MOST_PERCENT:
        return ">\u00a0", Digits(_MOST_PERCENT, "%")
    if 100 < percentage < _JUST_OVER:
        return ">\u00a0", Digits(Decimal(100), "%")
    return Digits(percentage, "%")


def margin(check: Check) -> object:
    """The share of the limit that is left."""
    if (percentage := check.percentage()) is None:
        return "–"
    if 100 < percentage < _JUST_OVER:
        return "<\u00a0", Digits(Decimal(0), "%")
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


def title_of_the_whole(publication: Publication) -> object:
    if publication.kind == "sheet":
        return title_of(publication.members[0].calculation)
    return publication.head.title or publication.usual_title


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


def is_a_machine(calculation: Calculation) -> bool:
    """Whether it is a whole axis or gantry, whose page one holds only the answer."""
    return bool(calculation.members) or any(each.purchases("") for each in calculation.solutions.values())


def has_parts_list(calculation: Calculation) -> bool:
    return is_a_machine(calculation) or chooses_parts(calculation.case)


def sizing_of_a_figure(calculation: Calculation) -> Sizing | None:
    """The sizing, unless what it found stands in the parts list anyway."""
    sizing = calculation.sizing
    is_listed = sizing and sizing.find in ("product", "supports") and is_a_machine(calculation)
    return None if is_listed else sizing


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


def _what_was_found(calculation: Calculation) -> list[Headline]:
    if sizing := sizing_of_a_figure(calculation):
        label = say(f"answer.found_{sizing.find}" if sizing.succeeded else "answer.nearest")
        return [Headline(label, _counted(calculation, sizing.answer) if sizing.candidates else sizing.answer)]
    if is_a_machine(calculation) or not chooses_parts(calculation.case):
        return []
    unit = Headline(
        say("buy.unit" if calculation.verdict != "fail" else "answer.nearest"), subject(calculation)
    )
    counts = [each.figures["supports"] for each in calculation.choices if each.find == "supports"]
    return [unit, *(Headline(say("sizing.count_of_supports"), count) for count in counts)]


def limiting_check(calculation: Calculation) -> Check | None:
    """The governing check. A throughput that is met counts last, since moves may take all the time that it leaves."""
    checks = calculation.sheet.checks
    of_the_parts = [check for check in checks if not (check.passed and check.id.endswith(".cycle_time"))]
    return max(of_the_parts or checks, key=lambda check: check.severity, default=None)


def headlines(calculation: Calculation) -> list[Headline]:
    """The figures beside the verdict. Those of a machine end with what limits it."""
    found = _what_was_found(calculation)
    found += [headline for own, setting in _settings(calculation) for headline in own.headlines(setting)]
    governing = limiting_check(calculation)
    if not (is_a_machine(calculation) and governing):
        return found[:_MOST_HEADLINES]
    limit = Headline(say("answer.limited_by", check=check_label(governing)), utilisation(governing))
    return [*found[: _MOST_HEADLINES - 1], limit]


def failed_checks(calculation: Calculation) -> list[object]:
    return [check_label(check) for check in calculation.sheet.checks if not check.passed]


def warnings(calculation: Calculation) -> list[Message]:
    return [each.words for each in beside_the_verdict.warnings(calculation)]


def qualifier(calculation: Calculation) -> Message | None:
    """What follows "Pass," where that is not the whole truth."""
    count = len(beside_the_verdict.counted(calculation)) if calculation.verdict == "pass" else 0
    return say("verdict.with_one" if count == 1 else "verdict.with_several", count=count) if count else None


def verdict_in_full(calculation: Calculation) -> object:
    word, rest = say(f"verdict.{calculation.verdict}"), qualifier(calculation)
    return (word, ", ", rest) if rest else word


def reservations(calculation: Calculation) -> list[Message]:
    """What is to confirm and what is not covered, for a pack's summary and the build's report."""
    lines = [each.words for each in beside_the_verdict.to_confirm(calculation)]
    return [*lines, *filter(None, [beside_the_verdict.not_covered(calculation)])]


def _open_ends(calculation: Calculation) -> list[Message]:
    """The limits that a reader would expect and that were not given. A machine's page one has them all."""
    if is_a_machine(calculation):
        return []
    found = [gap for gap in gaps.no_limits(calculation) if gap.id != "beam.frequency"]
    unbounded = [gap for gap in found if gap.reason.key == "reason.no_limit"]
    clauses = [gap.reason for gap in gaps.one_for_each_reason(found) if gap not in unbounded]
    if unbounded:
        names = [
            say("format.quoted", text=gap.label) if gap.label else gaps.gap_label(gap) for gap in unbounded
        ]
        clauses.append(say("conclusion.no_limit_for", what=names))
    return clauses


def conclusion(calculation: Calculation, of_an_example: bool = False) -> Message:
    """An example that sets out to find a figure, and has no limit for it, closes with that figure alone."""
    sheet, sizing = calculation.sheet, sizing_of_a_figure(calculation)
    findings = [finding for own, setting in _settings(calculation) for finding in own.findings(setting)]
    opening = say("conclusion.with_parts" if has_parts_list(calculation) else "conclusion.as_given")
    if sizing:
        opening = say(
            f"conclusion.with_{sizing.find}",
            value=subject(calculation) if sizing.candidates else sizing.answer,
        )
    failed = [say("format.quoted", text=label) for label in failed_checks(calculation)]
    open_ends = _open_ends(calculation)
    if of_an_example and open_ends and not failed:
        return say("conclusion.of_an_example", subject=opening, findings=findings)
    key = {"pass": "within_but" if open_ends else "within"}.get(sheet.verdict, sheet.verdict)
    verdict = say(f"conclusion.{key}", checks=failed, reasons=open_ends)
    return say("conclusion.sentence", subject=opening, findings=findings, verdict=verdict)


def missing_figures(candidate: Candidate) -> list[Message]:
    return figures_named(candidate.missing)
