"""hepco-calc serve"""

import contextlib
import gc
import os
import secrets
import socket
import threading
import webbrowser
from pathlib import Path

import uvicorn

from ..document.brand import load_brand
from ..errors import file_error
from ..errors.phrases import phrase
from .background import Background
from .guard import Guard

USUAL_PORT = 8642


class _Server(uvicorn.Server):
    def __init__(self, config: uvicorn.Config, background: Background) -> None:
        super().__init__(config)
        self.background = background

    async def shutdown(self, sockets: list[socket.socket] | None = None) -> None:
        self.background.close()  # first, so that no request is left waiting for a slow case
        await super().shutdown(sockets)


def _listening(port: int | None) -> socket.socket:
    try:
        return socket.create_server(("127.0.0.1", USUAL_PORT if port is None else port))
    except OSError as error:
        if port is None:
            return _listening(0)
        reason = os.strerror(error.errno or 0)
        raise file_error("--port", phrase("workbench.port", port=port, reason=reason)) from None


def serve(
    folder: Path, port: int | None, open_browser: bool, brand_file: Path | None, catalogues: list[Path]
) -> None:
    if not folder.is_dir():
        raise file_error(folder, phrase("workbench.no_folder", folder=folder))
    load_brand(brand_file)  # a fault in one that is named stops the start
    root, brand, token = folder.resolve(), brand_file and brand_file.resolve(), secrets.token_urlsafe(32)
    with (
        _listening(port) as listener,
        contextlib.closing(Background(root, brand, tuple(map(Path.resolve, catalogues)))) as background,
    ):
        from .app import application  # while the first worker loads

        port = listener.getsockname()[1]
        guarded = Guard(application(root, token, brand, background), token, port)
        config = uvicorn.Config(
            guarded,
            log_level="error",
            ws="none",
            lifespan="off",
            proxy_headers=False,
            timeout_graceful_shutdown=1,
        )
        gc.freeze()
        gc.set_threshold(700)  # Python's own again: at the start-up's, garbage would pile up for hours
        address = f"http://127.0.0.1:{port}/?token={token}"
        print(f"The workbench for {folder} is at\n{address}\nPress Ctrl-C to stop it.", flush=True)
        if open_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()
        with contextlib.suppress(KeyboardInterrupt):
            _Server(config, background).run([listener])
