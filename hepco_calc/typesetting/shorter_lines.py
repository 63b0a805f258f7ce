"""A step's line made shorter as by hand: with its brackets worked out, and its sums added up in a table."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from decimal import Decimal

from sympy import core

from ..engine.arithmetic import evaluator
from ..engine.expression import Expr, FormulaError, call, form, literal_digits, rebuilt, walk
from ..engine.message import Symbol, say
from ..engine.numbers import FLOAT_FIGURES, Value, last_place, rounded, shortest
from ..engine.step import Step
from ..engine.table import Column, Table
from .plain_maths import PlainPrinter

_MOST_TABLES = 4
Numbers = Mapping[str, Decimal]


@dataclass(frozen=True)
class Sides:
    """What stands between the symbol of a step and its result."""

    symbolic: Expr
    substituted: Expr | None  # None where it would only repeat the symbols or the result
    digits: Numbers
    tables: tuple[Table, ...] = ()  # whose totals it uses


def _replaced(expr: Expr, replacements: Mapping[int, Expr]) -> Expr:
    """The expression with other nodes for those with these identities."""
    kind, operands = form(expr)
    if id(expr) in replacements or not operands or kind == "conversion":
        return replacements.get(id(expr), expr)
    return rebuilt(kind, [_replaced(operand, replacements) for operand in operands])


def _plain_number(term: Expr, digits: Numbers) -> Decimal | None:
    kind, operands = form(term)
    if kind == "negative":
        number = _plain_number(operands[0], digits)
        return None if number is None else -number
    if kind == "symbol":
        return digits[term.name]
    return literal_digits(term) if kind == "number" else None


def _with_brackets_worked_out(expr: Expr, digits: Numbers) -> tuple[Expr, Numbers]:
    """Such as 663 for (3000 − 2337). A sum of printed numbers is exact, so the line recomputes as before."""
    replacements: dict[int, Expr] = {}
    sums: dict[str, Decimal] = {}
    for node in walk(expr):
        kind, terms = form(node)
        numbers = [_plain_number(term, digits) for term in terms]
        if kind == "sum" and node is not expr and None not in numbers:
            name = f"bracket {len(sums)}"
            sums[name] = shortest(float(sum(filter(None, numbers))))
            replacements[id(node)] = core.Symbol(name)
    return _replaced(expr, replacements), {**digits, **sums}


def _longest_sum(expr: Expr) -> Expr | None:
    sums = [node for node in walk(expr) if form(node)[0] == "sum"]
    return max(sums, key=lambda node: (len(node.args), len(list(walk(node)))), default=None)


def _as_floats(digits: Numbers) -> dict[str, float]:
    return {name: float(number) for name, number in digits.items()}


def _term_digits(step: Step, terms: list[float], rest: Expr, name: str, digits: Numbers) -> list[Decimal]:
    """The terms with as few figures as let their total give the printed result."""
    printed, largest = step.result, max(map(abs, terms))
    allowed = 0.95 * 10.0 ** last_place(printed) if printed else 1e-3 * min(1.0, largest)
    for figures in range(4, FLOAT_FIGURES - 2):
        place = Decimal(1).scaleb(rounded(largest).adjusted() - figures + 1)
        cells = [Decimal(repr(term)).quantize(place) for term in terms]
        try:
            result = evaluator(rest)(_as_floats({**digits, name: sum(cells, Decimal(0))}))
        except FormulaError:
            continue
        if abs(result - float(printed)) <= allowed:
            break
    return cells


def _with_a_sum_in_a_table(step: Step, sides: Sides, whole: Expr) -> Sides:
    name = f"Σ_{len(sides.tables) + 1}" if sides.tables else "Σ"
    rest = _replaced(sides.symbolic, {id(whole): core.Symbol(name)})
    terms = [evaluator(term)(_as_floats(sides.digits)) for term in whole.args]
    cells = _term_digits(step, terms, rest, name, sides.digits)
    rows = []
    for term in whole.args:
        substituted, digits = _with_brackets_worked_out(term, sides.digits)
        symbolic = PlainPrinter(step.aliases).print(term)
        is_one_number = _plain_number(term, sides.digits) is not None
        rows.append(
            symbolic if is_one_number else (symbolic, " = ", PlainPrinter({}, digits).print(substituted))
        )
    column = Column(name, "", [Value(float(cell), exact=True) for cell in cells], summed=True)
    table = Table(say("terms.heading", symbol=Symbol(step.symbol)), rows, [column], total=say("terms.total"))
    total = shortest(float(sum(cells)))
    is_the_total = form(rest)[0] == "symbol"
    return Sides(rest, None if is_the_total else rest, {**sides.digits, name: total}, (*sides.tables, table))


def ways_to_write(step: Step) -> Iterator[Sides]:
    """The line in full, and then ever shorter forms of it."""
    if step.each_row:
        yield Sides(call("Σ", [step.each_row.compiled.written]), None, {})
        return
    compiled = step.equation.compiled
    repeats = step.substituted in (step.symbolic, step.printed)
    sides = Sides(compiled.written, None if repeats else compiled.converted, step.digits)
    while True:
        yield sides
        if sides.substituted is not None:
            yield Sides(
                sides.symbolic, *_with_brackets_worked_out(sides.substituted, sides.digits), sides.tables
            )
        # The symbols of a user's formula do not show where its units were converted, so its terms would not add up.
        if compiled.converted is not compiled.written or len(sides.tables) == _MOST_TABLES:
            return
        if (whole := _longest_sum(sides.symbolic)) is None:
            return
        sides = _with_a_sum_in_a_table(step, sides, whole)
