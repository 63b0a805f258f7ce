"""A record back to files that build again."""

from typing import Any

import yaml

from .reading import Record


def _as_yaml(data: dict[str, Any]) -> str:
    return yaml.safe_dump(data, allow_unicode=True, sort_keys=False, width=1000)


def case_files(record: Record, name: str) -> dict[str, str]:
    """The text of each file by its name: the case, or a report with its cases."""
    if record.kind == "sheet":
        return {f"{name}.yaml": _as_yaml(record.cases[0].case)}
    files = {f"{name}-{number}.yaml": _as_yaml(case.case) for number, case in enumerate(record.cases, 1)}
    return {f"{name}.yaml": _as_yaml(record.report | {"cases": list(files)}), **files}
