"""A case from the few figures of an enquiry. Whatever is not asked is left out, or follows from those."""

import re
from collections.abc import Mapping
from decimal import Decimal
from typing import Any, NamedTuple

import yaml

from ..engine.units import Quantity
from ..errors import Fault, InputError, reason_of
from ..errors.phrases import phrase
from ..reading.spelling import quoted
from ..reading.values import quantities as kinds
from ..reading.values.notation import as_typed, is_bare_number, split_number
from .wording import Wording, texts


class Asked(NamedTuple):
    key: str
    unit: str = ""
    required: bool = False
    fills: str = ""  # a pattern for the keys of the case whose faults it must show


_DUTY = (
    Asked("deflection", "mm", fills=r"max_deflection|^find$"),
    Asked("hours", "h", fills="hours_per_week"),
    Asked("life", "years", fills="required"),
    Asked("pulley", "mm", fills="drive"),
)
_AXIS = (
    Asked("title"),
    Asked("mass", "kg", True, r"\.mass$"),
    Asked("height", "mm", True, r"masses.*\.z$"),
    Asked("stroke", "mm", True, r"\.move$"),
    Asked("time", "s", True, r"\.time$"),
    Asked("pause", "s", fills="dwell"),
    Asked("length", "mm", fills=r"length|start|supports"),
    *_DUTY,
    Asked("product", fills="product"),
)
_TOOL = Asked("mass", "kg", True, r"\.mass$"), Asked("drop", "mm", True, r"masses.*\.z$")
_MOTION = (
    Asked("speed", "m/s", True, "speed"),
    Asked("acceleration", "m/s²", True, "acceleration"),
    Asked("spare", "mm", True, "length|start"),
)
KINDS: dict[str, tuple[Asked, ...]] = {
    **dict.fromkeys(("horizontal", "wall", "lift", "track"), _AXIS),
    **{
        kind: (
            *([Asked("title")] if kind == "xy" else []),  # the third stroke takes its place
            *_TOOL,
            *(Asked(f"stroke_{each}", "mm", True, rf"move\.{each}") for each in kind),
            *_MOTION,
            *_DUTY,
        )
        for kind in ("xy", "xyz")
    },
}
_MOUNTINGS = {"wall": "wall", "lift": "vertical"}


# A bare number under this many millimetres was more likely meant in metres.
_LEAST_LIKELY = {"stroke": 20, "length": 20, "spare": 20, "pulley": 5, "height": 1, "drop": 1}


def _mm(number: float) -> str:
    return as_typed(str(Quantity(Decimal(f"{number + 0:.12g}"), "mm")), None)


def _with_unit(asked: Asked, typed: str, language: str) -> str:
    """A bare number takes the unit of its field. Raises ValueError where that is in doubt."""
    if not (asked.unit and is_bare_number(typed)):
        return typed
    if 0 < abs(split_number(typed, "point")[0]) < _LEAST_LIKELY.get(asked.key.partition("_")[0], 0):
        raise ValueError(phrase("workbench.metres_meant", typed=quoted(typed), number=typed))
    return f"{typed} {Wording(language).word(asked.unit, 'typed_units')}"


def _without_gaps(node: Any) -> Any:
    if isinstance(node, dict):
        return {key: own for key, item in node.items() if (own := _without_gaps(item))}
    return [own for item in node if (own := _without_gaps(item))] if isinstance(node, list) else node


class Enquiry:
    def __init__(self, kind: str, values: Mapping[str, str], language: str) -> None:
        self.kind, self.asked = kind, KINDS[kind]
        self.values: dict[str, str] = {}
        self.sizes: dict[str, float] = {}  # in millimetres
        faults = []
        for asked in self.asked:
            try:
                self._take(asked, values.get(asked.key, "").strip(), language)
            except ValueError as error:
                faults.append(Fault.of(reason_of(error), key=asked.key))
        if faults:
            raise InputError(faults)

    def _take(self, asked: Asked, typed: str, language: str) -> None:
        if asked.required and not typed:
            raise ValueError(phrase("workbench.empty_field"))
        self.values[asked.key] = value = _with_unit(asked, typed, language)
        if value and asked.key.startswith(("stroke", "length", "spare", "drop")):
            kind = kinds.OFFSET if asked.key == "drop" else kinds.LENGTH
            self.sizes[asked.key] = kind.read(value).to("mm").number

    def field_of(self, fault: Fault) -> Fault:
        """Under the key of the field that can mend it."""
        key = "product" if fault.key == "find" and "product" in fault.message else fault.key
        field = next((each.key for each in self.asked if each.fills and re.search(each.fills, key)), "")
        return Fault.of(fault.problem, key=field)

    @property
    def title(self) -> str | dict[str, str]:
        named = {
            code: f"{own['machines'][self.kind]}, {self.values['mass']}" for code, own in texts().items()
        }
        return self.values.get("title") or named

    def _load(self, height: str) -> dict[str, Any]:
        name = {code: own["page"]["the_load"] for code, own in texts().items()}
        return {"load": {"mass": self.values["mass"], "z": height, "name": name}}

    def _axis(self, families: Mapping[str, object]) -> dict[str, Any]:
        values, stroke = self.values, self.sizes["stroke"]
        product = values["product"] or ("HDS2" if self.kind == "track" else "SBD")
        cycle = [
            each
            for sign in (1, -1)
            for each in ({"move": _mm(sign * stroke), "time": values["time"]}, {"dwell": values["pause"]})
        ]
        axis = {
            "mounting": _MOUNTINGS.get(self.kind),
            "length": values["length"],
            "start": values["length"] and _mm(max(self.sizes["length"] - stroke, 0) / 2),
            "masses": self._load(values["height"]),
            "cycle": cycle,
            "hours_per_week": values["hours"],
            "required": values["life"],
            "max_deflection": values["deflection"],
        }
        find = [product in families and "product", values["deflection"] and "supports", "drive"]
        return {
            "find": find,
            "product": product,
            "axis": axis,
            "drive": {"pulley_diameter": values["pulley"]},
        }

    def _gantry(self) -> dict[str, Any]:
        """Each stroke lies in the middle of its unit, and the two units of x stand under the ends of y."""
        values, spare = self.values, self.sizes["spare"]
        strokes = {letter: self.sizes[f"stroke_{letter}"] for letter in self.kind}
        axes: dict[str, Any] = {
            letter: {"product": "SBD", "length": _mm(stroke + spare), "start": _mm(spare / 2)}
            | {key: values[key] for key in ("speed", "acceleration")}
            | {"max_deflection": values["deflection"], "drive": {"pulley_diameter": values["pulley"]}}
            for letter, stroke in strokes.items()
        }
        axes["x"]["pair"] = axes["y"]["length"]
        axes["y"] |= {"mounting": "z" in strokes and "wall", "offset": {"y": _mm(-strokes["y"] / 2)}}
        dip = [{"move": {"z": _mm(way * strokes["z"])}} for way in (-1, 1)] if "z" in strokes else []
        out, back = ({"move": {letter: _mm(way * strokes[letter]) for letter in "xy"}} for way in (1, -1))
        rest: dict[str, Any] = {
            "masses": self._load(_mm(-self.sizes["drop"])),
            "cycle": [*dip, out, *dip, back],
        }
        rest |= {"hours_per_week": values["hours"], "required": values["life"]}
        return {"find": ["product", values["deflection"] and "supports", "drive"], "gantry": axes | rest}

    def text(self, language: str, catalogue: str | None, rules: str, families: Mapping[str, object]) -> str:
        own = self._gantry() if "spare" in self.values else self._axis(families)
        head = {"title": self.title, "languages": [language], "catalogue": catalogue, "rules": rules}
        data = _without_gaps(head | own)
        return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, default_flow_style=None, width=110)
