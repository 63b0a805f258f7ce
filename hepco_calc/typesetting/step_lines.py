"""Steps set as lines that fit the page: symbolic = substituted = result, broken at = or +."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from itertools import accumulate

from markupsafe import Markup

from ..engine.equation import Equation, Source
from ..engine.step import Step
from ..engine.table import Table
from .language import Language
from .maths import MathsPrinter
from .runs import Run, runs_width, symbol_runs
from .script import HTML, Break, Piece, Row, Script, joined
from .shorter_lines import Sides, ways_to_write

_MOST_LINES = 2
_WIDTH_BESIDE, _NUMBER_WIDTH, _LETTERS_BESIDE = (
    30.5,
    2.5,
    135,
)  # em, em and characters; see .beside in sheet.css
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

    def fits_beside(self, sentence: str) -> bool:
        """Whether its formulas are so short that this sentence can stand to the left of them."""
        formulas = [formula for row in self.rows for formula in row]
        is_one_line = len(formulas) == 1 and len(formulas[0].lines) == 1
        width = formulas[0].width + (_NUMBER_WIDTH if formulas[0].number else 0)
        return is_one_line and width <= _WIDTH_BESIDE and 0 < len(sentence) <= _LETTERS_BESIDE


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


def _step_formula(language: Language, script: Script, step: Step, sides: Sides, mixed: bool) -> Formula:
    symbol = script.piece(symbol_runs(step.symbol))
    room = script.line_width - symbol.width - 4
    rows = [MathsPrinter(language, script, room, aliases=step.aliases).print(sides.symbolic)]
    if sides.substituted is not None:
        rows.append(MathsPrinter(language, script, room, sides.digits).print(sides.substituted))
    result = language.quantity(step.result, step.value.unit)
    rows.append([Piece(script.result(result), 1.06 * runs_width(result))])
    return _formula(script, symbol, rows, step.equation, number_of(language, step.equation, mixed))


def _in_two_lines(language: Language, script: Script, step: Step, mixed: bool) -> tuple[Sides, Formula]:
    """The fullest form of a step that takes two lines on the PDF's page, or else its full form."""
    tried = []
    for sides in ways_to_write(step):
        tried.append((sides, _step_formula(language, HTML, step, sides, mixed)))
        if len(tried[-1][1].lines) <= _MOST_LINES:
            break
    sides, formula = min(tried, key=lambda each: len(each[1].lines))
    return sides, formula if script is HTML else _step_formula(language, script, step, sides, mixed)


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


def flow(
    language: Language, script: Script, items: Iterable[Step | Table], mixed: bool = False
) -> Iterator[tuple[list[Paragraph], Table | None]]:
    """The working as it is printed: paragraphs, a table, more paragraphs, and so on."""
    paragraphs: list[Paragraph] = []
    for item in items:
        if isinstance(item, Table):
            yield paragraphs, item
            paragraphs = []
            continue
        sides, formula = _in_two_lines(language, script, item, mixed)
        why = item.why
        for table in (item.table,) if item.table else sides.tables:
            yield paragraphs, replace(table, caption=why)
            paragraphs, why = [], None
        if why or not paragraphs or item.equation.source is Source.USER:
            paragraphs.append(Paragraph(why))
        rows = paragraphs[-1].rows
        if item.rearranged_from:
            rows += [[_two_sides(language, script, item)], [formula]]
        elif rows and len(rows[-1]) == 1 and tab_stop(rows[-1][0], formula):
            rows[-1].append(formula)
        else:
            rows.append([formula])
    yield paragraphs, None
