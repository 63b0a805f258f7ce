"""The entry point. Each worker process imports this again, so it loads nothing itself."""

import gc
import importlib.util
import sys


def main() -> None:
    gc.set_threshold(50_000)  # loading the libraries makes objects by the million, and no garbage
    _leave_out_most_of_sympy()
    try:
        from . import cli

        cli.main()
    except KeyboardInterrupt:
        raise SystemExit(130) from None
    finally:
        gc.freeze()  # or Python would search the libraries for garbage several times as it shuts down


def _leave_out_most_of_sympy() -> None:
    """The engine needs only sympy.core, a quarter of what the package's own __init__ would load."""
    spec = importlib.util.find_spec("sympy")
    if "sympy" in sys.modules or spec is None:
        return
    package = sys.modules["sympy"] = importlib.util.module_from_spec(spec)
    vars(package)["SYMPY_DEBUG"] = False
    if not importlib.import_module("sympy.release").__version__.startswith("1.14."):  # others are untried
        del sys.modules["sympy"], sys.modules["sympy.release"]


if __name__ == "__main__":
    main()
