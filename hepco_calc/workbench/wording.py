"""The words of the page in one language: its own texts, the labels of fields, and faults."""

from functools import cache
from pathlib import Path
from typing import Any

from ..errors.phrases import Words, text_of
from ..errors.texts import message_language
from ..reading.yaml_file import read_yaml


@cache
def texts() -> dict[str, Any]:
    return {
        path.stem: read_yaml(path).data for path in sorted(Path(__file__).with_name("texts").glob("*.yaml"))
    }


class Wording:
    def __init__(self, code: str) -> None:
        self.code = code if code in texts() else "en"

    def word(self, key: str, group: str = "page") -> str:
        own = texts()[self.code][group].get(key, key)
        return str(own[0] if isinstance(own, list) else own)

    def label(self, key: str) -> str:
        return self.word(key.rpartition(".")[2], "fields")

    def text(self, what: Words) -> str:
        """A fault, notice or warning as the page words it."""
        return text_of(what, message_language(self.code), self.label)
