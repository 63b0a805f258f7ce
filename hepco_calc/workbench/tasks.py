"""What takes time, and so runs in a worker. Its working folder is the project's."""

import base64
import re
from dataclasses import asdict, replace
from functools import lru_cache
from itertools import combinations
from pathlib import Path

from ..case.calculation import Calculation
from ..case.catalogue_paths import named_catalogues
from ..case.catalogues import read_entries
from ..case.finds import PARTS
from ..case.revising import approved
from ..case.sources import Source, case_file_names, find_sources, with_cases
from ..document import choice
from ..document.brand import load_brand
from ..document.html import Typesetter
from ..document.publication import Publication
from ..errors import Fault, InputError, file_error
from ..publishing.archive import FOLDER as SUPERSEDED
from ..publishing.comparing import Compared, compared, difference_between, read_compared
from ..publishing.freezing import frozen, with_options
from ..publishing.journal import FILE_NAME as JOURNAL
from ..publishing.outcome import Options, Outcome, default_date
from ..publishing.preparation import publication_of
from ..publishing.printing import Printer
from ..publishing.run import Build
from ..publishing.signing import require_sound, sign_stored
from ..reading.catalogue_file import has_catalogue_keys
from ..reading.entry import Entry
from ..reading.yaml_file import parse_yaml
from ..record.extract import case_files
from ..record.reading import Record, RecordedPdf
from ..record.signing import Signer
from ..record.statement import statement
from ..resources import shipped
from ..sections.base.entries import Entries
from ..typesetting.language import available_languages
from . import parts, records
from .company import Letterhead
from .editing import Change, changed
from .enquiry import Enquiry
from .project import CATALOGUE, OUTPUT, Answer, Project
from .summary import reservations, summary, verdict_text
from .wording import Wording

_OF_THE_BEAM = re.compile(r"beam\.|displacement")


@lru_cache(maxsize=1)
def _typesetter(brand: Path | None, confined: bool, _changed: int) -> Typesetter:
    return Typesetter(load_brand(brand, confined))


class Tasks:
    def __init__(self, brand: Path | None, catalogues: tuple[Path, ...]) -> None:
        self.project, self.catalogues = Project(Path()), catalogues
        self.letterhead = Letterhead(self.project, brand)

    @property
    def typesetter(self) -> Typesetter:
        path = self.letterhead.path
        return _typesetter(path, not self.letterhead.named, path.stat().st_mtime_ns if path else 0)

    def _confine(self, entry: Entry) -> None:
        entry.origin.catalogues = self.catalogues
        for path in named_catalogues(entry):
            self.project.inside(path.as_posix())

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

    def verdict(self, file: str) -> Answer:
        publication = self._publication(file, self.project.read(file)[0])
        languages = list(map(self.typesetter.language, available_languages(None)))
        return {
            "verdict": publication.verdict,
            "verdict_text": {language.code: verdict_text(publication, language) for language in languages},
            "approved": bool(publication.standing.approved_by),
            "reservations": {language.code: reservations(publication, language) for language in languages},
        }

    def sheet(self, file: str, text: str, code: str) -> Answer:
        source, typesetter = self._source(file, text), self.typesetter
        if has_catalogue_keys(source.entry):
            return parts.overview(source.entry, Wording(code)) | {"css": typesetter.css}
        markups = typesetter.set(publication := publication_of(source), code)
        return {"html": markups.html, "css": markups.css, **summary(publication, typesetter.language(code))}

    def _entries(self) -> Entries:
        own = [path for path in [self.project.inside(CATALOGUE)] if path.is_file()]
        return read_entries({path.resolve(): path for path in (*own, *self.catalogues)}.values()).usable

    def products(self) -> Answer:
        entries = self._entries()
        return {"families": list(entries.families), "products": entries.names("products")}

    def enquire(self, kind: str, values: dict[str, str], code: str) -> Answer:
        """Nothing is written unless it can be solved."""
        enquiry = Enquiry(kind, values)
        text = enquiry.text(code, self.project.catalogue_from(self.project.home), self._entries().families)
        try:
            self._publication(f"{self.project.home}enquiry.yaml", text)
        except InputError as error:
            raise InputError(map(enquiry.field_of, error.faults)) from None
        title = self.typesetter.language(code).user_text(enquiry.title)
        return {"file": self.project.create(title, {"": text.encode()}, "")}

    def take(self, file: str, text: str, find: str, name: str, code: str) -> Answer:
        """An alternative, by the name that the page showed for it."""
        calculation, language = self._calculation(file, text), self.typesetter.language(code)
        for own, option in choice.alternatives(calculation):
            if (own, language.text(option.name).casefold()) == (find, name.casefold()):
                return {"text": with_options(text, calculation, [(find, option)])}
        raise file_error("", "The case has changed meanwhile. Choose again.")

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
                raise file_error(file, str(error)) from None
        raise refusals[0]

    def freeze(self, file: str, text: str) -> Answer:
        return {"text": frozen(text, self._calculation(file, text))}

    def approve(self, file: str, text: str, names: dict[str, str], freeze: bool) -> Answer:
        """Only what can be solved."""
        calculation = self._calculation(file, text)
        return {"text": approved(frozen(text, calculation) if freeze else text, file, names, default_date())}

    def _built(self, file: str, code: str, kind: str = "sheet", summary: Path | None = None) -> list[Outcome]:
        """By the build itself, for its bytes and its care of issued records."""
        out = self.project.inside(OUTPUT)
        for path in (out / SUPERSEDED, out / JOURNAL, *out.glob("*.*"), *out.glob(f"{SUPERSEDED}/*")):
            self.project.inside(path.relative_to(self.project.root).as_posix())
        brand = self.letterhead.path
        options = Options(
            Path(OUTPUT),
            (code,),
            format="docx" if kind == "word" else "pdf",
            brief=kind == "brief",
            brand=brand,
            catalogues=self.catalogues,
            brand_was_found=not self.letterhead.named,
        )
        return Build([Path(file)], replace(options, summary=summary)).run(Printer(1), lambda _: None)

    def pdf(self, file: str, code: str, kind: str) -> Answer:
        self._source(file, self.project.read(file)[0])
        (outcome,) = self._built(file, code, kind)
        if not outcome.files:
            raise InputError([*outcome.faults, *map(Fault, outcome.warnings)])
        return {
            "pdf": f"{OUTPUT}/{outcome.files[0]}",
            "revision": outcome.facts["revision"],
            "kept": [path.as_posix() for path in outcome.kept],
            "warnings": outcome.warnings,
            "branded": bool(self.typesetter.brand.name or self.typesetter.brand.logo),
        }

    def table(self, file: str, code: str) -> Answer:
        self.project.table(file)
        for source in find_sources([Path(file)]):
            self._confine(source.entry)
        register = f"{OUTPUT}/{Path(file).stem}.register.xlsx"
        rows = [
            {"name": each.name, "verdict": each.facts.get("verdict"), "revision": each.facts.get("revision")}
            | {"pdf": each.files and f"{OUTPUT}/{each.files[0]}", "faults": list(map(asdict, each.faults))}
            for each in self._built(file, code, summary=Path(register))
        ]
        return {"rows": rows, "register": register}

    def revisions(self, file: str, text: str, code: str) -> Answer:
        entry = self._source(file, text).entry
        return {"revisions": records.revisions(self.project, file, entry, self.typesetter.language(code))}

    def differences(self, file: str, text: str, pdfs: tuple[str, str], code: str) -> Answer:
        """An empty name stands for the text."""

        def side(pdf: str) -> Compared:
            if pdf:
                return read_compared(self.project.output(pdf, ".pdf"), None, ())
            return compared(Path(file), self._publication(file, text))

        difference = difference_between(*map(side, pdfs))
        return {"changes": records.differences(difference, self.typesetter.language(code), Wording(code))}

    def sign(self, pdf: str, key: str, passphrase: str, reason: str) -> Answer:
        """The key and its passphrase are in memory only, and only for this call."""
        require_sound(recorded := RecordedPdf(self.project.output(pdf, ".pdf")))
        signer = Signer(Path("key"), base64.b64decode(key), lambda: passphrase)
        return {"signed": sign_stored(recorded, signer, reason.strip() or None)}

    def verify(self, name: str, content: bytes) -> Answer:
        said = statement(RecordedPdf(Path(name), content), [])
        return {"outcome": said.outcome, "lines": said.lines}

    def extract(self, name: str, content: bytes) -> Answer:
        record = Record.model_validate(RecordedPdf(Path(name), content).data())
        stem = record.case_name(Path(name))
        return {"file": self.project.create(stem, case_files(record, stem), f"{stem}.yaml")}
