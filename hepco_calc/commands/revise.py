"""hepco-calc revise"""

from pathlib import Path

from ..case.revising import revised
from ..errors import file_error
from ..publishing.outcome import default_date
from ..publishing.rewriting import rewrite_yaml
from ..reading import limits
from ..reading.text_file import decode, read_bytes
from ..reading.yaml_file import SUFFIXES


def revise(path: Path, change: str, revision: str | None, encoding: str | None) -> None:
    if path.suffix.lower() not in SUFFIXES:
        mend = 'Get the case of a PDF with "hepco-calc verify --extract"; revise a table in its own columns.'
        raise file_error(path, f"This is no YAML case or report. {mend}")
    content = read_bytes(path, limits.YAML_BYTES)
    text, revision = revised(
        decode(content, path, encoding).text, str(path), change, default_date(), revision
    )
    rewrite_yaml(path, str(path), text, content, encoding)
    print(f"{path} is now revision {revision}, a draft. Give it a date and names again when it is approved.")
