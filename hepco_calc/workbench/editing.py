"""A change in the form, made in the text of the file so that nothing else in it moves."""

from itertools import count
from typing import Any, Literal

from pydantic import BaseModel

from ..errors import InputError
from ..errors.phrases import phrase
from ..reading.catalogue_file import identity
from ..reading.entry import Path
from ..reading.fields import Model
from ..reading.spelling import fold, match, quoted
from ..reading.yaml_edit import IN_THE_TEXT, YamlText
from .dependent_keys import follow_find, follow_rename, is_a_mass, sought
from .form import is_by_name, items_of, model_of, shape_of, traits


class Change(BaseModel):
    """`path` has the model's keys, and the places of items. `down` exchanges an item with the next.

    A path that starts with "enquiry" names a field of the short form.
    """

    action: Literal["set", "add", "remove", "down", "rename"]
    path: tuple[str | int, ...]
    value: str = ""
    language: str = "en"  # of the unit that a bare number takes


class _Editor:
    """Walks the model and the typed data together. A short form is written out only when a change needs that."""

    def __init__(self, text: str, change: Change) -> None:
        self.edit, self.change = YamlText(text), change

    def group(self, model: type[Model], typed: Any, at: Path, rest: Path) -> None:
        key, change = str(rest[0]), self.change
        if model.shorthand and not isinstance(typed, dict):
            if key == model.shorthand and len(rest) == 1:
                self.value(at, ())
                return
            if typed:
                self.edit.set(at, {model.shorthand: typed})
            typed = {}
        typed = typed if isinstance(typed, dict) else {}
        (container, inner), spelt = shape_of(model, key), key if key in typed else match(key, typed) or key
        own, at, rest = typed.get(spelt), (*at, spelt), rest[1:]
        if not rest and change.action == "remove":
            self.edit.remove(at)
        elif inner is None:
            self.value(at, rest, traits(model.model_fields[key]).get("listed", False))
        elif container is tuple:
            self.listed(inner, own, at, rest)
        elif container is dict:
            self.named(inner, own if isinstance(own, dict) else {}, at, rest)
        else:
            self.group(inner, own, at, rest)

    def value(self, at: Path, language: Path, listed: bool = False) -> None:
        text = self.change.value.strip()
        if listed and text:
            self.edit.set(at, [part.strip() for part in text.strip("[]").split(",") if part.strip()])
        elif text or isinstance(at[-1], int):
            self.edit.set((*at, *language), text)
        else:
            self.edit.clear((*at, *language))

    def listed(self, model: type[Model], typed: Any, at: Path, rest: Path) -> None:
        items, action = items_of(model, typed), self.change.action
        if is_by_name(model, typed) and rest:
            if rest[1:] == ("name",) and self.change.value.strip():
                self.rename(typed, (*at, list(typed)[int(rest[0])]))
                return
            if rest[1:] != ("name",):
                self.named(model, typed, at, rest)
                return
        if len(items) == 1 and items == [typed] and len(rest) > 1:  # one item needs no list
            self.group(model, typed, at, rest[1:])
            return
        if items and items != typed:
            self.edit.set(at, items)
        if not rest:
            self.edit.set((*at, len(items)), "" if model.shorthand else {})
        elif len(rest) > 1:
            self.group(model, items[int(rest[0])], (*at, rest[0]), rest[1:])
        elif action == "down":
            self.edit.swap(at, int(rest[0]))
        else:
            self.edit.remove((*at, rest[0]) if items[1:] else at)

    def named(self, model: type[Model], typed: dict[str, Any], at: Path, rest: Path) -> None:
        action = self.change.action
        if not rest:
            free = next(
                name for number in count(1) if not match(name := f"{self.change.value or 'a'}{number}", typed)
            )
            self.edit.set((*at, free), {})
            return
        name = list(typed)[int(rest[0])]
        if action == "rename":
            self.rename(typed, (*at, name))
        elif len(rest) > 1:
            self.group(model, typed[name], (*at, name), rest[1:])
        elif action == "down":
            self.edit.swap(at, int(rest[0]))
        else:
            self.edit.remove((*at, name))

    def rename(self, typed: dict[str, Any], at: Path) -> None:
        name = self.change.value.strip()
        # Only the names of a user's own formulas tell M from m.
        same = str if match(str(at[0]), ["given"]) else fold if is_a_mass(at) else identity
        if not name or same(name) in (same(other) for other in typed if other != at[-1]):
            raise ValueError(phrase("name.empty_or_in_use", typed=quoted(name)))
        self.edit.rename(at, name)
        follow_rename(self.edit, at, name, list(typed))


def changed(text: str, change: Change) -> str:
    """Raises ValueError, with the mend, where the text cannot take the change."""
    try:
        editor = _Editor(text, change)
        before = sought(editor.edit) if change.path == ("find",) else []
        editor.group(model_of(editor.edit.entry), editor.edit.entry.data, (), change.path)
        if change.path == ("find",):
            follow_find(editor.edit, before)
    except (InputError, LookupError, TypeError):
        raise ValueError(phrase("edit.not_in_form", mend=IN_THE_TEXT)) from None
    return editor.edit.text
