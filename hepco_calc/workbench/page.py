"""The page itself: its HTML, with the forms and the texts that its scripts work from."""

import hashlib
import secrets
from pathlib import Path

import jinja2
from starlette.responses import HTMLResponse

from ..case.model import Case
from ..case.report import DATASHEETS, Report
from ..case.schema import catalogue_model
from ..document.html import palette
from ..reading import limits
from ..reading.values.unit_names import unit_names
from ..record.signing import LARGEST_KEY_FILE
from ..typesetting.fonts import FAMILY, font_faces
from ..typesetting.language import available_languages
from .company import Letterhead
from .form import fields_of
from .guard import MOST_PDF_BYTES
from .questions import KINDS
from .starting import EXAMPLES
from .wording import texts

STATIC = Path(__file__).with_name("static")
_POLICY = (
    "default-src 'none'; script-src 'self' 'nonce-{}'; style-src 'self' 'unsafe-inline'; img-src data:; "
    "font-src 'self'; connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)


class Page:
    def __init__(self, root: Path, token: str, letterhead: Letterhead) -> None:
        self.letterhead, brand = letterhead, letterhead.or_plain()
        environment = jinja2.Environment(loader=jinja2.FileSystemLoader(STATIC), autoescape=True)
        environment.policies["json.dumps_kwargs"] = {}
        self.template = environment.get_template("index.html")
        fonts = font_faces(lambda face: f"/fonts/{face}?token={token}")
        settings = {
            "token": token,
            "project": {"name": root.name, "id": hashlib.sha256(bytes(root)).hexdigest()[:16]},
            "forms": {model.__name__: fields_of(model) for model in (Case, Report, catalogue_model())},
            "texts": texts(),
            "languages": available_languages(brand.templates),
            "examples": list(EXAMPLES),
            "datasheets": list(DATASHEETS),
            "machines": {kind: [each._asdict() for each in asked] for kind, asked in KINDS.items()},
            "unit_names": unit_names(),
            "fonts": fonts,
            "most_bytes": {
                "pdf": MOST_PDF_BYTES,
                "table": limits.TABLE_BYTES,
                "picture": limits.IMAGE_BYTES,
                "logo": limits.IMAGE_BYTES,
                "key": LARGEST_KEY_FILE,
                "certificate": LARGEST_KEY_FILE,
            },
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
        }

    def response(self) -> HTMLResponse:
        nonce = secrets.token_urlsafe(16)
        return HTMLResponse(
            self.template.render(
                self.context, nonce=nonce, colours=palette(self.letterhead.or_plain().accent)
            ),
            headers={"content-security-policy": _POLICY.format(nonce)},
        )
