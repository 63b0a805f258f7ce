"""What CSV files and workbooks are read into."""

from .. import limits
from ..entry import MachineText, Unreadable

Grid = list[list[str]]
TOO_LARGE = f"The table has over {limits.TABLE_ROWS} rows or {limits.TABLE_COLUMNS} columns. Split it."
# Room for a title, the header and empty rows.
MOST_ROWS = 3 * limits.TABLE_ROWS


def error_cell(text: str) -> str:
    return Unreadable(f"The cell shows the error {text}. Mend its formula.")


class Stale(MachineText):
    """A formula's saved result, in a workbook that was not recalculated when it was saved."""
