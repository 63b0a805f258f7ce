"""What a calculation found, in the words that the sheet, the terminal and the register share."""

from ..case.calculation import Calculation, Candidate
from ..engine.check import Check
from ..engine.message import Message, Symbol, say
from ..engine.numbers import Digits
from ..sections.base.solution import Headline, Setting, Solution

_MOST_HEADLINES = 4


def check_label(check: Check) -> object:
    return check.label or Symbol(check.symbol)


def utilisation(check: Check) -> object:
    percentage = check.percentage()
    return "–" if percentage is None else Digits(percentage, "%")


def product_name(calculation: Calculation) -> object:
    product, choice = calculation.product, calculation.case.product
    if product is None or choice is None:
        return ""
    if not product.family:
        return choice.name or say("product.own")
    name: object = product.name
    if product.variant != "standard":
        name = (name, ", ", say(f"product.{product.variant}"))
    return (choice.name, " (", name, ")") if choice.name else name


def title_of(calculation: Calculation) -> object:
    titles = [solution.title for solution in calculation.solutions.values() if solution.title]
    return calculation.case.title or titles[-1]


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


def headlines(calculation: Calculation) -> list[Headline]:
    found = [headline for own, setting in _settings(calculation) for headline in own.headlines(setting)]
    if sizing := calculation.sizing:
        label = say(f"answer.found_{sizing.find}" if sizing.succeeded else "answer.nearest")
        found.insert(0, Headline(label, sizing.answer))
    return found[:_MOST_HEADLINES]


def conclusion(calculation: Calculation) -> Message:
    sheet, sizing = calculation.sheet, calculation.sizing
    findings = [finding for own, setting in _settings(calculation) for finding in own.findings(setting)]
    subject = say("conclusion.as_given")
    if sizing:
        subject = say(
            f"conclusion.with_{sizing.find}",
            value=product_name(calculation) if sizing.candidates else sizing.answer,
        )
    failed = [say("format.quoted", text=check_label(check)) for check in sheet.checks if not check.passed]
    verdict = say(f"conclusion.{sheet.verdict}", checks=failed)
    return say("conclusion.sentence", subject=subject, findings=findings, verdict=verdict)


def missing_figures(candidate: Candidate) -> list[Message]:
    return [
        say(f"sizing.{name}") for name in dict.fromkeys(key.partition(".")[0] for key in candidate.missing)
    ]
