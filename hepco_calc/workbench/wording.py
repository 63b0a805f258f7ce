"""The program's English messages in the words of the page.

messages/<language>.yaml maps a sentence or a phrase to its translation. In the key, {} stands for any text. In the
translation, {} or {0} is that text, translated in turn unless it is in quotes, and [key] is the label of a field.
An empty translation drops a sentence that only the command line needs. What has no translation stays English.
"""

import re
from functools import cache
from itertools import count
from pathlib import Path
from typing import Any

from ..reading.yaml_file import read_yaml

_SENTENCE = re.compile(r"""(?>"[^"]*"|.)+?(?:[.?](?= [A-Z"]|$)|$)""")
_SLOT = re.compile(r"\[\{(\d?)\}\]|\{(\d?)\}|\[(\w+)\]")
_QUOTES = {"fr": "«\u00a0{}\u00a0»"}


@cache
def texts() -> dict[str, Any]:
    return {
        path.stem: read_yaml(path).data for path in sorted(Path(__file__).with_name("texts").glob("*.yaml"))
    }


@cache
def messages(code: str) -> dict[str, str]:
    data = read_yaml(Path(__file__).with_name("messages") / f"{code}.yaml").data
    return {english: own or "" for english, own in data.items()}


@cache
def _patterns(code: str) -> list[tuple[re.Pattern[str], str]]:
    """The most exact first."""
    ranked = sorted(messages(code).items(), key=lambda each: -len(each[0].replace("{}", "")))
    return [(re.compile("(.+?)".join(map(re.escape, english.split("{}")))), own) for english, own in ranked]


class Wording:
    def __init__(self, code: str) -> None:
        self.code = code if code in texts() else "en"
        self.untranslated: list[str] = []

    def word(self, key: str, group: str = "page") -> str:
        own = texts()[self.code][group].get(key, key)
        return str(own[0] if isinstance(own, list) else own)

    def label(self, key: str) -> str:
        return self.word(key.rpartition(".")[2], "fields")

    def _quoted(self, text: str) -> str:
        return _QUOTES.get(self.code, "“{}”").format(text)

    def _labels(self, keys: str) -> str:
        return ", ".join(self._quoted(self.label(key.strip('"'))) for key in re.split(r", | and ", keys))

    def _filled(self, template: str, parts: tuple[str, ...]) -> str:
        order = count()

        def fill(slot: re.Match[str]) -> str:
            if slot[3]:
                return self._labels(slot[3])
            index = slot[1] or slot[2]
            part = parts[int(index) if index else next(order)]
            return self.phrase(part) if slot[1] is None else self._labels(part)

        return _SLOT.sub(fill, template)

    def _translated(self, text: str, is_sentence: bool) -> str | None:
        for pattern, template in _patterns(self.code):
            if pattern.pattern.endswith((".", "?")) == is_sentence and (found := pattern.fullmatch(text)):
                return self._filled(template, found.groups())
        return None

    def phrase(self, text: str) -> str:
        if re.fullmatch(r'"[^"]*"', text):
            return self._quoted(text[1:-1])
        return self._translated(text, is_sentence=False) or text

    def message(self, text: str) -> str:
        if about := re.fullmatch(r'("[^"]*"): ([A-Z].*)', text):
            return f"{self.phrase(about[1])} – {self.message(about[2])}"
        said = []
        for sentence in (each.strip() for each in _SENTENCE.findall(text)):
            own = self._translated(sentence, is_sentence=True)
            self.untranslated += [sentence] * (own is None)
            said.append(sentence if own is None else own)
        return " ".join(filter(None, said)) or text
