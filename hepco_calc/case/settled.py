"""A case with the parts that a search chose, as if they had been typed into it."""

from typing import Any

from ..catalogue import published
from ..reading.entry import Path
from ..reading.spelling import match
from .calculation import Calculation
from .edits import TypedEdits, edited
from .finds import PARTS
from .model import Case
from .plain_data import in_short


def chosen_edits(calculation: Calculation, finds: tuple[str, ...] = PARTS) -> dict[Path, Any]:
    """Each key that the search for these filled in, with its value as a user would type it."""
    choices = (each for each in calculation.choices if each.find.rpartition(".")[2] in finds)
    return {
        path: in_short(value, calculation.case.decimal)
        for choice in choices
        for path, value in choice.chosen.edits.items()
    }


def _part_at(path: Path) -> str:
    return next((part for part in PARTS if part in path), "")


def _holders(case: Case) -> list[Path]:
    """The parts of a case that have a product of their own."""
    gantry = case._origin.shaped.get("gantry", {})
    return [("gantry", letter) for letter in "xyz" if letter in gantry] or [()]


def with_parts(case: Case, chosen: TypedEdits, but: tuple[str, ...] = ()) -> Case:
    """The case with what was chosen for it. It still seeks `but`, and a drive that had no pulley to choose by.

    The supports of an axis keep their number, and so follow a unit of another length.
    """
    kept: dict[Path, Any] = {}
    for path, value in chosen.items():
        if _part_at(path) not in but:
            is_counted = (
                path[-1] == "supports" and path[0] != "beam" and isinstance(value, list) and value[1:]
            )
            kept[path] = str(len(value)) if is_counted else value
    with_a_drive = {path[: path.index("drive")] for path in kept if "drive" in path}
    settled = {"product", "supports", *(str(path[-1]) for path in kept)} - set(but)
    if with_a_drive >= set(_holders(case)):
        settled.add("drive")
    return edited(case, kept | {("find",): [find for find in case.finds if find not in settled] or None})


def giving_up(case: Case, finds: tuple[str, ...]) -> dict[Path, Any]:
    """The edits that open these parts to a search, where the case gives them."""
    edits: dict[Path, Any] = {}
    typed = case._origin.shaped
    holders, opened = _holders(case), set(finds) - set(case.finds)
    if "supports" in opened:
        edits[*(holders[0] or ("axis" if "axis" in typed else "beam",)), "supports"] = None
    for holder in holders:
        product = (typed["gantry"][holder[1]] if holder else typed).get("product", {})
        if "product" in opened and (name := match(str(product.get("base")), published())):
            edits[*holder, "product"] = published()[name]["family"]
        if "drive" in opened:
            edits |= dict.fromkeys((*holder, "drive", key) for key in ("motor", "gearbox", "ratio"))
    return edits
