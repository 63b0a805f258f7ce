"""Put a record into a PDF as it is written. This runs in the workers, so it loads no solver."""

import hashlib
import json
from collections.abc import Callable, Mapping
from typing import Any

import pydyf

FORMAT = 1
FILE_NAME = "hepco-calc-record.json"


def page_digest(content: bytes) -> str:
    return hashlib.sha256(b" ".join(content.split())).hexdigest()


def data_digest(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True).encode()).hexdigest()


def checksum(record: Mapping[str, Any]) -> str:
    return data_digest({key: value for key, value in record.items() if key != "checksum"})


def _content(pdf: Any, reference: bytes) -> bytes:
    page = pdf.objects[int(reference.split()[0])]
    uncompressed: bytes = pydyf.Stream(pdf.objects[int(page["Contents"].split()[0])].stream).data
    return uncompressed.partition(b"stream")[2].removesuffix(b"endstream")


def embedder(record: Mapping[str, Any]) -> Callable[[Any, Any], None]:
    """A WeasyPrint finisher. Its own attachments are fixed before the pages that the record must digest."""

    def embed(_: Any, pdf: Any) -> None:
        complete = {**record, "pages": [page_digest(_content(pdf, page)) for page in pdf.page_references]}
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
