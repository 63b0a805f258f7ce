"""pyHanko's PDF reader, with an index of the objects that are packed in streams.

To find one packed object, pyHanko reads its stream's table of contents from the start. A sheet packs thousands of
tags in one stream, and the check of what followed a signature visits them all: the time would grow with their square.
"""

import io
from typing import Any

from pyhanko.pdf_utils import generic, misc
from pyhanko.pdf_utils.decode_limits import DecodePurpose
from pyhanko.pdf_utils.reader import PdfFileReader


class IndexedReader(PdfFileReader):
    """It finds the objects that pyHanko's own reader finds, and leaves anything irregular to that."""

    def __init__(self, pdf: bytes) -> None:
        self._packed: dict[int, tuple[io.BytesIO, dict[int, int]]] = {}
        super().__init__(io.BytesIO(pdf), strict=False)

    def _contents(self, number: int) -> tuple[io.BytesIO, dict[int, int]]:
        """A stream's data, and where each of its objects starts."""
        stream: Any = generic.Reference(number, 0, self).get_object()
        data, first = stream.read_data(DecodePurpose.OBJECT_STREAM), stream["/First"]
        table = data[:first].split()
        starts: dict[int, int] = {}
        if stream["/Type"] == "/ObjStm" and len(table) == 2 * stream["/N"] and all(map(bytes.isdigit, table)):
            for packed, offset in zip(table[::2], table[1::2], strict=True):
                starts.setdefault(int(packed), first + int(offset))
        return io.BytesIO(data), starts

    def _get_object_from_stream(self, idnum: int, stmnum: int, idx: int) -> Any:
        if stmnum not in self._packed:
            self._packed[stmnum] = self._contents(stmnum)
        data, starts = self._packed[stmnum]
        if idnum in starts and 0 <= idx < len(starts):
            data.seek(starts[idnum])
            try:
                return generic.read_object(data, generic.Reference(idnum, 0, self))
            except misc.PdfError:
                pass
        return super()._get_object_from_stream(idnum, stmnum, idx)  # type: ignore[no-untyped-call]
