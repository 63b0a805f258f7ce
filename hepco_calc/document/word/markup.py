"""The shipped templates' HTML as XML."""

import re

_VOID = re.compile(r"<((?:meta|br|col|img)\b[^>]*)>")


def as_xml(markup: str) -> str:
    return _VOID.sub(r"<\1/>", markup.removeprefix("<!DOCTYPE html>")).replace("&nbsp;", "\u00a0")
