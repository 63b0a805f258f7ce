"""A calculation for the terminal: the answer first, and then the working."""

from collections.abc import Iterator

from rich.text import Text

from ..case.calculation import Calculation
from ..engine.check import Check
from ..engine.message import Symbol, say
from ..engine.numbers import Digits, Value
from ..engine.step import Step
from ..engine.us_units import in_us_units
from ..typesetting.language import Language
from ..typesetting.plain_maths import PlainPrinter
from ..typesetting.runs import as_text, symbol_runs
from ..typesetting.step_lines import MARKS, mixed_series, number_of
from . import choice, findings, gaps, reservations, variants
from .envelope_chart import envelope_in_words

_COLOURS = {"pass": "green", "fail": "red", "unchecked": "yellow"}


def _step_line(language: Language, step: Step, mixed: bool) -> Text:
    compiled = step.equation.compiled
    symbolic = language.text(PlainPrinter(step.aliases).print(compiled.written))
    substituted = language.text(PlainPrinter({}, step.digits).print(compiled.converted))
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


def _started(language: Language, words: object) -> str:
    return as_text(language.capitalised(words))


def _beside(calculation: Calculation, language: Language, value: object) -> str:
    other = in_us_units(value) if calculation.case.units == "us" else None
    return f" ({language.text(other)})" if other else ""


def _verdict_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    text = language.text
    names = (findings.title_of(calculation), findings.subject(calculation))
    yield Text(" – ".join(filter(None, map(text, names))), "bold")
    verdict = text(findings.verdict_in_full(calculation)), f"bold {_COLOURS[calculation.verdict]}"
    yield Text.assemble(verdict, f"  {text(findings.conclusion(calculation))}")
    for warning in findings.warnings(calculation):
        yield Text(f"  {text((say('answer.warning'), ' ', warning))}", "yellow")
    yield from (Text(f"  {_started(language, each)}") for each in choice.what_to_do(calculation))
    if calculation.sizing and (stopped := findings.what_stops_it(calculation.sizing)):
        yield Text(f"  {text(stopped)}")


def _governed(check: Check | None) -> object:
    return ("  (", findings.check_label(check), " ", findings.utilisation(check), ")") if check else ""


def _parts_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    wholes = {f"{letter.upper()} ": member for letter, member in calculation.members.items()}
    for letter, own in (wholes or {"": calculation}).items():
        for part, what, detail, check in choice.parts_list(own):
            rest = language.text((", " if what else "", detail, _governed(check)))
            yield Text.assemble(f"  {letter}{language.text(part)}  ", (language.text(what), "bold"), rest)
    for sentence in filter(None, (choice.total_price(calculation), choice.rules_used(calculation))):
        yield Text(f"  {language.text(sentence)}")


def _check_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    text = language.text
    for check in calculation.sheet.checks:
        value, sign, limit = check.comparison()
        left, right = (text(each) + _beside(calculation, language, each) for each in (value, limit))
        line = f"  {_started(language, findings.check_label(check))}  {left} {sign} {right}"
        if check.basis:
            line += f" = {text(check.basis)}"
        verdict = "pass" if check.passed else "fail"
        outcome = text(say(f"verdict.{verdict}")), f"bold {_COLOURS[verdict]}"
        yield Text.assemble(f"{line}  ({text(findings.utilisation(check))})  ", outcome)
    for line_to_confirm in reservations.to_confirm(calculation):
        yield Text(f"  {text((say('confirm.heading'), ' ', line_to_confirm.words))}", "yellow")
    if not_covered := reservations.not_covered(calculation):
        yield Text(f"  {text(not_covered)}")


def _outlook_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    for row in variants.rows(calculation)[1:]:
        verdict = row.calculation.verdict
        outcome = language.text(say(f"verdict.{verdict}")), f"bold {_COLOURS[verdict]}"
        governed = language.text(_governed(findings.limiting_check(row.calculation)))
        differences = ", ".join(language.text(each) for each in (*row.differences, *row.parts))
        yield Text.assemble(f"  {language.text(row.name)}  {differences}  ", outcome, governed)
    if envelope := calculation.envelope:
        yield from (Text(f"  {language.text(each)}") for each in envelope_in_words(envelope))
        for point in envelope.points:
            figures = Value(point.time, "s"), "  ", Value(point.payload, "kg"), "  "
            yield Text(
                f"    {language.text((figures, point.limit and findings.check_label(point.limit)))}", "dim"
            )


def _input_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    text = language.text
    for given in calculation.sheet.givens.values():
        value = given.value
        amount = Digits(value.digits(), value.unit) if isinstance(value, Value) else value
        stated = (Symbol(given.symbol), " = ", amount) if given.symbol else amount
        source = f"  ({text(given.source)})" if given.source else ""
        yield Text(f"  {text(given.label)}  {text(stated)}{_beside(calculation, language, value)}{source}")


def _working_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    steps = calculation.sheet.steps
    mixed = bool(mixed_series(steps))
    for step in steps:
        if step.why:
            yield Text(f"  {language.text(step.why)}", "dim")
        if step.rearranged_from:
            sides = (language.text(PlainPrinter(step.aliases).print(side)) for side in step.rearranged_from)
            yield Text(f"    {' = '.join(sides)}")
        yield _step_line(language, step, mixed)
    for source in dict.fromkeys(step.equation.source for step in steps):
        if source in MARKS:
            yield Text(f"  {MARKS[source]} {language.text(say(f'source.{source.value}'))}", "dim")


def _note_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    """With the keys that would close each gap, for whoever writes the case."""
    no_limit, not_assessed = say("verdict.no_limit"), say("verdict.not_assessed")
    left_open = [(gaps.gap_text(gap), no_limit) for gap in gaps.no_limits(calculation)]
    left_open += [(sentence, not_assessed) for sentence in gaps.not_assessed(calculation, with_keys=True)]
    for sentence, kind in left_open:
        yield Text(f"  {_started(language, sentence)}  {language.text(kind)}", "dim")
    for note in calculation.sheet.notes:
        if note.printed and note.level != "warning":
            yield Text(f"  {language.text(note.message)}", "dim")


def _alternative_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    for candidate in calculation.sizing.candidates if calculation.sizing else ():
        outcome = say(f"verdict.{candidate.sheet.verdict}" if candidate.sheet else "verdict.not_assessed")
        yield Text(f"  {candidate.product.name}: {language.text(outcome)}")
    for _, option in choice.alternatives(calculation):
        line = (option.name, " – ", option.lost or say("verdict.fail"), _governed(option.check))
        yield Text(f"  {language.text(line)}", "dim")
    yield from (Text(f"  {_started(language, reason)}") for reason in choice.reasons(calculation))


def calculation_lines(calculation: Calculation, language: Language) -> Iterator[Text]:
    yield from _verdict_lines(calculation, language)
    for block in (
        _parts_lines,
        _check_lines,
        _outlook_lines,
        _alternative_lines,
        _input_lines,
        _working_lines,
        _note_lines,
    ):
        if lines := list(block(calculation, language)):
            yield from (Text(), *lines)
