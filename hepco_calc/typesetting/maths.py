"""An expression as HTML and CSS, with built-up fractions, roots and tall brackets as selectable text.

Sizes are in em. They are worked out here from the font, because CSS cannot stretch a bracket to its
content or say where a long line may break.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import IntEnum

from ..engine.expression import ROOTS, Expr, form
from ..engine.printer import Binding, Printer
from .fonts import text_width
from .language import NARROW_NO_BREAK, Language
from .runs import SCRIPT_SIZE, Run, Runs, as_html, runs_width, symbol_runs

# A line of text above and below its baseline, and the height of a fraction bar.
_UP, _DOWN, _AXIS = 0.98, 0.27, 0.31
_FRACTION_PADDING, _BAR, _WORD_SPACING = 0.5, 0.14, 0.08
# The lowest and highest ink of the glyphs that are stretched.
_INK = {"(": (-0.176, 0.732), ")": (-0.176, 0.732), "|": (-0.25, 0.75), "√": (-0.096, 0.82)}


class Break(IntEnum):
    """How good a place the start of a piece is for a new line."""

    NEVER = 0
    PRODUCT = 1
    SUM = 2


@dataclass(frozen=True)
class Piece:
    html: str
    width: float
    up: float = _UP
    down: float = _DOWN
    break_before: Break = Break.NEVER


Row = list[Piece]


def piece(runs: Runs, break_before: Break = Break.NEVER) -> Piece:
    spacing = _WORD_SPACING * sum(run.text.count(" ") for run in runs)
    return Piece(as_html(runs), runs_width(runs) + spacing, break_before=break_before)


def joined(row: Row) -> Piece:
    return Piece(
        "".join(part.html for part in row),
        sum(part.width for part in row),
        max(part.up for part in row),
        max(part.down for part in row),
    )


def _stretched(glyph: str, top: float, bottom: float) -> Piece:
    low, high = _INK[glyph]
    scale = (top - bottom) / (high - low)
    style = f"transform:scaleY({scale:.2f});vertical-align:{bottom - low * scale:.2f}em"
    return Piece(f'<span class="tall" style="{style}">{glyph}</span>', text_width(glyph))


def _is_tall(inner: Piece) -> bool:
    return inner.up + inner.down > 1.6


class MathsPrinter(Printer[Row]):
    """What would be wider than `room` when built up is written on a line instead, so that it can break."""

    def __init__(
        self,
        language: Language,
        room: float,
        digits: Mapping[str, Decimal] | None = None,
        aliases: Mapping[str, str] | None = None,
        built_up: bool = True,
    ) -> None:
        super().__init__(digits)
        self.language, self.room, self.aliases, self.built_up = language, room, aliases or {}, built_up
        self.printed: dict[int, tuple[Row, Binding]] = {}
        self.in_sum_above = False

    def visit(self, expr: Expr) -> tuple[Row, Binding]:
        if id(expr) not in self.printed:
            self.printed[id(expr)] = super().visit(expr)
        return self.printed[id(expr)]

    def name(self, name: str) -> Row:
        return [piece(self.name_runs(name))]

    def number(self, digits: Decimal) -> Row:
        return [piece(self.language.number(digits))]

    def sign(self, sign: str) -> Row:
        text, place = {
            "+": (" + ", Break.SUM),
            "-": (" − ", Break.SUM),
            "*": (" × ", Break.PRODUCT),
            "/": (" / " if self.built_up else "/", Break.PRODUCT),
            ",": ("; " if self.language.decimal_sign == "," else ", ", Break.PRODUCT),
            "negative": ("−", Break.NEVER),
        }[sign]
        return [piece([Run(text)], place)]

    def times(self, left: Expr, right: Expr) -> Row:
        if self.digits is not None or not (self.is_letter(left, True) and self.is_letter(right, False)):
            return self.sign("*")
        return [piece([Run(NARROW_NO_BREAK + NARROW_NO_BREAK)], Break.PRODUCT)]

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
        return [replace(whole, html=f'<span class="factor">{whole.html}</span>')]

    def fenced(self, left: str, inner: Row, right: str) -> Row:
        whole = joined(inner)
        if not _is_tall(whole) or whole.width > self.room:
            row = [piece([Run(left)]), *inner, piece([Run(right)])]
            return row if whole.width > self.room / 4 else [joined(row)]  # a short bracket stays on one line
        top, bottom = whole.up - 0.15, 0.1 - whole.down
        return [joined([_stretched(left, top, bottom), whole, _stretched(right, top, bottom)])]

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
        style = f' style="vertical-align:{_AXIS - below.up:.2f}em"' if below.up != _UP else ""
        html = (
            f'<span class="fraction"{style}><span class="above">{above.html}</span>'
            f'<span class="below">{below.html}</span></span>'
        )
        return [Piece(html, width, _AXIS + _BAR + above.up + above.down, below.up + below.down - _AXIS)]

    def power(self, base: Row, exponent: Expr) -> Row:
        printer = MathsPrinter(self.language, self.room, self.digits, self.aliases, built_up=False)
        row = printer.print(exponent)
        raised, last = joined(row), base[-1]
        if raised.width * SCRIPT_SIZE > self.room / 2:
            return [*base, piece([Run("^")]), *self.bracket(row)]
        style = f' style="vertical-align:{(last.up - 0.7) / SCRIPT_SIZE:.2f}em"' if _is_tall(last) else ""
        return [*base, Piece(f"<sup{style}>{raised.html}</sup>", raised.width * SCRIPT_SIZE)]

    def call(self, function: str, arguments: Row) -> Row:
        if function == "abs":
            return self.fenced("|", arguments, "|")
        if function not in ROOTS:
            return [piece([Run({"log": "ln"}.get(function, function))]), *self.bracket(arguments)]
        inner = joined(arguments)
        index = [Piece('<sup class="index">3</sup>', 0.1)] if function == "cbrt" else []
        if inner.width > self.room - 1 or not self.built_up:
            return [piece([Run("3" * len(index), "sup"), Run("√")]), *self.bracket(arguments)]
        top = inner.up + 0.05
        radicand = Piece(f'<span class="radicand">{inner.html}</span>', inner.width + 0.2, top, inner.down)
        return [joined([*index, _stretched("√", top, 0.1 - inner.down), radicand])]
