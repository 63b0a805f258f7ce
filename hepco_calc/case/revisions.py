"""The order of revisions."""

import re


def _key(revision: str) -> tuple[tuple[bool, int, str], ...]:
    """Z comes before AA, and 1.9 before 1.10."""
    parts = re.findall(r"[0-9]+|[^\W\d_]+", re.sub(r"^(rev|issue|v(?=\d))\W*", "", revision.casefold()))
    return tuple((True, int(part), "") if part.isdecimal() else (False, len(part), part) for part in parts)


def is_earlier(revision: str, other: str) -> bool:
    """False where they are of different schemes, such as C and 1, or P2 and C1."""
    mine, theirs = _key(revision), _key(other)
    if not mine or not theirs or any(a[0] != b[0] for a, b in zip(mine, theirs, strict=False)):
        return False
    other_series = len(mine) > 1 and len(theirs) > 1 and not mine[0][0] and mine[0] != theirs[0]
    return not other_series and mine < theirs


def next_revision(revision: str) -> str | None:
    """None where no next one is plain to see."""
    if not revision.strip("-– "):
        return "A"
    if number := re.search(r"[0-9]+$", revision):
        return f"{revision[: number.start()]}{int(number[0]) + 1:0{len(number[0])}}"
    letters = re.search(r"(?<![^\W\d])([A-Z]{1,2}|[a-z]{1,2})$", revision)
    if not letters:
        return None
    stem = letters[0].rstrip("Zz")
    first = "A" if letters[0].isupper() else "a"
    raised = stem[:-1] + chr(ord(stem[-1]) + 1) if stem else first
    return revision[: letters.start()] + raised + first * (len(letters[0]) - len(stem))
