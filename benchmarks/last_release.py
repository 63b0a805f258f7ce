"""Today's program against the last release, both on that release's own example cases."""

import compileall
import io
import subprocess
import tarfile
from collections.abc import Iterator
from pathlib import Path

from measuring import Row
from processes import CHECKOUT, Variant, cold, warm

RELEASE = "e921f1e"
MOST = 1.1


def against_the_last_release() -> Iterator[Row]:
    archive = subprocess.run(
        ["git", "-C", CHECKOUT, "archive", RELEASE], check=True, capture_output=True
    ).stdout
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(release := Path("release").resolve(), filter="data")
    compileall.compile_dir(release / "hepco_calc", quiet=1)
    both, cases, name = (
        [Variant("today"), Variant("release", release)],
        release / "cases",
        f"against {RELEASE}",
    )
    now, then = warm(both, cases / "gantry-x.yaml")
    yield Row(f"gantry-x, warm, {name}", now, then, "s", MOST)
    wall, cpu = cold(both, cases / "sbd-beam.yaml")
    yield Row(f"one beam sheet, whole process, wall time, {name}", wall[0], wall[1], "s", MOST)
    yield Row("the same, CPU time", cpu[0], cpu[1], "s", MOST)
