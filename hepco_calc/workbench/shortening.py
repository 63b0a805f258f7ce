"""A case whose cycle is only out and back, stored as its strokes where that changes no result."""

from collections.abc import Callable

from ..case.calculation import Calculation
from ..case.short_form import as_strokes
from ..errors import InputError
from ..reading.yaml_file import parse_yaml
from ..record.contents import close
from .enquiry import answers_in, has_the_pages_title
from .typed_edits import with_edits


def _agree(one: Calculation, other: Calculation) -> bool:
    results = other.results
    return (
        one.verdict == other.verdict
        and one.results.keys() == results.keys()
        and all(close(figure.value, results[id].value) for id, figure in one.results.items())
        and one.variants.keys() == other.variants.keys()
        and all(_agree(variant, other.variants[name]) for name, variant in one.variants.items())
    )


def shortened(text: str, calculation: Calculation, solve: Callable[[str], Calculation]) -> str | None:
    if not (edits := dict(as_strokes(calculation.case))):
        return None
    if has_the_pages_title(parse_yaml(text, "").data):
        edits["title",] = None
    try:
        short = with_edits(text, edits)
        return short if answers_in(parse_yaml(short, "").data) and _agree(calculation, solve(short)) else None
    except (InputError, ValueError):
        return None
