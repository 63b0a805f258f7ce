"""The addresses of the workbench."""

import json
from collections.abc import Callable
from dataclasses import asdict
from functools import partial
from pathlib import Path

from pydantic import ValidationError
from starlette.applications import Starlette
from starlette.concurrency import run_in_threadpool
from starlette.exceptions import HTTPException
from starlette.requests import Request
from starlette.responses import FileResponse, Response
from starlette.routing import Route

from ..document.brand import Brand
from ..errors import Fault, InputError, cause_of
from ..reading.tables.file_names import safe_file_name
from ..typesetting import fonts
from .actions import Actions, Answer
from .background import Background, Overtaken
from .page import STATIC, Page
from .project import OUTPUT, Project

_TYPES = {".js": "text/javascript", ".css": "text/css"}


async def _answered(action: Callable[[], Answer]) -> Response:
    """What the user can mend is an ordinary answer, which the page shows."""
    try:
        answer = await run_in_threadpool(action)
    except InputError as error:
        answer = {"faults": list(map(asdict, error.faults))}
    except OSError as error:
        answer = {"faults": [asdict(Fault(cause_of(error, "Check the name, and the folder's permissions.")))]}
    except Overtaken:
        answer = {"overtaken": True}
    except (ValidationError, UnicodeError):
        raise HTTPException(400) from None
    return Response(json.dumps(answer), media_type="application/json")


def application(root: Path, token: str, brand: Brand, background: Background) -> Starlette:
    project, actions, page = Project(root), Actions(root, background), Page(root, token, brand)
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
        name = request.path_params["name"]
        path = root / OUTPUT / name
        if "\0" in name or path.suffix != ".pdf" or not project.holds(path) or not path.is_file():
            raise HTTPException(404)
        return FileResponse(path, media_type="application/pdf", filename=name)

    async def act(request: Request) -> Response:
        if (name := request.path_params["name"]).startswith("_") or name not in vars(Actions):
            raise HTTPException(404)
        try:
            arguments = dict(await request.json())
        except (ValueError, TypeError, RecursionError):
            raise HTTPException(400) from None
        return await _answered(
            partial(getattr(actions, name), **{str(key): value for key, value in arguments.items()})
        )

    async def take_pdf(request: Request) -> Response:
        if (task := request.path_params["task"]) not in ("verify", "extract"):
            raise HTTPException(404)
        name = safe_file_name(request.query_params.get("name", "case.pdf"))
        return await _answered(partial(background.run, task, name, await request.body()))

    routes = [
        Route("/", index),
        Route("/static/{name}", static),
        Route("/fonts/{face}", font),
        Route(f"/{OUTPUT}/{{name}}", download),
        Route("/api/pdf/{task}", take_pdf, methods=["POST"]),
        Route("/api/{name}", act, methods=["POST"]),
    ]
    return Starlette(routes=routes)
