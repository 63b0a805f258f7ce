"""The file with the company's rules that a case names. Loads no heavy library."""

from pathlib import Path

from ..errors import InputError
from ..reading import limits
from ..reading.entry import Entry
from ..reading.spelling import fold, match
from ..reading.text_file import read_bytes

RULES_FILE = "rules.yaml"
_OF_RULES = (
    *("reserve", "max_holding", "brake_factor", "max_inertia_ratio", "prefer"),
    *("overtravel", "support_inset", "ramp", "allowances"),
)
_OF_A_CASE = ("product", "axis", "gantry", "beam", "life", "steps", "cases")


def is_rules_file(entry: Entry) -> bool:
    """`motors` and `gearboxes` hold entries in a catalogue, and only beginnings of names here."""
    if any(match(key, _OF_A_CASE) for key in entry.data):
        return False
    names_series = any(isinstance(entry.peek(kind), str | list) for kind in ("motors", "gearboxes"))
    is_wrapped = len(entry.data) == 1 and isinstance(entry.peek("rules"), dict)
    return names_series or is_wrapped or any(match(key, _OF_RULES) for key in entry.data)


def rules_path(entry: Entry) -> Path | None:
    """From beside the case, or None if it names no file."""
    typed = entry.peek("rules")
    if isinstance(typed, dict):
        typed = typed.get(match("base", typed))
    if not isinstance(typed, str) or fold(typed) in ("", "standard", "standaard"):
        return None
    return Path(entry.origin.file).parent / typed.strip().replace("\\", "/")


def is_remote(path: Path) -> bool:
    return path.as_posix().startswith("//") or "\0" in str(path)


def rules_in_reach(entry: Entry) -> bytes | None:
    """The content of that file, by which a build sees that it has changed."""
    path = rules_path(entry)
    try:
        return read_bytes(path, limits.YAML_BYTES) if path and not is_remote(path) else None
    except InputError:
        return None  # loading the case reports it


def with_the_projects_rules(example: bytes) -> bytes:
    """An example case as it stands in the folder cases of a project, which has a rules file."""
    return example.replace(b"rules: standard", f"rules: ../{RULES_FILE}".encode())
