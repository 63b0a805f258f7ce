"""Put a record into a PDF as it is written. This runs in the workers, so it loads no solver."""

import hashlib
import json
import re
from collections.abc import Callable, Mapping
from typing import Any

import pydyf

from ..document.accessibility import resolve
from .appearance import Appearance

FORMAT = 2
FILE_NAME = "hepco-calc-record.json"


def page_digest(content: bytes) -> str:
    return hashlib.sha256(b" ".join(content.split())).hexdigest()


def data_digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def checksum(record: Mapping[str, Any]) -> str:
    return data_digest({key: value for key, value in record.items() if key != "checksum"})


def _content(stream: Any) -> bytes:
    uncompressed: bytes = pydyf.Stream(stream.stream).data
    return uncompressed.partition(b"stream\n")[2].removesuffix(b"\nendstream")


class _Written(Appearance):
    """The objects of a PDF that is about to be written."""

    def __init__(self, pdf: Any) -> None:
        super().__init__()
        self.pdf = pdf

    def resolve(self, node: Any) -> Any:
        return (
            resolve(self.pdf, node) if isinstance(node, bytes) and re.fullmatch(rb"\d+ 0 R", node) else node
        )

    def entries(self, node: Any) -> Mapping[str, Any] | None:
        own = node.extra if isinstance(node, pydyf.Stream) else node
        # The glyphs of a bitmap font have numbers for names.
        return {str(key): item for key, item in own.items()} if isinstance(own, dict) else None

    def stream(self, node: Any) -> bytes | None:
        if not isinstance(node, pydyf.Stream):
            return None
        if node.extra.get("Filter") != "/FlateDecode":
            return _content(node)
        from pypdf.filters import FlateDecode
        from pypdf.generic import DictionaryObject, NameObject, NumberObject

        parameters = {
            NameObject(f"/{key}"): NumberObject(item)
            for key, item in node.extra.get("DecodeParms", {}).items()
        }
        return FlateDecode.decode(_content(node), DictionaryObject(parameters))

    def scalar(self, node: Any) -> float | str:
        if isinstance(node, pydyf.String):
            node = node.string
        elif isinstance(node, int | float):
            return float(f"{node:f}")  # as it will be written
        return node.decode("latin-1") if isinstance(node, bytes) else str(node)


def embedder(record: Mapping[str, Any]) -> Callable[[Any, Any], None]:
    """A WeasyPrint finisher. Its own attachments are fixed before the pages that the record must digest."""

    def embed(_: Any, pdf: Any) -> None:
        complete = {
            **record,
            "pages": [
                page_digest(_content(resolve(pdf, resolve(pdf, page)["Contents"])))
                for page in pdf.page_references
            ],
        }
        written = _Written(pdf)
        complete["appearance"] = [written.of_page(page, pdf.catalog) for page in pdf.page_references]
        complete["checksum"] = checksum(complete)
        content = json.dumps(complete, ensure_ascii=False, indent=1).encode()
        date = pydyf.String(f"D:{record['date'].replace('-', '')}000000Z")
        parameters = pydyf.Dictionary({"Size": len(content), "CreationDate": date, "ModDate": date})
        entries = {"Type": "/EmbeddedFile", "Subtype": "/application#2fjson", "Params": parameters}
        pdf.add_object(stream := pydyf.Stream([content], entries, compress=True))
        name = pydyf.String(FILE_NAME)
        specification = pydyf.Dictionary(
            {
                "Type": "/Filespec",
                "F": name,
                "UF": name,
                "EF": pydyf.Dictionary({"F": stream.reference, "UF": stream.reference}),
                "Desc": pydyf.String("hepco-calc"),
                "AFRelationship": "/Source",
            }
        )
        pdf.add_object(specification)
        files = pydyf.Dictionary({"Names": pydyf.Array([name, specification.reference])})
        pdf.catalog.setdefault("Names", pydyf.Dictionary())["EmbeddedFiles"] = files
        pdf.catalog["AF"] = pydyf.Array([specification.reference])

    return embed
