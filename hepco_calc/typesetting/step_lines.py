"""Steps set as lines that fit the page: symbolic = substituted = result, broken at = or +."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import accumulate

from markupsafe import Markup

from ..engine.equation import Equation, Source
from ..engine.step import Step
from .language import Language
from .maths import MathsPrinter
from .runs import Run, runs_width, symbol_runs
from .script import HTML, Break, Piece, Row, Script, joined

_TAB_STOPS = (50, 64, 40)  # sheet.css has a class for each
MARKS = {Source.THEORY: "†", Source.OURS: "‡"}
_EQUALS = [Run(" = ")]


@dataclass(frozen=True)
class Formula:
    lines: list[Markup]
    indent: float  # of every line but the first, so that the equals signs align
    width: float
    number: str
    number_drop: float  # puts the number on the baseline of the first line


@dataclass
class Paragraph:
    """One sentence and the formulas under it. Two short formulas share a row."""

    why: object
    rows: list[list[Formula]] = field(default_factory=list)


def mixed_series(steps: Iterable[Step]) -> list[str]:
    """The subjects whose datasheets number these equations, if there are several: each begins at (1)."""
    series = list(dict.fromkeys(step.equation.series for step in steps if step.equation.number))
    return series if len(series) > 1 else []


def number_of(language: Language, equation: Equation, mixed: bool = False) -> str:
    letter = language.texts[f"series.{equation.series}"] + "." if mixed and equation.number else ""
    return f"{letter}{equation.number or ''}"


def _width(row: Row) -> float:
    return sum(part.width for part in row)


def _wrapped(row: Row, room: float) -> list[Row]:
    lines = []
    while _width(row) > room:
        reach = list(accumulate(part.width for part in row))
        places = [end for end in range(2, len(row)) if row[end].break_before]
        fitting = [end for end in places if reach[end - 1] <= room]
        sums = [end for end in fitting if row[end].break_before is Break.SUM and reach[end - 1] > room / 3]
        end = (sums or fitting or places[:1] or [0])[-1]
        if not end:
            break
        lines.append(row[:end])
        row = row[end:]
    return [*lines, row]


def _formula(script: Script, symbol: Piece, sides: list[Row], equation: Equation, number: str) -> Formula:
    room = script.line_width - symbol.width
    rows = [[script.piece(_EQUALS), *side] for side in sides]
    if mark := MARKS.get(equation.source):
        rows[-1].append(Piece(script.mark(mark), 0.8))
    lines: list[Row] = [[]]
    # A line that is too long puts its numbers under its symbols, rather than leave the result alone.
    split = sum(map(_width, rows)) > room
    for index, row in enumerate(rows):
        if lines[-1] and ((split and index == 1) or _width(lines[-1]) + _width(row) > room):
            lines.append([])
        first, *rest = _wrapped(row, room)
        lines[-1] += first
        lines += rest
    lines[0].insert(0, symbol)
    html, drop = [Markup(joined(line).markup) for line in lines], joined(lines[0]).up - symbol.up
    return Formula(html, round(symbol.width, 2), _width(lines[0]), number, round(drop, 2))


def equation_formula(language: Language, script: Script, equation: Equation) -> Formula:
    symbolic = MathsPrinter(language, script, script.line_width - 6).print(equation.compiled.written)
    return _formula(
        script,
        script.piece(symbol_runs(equation.symbol)),
        [symbolic],
        equation,
        number_of(language, equation),
    )


def step_formula(language: Language, script: Script, step: Step, mixed: bool) -> Formula:
    compiled, symbol = step.equation.compiled, script.piece(symbol_runs(step.symbol))
    room = script.line_width - symbol.width - 4
    sides = [MathsPrinter(language, script, room, aliases=step.aliases).print(compiled.written)]
    if step.substituted not in (step.symbolic, step.printed):
        sides.append(MathsPrinter(language, script, room, step.digits).print(compiled.converted))
    result = language.quantity(step.result, step.value.unit)
    sides.append([Piece(script.result(result), 1.06 * runs_width(result))])
    return _formula(script, symbol, sides, step.equation, number_of(language, step.equation, mixed))


def _two_sides(language: Language, script: Script, step: Step) -> Formula:
    left, right = (
        MathsPrinter(language, script, script.line_width - 6, aliases=step.aliases).print(side)
        for side in step.rearranged_from
    )
    lines = _wrapped([*left, script.piece(_EQUALS, Break.SUM), *right], script.line_width - 2)
    return Formula([Markup(joined(line).markup) for line in lines], 2.0, _width(lines[0]), "", 0.0)


def tab_stop(first: Formula, second: Formula) -> int | None:
    """Where the second can begin on the row of the first, in % of the line."""
    if any(len(each.lines) > 1 or each.number for each in (first, second)):
        return None
    fitting = (
        stop
        for stop in _TAB_STOPS
        if first.width + 1 < HTML.line_width * stop / 100 < HTML.line_width + 1 - second.width
    )
    return next(fitting, None)


def paragraphs(language: Language, script: Script, steps: list[Step], mixed: bool = False) -> list[Paragraph]:
    result: list[Paragraph] = []
    for step in steps:
        if step.tabled:
            continue
        if step.why or not result or step.equation.source is Source.USER:
            result.append(Paragraph(step.why))
        rows, formula = result[-1].rows, step_formula(language, script, step, mixed)
        if step.rearranged_from:
            rows += [[_two_sides(language, script, step)], [formula]]
        elif rows and len(rows[-1]) == 1 and tab_stop(rows[-1][0], formula):
            rows[-1].append(formula)
        else:
            rows.append([formula])
    return result
