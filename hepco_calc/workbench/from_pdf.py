"""A new case from the record in a PDF."""

from pathlib import Path

from ..publishing.archive import Stored
from ..publishing.files import write_new
from ..publishing.outcome import BRIEF
from ..reading.yaml_file import SUFFIXES
from ..record.extract import case_files
from ..record.reading import RecordedPdf
from ..record.statement import statement
from .language import language_code
from .naming import Names, stem_for
from .project import OUTPUT, Answer, Project


def start_from(project: Project, name: str, content: bytes) -> Answer:
    """An intact PDF is kept with the case, as what was issued so far. Only one that verifies keeps its approval."""
    said, names = statement(RecordedPdf(Path(name), content), []), Names(project)
    record = said.record_to_start_from
    for stem in names.free_stems(project.home, stem_for(record.case_name(Path(name)))):
        files = case_files(record, stem)
        if all(names.is_free(project.home, Path(file).stem) for file in files if file.endswith(SUFFIXES)):
            break
    file = names.create_with_others(stem, files)
    if said.outcome != "MISMATCH":
        kind = BRIEF if record.brief else ""
        original = project.inside(f"{OUTPUT}/{stem}{kind}.{language_code(record.language)}.pdf")
        if said.verifies:
            write_new(original, content)
        else:
            Stored(original, content).keep()
        names.outputs.owners.give([stem], project.root / file)
    return {"file": file, "as_a_draft": not said.verifies}
