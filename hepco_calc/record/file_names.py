"""The name of a case, from that of its PDF."""

import re
from pathlib import PurePath


def case_name(file: PurePath, language: str, is_a_brief: bool, with_revision: bool = False) -> str:
    """Without what a build, a download or the browser added to it."""
    name = re.sub(r" ?\(\d+\)$", "", file.stem).removesuffix(f".{language}")
    name = re.sub(r"(\.draft)?(\.signed(-\d+)?)?$", "", name)
    if not with_revision:
        name = re.sub(r"\.rev-.+", "", name)
    return name.removesuffix(".brief" if is_a_brief else "").lstrip(".") or "case"
