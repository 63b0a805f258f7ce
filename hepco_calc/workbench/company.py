"""The project's brand file, as the page sets it."""

import contextlib
import hashlib
from pathlib import Path
from typing import Any, Literal

from pydantic import validate_call

from ..case.sources import BRAND_FILE, found_brand
from ..document.brand import DEFAULT_ACCENT, Brand, brand_from, load_brand, placeholder_in
from ..document.html import palette
from ..errors import InputError, file_error, reason_of
from ..errors.phrases import sentences
from ..publishing.files import write_new
from ..reading.images import image_of
from ..reading.spelling import quoted
from ..reading.yaml_edit import YamlText
from .project import Answer, Project

_ENDINGS = {"image/svg+xml": "svg", "image/png": "png", "image/jpeg": "jpg"}


class Letterhead:
    """The brand that was named, or else the project's own."""

    def __init__(self, project: Project, named: Path | None) -> None:
        self.project, self.named = project, named

    @property
    def path(self) -> Path | None:
        if self.named:
            return self.named
        return self.project.inside(BRAND_FILE) if found_brand([self.project.root]) else None

    def load(self) -> Brand:
        return load_brand(self.path, confined=not self.named)

    def or_plain(self) -> Brand:
        """A fault in it shows with the first sheet."""
        with contextlib.suppress(InputError):
            return self.load()
        return Brand()


def picture_ending(name: str, content: bytes) -> str:
    try:
        return _ENDINGS[image_of(content).type]
    except ValueError as error:
        raise file_error("", sentences(quoted(name), reason_of(error))) from None


class CompanyActions:
    def __init__(self, letterhead: Letterhead) -> None:
        self._letterhead, self._project = letterhead, letterhead.project

    @property
    def _file(self) -> str:
        path = self._letterhead.named or self._project.root / BRAND_FILE
        return path.relative_to(self._project.root).as_posix() if self._project.holds(path) else str(path)

    @validate_call
    def company(self) -> Answer:
        brand = self._letterhead.or_plain()
        own = {
            key: None if placeholder_in(text) else text
            for key, text in (("name", brand.name), ("address", brand.address))
        }
        return own | {"logo": brand.logo, "accent": brand.accent, "paper": brand.paper}

    @validate_call
    def set_company(
        self, changes: dict[Literal["name", "address", "accent", "paper", "logo"], str], language: str
    ) -> Answer:
        """An empty value removes its key; so does a placeholder that is left."""
        text, version = self._project.read(self._file)
        edit = YamlText(text if version else f'accent: "{DEFAULT_ACCENT}"\n', self._file)
        try:
            for placeholder in [key for key in ("name", "address") if placeholder_in(edit.entry.peek(key))]:
                edit.remove((placeholder,))
            for key, value in changes.items():
                # A text that is given by language keeps its other languages.
                path = (key, language) if isinstance(edit.entry.peek(key), dict) else (key,)
                if value.strip():
                    edit.set(path, value.strip())
                else:
                    edit.clear(path)
        except ValueError as error:
            raise file_error(self._file, reason_of(error)) from None
        brand = brand_from(
            edit.entry,
            self._project.inside(self._file).parent,
            confined=not self._letterhead.named or "logo" in changes,
        )
        self._project.save(self._file, edit.text, version)
        return {"colours": palette(brand.accent)}

    def _take_logo(self, name: str, content: bytes, _: str) -> Answer:
        """Under a name of its own, so that the earlier logo stays."""
        logo = f"logo-{hashlib.sha256(content).hexdigest()[:8]}.{picture_ending(name, content)}"
        write_new(self._project.inside(self._file).with_name(logo), content)
        return {"logo": logo, "url": image_of(content).url}

    @property
    def uploads(self) -> dict[str, Any]:
        return {"logo": self._take_logo}
