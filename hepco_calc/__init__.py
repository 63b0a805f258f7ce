"""Calculation sheets for HepcoMotion linear axes.

Each function imports its stage when it is first called, so that commands load only what they need.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from .errors import HepcoCalcError
from .version import VERSION

if TYPE_CHECKING:
    import os
    from collections.abc import Iterable, Mapping
    from typing import Any, Literal

    from .case.calculation import Calculation
    from .case.model import Case

__all__ = ["HepcoCalcError", "__version__", "load", "render", "solve"]
__version__ = VERSION


def load(
    source: str | os.PathLike[str] | Mapping[str, Any],
    *,
    encoding: str | None = None,
    catalogue: str | os.PathLike[str] | Iterable[str | os.PathLike[str]] = (),
) -> Case:
    """Read and validate a case from a YAML file or a mapping.

    `encoding` is for a file that is not in Unicode, and `catalogue` adds to the catalogues that the case names.
    """
    from .case import loading

    return loading.load(source, encoding, catalogue)


def solve(case: Case) -> Calculation:
    """Solve a case. The calculation has `verdict`, and `results` with a `value` and `unit` each."""
    from .selection import solve

    return solve.solve(case)


def render(
    calculation: Calculation,
    lang: str = "en",
    *,
    format: Literal["pdf", "html", "docx"] = "pdf",
    brand: str | os.PathLike[str] | None = None,
    brief: bool = False,
) -> bytes:
    """The calculation sheet or its brief, as the bytes of a file. What `build` would warn of is a UserWarning."""
    from .publishing import single

    return single.render(calculation, lang, format, brand, brief)
