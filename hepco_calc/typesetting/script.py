"""The markup of an equation's parts. maths.py decides what stands where, for every script alike.

This one is HTML and CSS, with built-up fractions, roots and tall brackets as selectable text. Sizes are in em. They are
worked out from the font, because CSS cannot stretch a bracket to its content or say where a long line may break.
"""

from dataclasses import dataclass
from enum import IntEnum

from .fonts import text_width
from .runs import SCRIPT_SIZE, Run, Runs, as_html, runs_width

# A line of text above and below its baseline, and the height of a fraction bar.
UP, DOWN, AXIS = 0.98, 0.27, 0.31
_WORD_SPACING = 0.08
# The lowest and highest ink of the glyphs that are stretched.
_INK = {"(": (-0.176, 0.732), ")": (-0.176, 0.732), "|": (-0.25, 0.75), "√": (-0.096, 0.82)}


class Break(IntEnum):
    """How good a place the start of a piece is for a new line."""

    NEVER = 0
    PRODUCT = 1
    SUM = 2


@dataclass(frozen=True)
class Piece:
    markup: str
    width: float
    up: float = UP
    down: float = DOWN
    break_before: Break = Break.NEVER


Row = list[Piece]


def joined(row: Row) -> Piece:
    return Piece(
        "".join(part.markup for part in row),
        sum(part.width for part in row),
        max(part.up for part in row),
        max(part.down for part in row),
    )


def _stretched(glyph: str, top: float, bottom: float) -> Piece:
    low, high = _INK[glyph]
    scale = (top - bottom) / (high - low)
    style = f"transform:scaleY({scale:.2f});vertical-align:{bottom - low * scale:.2f}em"
    return Piece(f'<span class="tall" style="{style}">{glyph}</span>', text_width(glyph))


def is_tall(inner: Piece) -> bool:
    return inner.up + inner.down > 1.6


class Script:
    line_width = 47.0  # less the indent and the equation number

    def text(self, runs: Runs) -> str:
        return as_html(runs)

    def piece(self, runs: Runs, break_before: Break = Break.NEVER) -> Piece:
        spacing = _WORD_SPACING * sum(run.text.count(" ") for run in runs)
        return Piece(self.text(runs), runs_width(runs) + spacing, break_before=break_before)

    def result(self, runs: Runs) -> str:
        return f"<b>{as_html(runs)}</b>"

    def factor(self, markup: str) -> str:
        return f'<span class="factor">{markup}</span>'

    def mark(self, sign: str) -> str:
        return f' <span class="mark">{sign}</span>'

    def fenced(self, left: str, inner: Piece, right: str) -> Piece:
        if not is_tall(inner):
            return joined([self.piece([Run(left)]), inner, self.piece([Run(right)])])
        top, bottom = inner.up - 0.15, 0.1 - inner.down
        return joined([_stretched(left, top, bottom), inner, _stretched(right, top, bottom)])

    def fraction(self, above: Piece, below: Piece) -> str:
        style = f' style="vertical-align:{AXIS - below.up:.2f}em"' if below.up != UP else ""
        return (
            f'<span class="fraction"{style}><span class="above">{above.markup}</span>'
            f'<span class="below">{below.markup}</span></span>'
        )

    def power(self, base: Piece, exponent: Piece) -> str:
        style = f' style="vertical-align:{(base.up - 0.7) / SCRIPT_SIZE:.2f}em"' if is_tall(base) else ""
        return f"{base.markup}<sup{style}>{exponent.markup}</sup>"

    def root(self, inner: Piece, cubic: bool) -> Piece:
        top = inner.up + 0.05
        radicand = Piece(f'<span class="radicand">{inner.markup}</span>', inner.width + 0.2, top, inner.down)
        index = [Piece('<sup class="index">3</sup>', 0.1)] * cubic
        return joined([*index, _stretched("√", top, 0.1 - inner.down), radicand])


HTML = Script()
