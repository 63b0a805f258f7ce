"""Which files a build would write, and which of them need building."""

from dataclasses import dataclass

from ..case.sources import Source
from ..errors import InputError
from ..errors.phrases import from_data, joined, phrase
from .files import file_identity
from .journal import Journal, source_key
from .outcome import BRIEF, Options, Outcome


@dataclass
class Job:
    source: Source
    key: str
    outcome: Outcome
    stale: dict[str, str]  # the file to write for each language that is not up to date


def plan(sources: list[Source], options: Options, journal: Journal, setting: str) -> list[Job]:
    jobs, clashes = [], []
    writers: dict[str, Source] = {}
    for source in sources:
        job = Job(source, source_key(source, setting), Outcome(source.name), {})
        jobs.append(job)
        faulty = any(entry.faults for entry in (source.entry, *source.cases))
        if options.brief and source.entry.is_report and source.entry.peek("datasheet"):
            job.outcome.warnings.append(phrase("build.no_brief"))
            continue
        for language in options.languages or source.languages:
            file = f"{source.name}{BRIEF if options.brief else ''}.{language}.{options.format}"
            other = writers.setdefault(file_identity(file), source)
            if source.name and other is not source:
                place = joined(": ", (other.file, other.row))
                message = phrase("build.same_file", place=place)
                clashes.append(source.fault(message))
            if line := None if options.force or faulty else journal.current(file, job.key):
                job.outcome.files.append(file)
                job.outcome.facts = job.outcome.facts or line["facts"]
                job.outcome.warnings += map(from_data, line["warnings"])
            else:
                job.stale[language] = file
    if clashes:
        raise InputError(clashes)
    return jobs
