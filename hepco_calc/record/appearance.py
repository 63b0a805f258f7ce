"""Digests of all that shapes a page beside its content stream: boxes, fonts, images and links.

They are of what the objects mean, so that saving the file again with other numbering or compression changes none.
One walk serves the writer's objects and the reader's. It runs in the workers, so it loads no solver.
"""

import hashlib
from abc import ABC, abstractmethod
from collections.abc import Mapping
from typing import Any

from ..errors.phrases import phrase

# Back references and details of storage.
_UNSEEN = {
    "P",
    "Parent",
    "StructParent",
    "StructParents",
    "Length",
    "Length1",
    "Filter",
    "DecodeParms",
    "Metadata",
}
PARTS = {
    "boxes": phrase("verify.part_boxes"),
    "fonts": phrase("verify.part_fonts"),
    "images": phrase("verify.part_images"),
    "graphics": phrase("verify.part_graphics"),
    "links": phrase("verify.part_links"),
}


def _digest(text: str | bytes) -> str:
    return hashlib.sha256(text.encode(errors="replace") if isinstance(text, str) else text).hexdigest()


class Appearance(ABC):
    def __init__(self) -> None:
        self._known: dict[int, tuple[object, str]] = {}

    @abstractmethod
    def resolve(self, node: Any) -> Any:
        """The object that a reference points to, or the node itself."""

    @abstractmethod
    def entries(self, node: Any) -> Mapping[str, Any] | None:
        """Of a dictionary or stream, by name without the slash."""

    @abstractmethod
    def stream(self, node: Any) -> bytes | None:
        """Decompressed."""

    @abstractmethod
    def scalar(self, node: Any) -> float | str: ...

    def meaning(self, node: Any) -> str:
        node = self.resolve(node)
        if isinstance(node, list):
            return f"[{' '.join(map(self.meaning, node))}]"
        if (entries := self.entries(node)) is None:
            value = self.scalar(node)
            return repr(value) if isinstance(value, str) else f"{round(value, 2) + 0.0:.2f}"
        if id(node) not in self._known:
            self._known[id(node)] = node, "itself"
            parts = [f"{key}={self.meaning(entries[key])}" for key in sorted(entries.keys() - _UNSEEN)]
            content = self.stream(node)
            self._known[id(node)] = (
                node,
                _digest(" ".join(parts) + ("" if content is None else _digest(content))),
            )
        return self._known[id(node)][1]

    def of_page(self, page: Any, catalog: Any) -> dict[str, str]:
        def keys(node: Any) -> Mapping[str, Any]:
            return self.entries(self.resolve(node)) or {}

        own, root = keys(page), keys(catalog)
        resources = {key: item for key, item in keys(own.get("Resources")).items() if keys(item)}
        links = [
            each
            for each in self.resolve(own.get("Annots", []))
            if self.meaning(keys(each).get("Subtype", "")) == "'/Link'"
        ]
        graphics = [resources[key] for key in sorted(resources.keys() - {"Font", "XObject"})]
        parts = {
            "boxes": [
                own.get("MediaBox"),
                own.get("CropBox", own.get("MediaBox")),
                own.get("Rotate", 0),
                own.get("UserUnit", 1),
            ],
            "fonts": resources.get("Font", []),
            "images": resources.get("XObject", []),
            "graphics": [
                graphics,
                own.get("Group", []),
                *(root.get(key, []) for key in ("OCProperties", "OutputIntents")),
            ],
            "links": [
                links,
                own.get("AA", []),
                root.get("OpenAction", []),
                keys(root.get("Names")).get("JavaScript", []),
            ],
        }
        return {part: _digest(self.meaning(node))[:32] for part, node in parts.items()}
