"""New files that are no enquiry: a case from an example, a datasheet, and a table to fill in."""

import os
import threading
from pathlib import Path
from typing import Literal

import yaml
from pydantic import validate_call

from ..case.report import DATASHEETS, OF_A_PRODUCT
from ..case.rules_file import RULES_FILE
from ..errors import file_error
from ..errors.phrases import phrase
from ..publishing.spreadsheets import Cell, spreadsheet
from ..reading.spelling import quoted
from ..reading.yaml_edit import YamlText
from ..resources import shipped
from .background import Background
from .downloads import to_save
from .naming import Names
from .project import Answer, Project

EXAMPLES: dict[str, tuple[Literal["templates", "cases"], str]] = {
    "horizontal": ("templates", "starter/cases/my-axis.yaml"),
    "lift": ("cases", "axis-lift.yaml"),
    "cantilever": ("cases", "axis-cantilever.yaml"),
    "beam": ("cases", "beam-off-centre.yaml"),
    "life": ("cases", "life-2-offset.yaml"),
    "formulas": ("cases", "own-equations.yaml"),
}
# The pulley is left empty, since only the unit's data can give it.
_TABLE: dict[str, Cell] = {
    "name": "example",
    "document.number": None,
    "document.customer": None,
    "axis.mounting": "horizontal",
    "axis.masses.load.mass (kg)": 30,
    "axis.masses.load.z (mm)": 80,
    "axis.stroke (mm)": 2500,
    "axis.time (s)": 2,
    "axis.pause (s)": 1,
    "axis.hours_per_week": 40,
    "axis.required": "5 years",
    "axis.max_deflection": "0.5 mm",
    "drive.pulley_diameter (mm)": None,
    "product": "SBD",
    "find": "product, supports, drive",
}


class StartingActions:
    def __init__(self, project: Project, background: Background) -> None:
        self._project, self._background = project, background
        self._naming = threading.Lock()

    def _created(self, name: str, text: str, folder: str | None = None) -> str:
        with self._naming:
            return Names(self._project).create(name, text, folder)

    @validate_call
    def create(self, example: str, title: str) -> Answer:
        if example not in EXAMPLES or not title.strip():
            raise file_error("", phrase("workbench.choose_example"))
        folder, name = EXAMPLES[example]
        edit = YamlText((shipped(folder) / name).read_text(encoding="utf-8"))
        edit.set(("title",), title.strip())
        edit.clear(("document", "number"))
        edit.set(("catalogue",), self._project.catalogue_from(self._project.home))
        if edit.entry.peek("axis"):
            edit.set(("rules",), self._project.rules_from(self._project.home))
        return {"file": self._created(title, edit.text)}

    def _copied_examples(self, topic: str, folder: str) -> list[str]:
        """The worked examples of a published datasheet, as cases of the project."""
        listed = yaml.safe_load((shipped("reports") / f"{topic}.yaml").read_bytes())["cases"]
        paths = (shipped("cases") / Path(each).name for each in listed)
        files = [self._created(path.stem, path.read_text(encoding="utf-8")) for path in paths]
        return [Path(os.path.relpath(file, folder)).as_posix() for file in files]

    @validate_call
    def datasheet(self, subject: str) -> Answer:
        """Of a product, of a family, or one of the published ones."""
        folder = "reports" if (self._project.root / "reports").is_dir() else "."
        if subject in DATASHEETS:
            name, keys = subject, {"datasheet": subject, "cases": self._copied_examples(subject, folder)}
        else:
            known = self._background.run("products")
            if subject not in (*known["families"], *known["products"]):
                raise file_error(
                    "",
                    phrase("catalogue.unknown_name", typed=quoted(subject), mend=phrase("catalogue.add_it")),
                )
            catalogue = self._project.catalogue_from(folder)
            name, keys = subject, {"datasheet": OF_A_PRODUCT, "product": subject, "catalogue": catalogue}
        return {
            "file": self._created(name, yaml.safe_dump(keys, allow_unicode=True, sort_keys=False), folder)
        }

    @validate_call
    def table_template(self) -> Answer:
        row = _TABLE | {"rules": RULES_FILE if self._project.inside(RULES_FILE).is_file() else "standard"}
        return to_save("axes.xlsx", spreadsheet(Path("axes.xlsx"), "Axes", [list(row), list(row.values())]))
