"""A row's name as a file name that every system takes."""

import hashlib
import os
import re
import unicodedata

from .. import limits

_RESERVED_ON_WINDOWS = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\..*)?")
_LONGEST_IN_BYTES = 200


def _encodable(name: str) -> bool:
    try:
        os.fsencode(name)
    except UnicodeEncodeError:
        return False
    return True


def safe_file_name(name: str) -> str:
    safe = "".join(char if char.isprintable() else "-" for char in re.sub(r'[<>:"/\\|?*]+', "-", name))
    if not _encodable(safe):
        bare = (char for char in unicodedata.normalize("NFKD", safe) if not unicodedata.combining(char))
        safe = "".join(char if _encodable(char) else f"u{ord(char):04x}" for char in bare)
    if safe != name or name.startswith(".") or name.endswith("."):
        safe = safe.strip(". -") or "case"
    if len(safe) > limits.FILE_NAME_LENGTH or len(safe.encode()) > _LONGEST_IN_BYTES:
        start = safe[: limits.FILE_NAME_LENGTH - 9].encode()[: _LONGEST_IN_BYTES - 9].decode(errors="ignore")
        safe = f"{start}-{hashlib.sha256(name.encode()).hexdigest()[:8]}"
    return f"_{safe}" if _RESERVED_ON_WINDOWS.fullmatch(safe) else safe
