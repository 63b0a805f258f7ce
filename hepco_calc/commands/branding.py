"""The brand that a command's documents carry."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

from ..case.sources import found_brand

if TYPE_CHECKING:
    from ..document.brand import Brand


def brand_near(path: Path) -> Path | None:
    """Beside this input, in the folder above that, or in the working folder."""
    folder = path if path.is_dir() else path.parent
    return found_brand([folder, Path(os.path.normpath(folder / "..")), Path()])


def brand_for(path: Path, named: Path | None, no_brand: bool) -> "Brand":
    from ..document.brand import Brand, load_brand  # it loads pint, which an unchanged build does without

    if named:
        return load_brand(named)
    return Brand() if no_brand else load_brand(brand_near(path), confined=True)
