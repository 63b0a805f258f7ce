"""The short form of a case: a new case from its answers, the answers that a case holds, and a change of one."""

import re
from collections.abc import Collection, Mapping
from typing import Any

import yaml

from ..case.finds import PARTS, finds_in
from ..errors import Fault, InputError, reason_of
from ..errors.phrases import phrase
from ..reading.entry import Path
from ..reading.spelling import match, quoted
from ..reading.values.notation import is_bare_number, split_number
from ..reading.yaml_file import parse_yaml
from .dependent_keys import typed_at
from .questions import KINDS, LOAD, Asked
from .typed_edits import with_edits
from .wording import Wording, texts

_MOUNTINGS = {"wall": "wall", "lift": "vertical"}
# A bare number under this many millimetres was more likely meant in metres.
_LEAST_LIKELY = {"stroke": 20, "length": 20, "spare": 20, "pulley": 5, "height": 1, "drop": 1}


def _negated(length: str) -> str:
    if length.startswith(("-", "−")):
        return length[1:]
    return f"-{length.removeprefix('+')}" if re.search("[1-9]", length) else length


def _as_stored(asked: Asked, typed: str, language: str) -> str:
    """A bare number takes the unit of its field. Raises ValueError where that is in doubt."""
    value = typed = typed.strip()
    if asked.required and not typed:
        raise ValueError(phrase("workbench.empty_field"))
    if asked.unit and is_bare_number(typed):
        if 0 < abs(split_number(typed, "point")[0]) < _LEAST_LIKELY.get(asked.key.partition("_")[0], 0):
            raise ValueError(phrase("workbench.metres_meant", typed=quoted(typed), number=typed))
        value = f"{typed} {Wording(language).word(asked.unit, 'typed_units')}"
    return _negated(value) if asked.key == "drop" else value


def _usual_family(kind: str) -> str:
    return "HDS2" if kind == "track" else "SBD"


def _skeleton(kind: str) -> dict[str, Any]:
    """What the kind of machine alone settles. An empty key keeps the place of an answer."""
    name = {code: own["page"]["the_load"] for code, own in texts().items()}
    masses = {"load": {"mass": None, "z": None, "name": name}}
    if not kind.startswith("xy"):
        return {"product": {}, "axis": {"mounting": _MOUNTINGS.get(kind), "masses": masses}}
    axes: dict[str, Any] = {letter: {"product": "SBD", "stroke": None} for letter in kind}
    axes["x"]["pair"] = "ends"
    axes["y"]["mounting"] = "wall" if "z" in kind else None
    return {"gantry": axes | {"masses": masses}}


def _tidied(node: Any) -> Any:
    """Without empty keys, and with a product or rules that have only their base as just that."""
    if isinstance(node, list):
        return [item for item in node if item]
    if not isinstance(node, dict):
        return node
    kept = {key: own for key, item in node.items() if (own := _tidied(item))}
    return kept["base"] if list(kept) == ["base"] else kept


def new_case(
    kind: str,
    answers: Mapping[str, str],
    language: str,
    catalogue: str | None,
    rules: str,
    families: Collection[str],
) -> str:
    """Raises InputError, with each fault under the key of its field."""
    values, faults = {}, []
    for asked in KINDS[kind]:
        try:
            values[asked.key] = _as_stored(asked, answers.get(asked.key, ""), language)
        except ValueError as error:
            faults.append(Fault.of(reason_of(error), key=asked.key))
    if faults:
        raise InputError(faults)
    values["product"] = values.get("product") or _usual_family(kind)
    find = [values["product"] in families and "product", values["deflection"] and "supports", "drive"]
    case: dict[str, Any] = {"title": None, "document": {}, "languages": [language], "catalogue": catalogue}
    case |= {"rules": {"base": rules}, "find": find, **_skeleton(kind)}
    for asked in KINDS[kind]:
        for *parents, key in asked.paths:
            node: Any = case
            for parent in parents:
                node = node.setdefault("load" if parent == LOAD else parent, {})
            node[key] = values[asked.key]
    return yaml.safe_dump(
        _tidied(case), allow_unicode=True, sort_keys=False, default_flow_style=None, width=110
    )


def in_its_field(fault: Fault, kind: str) -> Fault:
    """Under the key of the field that can mend it."""
    key = "product" if fault.key == "find" and "product" in fault.message else fault.key
    field = next((each.key for each in KINDS[kind] if re.search(each.fills, key)), "")
    return Fault.of(fault.problem, key=field)


def _kind_of(case: Any) -> str | None:
    """None for a case without strokes, or a gantry of another build."""
    if typed_at(case, "gantry"):
        letters = "".join(letter for letter in "xyz" if typed_at(case, "gantry", letter))
        return letters if letters in KINDS and not typed_at(case, "gantry", "cycle") else None
    if not typed_at(case, "axis", "stroke"):
        return None
    mounting = match(str(typed_at(case, "axis", "mounting")), _MOUNTINGS.values())
    level = "track" if str(typed_at(case, "product")).startswith(("HDS2", "HB")) else "horizontal"
    return next((kind for kind, own in _MOUNTINGS.items() if own == mounting), level)


def _paths(asked: Asked, case: Any) -> list[Path]:
    masses = typed_at(case, "axis", "masses") or typed_at(case, "gantry", "masses")
    load = list(masses)[-1] if masses and isinstance(masses, dict) else "load"
    return [tuple(load if part == LOAD else part for part in path) for path in asked.paths]


def _answer_at(case: Any, path: Path) -> Any:
    """A mass or a product may be typed in short, without its key."""
    in_short = typed_at(case, *path[:-1])
    return in_short if isinstance(in_short, str) and path[-1] in ("mass", "base") else typed_at(case, *path)


def answers_in(case: Any) -> dict[str, Any] | None:
    """The kind and its answers. One that a field cannot show, such as a speed for each axis, is left out."""
    if not (kind := _kind_of(case)):
        return None
    values = {}
    for asked in KINDS[kind]:
        first, *others = (_answer_at(case, path) or "" for path in _paths(asked, case))
        if (
            isinstance(first, str)
            and all(each == first for each in others)
            and (first or not asked.only_if_given)
        ):
            values[asked.key] = _negated(first) if asked.key == "drop" else first
    if not typed_at(case, "rules"):  # it is one of their allowances
        values.pop("spare", None)
    return {"kind": kind, "values": values}


def _seeking(case: Any, find: str, is_sought: bool) -> list[str] | None:
    finds = [each for each in finds_in(typed_at(case, "find")) if each != find] + (
        [find] if is_sought else []
    )
    return sorted(finds, key=lambda each: PARTS.index(each) if each in PARTS else len(PARTS)) or None


def with_answer(text: str, key: str, typed: str, language: str, families: Collection[str]) -> str:
    """Raises ValueError, with the mend, for an answer that cannot be taken."""
    case = parse_yaml(text, "").data
    kind = _kind_of(case)
    asked = next((each for each in KINDS.get(kind or "", ()) if each.key == key), None)
    if not (kind and asked):
        raise ValueError(phrase("workbench.case_changed"))
    value = _as_stored(asked, typed, language) or (_usual_family(kind) if key == "product" else None)
    edits: dict[Path, Any] = dict.fromkeys(_paths(asked, case), value)
    has_supports = typed_at(case, "axis", "supports") or typed_at(case, "gantry", "x", "supports")
    if key == "product":
        edits["find",] = _seeking(case, "product", value in families)
    elif key == "deflection" and not has_supports:
        edits["find",] = _seeking(case, "supports", bool(value))
    return with_edits(text, {path: own for path, own in edits.items() if own != typed_at(case, *path)})


def has_the_pages_title(case: Any) -> bool:
    """Whether its title is the kind of machine and a mass in every language, as the page once wrote it."""
    title = typed_at(case, "title")
    return isinstance(title, dict) and any(
        all(str(title.get(code)).startswith(f"{own['machines'][kind]}, ") for code, own in texts().items())
        for kind in KINDS
    )
