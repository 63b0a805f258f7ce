"""What takes time, and so runs in a worker. Its working folder is the project's."""

import base64
import os
import re
from functools import lru_cache, partial
from itertools import combinations
from pathlib import Path

from ..case.calculation import Calculation
from ..case.catalogue_paths import catalogues_of, named_catalogues
from ..case.catalogues import read_entries
from ..case.finds import PARTS
from ..case.revising import approved
from ..case.rules_file import rules_path
from ..case.sources import Source, case_file_names, find_sources, with_cases
from ..document.brand import load_brand
from ..document.html import Typesetter
from ..document.publication import Publication
from ..errors import Fault, InputError, file_error, reason_of
from ..errors.phrases import phrase
from ..publishing.comparing import Compared, compared, difference_between, read_compared
from ..publishing.freezing import frozen, with_options
from ..publishing.outcome import SUPERSEDED, Options, Outcome, default_date
from ..publishing.preparation import publication_of
from ..publishing.printing import Printer
from ..publishing.run import Build
from ..publishing.signing import require_sound, sign_stored
from ..reading.catalogue_file import has_catalogue_keys
from ..reading.entry import Entry
from ..reading.spelling import quoted
from ..reading.yaml_file import parse_yaml
from ..record.reading import RecordedPdf
from ..record.signing import Signer
from ..record.statement import statement
from ..resources import shipped
from ..sections.base.entries import Entries
from ..typesetting.language import available_languages
from . import catalogue_changes, comparison, parts, records
from .alternatives import MOST_RANKED, Alternatives
from .company import Letterhead
from .drafts import Drafts
from .editing import Change, changed
from .enquiry import Enquiry
from .from_pdf import start_from
from .naming import Names
from .outputs import Outputs
from .project import CATALOGUE, OUTPUT, Answer, Project, title_block_value
from .summary import option_row, reservations, summary, verdict_text
from .wording import Wording

_OF_THE_BEAM = re.compile(r"beam\.|displacement")


@lru_cache(maxsize=1)
def _typesetter(brand: Path | None, confined: bool, _changed: int) -> Typesetter:
    return Typesetter(load_brand(brand, confined))


class Tasks:
    def __init__(self, brand: Path | None, catalogues: tuple[Path, ...]) -> None:
        self.project, self.catalogues = Project(Path()), catalogues
        self.letterhead, self.drafts = Letterhead(self.project, brand), Drafts(self.project)

    @property
    def typesetter(self) -> Typesetter:
        path = self.letterhead.path
        return _typesetter(path, not self.letterhead.named, path.stat().st_mtime_ns if path else 0)

    def _confine(self, entry: Entry) -> None:
        entry.origin.catalogues = self.catalogues
        for path in named_catalogues(entry):
            self.project.inside(path.as_posix())
        if rules := rules_path(entry):
            self.project.inside(rules.as_posix())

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
            self._confine(each)
        return source

    def _publication(self, file: str, text: str) -> Publication:
        return publication_of(self._source(file, text))

    def _calculation(self, file: str, text: str) -> Calculation:
        return self._publication(file, text).members[0].calculation

    def warm_up(self) -> None:
        text = (shipped("cases") / "gantry-x.yaml").read_text(encoding="utf-8")
        self.typesetter.set(publication_of(Source("", parse_yaml(text, ""))), "en")

    def _saved(self, file: str) -> Source:
        return self._source(file, self.project.read(file)[0])

    def _unsaved(self, *entries: Entry) -> list[str]:
        """Of the catalogues that these use, and of the cases among them, those with work that is left out."""
        paths = [path for entry in entries for path in catalogues_of(entry)]
        paths += [Path(entry.origin.file) for entry in entries[1:]]
        inside = (path.resolve().relative_to(self.project.root) for path in paths if self.project.holds(path))
        return [file for file in dict.fromkeys(map(Path.as_posix, inside)) if self.drafts.has(file)]

    def verdict(self, file: str) -> Answer:
        publication, typesetter = publication_of(self._saved(file)), self.typesetter
        typesetter.set(publication, "en")  # a case that has no sheet has no verdict
        languages = list(map(typesetter.language, available_languages(None)))
        standing = records.standing(Outputs(self.project), file, publication, typesetter)
        return {
            "verdict": publication.verdict,
            "verdict_text": {language.code: verdict_text(publication, language) for language in languages},
            "approved": standing in ("approved", "no_pdf"),
            "standing": standing,
            "reservations": {language.code: reservations(publication, language) for language in languages},
        }

    def sheet(self, file: str, text: str, code: str) -> Answer:
        source, typesetter = self._source(file, text), self.typesetter
        if has_catalogue_keys(source.entry):
            return parts.overview(source.entry, Wording(code)) | {"css": typesetter.css}
        markups = typesetter.set(publication := publication_of(source), code)
        others = self._alternatives(file, text, publication).nearest() if publication.kind == "sheet" else []
        return {
            "html": markups.html,
            "css": markups.css,
            "unsaved": self._unsaved(source.entry, *source.cases),
            **summary(publication, typesetter.language(code), others),
        }

    def _alternatives(self, file: str, text: str, publication: Publication) -> Alternatives:
        return Alternatives(text, publication.members[0].calculation, partial(self._calculation, file))

    def ranked(self, file: str, text: str, code: str, count: int) -> Answer:
        """For each drive, the first so many pairs that pass, and whether there are more."""
        language, count = self.typesetter.language(code), min(max(count, 1), MOST_RANKED)
        lists = []
        for find, options in (
            self._alternatives(file, text, self._publication(file, text)).ranked(count + 1).items()
        ):
            rows = [option_row(find, option, language) for option in options]
            lists.append(
                {"find": find, "options": rows[:count], "has_more": count < min(len(rows), MOST_RANKED)}
            )
        return {"lists": lists}

    def affected(self, file: str, text: str | None) -> Answer:
        return {"affected": list(catalogue_changes.affected(self.project, file, text, self._saved))}

    def _with_my_parts(self) -> tuple[Path, ...]:
        own = [Path(CATALOGUE)] if self.project.inside(CATALOGUE).is_file() else []
        return tuple({path.resolve(): path for path in (*own, *self.catalogues)}.values())

    def _entries(self) -> Entries:
        return read_entries(self._with_my_parts()).usable

    def products(self) -> Answer:
        entries, unsaved = self._entries(), list(filter(self.drafts.has, [CATALOGUE]))
        return {"families": list(entries.families), "products": entries.names("products"), "unsaved": unsaved}

    def enquire(self, kind: str, values: dict[str, str], code: str) -> Answer:
        """Nothing is written unless it can be solved."""
        enquiry = Enquiry(kind, values, code)
        catalogue, rules = (
            self.project.catalogue_from(self.project.home),
            self.project.rules_from(self.project.home),
        )
        text = enquiry.text(code, catalogue, rules, self._entries().families)
        try:
            self._publication(f"{self.project.home}enquiry.yaml", text)
        except InputError as error:
            raise InputError(map(enquiry.field_of, error.faults)) from None
        title = self.typesetter.language(code).user_text(enquiry.title)
        return {
            "file": Names(self.project).create(title, text),
            "unsaved": list(filter(self.drafts.has, [CATALOGUE])),
        }

    def take(self, file: str, text: str, find: str, name: str, code: str) -> Answer:
        """An alternative, by the name that the page showed for it."""
        publication, language = self._publication(file, text), self.typesetter.language(code)
        calculation = publication.members[0].calculation
        for own, option in self._alternatives(file, text, publication).all():
            if (own, language.text(option.name).casefold()) == (find, name.casefold()):
                return {"text": with_options(text, calculation, [(find, option)])}
        raise file_error("", phrase("workbench.case_changed"))

    def reopen(self, file: str, text: str) -> Answer:
        """Seeks as much as the case has the figures for."""
        refusals = []
        for finds in (each for size in (3, 2, 1) for each in combinations(PARTS, size)):
            try:
                own = changed(text, Change(action="set", path=("find",), value=", ".join(finds)))
                checks = self._calculation(file, own).sheet.checks
                # With no limit on the beam, the fewest supports would be any two.
                if "supports" not in finds or any(_OF_THE_BEAM.search(check.id) for check in checks):
                    return {"text": own}
            except InputError as error:
                refusals.append(error)
            except ValueError as error:
                raise file_error(file, reason_of(error)) from None
        raise refusals[0]

    def freeze(self, file: str, text: str) -> Answer:
        return {"text": frozen(text, self._calculation(file, text))}

    def approve(self, file: str, text: str, names: dict[str, str], freeze: bool) -> Answer:
        """Only what can be solved, and what its PDF would then call approved."""
        publication = self._publication(file, text)
        if publication.kind == "pack" and publication.drafts:
            files = (member.calculation.case._origin.file for member in publication.drafts)
            raise InputError(
                Fault.of(phrase("workbench.draft_in_report"), os.path.normpath(each)) for each in files
            )
        if freeze:
            text = frozen(text, publication.members[0].calculation)
        return {"text": approved(text, file, names, default_date())}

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
        source = self._saved(file)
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
            "unsaved": self._unsaved(source.entry, *source.cases),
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
            self._confine(row.entry)
            if not row.entry.peek("catalogue"):
                row.entry.origin.catalogues = self._with_my_parts()
        Names(self.project).name_rows(rows, file)
        register = f"{OUTPUT}/{Path(file).stem}.register.xlsx"
        outcomes = self._built(rows, code, summary=Path(register))
        return {
            "rows": [self._row(*each, code) for each in zip(rows, outcomes, strict=True)],
            "register": register,
            "unsaved": list(dict.fromkeys(file for row in rows for file in self._unsaved(row.entry))),
        }

    def revisions(self, file: str, text: str, code: str) -> Answer:
        source, outputs = self._source(file, text), Outputs(self.project)
        standing: records.Standing = "draft"
        if title_block_value(source.entry, "approved_by"):
            try:
                standing = records.standing(outputs, file, publication_of(source), self.typesetter)
            except InputError:
                standing = "differs"
        language = self.typesetter.language(code)
        return {
            "revisions": records.revisions(outputs, file, source.entry, standing, language),
            "standing": standing,
        }

    def differences(self, file: str, text: str, pdfs: tuple[str, str], code: str) -> Answer:
        """An empty name stands for the text."""

        def side(pdf: str) -> Compared:
            if pdf:
                return read_compared(self.project.output(pdf, ".pdf"), None, ())
            return compared(Path(file), self._publication(file, text))

        difference = difference_between(*map(side, pdfs))
        return {"changes": comparison.differences(difference, self.typesetter.language(code), Wording(code))}

    def sign(self, pdf: str, key: str, passphrase: str, reason: str) -> Answer:
        """The key and its passphrase are in memory only, and only for this call."""
        require_sound(recorded := RecordedPdf(self.project.output(pdf, ".pdf")))
        signer = Signer(Path("key"), base64.b64decode(key), lambda: passphrase)
        return {"signed": sign_stored(recorded, signer, reason.strip() or None)}

    def verify(self, name: str, content: bytes) -> Answer:
        said = statement(RecordedPdf(Path(name), content), [])
        return {"outcome": said.outcome, "lines": said.lines}

    def extract(self, name: str, content: bytes) -> Answer:
        return start_from(self.project, name, content)
