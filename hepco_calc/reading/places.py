"""The names of places in a table, and notices about them."""

from dataclasses import replace

from ..errors.phrases import Phrase, Words, joined, phrase


def cell_named(row: Words, column: Words) -> Phrase:
    """Such as "row 3, column B"."""
    return phrase("place.cell", row=row, column=column)


def in_row(row: Words, place: Words) -> Words:
    """The same place in another row: the cell in the same column, or else the whole row."""
    if isinstance(place, Phrase) and "column" in place.arguments:
        return replace(place, arguments={**place.arguments, "row": row})
    return row


def notice(file: object, message: Phrase, cell: Words = "") -> Phrase:
    """A remark on a file, which begins with its place as a fault does."""
    return joined(": ", (str(file), cell, message))
