"""The payload of an axis or a gantry: the most that its last mass may be."""

from decimal import Decimal
from typing import Any

from ...engine.units import Quantity
from ...engine.worksheet import Worksheet
from ..base.method import Unknown

_MOST_STEPS = 100_000  # ten tonnes


def _last(keys: Any) -> str:
    name: str = list(keys.masses)[-1]
    return name


def _with_payload(keys: Any, mass: Quantity) -> dict[str, object]:
    name = _last(keys)
    return {"masses": keys.masses | {name: keys.masses[name].model_copy(update={"mass": mass})}}


def state_payload(sheet: Worksheet, section: str, keys: Any) -> None:
    sheet.result(f"{section}.payload", "m_p", keys.masses[_last(keys)].mass.to("kg"))


PAYLOAD = Unknown(
    "m_p", "kg", Decimal("0.1"), _MOST_STEPS, _with_payload, path=lambda keys: ("masses", _last(keys), "mass")
)
