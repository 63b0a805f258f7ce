"""The language files for faults, notices and warnings. One is read when its first text is shown."""

from functools import cache
from pathlib import Path

_FOLDER = Path(__file__).with_name("lang")


def message_languages() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.yaml"))


def message_language(code: str) -> str:
    """The language in which to tell errors to someone who asks for `code`: nl for nl-be, English if it has no file."""
    without_region = code.lower().partition("-")[0]
    return without_region if without_region in message_languages() else "en"


@cache
def texts_in(language: str) -> dict[str, str]:
    """Each text by its key, such as "value.no_unit"."""
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    groups = yaml.load((_FOLDER / f"{language}.yaml").read_bytes(), loader)
    return {f"{group}.{name}": text for group, texts in groups.items() for name, text in texts.items()}
