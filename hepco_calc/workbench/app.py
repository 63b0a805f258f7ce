"""The addresses of the workbench."""

import json
from collections.abc import Callable
from functools import partial
from pathlib import Path

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from ..errors import Fault, InputError, cause_of
from ..errors.phrases import Phrase, Words, phrase
from ..reading.tables.file_names import safe_file_name
from ..typesetting import fonts
from .actions import Actions
from .background import Background, Overtaken
from .company import CompanyActions, Letterhead
from .company_rules import RulesActions
from .downloads import DownloadActions, download_name
from .drafts import Drafts
from .filing import FilingActions
from .issuing import IssuingActions
from .page import STATIC, Page
from .project import OUTPUT, Answer, Project
from .registry import RegisterActions
from .starting import StartingActions
from .trust import TrustActions
from .wording import Wording

_TYPES = {".js": "text/javascript", ".css": "text/css"}


def _as_json(answer: Answer, language: str | None) -> str:
    """The page names its language, and gets its own wording. A program gets the English of the command line."""
    text: Callable[[Words], str] = Wording(language).text if language else str

    def written(what: object) -> object:
        if isinstance(what, Phrase):
            return text(what)
        if isinstance(what, Fault):
            message, cell = text(what.problem), text(what.place_in_table)
            return {"message": message, "file": what.file, "line": what.line, "key": what.key, "cell": cell}
        raise TypeError(type(what))

    return json.dumps(answer, default=written)


async def _answered(request: Request, action: Callable[[], Answer]) -> Response:
    """What the user can mend is an ordinary answer, which the page shows."""
    try:
        answer = await run_in_threadpool(action)
    except InputError as error:
        answer = {"faults": error.faults}
    except OSError as error:
        answer = {"faults": [Fault.of(cause_of(error, phrase("file.check_name")))]}
    except Overtaken:
        answer = {"overtaken": True}
    except (ValidationError, UnicodeError):
        raise HTTPException(400) from None
    return Response(_as_json(answer, request.headers.get("x-language")), media_type="application/json")


def application(root: Path, token: str, brand: Path | None, background: Background) -> Starlette:
    project = Project(root)
    drafts, letterhead = Drafts(project), Letterhead(project, brand)
    filing, company, page = (
        FilingActions(project, drafts),
        CompanyActions(letterhead),
        Page(root, token, letterhead),
    )
    trust = TrustActions(project)
    actions = {
        name: getattr(group, name)
        for group in (
            Actions(project, drafts, background),
            IssuingActions(project, background),
            StartingActions(project, background),
            RegisterActions(project, background),
            DownloadActions(project),
            filing,
            company,
            trust,
            RulesActions(project, background.catalogues),
        )
        for name, member in vars(type(group)).items()
        if callable(member) and not name.startswith("_")
    }
    uploads = filing.uploads | company.uploads | trust.uploads
    files = {path.name: path for path in STATIC.iterdir() if path.suffix in _TYPES}

    async def index(_: Request) -> Response:
        return page.response()

    async def static(request: Request) -> Response:
        if not (path := files.get(request.path_params["name"])):
            raise HTTPException(404)
        return FileResponse(path, media_type=_TYPES[path.suffix])

    async def font(request: Request) -> Response:
        if (face := request.path_params["face"]) not in fonts.FACES:
            raise HTTPException(404)
        return FileResponse(fonts.font_file(face), media_type="font/ttf")

    async def download(request: Request) -> Response:
        try:
            path = project.output(f"{OUTPUT}/{request.path_params['name']}", ".pdf", ".xlsx", ".docx")
        except InputError:
            raise HTTPException(404) from None
        name = await run_in_threadpool(download_name, path, request.query_params.get("revision", ""))
        return FileResponse(path, filename=name)

    async def act(request: Request) -> Response:
        if not (action := actions.get(request.path_params["name"])):
            raise HTTPException(404)
        try:
            arguments = dict(await request.json())
        except (ValueError, TypeError, RecursionError):
            raise HTTPException(400) from None
        return await _answered(
            request, partial(action, **{str(key): value for key, value in arguments.items()})
        )

    async def take_pdf(request: Request) -> Response:
        if (task := request.path_params["task"]) not in ("verify", "extract"):
            raise HTTPException(404)
        name = safe_file_name(request.query_params.get("name", "case.pdf"))
        return await _answered(request, partial(background.run, task, name, await request.body()))

    async def upload(request: Request) -> Response:
        if not (take := uploads.get(request.path_params["kind"])):
            raise HTTPException(404)
        name, file = (request.query_params.get(key, "") for key in ("name", "file"))
        return await _answered(request, partial(take, safe_file_name(name), await request.body(), file))

    routes = [
        Route("/", index),
        Route("/static/{name}", static),
        Route("/fonts/{face}", font),
        Route(f"/{OUTPUT}/{{name:path}}", download),
        Route("/api/pdf/{task}", take_pdf, methods=["POST"]),
        Route("/api/upload/{kind}", upload, methods=["POST"]),
        Route("/api/{name}", act, methods=["POST"]),
    ]
    return Starlette(routes=routes)
