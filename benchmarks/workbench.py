"""The workbench: from an edit to its sheet, and the memory of a long sitting. The memory needs `ps`."""

import http.client
import itertools
import json
import shutil
import signal
import subprocess
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit

from measuring import COMMAND, Row, medians, run

from hepco_calc.resources import shipped

CASE, ENQUIRY = "gantry-x.yaml", "enquiry.yaml"


def _megabytes(server: int) -> float:
    """Of the server and its workers together."""
    listed = subprocess.run(["ps", "-A", "-o", "pid=,ppid=,rss="], check=True, capture_output=True, text=True)
    processes = [list(map(int, line.split())) for line in listed.stdout.splitlines()]
    return sum(size for own, parent, size in processes if server in (own, parent)) / 1e3


def workbench() -> Iterator[Row]:
    (folder := Path("workbench")).mkdir()
    texts = {
        name: Path(shutil.copy(shipped("cases") / name, folder)).read_text(encoding="utf-8")
        for name in (CASE, ENQUIRY)
    }
    server = subprocess.Popen(
        [COMMAND, "serve", folder, "--port", "0", "--no-browser"], stdout=subprocess.PIPE, text=True
    )
    assert server.stdout
    address = urlsplit(next(line.strip() for line in server.stdout if line.startswith("http")))
    counter = itertools.count()

    def ask(action: str, **values: object) -> Any:
        connection = http.client.HTTPConnection(address.netloc)
        connection.request("POST", f"/api/{action}?{address.query}", json.dumps(values))
        return json.load(connection.getresponse())

    def edit(file: str = CASE) -> None:
        """Another mass each time, so that no result can be remembered."""
        change = {
            "action": "set",
            "path": ["axis", "masses", 0, "mass"],
            "value": f"{20_000 + 7 * next(counter)} g",
        }
        assert ask(
            "sheet", file=file, text=ask("change", text=texts[file], change=change)["text"], language="en"
        )["html"]

    def after(edits: int) -> float:
        for _ in range(edits):
            edit()
        return _megabytes(server.pid)

    try:
        early = after(100)
        build = partial(run, COMMAND, "build", str(folder / CASE), "--lang", "en", "--force")
        editing, building = medians([edit, build], 15)
        yield Row(
            "workbench: an edit of the example axis to its sheet, against `build`",
            editing,
            building,
            "s",
            0.1,
        )
        seeking, editing = medians([partial(edit, ENQUIRY), edit], 15)
        yield Row("an edit of the example enquiry against that", seeking, editing, "s", 3)
        yield Row(
            "the workbench's memory after 1000 more edits, against that after 100",
            after(1000),
            early,
            "MB",
            1.05,
        )
    finally:
        server.send_signal(signal.SIGINT)
        server.wait()
