"""A record back to files that build again."""

from typing import Any

import yaml

from ..errors import file_error, reason_of
from ..errors.phrases import phrase
from ..reading.catalogue_file import KINDS
from ..reading.images import relative_name
from .reading import CaseRecord, Record

_SIGN_OFF = ("date", "prepared_by", "checked_by", "approved_by")


def _files(name: str, data: dict[str, Any], pictures: dict[str, bytes], folder: str = "") -> dict[str, bytes]:
    """A case or report, and its pictures under `folder`."""
    if pictures and folder:
        data = data | {"pictures": [each | {"file": folder + each["file"]} for each in data["pictures"]]}
    try:
        beside = {relative_name(folder + file): content for file, content in pictures.items()}
    except ValueError as error:
        raise file_error(f"{name}.yaml", phrase("record.picture", reason=reason_of(error))) from None
    return beside | {
        f"{name}.yaml": yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000).encode()
    }


def _with_its_catalogue(
    name: str,
    data: dict[str, Any],
    product_data: dict[str, dict[str, Any]],
    pictures: dict[str, bytes],
    folder: str = "",
) -> dict[str, bytes]:
    """With the entries of the user's catalogue that it used, as a catalogue beside it."""
    own: dict[str, dict[str, Any]] = {}
    for key, entry in product_data.items():
        if (kind := key.partition("/")[0]) in KINDS:
            own.setdefault(kind, {})[key.partition("/")[2]] = entry
    if not own:
        return _files(name, data, pictures, folder)
    data = {"catalogue": f"{name}.catalogue.yaml"} | data
    return _files(name, data, pictures, folder) | _files(f"{name}.catalogue", own, {})


def _case_files(name: str, case: CaseRecord, folder: str = "") -> dict[str, bytes]:
    return _with_its_catalogue(name, case.case, case.product_data, case.pictures, folder)


def _unsigned(head: dict[str, Any]) -> dict[str, Any]:
    document = {key: value for key, value in head.get("document", {}).items() if key not in _SIGN_OFF}
    return head | {"document": document} if "document" in head else head


def as_a_draft(record: Record) -> Record:
    """Without its date and names. Nobody approved what a PDF that does not verify would give."""
    cases = [case.model_copy(update={"case": _unsigned(case.case)}) for case in record.cases]
    return record.model_copy(update={"cases": cases, "report": _unsigned(record.report)})


def case_files(record: Record, name: str) -> dict[str, bytes]:
    """The content of each file by its name: the case, or a report with its cases."""
    if record.kind == "sheet":
        return _case_files(name, record.cases[0])
    names = [f"{name}-{number}" for number in range(1, len(record.cases) + 1)]
    listed = {"cases": [f"{each}.yaml" for each in names]} if names else {}
    files = _with_its_catalogue(name, record.report | listed, record.product_data, record.pictures)
    for own, case in zip(names, record.cases, strict=True):
        files |= _case_files(own, case, f"{own}/")  # two cases may have used one name
    return files
