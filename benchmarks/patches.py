"""Each patch of a library against the same program without it. One that does not save 5 % is not worth its upkeep."""

from collections.abc import Iterator

from measuring import Row
from processes import Variant, cold, warm

from hepco_calc.resources import shipped

MOST = 0.95
_NOTHING, _NO_CONTEXT = "lambda *_: None", "contextlib.nullcontext"
# What each is called, the function that applies it, and what takes that function's place.
_WARM = {
    "texts shaped once": ("document.shortcuts.texts_shaped_once", _NO_CONTEXT),
    "fewer default styles": ("document.shortcuts.trim_default_styles", _NOTHING),
    "garbage collector paused": ("document.pdf._collector_paused", _NO_CONTEXT),
}
_COLD = {
    "only the core of sympy": ("__main__._leave_out_most_of_sympy", _NOTHING),
    "no search for Pango": ("document.shortcuts.libraries_found_by_name", _NO_CONTEXT),
}
_IN_THE_WORKER = "no search for Pango"  # a free second core hides it from the clock


def _without(function: str, replacement: str) -> Variant:
    module, _, name = f"hepco_calc.{function}".rpartition(".")
    replace = f"assert {module}.{name}\n{module}.{name} = {replacement}\n"
    return Variant(name, prelude=f"import contextlib, {module}\n{replace}")


def patches() -> Iterator[Row]:
    variants = [Variant("whole"), *(_without(*each) for each in _WARM.values())]
    whole, *others = warm(variants, shipped("cases") / "gantry-x.yaml")
    for patch, without in zip(_WARM, others, strict=True):
        yield Row(f"{patch}: gantry-x, warm", whole, without, "s", MOST)

    variants = [Variant("whole"), *(_without(*each) for each in _COLD.values())]
    wall, cpu = cold(variants, shipped("cases") / "sbd-beam.yaml")
    for number, patch in enumerate(_COLD, 1):
        clock, times = ("CPU", cpu) if patch == _IN_THE_WORKER else ("wall", wall)
        yield Row(f"{patch}: one beam sheet, whole process, {clock} time", times[0], times[number], "s", MOST)
