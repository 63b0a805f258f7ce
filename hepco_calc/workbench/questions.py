"""What an enquiry asks for each kind of machine, and where in the case each answer goes."""

from typing import NamedTuple

from ..reading.entry import Path

LOAD = "*"  # in a path, the last of the masses


class Asked(NamedTuple):
    key: str
    paths: tuple[Path, ...]
    unit: str = ""
    required: bool = False
    fills: str = ""  # a pattern for the keys of the case whose faults it must show
    only_if_given: bool = False  # a new enquiry does not ask it


_ABOUT = (
    Asked("customer", (("document", "customer"),), fills="customer"),
    Asked("title", (("title",),), fills="^title"),
)


def _duty(section: str, beams: list[Path], drives: list[Path]) -> tuple[Asked, ...]:
    return (
        Asked("throughput", ((section, "cycles_per_hour"),), fills="cycles_per_hour"),
        Asked("pause", ((section, "pause"),), "s", fills="pause"),
        Asked(
            "deflection", tuple((*at, "max_deflection") for at in beams), "mm", fills="max_deflection|^find$"
        ),
        Asked("hours", ((section, "hours_per_week"),), "h", fills="hours_per_week"),
        Asked("life", ((section, "required"),), "years", fills="required"),
        Asked("pulley", tuple((*at, "drive", "pulley_diameter") for at in drives), "mm", fills="drive"),
    )


_AXIS = (
    *_ABOUT,
    Asked("mass", (("axis", "masses", LOAD, "mass"),), "kg", True, r"\.mass$"),
    Asked("height", (("axis", "masses", LOAD, "z"),), "mm", True, r"masses.*\.z$"),
    Asked("stroke", (("axis", "stroke"),), "mm", True, "stroke"),
    Asked("time", (("axis", "time"),), "s", fills=r"\.time$"),
    Asked("speed", (("axis", "speed"),), "m/s", fills="speed"),
    Asked("acceleration", (("axis", "acceleration"),), "m/s²", fills="acceleration"),
    *_duty("axis", [("axis",)], [()]),
    Asked("length", (("axis", "length"),), "mm", fills="length|start|supports"),
    Asked("product", (("product", "base"),), fills="product"),
)


def _gantry(letters: str) -> tuple[Asked, ...]:
    axes: list[Path] = [("gantry", letter) for letter in letters]
    return (
        *_ABOUT,
        Asked("mass", (("gantry", "masses", LOAD, "mass"),), "kg", True, r"\.mass$"),
        Asked("drop", (("gantry", "masses", LOAD, "z"),), "mm", True, r"masses.*\.z$"),
        *(Asked(f"stroke_{at[1]}", ((*at, "stroke"),), "mm", True, rf"{at[1]}\.stroke") for at in axes),
        Asked("speed", tuple((*at, "speed") for at in axes), "m/s", fills="speed"),
        Asked("acceleration", tuple((*at, "acceleration") for at in axes), "m/s²", fills="acceleration"),
        *_duty("gantry", axes, axes),
        *(
            Asked(f"length_{at[1]}", ((*at, "length"),), "mm", False, rf"{at[1]}\.(length|start)", True)
            for at in axes
        ),
        Asked("spare", (("rules", "allowances", "dead_length"),), "mm", fills="dead_length"),
    )


KINDS: dict[str, tuple[Asked, ...]] = {
    **dict.fromkeys(("horizontal", "wall", "lift", "track"), _AXIS),
    "xy": _gantry("xy"),
    "xyz": _gantry("xyz"),
}
