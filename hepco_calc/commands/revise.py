"""hepco-calc revise"""

from pathlib import Path

from ..case.revising import revised
from ..errors import file_error
from ..errors.phrases import phrase
from ..publishing.outcome import default_date
from ..publishing.rewriting import rewrite_yaml
from ..reading import limits
from ..reading.text_file import decode, read_bytes
from ..reading.yaml_file import SUFFIXES


def revise(path: Path, change: str, revision: str | None, encoding: str | None, language: str) -> None:
    if path.suffix.lower() not in SUFFIXES:
        message = phrase("revision.no_case")
        raise file_error(path, message)
    content = read_bytes(path, limits.YAML_BYTES)
    text, revision = revised(
        decode(content, path, encoding).text, str(path), change, default_date(), revision
    )
    rewrite_yaml(path, str(path), text, content, encoding)
    print(phrase("revision.started", path=path, revision=revision).text(language))
