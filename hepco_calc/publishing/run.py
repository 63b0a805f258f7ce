"""A build. This process reads, solves and writes; workers lay out the PDFs."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..case.sources import find_sources
from ..errors import Fault, InputError, file_error
from .files import file_identity, holds, remove_abandoned_parts, write_atomically
from .journal import Journal, setting_key
from .outcome import Options, Outcome, default_date
from .plan import Job, plan
from .pool import settle_memory
from .printing import Printed, Printer, PrintJob
from .summary import check_summary_name, write_summary

if TYPE_CHECKING:
    from ..document.brand import Brand
    from ..document.html import Typesetter
    from ..record.signing import Signer
    from .preparation import Edition


class Build:
    def __init__(self, paths: list[Path], options: Options, signer: "Signer | None" = None) -> None:
        """Plan the work. Raises InputError for what would spoil every document."""
        self.options, self.signer = options, signer
        default_date()
        if options.out.exists() and not options.out.is_dir():
            raise file_error(options.out, "This is a file, where --out needs a folder. Choose another name.")
        if options.summary:
            check_summary_name(options.summary)
        self.brand: Brand | None = None
        if options.brand:
            from ..document.brand import load_brand

            self.brand = load_brand(options.brand)
        overrides = self.brand.templates if self.brand else None
        setting = setting_key(
            self.brand and replace(self.brand, templates=None), overrides, signer.identity if signer else None
        )
        sources = find_sources(paths, filter(None, (options.out, options.summary, options.brand, overrides)))
        self.journal = Journal(options.out)
        self.jobs = plan(sources, options, self.journal, setting)

    def run(self, printer: Printer, finished: Callable[[Outcome], None]) -> list[Outcome]:
        self.finished = finished
        for job in self.jobs:
            if not job.stale:
                finished(job.outcome)
        if stale := [job for job in self.jobs if job.stale]:
            printer.expect(sum(len(job.stale) for job in stale))
            typesetter = self._typesetter()
            remove_abandoned_parts(self.options.out)
            for job in stale:
                self._start(job, typesetter, printer)
            printer.finish()
        outcomes = [job.outcome for job in self.jobs]
        if self.options.summary:
            write_summary(self.options.summary, outcomes)
        return outcomes

    @cached_property
    def _earlier_pdfs(self) -> defaultdict[str, list[Path]]:
        """Those in the output folder in any language, by the name of their document."""
        by_name = defaultdict(list)
        for path in sorted(self.options.out.glob("*.*.pdf")):
            by_name[file_identity(path.name.rsplit(".", 2)[0])].append(path)
        return by_name

    def _typesetter(self) -> "Typesetter":
        settle_memory()
        from ..document.brand import Brand
        from ..document.html import Typesetter

        typesetter = Typesetter(self.brand or Brand())
        for code in self.options.languages:
            typesetter.language(code)
        settle_memory()
        return typesetter

    def _start(self, job: Job, typesetter: "Typesetter", printer: Printer) -> None:
        try:
            editions = self._editions(job, typesetter)
        except InputError as error:
            origin = job.source.entry.origin
            job.outcome.faults += [
                f if f.file else origin.fault(("languages",), f.message) for f in error.faults
            ]
            self.finished(job.outcome)
            return
        for code, edition in editions.items():
            markups, done = edition.markups, partial(self._write, job, code, edition)
            if self.options.format == "html":
                done((markups.standalone().encode(), []))
            elif code in job.left:
                done((job.left[code], []))
            else:
                printer.submit(
                    PrintJob(markups.html, markups.css, edition.record, done, partial(self._fail, job, code))
                )

    def _editions(self, job: Job, typesetter: "Typesetter") -> "dict[str, Edition]":
        """Every language is made ready first, so that a case is refused whole or not at all."""
        from .preparation import edition_of, publication_of

        publication = publication_of(job.source)
        editions = {code: edition_of(publication, typesetter, code) for code in job.stale}
        facts = next(iter(editions.values())).facts
        if self.options.format == "pdf":
            self._protect(job, editions)
        job.outcome.facts = job.outcome.facts or facts
        return editions

    def _protect(self, job: Job, editions: "dict[str, Edition]") -> None:
        """Refuse what must not be replaced, and note what must be left as it is."""
        codes = {file_identity(file): code for code, file in job.stale.items()}
        for path in self._earlier_pdfs[file_identity(job.source.name)]:
            code, first = codes.get(file_identity(path.name)), next(iter(editions.values()))
            if (not code and path.name in job.outcome.files) or self._is_plain_draft(path, first):
                continue
            from .archive import Stored
            from .protection import Succession

            stored = Stored(path)
            if stored.record is None:
                continue
            succession = Succession(stored, stored.record, editions[code] if code else first)
            if code:
                editions[code].markups.warnings.extend(succession.warnings())
            if self.options.force:
                continue
            if not code:
                succession.check_beside()
            elif succession.is_unchanged and stored.pdf and stored.is_whole and stored.is_marked:
                if stored.signed or not self.signer:
                    job.left[code] = stored.pdf.content
            else:
                succession.check(self.signer is not None)

    def _is_plain_draft(self, path: Path, edition: "Edition") -> bool:
        """One of the same revision that this program wrote and nobody touched. It need not be read."""
        facts = (self.journal.untouched(path.name) or {}).get("facts", {})
        return bool(facts.get("draft")) and facts.get("revision") == edition.facts["revision"]

    def _write(self, job: Job, code: str, edition: "Edition", printed: Printed) -> None:
        (content, logged), file, left = printed, job.stale[code], code in job.left
        path = self.options.out / file
        warnings = edition.markups.warnings + [f"The PDF engine reports: {message}" for message in logged]
        try:
            if self.signer and not (left and self.signer.has_signed(content)):
                content, left = self.signer.sign(content), False
            if not left:
                self._keep(job, path, edition, content)
                write_atomically(path, content)
        except InputError as error:
            job.outcome.faults += error.faults
        else:
            draft = not (self.signer or code in job.left or edition.publication.head.document.approved_by)
            self.journal.add(file, job.key, content, edition.facts | {"draft": draft}, warnings)
            job.outcome.files.append(file)
            job.outcome.written += [file] * (not left)
            job.outcome.warnings += warnings
        self._settle(job, code)

    def _keep(self, job: Job, path: Path, edition: "Edition", content: bytes) -> None:
        if self.options.format != "pdf" or not path.is_file() or self._is_plain_draft(path, edition):
            return
        from .archive import keep_if_issued

        if not holds(path, content) and (kept := keep_if_issued(path)):
            job.outcome.kept.append(kept)

    def _fail(self, job: Job, code: str, message: str) -> None:
        job.outcome.faults.append(Fault(message, job.source.place))
        self._settle(job, code)

    def _settle(self, job: Job, code: str) -> None:
        del job.stale[code]
        if not job.stale:
            self.finished(job.outcome)
