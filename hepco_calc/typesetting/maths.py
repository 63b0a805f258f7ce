"""An expression as a row of pieces, each with its size, between which a line may break."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal

from ..engine.expression import ROOTS, Expr, form
from ..engine.printer import Binding, Printer
from .language import NARROW_NO_BREAK, Language
from .runs import SCRIPT_SIZE, Run, Runs, symbol_runs
from .script import AXIS, Break, Piece, Row, Script, is_tall, joined

_FRACTION_PADDING, _BAR = 0.5, 0.14


class MathsPrinter(Printer[Row]):
    """What would be wider than `room` when built up is written on a line instead, so that it can break."""

    def __init__(
        self,
        language: Language,
        script: Script,
        room: float,
        digits: Mapping[str, Decimal] | None = None,
        aliases: Mapping[str, str] | None = None,
        built_up: bool = True,
    ) -> None:
        super().__init__(digits)
        self.language, self.room, self.aliases, self.built_up = language, room, aliases or {}, built_up
        self.script = script
        self.printed: dict[int, tuple[Row, Binding]] = {}
        self.in_sum_above = False

    def visit(self, expr: Expr) -> tuple[Row, Binding]:
        if id(expr) not in self.printed:
            self.printed[id(expr)] = super().visit(expr)
        return self.printed[id(expr)]

    def name(self, name: str) -> Row:
        return [self.script.piece(self.name_runs(name))]

    def number(self, digits: Decimal) -> Row:
        return [self.script.piece(self.language.number(digits))]

    def sign(self, sign: str) -> Row:
        text, place = {
            "+": (" + ", Break.SUM),
            "-": (" − ", Break.SUM),
            "*": (" × ", Break.PRODUCT),
            "/": (" / " if self.built_up else "/", Break.PRODUCT),
            ",": ("; " if self.language.decimal_sign == "," else ", ", Break.PRODUCT),
            "negative": ("−", Break.NEVER),
        }[sign]
        return [self.script.piece([Run(text)], place)]

    def times(self, left: Expr, right: Expr) -> Row:
        if self.digits is not None or not (self.is_letter(left, True) and self.is_letter(right, False)):
            return self.sign("*")
        return [self.script.piece([Run(NARROW_NO_BREAK + NARROW_NO_BREAK)], Break.PRODUCT)]

    def is_letter(self, expr: Expr, leading: bool) -> bool:
        """Whether a factor reads well with no sign beside it, as in 48 E I."""
        kind, operands = form(expr)
        if kind == "power":
            return self.is_letter(operands[0], leading)
        if kind == "symbol":
            return len(self.name_runs(expr.name)[0].text) == 1
        return kind in ("pi", "sum") or (kind == "number" and leading)

    def name_runs(self, name: str) -> Runs:
        return symbol_runs(self.aliases.get(name, name))

    def row(self, parts: list[Row]) -> Row:
        return [each for part in parts for each in part]

    def conversion(self, factor: Row) -> Row:
        whole = joined(factor)
        return [replace(whole, markup=self.script.factor(whole.markup))]

    def fenced(self, left: str, inner: Row, right: str) -> Row:
        whole = joined(inner)
        if whole.width > (
            self.room if is_tall(whole) else self.room / 4
        ):  # a short bracket stays on one line
            return [self.script.piece([Run(left)]), *inner, self.script.piece([Run(right)])]
        return [self.script.fenced(left, whole, right)]

    def bracket(self, inner: Row) -> Row:
        return self.fenced("(", inner, ")")

    def fraction(self, numerator: Expr, denominator: Expr) -> Row | None:
        if not self.built_up or (
            self.in_sum_above and denominator.is_Integer
        ):  # p x²/2 needs no second storey
            return None
        outer, self.in_sum_above = (
            self.in_sum_above,
            self.in_sum_above or form(numerator)[0] in ("sum", "negative"),
        )
        above, self.in_sum_above = joined(self.print(numerator)), outer
        below = joined(self.print(denominator))
        width = max(above.width, below.width) + _FRACTION_PADDING
        if width > self.room:
            return None
        markup = self.script.fraction(above, below)
        return [Piece(markup, width, AXIS + _BAR + above.up + above.down, below.up + below.down - AXIS)]

    def power(self, base: Row, exponent: Expr) -> Row:
        printer = MathsPrinter(
            self.language, self.script, self.room, self.digits, self.aliases, built_up=False
        )
        row = printer.print(exponent)
        raised, last = joined(row), base[-1]
        if raised.width * SCRIPT_SIZE > self.room / 2:
            return [*base, self.script.piece([Run("^")]), *self.bracket(row)]
        width = last.width + raised.width * SCRIPT_SIZE
        return [*base[:-1], replace(last, markup=self.script.power(last, raised), width=width)]

    def call(self, function: str, arguments: Row) -> Row:
        if function == "abs":
            return self.fenced("|", arguments, "|")
        if function not in ROOTS:
            return [self.script.piece([Run({"log": "ln"}.get(function, function))]), *self.bracket(arguments)]
        inner = joined(arguments)
        if inner.width > self.room - 1 or not self.built_up:
            return [
                self.script.piece([Run("3" * (function == "cbrt"), "sup"), Run("√")]),
                *self.bracket(arguments),
            ]
        return [self.script.root(inner, function == "cbrt")]
