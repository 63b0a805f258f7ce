"""The tasks that make documents."""

from pathlib import Path

from ...case.sources import Source, find_sources
from ...errors import Fault, InputError, file_error
from ...errors.phrases import phrase
from ...publishing.outcome import SUPERSEDED, Options, Outcome
from ...publishing.preparation import publication_of
from ...publishing.printing import Printer
from ...publishing.run import Build
from ...reading.spelling import quoted
from ..naming import Names
from ..outputs import Outputs
from ..project import OUTPUT, Answer
from ..summary import summary
from .workspace import Workspace


class BuildingTasks(Workspace):
    def _built(
        self, sources: list[Source], code: str, kind: str = "sheet", summary: Path | None = None
    ) -> list[Outcome]:
        """By the build itself, for its bytes and its care of issued records."""
        out = self.project.inside(OUTPUT)
        for path in (out / SUPERSEDED, *out.glob("*.*"), *out.glob(f"{SUPERSEDED}/*")):
            self.project.inside(path.relative_to(self.project.root).as_posix())
        options = Options(
            Path(OUTPUT),
            (code,),
            format="docx" if kind == "word" else "pdf",
            brief=kind == "brief",
            brand=self.letterhead.path,
            summary=summary,
            brand_was_found=not self.letterhead.named,
        )
        return Build([], options, sources=sources).run(Printer(1), lambda _: None)

    def pdf(self, file: str, code: str, kind: str) -> Answer:
        source = self.saved(file)
        if theirs := Outputs(self.project).of_others(file):
            raise file_error(file, phrase("workbench.name_taken", typed=quoted(theirs[0].name)))
        (outcome,) = self._built(find_sources([Path(file)], catalogues=self.catalogues), code, kind)
        if not outcome.files:
            raise InputError([*outcome.faults, *map(Fault.of, outcome.warnings)])
        return {
            "pdf": f"{OUTPUT}/{outcome.files[0]}",
            "revision": outcome.facts["revision"],
            "kept": [path.as_posix() for path in outcome.kept],
            "warnings": outcome.warnings,
            "unsaved": self.unsaved(source.entry, *source.cases),
            "branded": bool(self.typesetter.brand.name or self.typesetter.brand.logo),
        }

    def _row(self, source: Source, outcome: Outcome, code: str) -> Answer:
        row: Answer = {
            "name": outcome.name,
            "verdict": None if outcome.faults else outcome.facts.get("verdict"),
            "revision": outcome.facts.get("revision"),
            "pdf": outcome.files and f"{OUTPUT}/{outcome.files[0]}",
            "faults": outcome.faults,
            "warnings": outcome.warnings,
        }
        if outcome.faults:
            return row
        said = summary(publication_of(source), self.typesetter.language(code))
        return row | {key: said[key] for key in ("verdict_text", "cautions", "reservations", "notices")}

    def table(self, file: str, code: str) -> Answer:
        """A row that names no catalogue uses the project's parts."""
        self.project.table(file)
        rows = find_sources([Path(file)])
        for row in rows:
            self.confine(row.entry)
            if not row.entry.peek("catalogue"):
                row.entry.origin.catalogues = self.with_my_parts()
        Names(self.project).name_rows(rows, file)
        register = f"{OUTPUT}/{Path(file).stem}.register.xlsx"
        outcomes = self._built(rows, code, summary=Path(register))
        return {
            "rows": [self._row(*each, code) for each in zip(rows, outcomes, strict=True)],
            "register": register,
            "unsaved": list(dict.fromkeys(file for row in rows for file in self.unsaved(row.entry))),
        }
