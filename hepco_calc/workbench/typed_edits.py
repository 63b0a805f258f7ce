"""Values written into the text of a case, at paths of the model's keys. Nothing else in the text moves."""

from typing import Any

from ..case.edits import TypedEdits
from ..case.model import Case
from ..errors import InputError
from ..errors.phrases import phrase
from ..reading.entry import Path
from ..reading.yaml_edit import IN_THE_TEXT, YamlText
from .dependent_keys import typed_at
from .form import items_of, shape_of


def _opened(edit: YamlText, path: Path) -> Path:
    """Write out the short forms that the path passes through. It ends sooner where a short form is the value."""
    model: Any = Case
    container = None
    for depth, part in enumerate(path):
        at, typed = path[:depth], typed_at(edit.entry.data, *path[:depth])
        if container:
            if container is tuple and typed and not isinstance(typed, list):
                edit.set(at, items_of(model, typed))
            container = None
        elif model:
            if model.shorthand and not isinstance(typed, dict):
                if path[depth:] == (model.shorthand,):
                    return at
                if typed:
                    edit.set(at, {model.shorthand: typed})
            container, model = shape_of(model, str(part))
    return path


def _remove(edit: YamlText, path: Path) -> None:
    """With the mappings that it leaves empty. A base that is left alone gets its short form again."""
    if typed_at(edit.entry.data, *path) is None:
        return
    while len(path) > 1 and len(typed_at(edit.entry.data, *path[:-1])) == 1:
        path = path[:-1]
    edit.remove(path)
    if path[1:] and list(left := typed_at(edit.entry.data, *path[:-1])) == ["base"]:
        edit.set(path[:-1], left["base"])


def with_edits(text: str, edits: TypedEdits) -> str:
    """None removes a key. Raises ValueError, with the mend, where the text cannot take an edit."""
    try:
        edit = YamlText(text)
        for path, value in edits.items():
            if value is None:
                _remove(edit, path)
            else:
                edit.set(_opened(edit, path), value)
    except (InputError, LookupError, TypeError):
        raise ValueError(phrase("edit.not_in_form", mend=IN_THE_TEXT)) from None
    return edit.text
