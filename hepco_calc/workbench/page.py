"""The page itself: its HTML, with the forms and the texts that its scripts work from."""

import hashlib
import secrets
from pathlib import Path
from typing import Any

import jinja2
from starlette.responses import HTMLResponse

from ..case.model import Case
from ..case.report import Report
from ..document.brand import Brand
from ..document.html import palette
from ..reading.yaml_file import read_yaml
from ..typesetting.fonts import FAMILY, font_faces
from ..typesetting.language import available_languages
from .actions import EXAMPLES
from .form import fields_of

STATIC = Path(__file__).with_name("static")
_POLICY = (
    "default-src 'none'; script-src 'self' 'nonce-{}'; style-src 'self' 'unsafe-inline'; img-src data:; "
    "font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


def texts() -> dict[str, Any]:
    paths = sorted(Path(__file__).with_name("texts").glob("*.yaml"))
    return {path.stem: read_yaml(path).data for path in paths}


class Page:
    def __init__(self, root: Path, token: str, brand: Brand) -> None:
        environment = jinja2.Environment(loader=jinja2.FileSystemLoader(STATIC), autoescape=True)
        environment.policies["json.dumps_kwargs"] = {}
        self.template = environment.get_template("index.html")
        fonts = font_faces(lambda face: f"/fonts/{face}?token={token}")
        settings = {
            "token": token,
            "project": {"name": root.name, "id": hashlib.sha256(bytes(root)).hexdigest()[:16]},
            "forms": {model.__name__: fields_of(model) for model in (Case, Report)},
            "texts": texts(),
            "languages": available_languages(brand.templates),
            "examples": list(EXAMPLES),
            "fonts": fonts,
        }
        # The scripts import each other by plain names, and every request must carry the token.
        imports = {
            f"/static/{path.name}": f"/static/{path.name}?token={token}"
            for path in sorted(STATIC.glob("*.js"))
        }
        self.context = {
            "settings": settings,
            "imports": {"imports": imports},
            "token": token,
            "fonts": fonts,
            "family": FAMILY,
            "colours": palette(brand.accent),
        }

    def response(self) -> HTMLResponse:
        nonce = secrets.token_urlsafe(16)
        return HTMLResponse(
            self.template.render(self.context, nonce=nonce),
            headers={"content-security-policy": _POLICY.format(nonce)},
        )
