"""hepco-calc init"""

import json
from pathlib import Path

from ..case.rules_file import with_the_projects_rules
from ..case.schema import case_schema, catalogue_schema
from ..publishing.files import write_new
from ..resources import shipped

SCHEMA_FILE = "case.schema.json"


def _starter_files() -> dict[str, bytes]:
    starter = shipped("templates") / "starter"
    files = {path.relative_to(starter).as_posix(): path.read_bytes() for path in starter.rglob("*.*")}
    files |= {f"reports/{path.name}": path.read_bytes() for path in shipped("reports").glob("*.yaml")}
    files |= {f"cases/{path.name}": path.read_bytes() for path in shipped("cases").glob("*.yaml")}
    modeline = f"# yaml-language-server: $schema=../{SCHEMA_FILE}\n".encode()
    files |= {
        name: modeline + with_the_projects_rules(content)
        for name, content in files.items()
        if name.startswith("cases/")
    }
    files |= {
        f"cases/catalogues/{path.name}": path.read_bytes()
        for path in shipped("cases").glob("catalogues/*.yaml")
    }
    schemas = {SCHEMA_FILE: case_schema(), "catalogue.schema.json": catalogue_schema()}
    return files | {name: json.dumps(schema, indent=2).encode() for name, schema in schemas.items()}


def init(folder: Path) -> None:
    for name, content in sorted(_starter_files().items()):
        print(folder / name, *([] if write_new(folder / name, content) else ["exists, and is left as it is"]))
    print(f"\nStart with {folder / 'cases' / 'my-axis.yaml'}. In that folder, run:")
    print("  hepco-calc build cases/my-axis.yaml")
    print("or, to work in the browser:\n  hepco-calc serve")
