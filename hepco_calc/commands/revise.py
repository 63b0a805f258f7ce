"""hepco-calc revise"""

from pathlib import Path

from ..case.revising import revised
from ..errors import file_error
from ..publishing.files import rewrite
from ..reading import limits
from ..reading.text_file import as_typed, decode, read_bytes
from ..reading.yaml_file import SUFFIXES


def revise(path: Path, change: str, revision: str | None) -> None:
    if path.suffix.lower() not in SUFFIXES:
        mend = 'Get the case of a PDF with "hepco-calc verify --extract"; revise a table in its own columns.'
        raise file_error(path, f"This is no YAML case or report. {mend}")
    content = read_bytes(path, limits.YAML_BYTES)
    decode(content, path)  # refuses what is not sound text
    text, encode = as_typed(content)
    text, revision = revised(text, str(path), change, revision)
    rewrite(path, encode(text))
    print(f"{path} is now revision {revision}, a draft. Give it a date and names again when it is approved.")
