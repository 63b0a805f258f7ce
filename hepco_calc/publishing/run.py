"""A build. This process reads, solves and writes; workers lay out the PDFs."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property, partial
from pathlib import Path
from typing import TYPE_CHECKING

from ..case.sources import find_sources
from ..errors import Fault, InputError, file_error
from .files import file_identity, remove_abandoned_parts, write_atomically
from .journal import Journal, setting_key
from .outcome import Options, Outcome, default_date
from .plan import Job, plan
from .printing import Printed, Printer, PrintJob, settle_memory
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
            else:
                printer.submit(
                    PrintJob(markups.html, markups.css, edition.record, done, partial(self._fail, job, code))
                )

    def _editions(self, job: Job, typesetter: "Typesetter") -> "dict[str, Edition]":
        """Every language is made ready first, so that a case is refused whole or not at all."""
        from .preparation import edition_of, publication_of

        publication = publication_of(job.source)
        editions = {code: edition_of(publication, typesetter, code) for code in job.stale}
        if self.options.format == "pdf" and not self.options.force:
            self._protect(job, {file_identity(file): editions[code] for code, file in job.stale.items()})
        job.outcome.facts = job.outcome.facts or next(iter(editions.values())).facts
        return editions

    def _protect(self, job: Job, editions: "dict[str, Edition]") -> None:
        for path in self._earlier_pdfs[file_identity(job.source.name)]:
            from .protection import check_beside, check_replaceable

            if edition := editions.get(file_identity(path.name)):
                check_replaceable(path, edition, self.signer is not None)
            elif path.name not in job.outcome.files:
                check_beside(path, next(iter(editions.values())))

    def _write(self, job: Job, code: str, edition: "Edition", printed: Printed) -> None:
        (content, logged), file = printed, job.stale[code]
        warnings = edition.markups.warnings + [f"The PDF engine reports: {message}" for message in logged]
        try:
            content = self.signer.sign(content) if self.signer else content
            write_atomically(self.options.out / file, content)
        except InputError as error:
            job.outcome.faults += error.faults
        else:
            self.journal.add(file, job.key, content, edition.facts, warnings)
            job.outcome.files.append(file)
            job.outcome.written.append(file)
            job.outcome.warnings += warnings
        self._settle(job, code)

    def _fail(self, job: Job, code: str, message: str) -> None:
        job.outcome.faults.append(Fault(message, job.source.place))
        self._settle(job, code)

    def _settle(self, job: Job, code: str) -> None:
        del job.stale[code]
        if not job.stale:
            self.finished(job.outcome)
