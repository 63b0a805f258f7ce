"""The key `find`: one thing to size, or several parts to choose together."""

import re
from itertools import combinations
from typing import Annotated, Literal

from pydantic import PlainValidator

from ..errors.phrases import phrase
from ..reading.fields import one_value, pick
from ..sections import SECTIONS

PARTS = ("product", "supports", "drive")  # in the order of preference
FINDS = tuple(dict.fromkeys([*PARTS, *(name for section in SECTIONS for name in section.method.unknowns)]))


def read_finds(value: object) -> tuple[str, ...]:
    texts = map(one_value, value if isinstance(value, list) else [value])
    names = {
        pick(part, FINDS, {"motor": "drive"})
        for text in texts
        for part in re.split(r"[,;+]", text.strip("[] "))
        if part.strip()
    }
    if len(names) > 1 and (alone := names - set(PARTS)):
        raise ValueError(phrase("find.by_itself", key=min(alone), options=", ".join(PARTS)))
    return tuple(name for name in FINDS if name in names)


def finds_in(typed: object) -> tuple[str, ...]:
    """None where the text is at fault, which validation reports."""
    try:
        return read_finds(typed) if typed else ()
    except ValueError:
        return ()


def _validate(value: object) -> str | tuple[str, ...] | None:
    """One stands without its list, so that both spellings have one fingerprint."""
    names = read_finds(value)
    return names[0] if len(names) == 1 else names or None


vars(_validate)["choices"] = [
    *FINDS,
    *(", ".join(each) for size in (2, 3) for each in combinations(PARTS, size)),
]
Find = Annotated[str | tuple[str, ...], PlainValidator(_validate, Literal[FINDS] | list[Literal[PARTS]])]  # type: ignore[valid-type]
