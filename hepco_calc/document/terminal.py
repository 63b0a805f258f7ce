"""A calculation for the terminal."""

from collections.abc import Iterator, Mapping
from decimal import Decimal

from rich.text import Text

from ..case.calculation import Calculation
from ..engine.check import Check
from ..engine.expression import Expr
from ..engine.message import Message, Symbol, say
from ..engine.numbers import Digits, Value
from ..engine.printer import Binding, LinePrinter
from ..engine.step import Step
from ..engine.units import RAISED
from ..engine.us_units import in_us_units
from ..typesetting.language import Language
from ..typesetting.runs import as_text, symbol_runs
from ..typesetting.step_lines import MARKS, mixed_series, number_of
from . import choice, findings

_COLOURS = {"pass": "green", "fail": "red", "unchecked": "yellow"}


class _TextPrinter(LinePrinter):
    def __init__(
        self, language: Language, aliases: Mapping[str, str], digits: Mapping[str, Decimal] | None
    ) -> None:
        super().__init__(digits)
        self.language, self.aliases = language, aliases

    def name(self, name: str) -> str:
        return as_text(symbol_runs(self.aliases.get(name, name)))

    def number(self, digits: Decimal) -> str:
        return self.language.text(digits)

    def sign(self, sign: str) -> str:
        times = "·" if self.digits is None else " × "
        return {"*": times, "/": " / ", "+": " + ", "-": " − ", "negative": "−", ",": "; "}[sign]

    def power(self, base: str, exponent: Expr) -> str:
        raised = self.tight(exponent, Binding.ATOM)
        return base + (raised.translate(RAISED) if raised.isdigit() else f"^{raised}")


def _step_line(language: Language, step: Step, mixed: bool) -> Text:
    compiled = step.equation.compiled
    symbolic = _TextPrinter(language, step.aliases, None).print(compiled.written)
    substituted = _TextPrinter(language, {}, step.digits).print(compiled.converted)
    start = f"    {as_text(symbol_runs(step.symbol))} = {symbolic} = {substituted} = "
    tag = (
        f"({number_of(language, step.equation, mixed)})"
        if step.equation.number
        else MARKS.get(step.equation.source, "")
    )
    return Text.assemble(
        start,
        (as_text(language.quantity(step.result, step.value.unit)), "bold"),
        (f"  {tag}".rstrip(), "dim"),
    )


def calculation_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    sheet, text = calculation.sheet, language.text

    def beside(value: object) -> str:
        other = in_us_units(value) if calculation.case.units == "us" else None
        return f" ({text(other)})" if other else ""

    yield Text(
        " – ".join(filter(None, map(text, (findings.title_of(calculation), findings.subject(calculation))))),
        "bold",
    )
    for candidate in calculation.sizing.candidates if calculation.sizing else ():
        outcome = say(f"verdict.{candidate.sheet.verdict}" if candidate.sheet else "verdict.not_assessed")
        yield Text(f"  {candidate.product.name}: {text(outcome)}")
    yield Text()
    for given in sheet.givens.values():
        amount = (
            Digits(given.value.digits(), given.value.unit) if isinstance(given.value, Value) else given.value
        )
        stated = (Symbol(given.symbol), " = ", amount) if given.symbol else amount
        yield Text(
            f"  {text(given.label)}  {text(stated)}{beside(given.value)}"
            + f"  ({text(given.source)})" * bool(given.source)
        )
    yield Text()
    mixed = bool(mixed_series(sheet.steps))
    for step in sheet.steps:
        if step.why:
            yield Text(f"  {text(step.why)}", "dim")
        if step.rearranged_from:
            sides = (_TextPrinter(language, step.aliases, None).print(side) for side in step.rearranged_from)
            yield Text(f"    {' = '.join(sides)}")
        yield _step_line(language, step, mixed)
    yield Text()
    for check in sheet.checks:
        value, sign, limit = check.comparison()
        verdict = "pass" if check.passed else "fail"
        label = as_text(language.capitalised(findings.check_label(check)))
        line = f"  {label}  {text(value)}{beside(value)} {sign} {text(limit)}{beside(limit)}"
        if check.basis:
            line += f" = {text(check.basis)}"
        yield Text.assemble(f"{line}  ({text(findings.utilisation(check))})  ", _verdict(language, verdict))
    for gap in findings.no_limits(calculation):
        yield _gap_line(language, findings.gap_text(gap), "no_limit")
    for sentence in findings.not_assessed(calculation, with_keys=True):
        yield _gap_line(language, sentence, "not_assessed")
    for note in (note for note in sheet.notes if note.printed):
        warns = note.level == "warning"
        yield Text(
            f"  {text((say('answer.warning'), ' ', note.message) if warns else note.message)}",
            "yellow" if warns or note.assumed else "dim",
        )
    for source in dict.fromkeys(step.equation.source for step in sheet.steps):
        if source in MARKS:
            yield Text(f"  {MARKS[source]} {text(say(f'source.{source.value}'))}", "dim")
    yield Text()
    if findings.has_parts_list(calculation):
        yield from _choice_lines(calculation, language)
    if calculation.sizing and (stopped := findings.what_stops_it(calculation.sizing)):
        yield Text(f"  {text(stopped)}")
    closing = text(findings.verdict_in_full(calculation)), f"bold {_COLOURS[sheet.verdict]}"
    yield Text.assemble(closing, f"  {text(findings.conclusion(calculation))}")


def _choice_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    def governed(check: Check | None) -> object:
        return ("  (", findings.check_label(check), " ", findings.utilisation(check), ")") if check else ""

    wholes = {f"{letter.upper()} ": member for letter, member in calculation.members.items()} or {
        "": calculation
    }
    for letter, (part, what, detail, check) in (
        (key, line) for key, own in wholes.items() for line in choice.parts_list(own)
    ):
        yield Text.assemble(
            f"  {letter}{language.text(part)}  ",
            (language.text(what), "bold"),
            language.text((", " * bool(what), detail, governed(check))),
        )
    for sentence in filter(None, (choice.total_price(calculation), choice.rules_used(calculation))):
        yield Text(f"  {language.text(sentence)}")
    for _, option in choice.alternatives(calculation):
        line = (option.name, " – ", option.lost or say("verdict.fail"), governed(option.check))
        yield Text(f"    {language.text(line)}", "dim")
    yield from (Text(f"  {as_text(language.capitalised(remark))}") for remark in choice.remarks(calculation))
    yield Text()


def _gap_line(language: Language, sentence: Message, kind: str) -> Text:
    outcome = language.text(say(f"verdict.{kind}"))
    return Text.assemble(f"  {as_text(language.capitalised(sentence))}  ", (outcome, "yellow"))


def _verdict(language: Language, verdict: str) -> tuple[str, str]:
    return language.text(say(f"verdict.{verdict}")), f"bold {_COLOURS[verdict]}"
