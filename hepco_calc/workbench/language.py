"""The language that a request names."""

from ..errors import file_error, reason_of
from ..reading.spelling import language_codes


def language_code(language: str) -> str:
    try:
        return language_codes(language)[0]
    except ValueError as error:
        raise file_error("", reason_of(error)) from None
