"""Text with symbols, subscripts and powers in it, for HTML, SVG and the terminal alike."""

import re
import unicodedata
from functools import lru_cache
from typing import Literal, NamedTuple

from markupsafe import Markup, escape

from ..engine.units import RAISED
from .fonts import text_width

SCRIPT_SIZE = 0.72
_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_GREEK = {
    spelt: unicodedata.lookup(f"GREEK {size} LETTER {name.upper().replace('LAMBDA', 'LAMDA')}")
    for name in _GREEK_NAMES.split()
    for spelt, size in ((name, "SMALL"), (name.capitalize(), "CAPITAL"))
}


class Run(NamedTuple):
    text: str
    style: Literal["", "i", "sub", "sup"] = ""


Runs = list[Run]


@lru_cache(maxsize=2048)
def _symbol(name: str) -> tuple[Run, ...]:
    bare = name.rstrip("′")
    base, _, subscript = bare.partition("_")
    if base == "Delta" and subscript:
        return (Run("Δ"), *_symbol(name.partition("_")[2]))
    if numbered := re.fullmatch(r"(\D+)(\d+)", base):
        base, subscript = numbered[1], f"{numbered[2]}_{subscript}"
    base = _GREEK.get(base, base)
    subscript = ",".join(_GREEK.get(part, part) for part in subscript.split("_") if part)
    # The italic face has no Greek.
    runs = [Run(base, "i" if base.isascii() and not base.isdigit() else ""), Run(name[len(bare) :])]
    return tuple(run for run in (*runs, Run(subscript, "sub")) if run.text)


def symbol_runs(name: str) -> Runs:
    """sigma_max as σ with a subscript, and F1 as F with one."""
    return list(_symbol(name))


def as_html(runs: Runs) -> Markup:
    html = "".join(f"<{style}>{escape(text)}</{style}>" if style else escape(text) for text, style in runs)
    return Markup(html.replace("\n", "<br>"))


def as_text(runs: Runs) -> str:
    def flat(run: Run) -> str:
        if run.style == "sup":
            return run.text.replace("−", "-").translate(RAISED)
        return f"_{run.text}" if run.style == "sub" else run.text

    return "".join(map(flat, runs))


def run_width(run: Run) -> float:
    return text_width(run.text) * (SCRIPT_SIZE if run.style in ("sub", "sup") else 1)


def runs_width(runs: Runs) -> float:
    return sum(map(run_width, runs))
