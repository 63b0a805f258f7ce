"""Where the shipped templates, cases and reports are."""

from pathlib import Path
from typing import Literal

PACKAGE = Path(__file__).resolve().parent


def shipped(folder: Literal["templates", "cases", "reports"]) -> Path:
    """A folder that is inside the package in a wheel, and beside it in a checkout."""
    in_wheel = PACKAGE / "shipped" / folder
    return in_wheel if in_wheel.is_dir() else PACKAGE.parent / folder
