"""What the page shows beside a catalogue: its entries, and what its products still lack."""

from pathlib import Path
from typing import Any

import jinja2

from ..case.catalogues import MODELS, own_entries
from ..document.catalogue_view import what_is_lacking
from ..reading.catalogue_file import from_yaml
from ..reading.entry import Entry
from .wording import Wording


def overview(entry: Entry, wording: Wording) -> dict[str, Any]:
    """In place of a sheet."""
    entries = own_entries([from_yaml(entry)]).complete()
    own = {kind: listed for kind in MODELS if (listed := entries.own.get(kind))}
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(Path(__file__).with_name("static")), autoescape=True
    )
    html = environment.get_template("parts.html").render(
        own=own, lacking=what_is_lacking(entries), wording=wording
    )
    return {
        "html": html,
        "verdict": "unchecked",
        "verdict_text": wording.word("parts"),
        "bars": [],
        "cautions": [],
        "reservations": wording.word("parts_are_used"),
    }
