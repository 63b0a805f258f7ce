"""The headings of a maker's table, such as "Max. toerental nmax [tpm]", as the keys of a catalogue with their units."""

import re
import unicodedata
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ..spelling import fold, nearest
from ..values.notation import split_scale
from ..yaml_file import read_yaml
from .columns import unit_text

KINDS = ("motors", "gearboxes", "products")  # a table that fits two equally well is of the first
PLAIN_NUMBERS = ("ratio", "efficiency", "max_inertia_ratio", "brake", "source", "decimal")
WORDS = ("maker", "series", "order_code", "order_code_with_brake", "brake_only_holds")
_LONGEST = 120
_WORD = re.compile(r"[^\W_]+")
_FILLERS = {"a", "an", "of", "the", "de", "du", "des", "la", "d", "van"}
_PATH = re.compile(r"(?i)((?:curve|ratings|drive|life_law|sources?)(?:\.\w+|\[\d+\])+)(.*)")
_FOOTNOTE = re.compile(
    r"(?i)\*+\d?(?![\w-])(?:, ?\*\d)*|\((?:note |noot )?\d[\d, ]*\)|\((?:approx|ca|env)\.?\)|[¹²³⁴⁵]⁾"
)
_SYMBOL = re.compile(
    r"(?:[JMTNnimη](?:_?(?:\d\w{0,4}|[NnMmRr]|max|nom|mot|peak|rot))?|[EG]|M[sv]|fv)(?=$|[ ,(\[])"
)
_BRACKETS = re.compile(r"\((.*)\)|\[(.*)\]")
_BARE_UNIT = re.compile(
    r"(?i)m?N\W?c?m|k?g(\W?c?m\^?[2²])?|[rt]pm|(r|tr|omw|1)/min|min[-⁻][1¹]|%|m?s|m?m|k?N|k?W|€|EUR"
)
_QUALIFIER = re.compile(r"(?i)\b(with|without|at|met|zonder|bij|avec|sans|à) ")


class Heading(NamedTuple):
    key: str
    unit: str = ""
    is_the_key: bool = False  # and no other word for it


def _plain(label: str) -> str:
    unaccented = "".join(
        char for char in unicodedata.normalize("NFKD", label) if not unicodedata.combining(char)
    )
    words = (word for word in _WORD.findall(unaccented.casefold()) if word not in _FILLERS)
    return "".join(re.sub(r"^(max)i(m.*)?$|^(nom)ina.*", r"\1\3", word) for word in words)


@cache
def _vocabulary() -> dict[str, Any]:
    return read_yaml(Path(__file__).with_suffix(".yaml")).data


@cache
def _keys(kind: str) -> dict[str, str]:
    """By each heading that stands for them."""
    labels = _vocabulary()["any"] | _vocabulary()[kind]
    return {
        _plain(label): key for key, own in labels.items() for label in (key, key.rpartition(".")[2], *own)
    }


@lru_cache(maxsize=4096)
def name_rank(cell: str) -> int | None:
    """If it heads the parts' names: how surely, from 0 down."""
    words = [_plain(each) for each in _vocabulary()["names"]]
    return -words.index(plain) if (plain := _plain(cell[:_LONGEST])) in words else None


def _unit_after(rest: str) -> str | None:
    """The unit in what follows a figure's name. None if that has other words, as in "with brake"."""
    rest = re.sub(r"^[\s.,:/)]+", "", _FOOTNOTE.sub("", rest)).strip()
    symbol = _SYMBOL.match(rest)
    # "Nm" by itself is a unit, and "N (rpm)" starts with a symbol.
    for text in (rest[symbol.end() :], rest) if symbol and not _BARE_UNIT.fullmatch(rest) else (rest,):
        text = re.sub(r"^[\s,]*(?:(?:in|en) )?", "", text)
        bare = " ".join(re.sub(r"[()\[\]]", " ", text).split())
        if bare in ("", "-", "–", "i", ":1"):
            return ""
        if _BARE_UNIT.fullmatch(split_scale(bare)[1]):
            return bare
        if _BRACKETS.fullmatch(text) and not _QUALIFIER.search(text):
            return unit_text(text)
    return None


@lru_cache(maxsize=4096)
def heading_of(cell: str, kind: str) -> Heading | None:
    text = " ".join(cell.split())
    if len(text) > _LONGEST or not text[:1].isalpha():
        return None
    if (path := _PATH.fullmatch(text)) and (unit := _unit_after(path[2])) is not None:
        return Heading(path[1], unit, is_the_key=True)
    for word in reversed(list(_WORD.finditer(text))):
        label = text[: word.end()]
        if (key := _keys(kind).get(_plain(label))) and (unit := _unit_after(text[word.end() :])) is not None:
            return Heading(key, unit, fold(label) == fold(key))
    return None


def is_heading(cell: str) -> bool:
    """Of a figure, of any kind of part."""
    headings = (heading_of(cell, kind) for kind in KINDS)
    return any(heading and heading.key not in _vocabulary()["any"] for heading in headings)


def kind_of(cells: list[str]) -> str:
    keys = {kind: {heading.key for cell in cells if (heading := heading_of(cell, kind))} for kind in KINDS}
    return "gearboxes" if "ratio" in keys["gearboxes"] else max(KINDS, key=lambda kind: len(keys[kind]))


def nearly(cell: str, kind: str) -> str | None:
    """The key for which an unknown heading is likely a slip."""
    label = re.split(r"[(\[]", cell)[0]
    close = nearest(_plain(label), _keys(kind), 0.9)
    if close == _plain(label):  # it is the words in its brackets that make it another figure
        return None
    return _keys(kind)[close] if close else nearest(label, _vocabulary()[kind], 0.8)
