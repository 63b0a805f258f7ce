"""hepco-calc freeze"""

from pathlib import Path

from ..case.calculation import Calculation
from ..case.loading import case_from
from ..errors import file_error
from ..errors.phrases import phrase
from ..publishing.freezing import frozen
from ..publishing.rewriting import rewrite_yaml
from ..reading import limits
from ..reading.text_file import decode, read_bytes
from ..reading.yaml_file import SUFFIXES, parse_yaml
from ..selection.solve import solve
from ..typesetting.language import load_language


def freeze(path: Path, encoding: str | None, catalogues: tuple[Path, ...], language: str) -> None:
    def solved(text: str) -> Calculation:
        entry = parse_yaml(text, str(path))
        entry.origin.encoding, entry.origin.catalogues = encoding, catalogues
        return solve(case_from(entry))

    if path.suffix.lower() not in SUFFIXES:
        raise file_error(path, phrase("freezing.no_case"))
    content = read_bytes(path, limits.YAML_BYTES)
    sought = solved(text := decode(content, path, encoding).text)
    if solved(text := frozen(text, sought)).results != sought.results:
        raise file_error(path, phrase("freezing.other_results"))
    rewrite_yaml(path, str(path), text, content, encoding)
    names = "; ".join(load_language(language).text(choice.chosen.name) for choice in sought.choices)
    print(phrase("freezing.done", path=path, names=names).text(language))
