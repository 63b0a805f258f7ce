"""The entry point. Each worker process imports this again, so it loads nothing itself."""

import atexit
import gc
import importlib.util
import os
import sys


def main() -> None:
    gc.set_threshold(50_000)  # loading the libraries makes objects by the million, and no garbage
    sys.modules.setdefault("numpy", None)  # type: ignore[arg-type]  # pint would load it, and nothing uses it
    _leave_out_most_of_sympy()
    try:
        from . import cli

        cli.main()
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    except SystemExit as done:
        if not isinstance(done.code, int):
            raise
        _leave(done.code)


def _leave_out_most_of_sympy() -> None:
    """The engine needs only sympy.core, a quarter of what the package's own __init__ would load."""
    spec = importlib.util.find_spec("sympy")
    if "sympy" in sys.modules or spec is None:
        return
    package = sys.modules["sympy"] = importlib.util.module_from_spec(spec)
    vars(package)["SYMPY_DEBUG"] = False
    if not importlib.import_module("sympy.release").__version__.startswith("1.14."):  # others are untried
        del sys.modules["sympy"], sys.modules["sympy.release"]


def _leave(status: int) -> None:
    """Without taking the libraries apart object by object, which is a tenth of a short run."""
    atexit._run_exitfuncs()
    try:
        sys.stdout.flush()
        sys.stderr.flush()
    except OSError:
        raise SystemExit(status) from None
    os._exit(status)


if __name__ == "__main__":
    main()
