"""What takes time, and so runs in a worker. Its working folder is the project's."""

from functools import lru_cache
from pathlib import Path
from typing import Any

from ..case.catalogue_paths import named_catalogues
from ..case.sources import Source, case_file_names, with_cases
from ..document import findings
from ..document.brand import load_brand
from ..document.html import Typesetter
from ..document.publication import Publication
from ..engine.check import Check
from ..engine.message import say
from ..errors import InputError
from ..publishing.archive import FOLDER as SUPERSEDED
from ..publishing.journal import FILE_NAME as JOURNAL
from ..publishing.outcome import Options
from ..publishing.preparation import publication_of
from ..publishing.printing import Printer
from ..publishing.run import Build
from ..reading.yaml_file import parse_yaml
from ..record.extract import case_files
from ..record.reading import Record, RecordedPdf
from ..record.statement import statement
from ..resources import shipped
from ..typesetting.language import Language, available_languages
from ..typesetting.runs import as_text
from .project import OUTPUT, Project


@lru_cache(maxsize=1)
def _typesetter(brand: Path | None, _changed: int) -> Typesetter:
    return Typesetter(load_brand(brand))


class Tasks:
    def __init__(self, brand: Path | None, catalogues: tuple[Path, ...]) -> None:
        self.project, self.brand, self.catalogues = Project(Path()), brand, catalogues

    @property
    def typesetter(self) -> Typesetter:
        return _typesetter(self.brand, self.brand.stat().st_mtime_ns if self.brand else 0)

    def _source(self, file: str, text: str) -> Source:
        self.project.document(file)
        entry = parse_yaml(text, file)
        try:
            listed = case_file_names(entry.peek("cases")) if entry.is_report else ()
        except ValueError:
            listed = ()  # validation reports it
        for name in listed:
            self.project.inside(f"{Path(file).parent.as_posix()}/{name}")
        source = with_cases(Path(file), entry)
        for each in (entry, *source.cases):
            each.origin.catalogues = self.catalogues
            for path in named_catalogues(each):
                self.project.inside(path.as_posix())
        return source

    def warm_up(self) -> None:
        text = (shipped("cases") / "gantry-x.yaml").read_text(encoding="utf-8")
        self.typesetter.set(publication_of(Source("", parse_yaml(text, ""))), "en")

    def verdict(self, file: str) -> dict[str, Any]:
        publication = publication_of(self._source(file, self.project.read(file)[0]))
        return {
            "verdict": publication.verdict,
            "approved": bool(publication.standing.approved_by),
            "reservations": {
                code: _reservations(publication, self.typesetter.language(code))
                for code in available_languages(None)
            },
        }

    def sheet(self, file: str, text: str, code: str) -> dict[str, Any]:
        publication = publication_of(self._source(file, text))
        markups = self.typesetter.set(publication, code)
        return {
            "html": markups.html,
            "css": markups.css,
            **_summary(publication, self.typesetter.language(code)),
        }

    def pdf(self, file: str, code: str) -> dict[str, Any]:
        """By the build itself, for its bytes and its care of issued records."""
        self._source(file, self.project.read(file)[0])
        out = self.project.inside(OUTPUT)
        for path in (out / SUPERSEDED, out / JOURNAL, *out.glob("*.pdf"), *out.glob(f"{SUPERSEDED}/*")):
            self.project.inside(path.relative_to(self.project.root).as_posix())
        (outcome,) = Build(
            [Path(file)], Options(Path(OUTPUT), (code,), brand=self.brand, catalogues=self.catalogues)
        ).run(Printer(1), lambda _: None)
        if outcome.faults:
            raise InputError(outcome.faults)
        return {
            "pdf": f"{OUTPUT}/{outcome.files[0]}",
            "kept": [path.as_posix() for path in outcome.kept],
            "warnings": outcome.warnings,
        }

    def verify(self, name: str, content: bytes) -> dict[str, Any]:
        said = statement(RecordedPdf(Path(name), content), [])
        return {"outcome": said.outcome, "lines": said.lines}

    def extract(self, name: str, content: bytes) -> dict[str, Any]:
        record = Record.model_validate(RecordedPdf(Path(name), content).data())
        stem = Path(name).stem.removesuffix(f".{record.language}").lstrip(".") or "case"
        return {"file": self.project.create(stem, case_files(record, stem), f"{stem}.yaml")}


def _bar(check: Check, label: object, language: Language) -> dict[str, Any]:
    value, sign, limit = check.comparison()
    return {
        "label": as_text(language.capitalised(label)),
        "comparison": language.text((value, f" {sign} ", limit)),
        "utilisation": check.utilisation,
        "percentage": language.text(findings.utilisation(check)),
        "passed": check.passed,
    }


def _reservations(publication: Publication, language: Language) -> str:
    lines = (line for member in publication.members for line in findings.reservations(member.calculation))
    return " ".join(dict.fromkeys(map(language.text, lines)))


def _summary(publication: Publication, language: Language) -> dict[str, Any]:
    calculations = [member.calculation for member in publication.members]
    verdict: object = say(f"verdict.{publication.verdict}")
    if publication.kind == "sheet":
        verdict = findings.verdict_in_full(calculations[0])
        bars = [_bar(check, findings.check_label(check), language) for check in calculations[0].sheet.checks]
    else:
        bars = [
            _bar(check, findings.title_of(each), language)
            for each in calculations
            if (check := each.sheet.governing)
        ]
    return {
        "verdict": publication.verdict,
        "verdict_text": language.text(verdict),
        "bars": bars,
        "warnings": sum(note.level == "warning" for each in calculations for note in each.sheet.notes),
        "reservations": _reservations(publication, language),
    }
