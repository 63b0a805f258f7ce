"""A file system that behaves as that of Windows does, on top of this one: it ignores case, and moves no open file."""

import io
import os
from pathlib import Path


class Windows:
    def __init__(self, monkeypatch, root):
        self.root, self.open_files = str(root), set()
        self.real = {
            name: getattr(os, name)
            for name in ("stat", "lstat", "rename", "replace", "link", "unlink", "mkdir")
        }
        for name in ("stat", "lstat", "mkdir"):
            monkeypatch.setattr(os, name, self._by_any_case(self.real[name]))
        monkeypatch.setattr(io, "open", self._by_any_case(io.open))
        for name in ("rename", "replace", "link", "unlink"):
            monkeypatch.setattr(os, name, getattr(self, name))

    def hold_open(self, path):
        self.open_files.add(self.real["stat"](path).st_ino)

    def spelt(self, path):
        """As it is on disk, as far as it exists."""
        if isinstance(path, int) or not (whole := os.path.abspath(path)).startswith(self.root + os.sep):  # noqa: PTH100
            return path
        found = self.root
        for part in Path(whole).relative_to(self.root).parts:
            try:
                names = os.listdir(found)  # noqa: PTH208
            except OSError:
                names = []
            found = (
                f"{found}{os.sep}{next((name for name in names if name.casefold() == part.casefold()), part)}"
            )
        return found

    def _by_any_case(self, call):
        return lambda path, *rest, **named: call(self.spelt(path), *rest, **named)

    def _refuse_if_open(self, path):
        if os.path.lexists(path) and os.lstat(path).st_ino in self.open_files:
            raise PermissionError(
                13, "The process cannot access the file because it is being used by another process"
            )

    def _is_another(self, source, target):
        return os.path.lexists(target) and self.spelt(source) != self.spelt(target)

    def rename(self, source, target):
        self._refuse_if_open(source)
        if self._is_another(source, target):
            raise FileExistsError(17, "Cannot create a file when that file already exists")
        self.real["rename"](self.spelt(source), Path(self.spelt(Path(target).parent), Path(target).name))

    def replace(self, source, target):
        self._refuse_if_open(source)
        self._refuse_if_open(target)
        self.real["replace"](self.spelt(source), self.spelt(target))

    def link(self, source, target):
        self.real["link"](self.spelt(source), self.spelt(target))

    def unlink(self, path, **named):
        self._refuse_if_open(path)
        self.real["unlink"](self.spelt(path), **named)
