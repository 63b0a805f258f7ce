"""Edits to a YAML file that leave every other character as it was.

Each is made twice, in the text and in the data. It holds only if the new text reads as the new data.
"""

from collections import Counter
from typing import Any

from ..errors import InputError
from ..errors.phrases import phrase
from .entry import Path
from .spelling import match
from .text_file import tidy
from .yaml_file import parse_with_spans
from .yaml_spans import Span
from .yaml_splices import Splicer

IN_THE_TEXT = phrase("edit.in_the_text")


def _copy(value: Any) -> Any:
    """As it would be read. An alias no longer shares its value with its anchor."""
    if isinstance(value, dict):
        return {tidy(key): _copy(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_copy, value))
    return None if value is None else tidy(value)


def _meaning(value: Any) -> Any:
    """In order. A key without a value is as good as none, and a text is the same without its last line end."""
    if isinstance(value, dict):
        return [(key, own) for key, item in value.items() if (own := _meaning(item))] or None
    if isinstance(value, list):
        return list(map(_meaning, value)) or None
    return (value or "").rstrip("\n") or None


def _at(data: Any, path: Path) -> Any:
    for part in path:
        data = data[part]
    return data


def _put(node: Any, path: Path, value: Any) -> Any:
    if not path:
        return value
    part, rest = path[0], path[1:]
    if not isinstance(node, dict | list):
        node = [] if isinstance(part, int) else {}
    if isinstance(part, int) != isinstance(node, list):
        raise ValueError(phrase("edit.other_shape", mend=IN_THE_TEXT))
    if isinstance(part, int):
        return [*node[:part], _put(node[part] if part < len(node) else None, rest, value), *node[part + 1 :]]
    return node | {part: _put(node.get(part), rest, value)}


def _merged(node: Any, values: Any) -> Any:
    if not (isinstance(node, dict) and isinstance(values, dict)):
        return values
    return node | {key: _merged(node.get(key), value) for key, value in values.items()}


def _spliced_in(text: str, span: Span, values: dict[str, Any], data: dict[str, Any]) -> str:
    """From the end of the text back, so that the spans that are still to come keep their places."""
    present = {child.key for child in span.children}
    if new := {key: data[key] for key in values if key not in present}:
        text = Splicer(text).extend(span, new)
    for child in reversed(span.children):
        if child.key is None or child.key not in values:
            continue
        if child.kind == "mapping" and isinstance(values[child.key], dict):
            text = _spliced_in(text, child, values[child.key], data[child.key])
        else:
            text = Splicer(text).replace(span, child, data[child.key])
    return text


class YamlText:
    """Each method raises ValueError, with the mend, for an edit that cannot be made in place."""

    def __init__(self, text: str, file: str = "") -> None:
        self.text = text
        self.entry, self._root = parse_with_spans(text, file)

    def comments(self) -> list[str]:
        return Splicer(self.text).comments(self._root, 0, len(self.text))

    def set(self, path: Path, value: Any) -> None:
        path = self._spelt(path)[0]
        self._write_out(path, _put(_copy(self.entry.data), path, _copy(value)))

    def merge(self, values: dict[str, Any]) -> None:
        """Set every value in these nested mappings, whose keys are spelt as in the file. The text is read once."""
        values = _copy(values)
        data = _merged(_copy(self.entry.data), values)
        self._become(_spliced_in(self.text, self._root, values, data), data, [self._root])

    def clear(self, path: Path) -> None:
        """Empty a value, and keep its key where that has a line of its own."""
        path, exists = self._spelt(path)
        if not exists:
            return
        data, trail = _put(_copy(self.entry.data), path, None), self._trail(path)
        if len(trail) <= len(path) or (trail[-2].flow and trail[-2].child("<<")):  # or the merged one is back
            self._write_out(path, data)
        else:
            self._become(Splicer(self.text).clear(*trail[-2:]), data, trail)

    def remove(self, path: Path) -> None:
        path, exists = self._spelt(path)
        if not exists:
            return
        data, trail = _copy(self.entry.data), self._trail(path)
        del _at(data, path[:-1])[path[-1]]
        if len(trail) <= len(path):
            self._write_out(path[:-1], data)
        else:
            self._become(Splicer(self.text).remove(*trail[-2:]), data, trail)

    def swap(self, path: Path, index: int) -> None:
        """Exchange an item of a list, or a key of a mapping, with the next. Their comments go along."""
        path, data = self._spelt(path)[0], _copy(self.entry.data)
        node = _at(data, path)
        items = list(node.items() if isinstance(node, dict) else enumerate(node))
        if len(pair := items[index : index + 2]) < 2:
            return
        items[index : index + 2] = pair[::-1]
        data = _put(data, path, dict(items) if isinstance(node, dict) else [item for _, item in items])
        one, other = (self._trail((*path, key)) for key, _ in pair)
        if min(len(one), len(other)) <= len(path) + 1:
            self._write_out(path, data)
        elif text := Splicer(self.text).swap(one[-1], other[-1]):
            self._become(text, data, [*one, other[-1]])
        else:
            raise ValueError(phrase("edit.comment_stays", mend=IN_THE_TEXT))

    def rename(self, path: Path, name: str) -> None:
        path, data = self._spelt(path)[0], _copy(self.entry.data)
        renamed = {tidy(name) if key == path[-1] else key: item for key, item in _at(data, path[:-1]).items()}
        data, trail = _put(data, path[:-1], renamed), self._trail(path)
        if len(trail) <= len(path):
            self._write_out(path[:-1], data)
        else:
            self._become(Splicer(self.text).rename(trail[-1], tidy(name)), data, trail)

    def _spelt(self, path: Path) -> tuple[Path, bool]:
        """With each key as the file spells it, and whether the file has it."""
        node: Any = self.entry.data
        spelt: list[str | int] = []
        for part in path:
            if isinstance(node, dict) and isinstance(part, str) and part not in node:
                part = match(part, node) or part
            if part not in (
                range(len(node)) if isinstance(node, list) else node if isinstance(node, dict) else ()
            ):
                return (*spelt, *path[len(spelt) :]), False
            node = node[part]
            spelt.append(part)
        return tuple(spelt), True

    def _trail(self, path: Path) -> list[Span]:
        """From the top down, as far as the path is written out."""
        trail = [self._root]
        for part in path:
            if not (child := trail[-1].child(part)):
                break
            trail.append(child)
        return trail

    def _write_out(self, path: Path, data: dict[str, Any]) -> None:
        """Write what `data` has at this path, from where the text leaves off or only refers to another part."""
        trail, splicer = self._trail(path), Splicer(self.text)
        span, known = trail[-1], path[: len(trail) - 1]
        if known != path and span.kind in ("mapping", "list"):
            part = path[len(known)]
            if isinstance(part, int):
                text = splicer.append(span, _at(data, known)[-1])
            else:
                text = splicer.extend(span, {part: _at(data, known)[part]})
        elif known:
            text = splicer.replace(trail[-2], span, _at(data, known))
        else:
            raise ValueError(phrase("edit.merged", mend=IN_THE_TEXT))
        self._become(text, data, trail)

    def _become(self, text: str, data: dict[str, Any], trail: list[Span]) -> None:
        try:
            new = YamlText(text, self.entry.origin.file)
        except InputError:
            new = None
        if not (
            new
            and _meaning(new.entry.data) == _meaning(data)
            and len(new.entry.faults) <= len(self.entry.faults)
        ):
            anchors = [*_anchors(trail[-1]), *(span.anchor for span in trail[::-1])]
            if anchor := next(filter(None, anchors), None):
                raise ValueError(phrase("edit.anchor", anchor=anchor, mend=IN_THE_TEXT))
            raise ValueError(phrase("edit.more_would_change", mend=IN_THE_TEXT))
        if Counter(self.comments()) - Counter(new.comments()):
            raise ValueError(phrase("edit.drops_comment", mend=IN_THE_TEXT))
        self.text, self.entry, self._root = text, new.entry, new._root


def _anchors(span: Span) -> list[str | None]:
    return [span.anchor, *(anchor for child in span.children for anchor in _anchors(child))]
