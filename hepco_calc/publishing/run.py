"""A build. This process reads, solves and writes; workers lay out the PDFs."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from ..case.sources import Source, find_sources
from ..errors import InputError, as_a_fault_of, file_error
from ..errors.phrases import Words, phrase
from .files import remove_abandoned_parts
from .journal import Journal, setting_key
from .outcome import Options, Outcome, default_date
from .output_folder import OutputFolder, Place
from .parts_list import earlier_list, write_parts_list
from .plan import Job, plan
from .pool import loading_libraries
from .printing import Printed, Printer, PrintJob
from .summary import earlier_register, write_summary

if TYPE_CHECKING:
    from ..document.brand import Brand
    from ..document.html import Typesetter
    from ..record.signing import Signer
    from .preparation import Edition


class _Ready(NamedTuple):
    edition: "Edition"
    place: Place
    content: bytes | None  # unless the PDF engine must make it


class Build:
    def __init__(
        self,
        paths: list[Path],
        options: Options,
        signer: "Signer | None" = None,
        sources: list[Source] | None = None,
    ) -> None:
        """Plan the work for the `sources`, or else the paths. Raises InputError for what would spoil every document."""
        self.options, self.signer = options, signer
        default_date()
        if options.out.exists() and not options.out.is_dir():
            raise file_error(options.out, phrase("build.out_is_a_file"))
        if options.summary:
            earlier_register(options.summary)
        if options.parts:
            earlier_list(options.parts)
        self.brand: Brand | None = None
        if options.brand:
            from ..document.brand import load_brand

            self.brand = load_brand(options.brand, confined=options.brand_was_found)
        overrides = self.brand.templates if self.brand else None
        setting = setting_key(
            self.brand and replace(self.brand, templates=None), overrides, signer.identity if signer else None
        )
        left_out = filter(None, (options.out, options.summary, options.parts, options.brand, overrides))
        sources = sources or find_sources(paths, left_out, options.encoding, options.catalogues)
        self.journal = Journal(options.out)
        self.folder = OutputFolder(options, self.journal, signing=signer is not None)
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
        if self.options.parts:
            write_parts_list(self.options.parts, outcomes)
        return outcomes

    def _typesetter(self) -> "Typesetter":
        with loading_libraries():
            from ..document.brand import Brand
            from .formats import typesetter_for

            typesetter = typesetter_for(self.options.format, self.brand or Brand())
            for code in self.options.languages:
                typesetter.language(code)
        return typesetter

    def _prepare(self, job: Job, typesetter: "Typesetter") -> dict[str, "_Ready"]:
        """Every language is made ready first, so that a case is refused whole or not at all."""
        from .formats import editable
        from .preparation import edition_of, publication_of

        publication = replace(publication_of(job.source), brief=self.options.brief)
        self.folder.check_name(job.source)
        ready = {}
        for code, file in job.stale.items():
            edition = edition_of(publication, typesetter, code)
            place = self.folder.place_for(file, edition)
            is_pdf = self.options.format == "pdf"
            content = place.marked if is_pdf else editable(self.options.format, edition, typesetter, code)
            ready[code] = _Ready(edition, place, content)
        self.folder.check_other_languages(job.source.name, [*job.outcome.files, *job.stale.values()], edition)
        return ready

    def _start(self, job: Job, typesetter: "Typesetter", printer: Printer) -> None:
        try:
            with as_a_fault_of(job.source.file, job.source.row):
                ready = self._prepare(job, typesetter)
        except InputError as error:
            origin = job.source.entry.origin
            job.outcome.faults += [
                f if f.file else origin.fault(("languages",), f.problem) for f in error.faults
            ]
            self.finished(job.outcome)
            return
        for code, (edition, place, content) in ready.items():
            job.outcome.facts = job.outcome.facts or edition.facts
            markups, done = edition.markups, partial(self._deliver, job, code, edition, place)
            if content:
                done((content, []))
            else:
                printer.submit(
                    PrintJob(markups.html, markups.css, edition.record, done, partial(self._fail, job, code))
                )

    def _deliver(self, job: Job, code: str, edition: "Edition", place: Place, printed: Printed) -> None:
        (content, logged), file, outcome = printed, job.stale[code], job.outcome
        warnings = edition.markups.warnings + place.warnings
        warnings += [phrase("build.engine_reports", message=message) for message in logged]
        try:
            with as_a_fault_of(place.path):
                if self.signer and not (place.marked and self.signer.has_signed(content)):
                    content = self.signer.sign(content)
                outcome.kept += filter(None, [place.fill(content)])
                self.folder.claim_name(job.source)
        except InputError as error:
            outcome.faults += error.faults
        else:
            draft = not (self.signer or place.marked or edition.publication.head.document.approved_by)
            self.journal.add(file, job.key, content, edition.facts | {"draft": draft}, warnings)
            outcome.files.append(file)
            if content != place.marked:
                outcome.written.append(file)
            outcome.warnings += warnings
        self._settle(job, code)

    def _fail(self, job: Job, code: str, message: Words) -> None:
        job.outcome.faults.append(job.source.fault(message))
        self._settle(job, code)

    def _settle(self, job: Job, code: str) -> None:
        del job.stale[code]
        if not job.stale:
            self.finished(job.outcome)
