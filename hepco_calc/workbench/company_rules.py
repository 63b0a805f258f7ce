"""The project's rules file, as the page sets it under Company."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import validate_call

from ..case.catalogues import read_entries
from ..case.company_rules import rules_from, unknown_series
from ..case.plain_data import resolved
from ..case.rules_file import RULES_FILE
from ..errors import InputError, file_error, reason_of
from ..errors.phrases import phrase
from ..reading.yaml_edit import YamlText
from ..reading.yaml_file import parse_yaml
from ..sections.base.company_rules import STANDARD, CompanyRules
from .form import fields_of, values_of
from .project import CATALOGUE, Answer, Project, standard_rules


def _fields(fields: list[dict[str, Any]], values: Any, standard: Any, parent: str = "") -> Iterator[Answer]:
    for field in (each for each in fields if each["key"] != "base"):
        key = field["key"]
        if field["kind"] == "group":
            yield from _fields(field["fields"], values.get(key, {}), standard[key], f"{key}.")
            continue
        value = values.get(key, "")
        yield {
            **{name: field.get(name) for name in ("key", "model", "help", "choices")},
            "path": parent + key,
            "value": ", ".join(value) if isinstance(value, list) else value,
            "standard": standard.get(key, ""),
        }


class RulesActions:
    def __init__(self, project: Project, catalogues: tuple[Path, ...]) -> None:
        self._project, self._catalogues = project, catalogues

    def _edit(self) -> tuple[YamlText, tuple[str, ...], str | None]:
        """The file, the key that its rules stand under, and its version."""
        text, version = self._project.read(RULES_FILE)
        edit = YamlText(text if version else standard_rules().decode(), RULES_FILE)
        return edit, ("rules",) if edit.entry.peek("rules") else (), version

    @validate_call
    def rules(self) -> Answer:
        """Each rule with its value in the file and in the standard."""
        edit, under, _ = self._edit()
        values = values_of(CompanyRules, edit.entry.peek("rules") if under else edit.entry.data)
        return {
            "file": RULES_FILE,
            "fields": list(_fields(fields_of(CompanyRules), values, resolved(STANDARD))),
        }

    def _changed(self, changes: dict[str, str]) -> tuple[str, str | None]:
        edit, under, version = self._edit()
        standard = {each["path"]: each["standard"] for each in self.rules()["fields"]}
        if changes.keys() - standard.keys():
            raise file_error("", phrase("workbench.case_changed"))
        try:
            for path, typed in changes.items():
                if value := typed.strip() or standard[path]:
                    edit.set((*under, *path.split(".")), value)
                else:
                    edit.clear((*under, path))
        except ValueError as error:
            raise file_error(RULES_FILE, reason_of(error)) from None
        rules, origin = rules_from(parse_yaml(edit.text, RULES_FILE))
        own = [path for path in [self._project.inside(CATALOGUE)] if path.is_file()]
        catalogues = {path.resolve(): path for path in (*own, *self._catalogues)}.values()
        if faults := list(unknown_series(rules, read_entries(catalogues).usable, origin)):
            raise InputError(faults)
        return edit.text, version

    @validate_call
    def try_rules(self, changes: dict[str, str]) -> Answer:
        """The text that the file would get. An empty value is the standard one."""
        return {"text": self._changed(changes)[0]}

    @validate_call
    def set_rules(self, changes: dict[str, str]) -> Answer:
        self._project.save(RULES_FILE, *self._changed(changes))
        return {}
