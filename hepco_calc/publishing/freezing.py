"""Write what `find` chose into the text of a case."""

from collections.abc import Mapping

from ..case.calculation import Calculation
from ..case.plain_data import in_short
from ..errors import InputError, reason_of
from ..errors.phrases import Words, phrase
from ..reading.yaml_edit import YamlText
from ..sections.base.choice import Option


def with_options(
    text: str, calculation: Calculation, options: list[tuple[str, Option]], for_good: bool = False
) -> str:
    """Each option takes the place of what it was found for; the rest is still sought."""
    case, edit = calculation.case, YamlText(text, calculation.case._origin.file)
    edits: Mapping[tuple[str, ...], object] = {
        path: value for _, each in options for path, value in each.edits.items()
    }
    sought = [find for find in case.finds if find not in dict(options) and not for_good]
    try:
        for path, value in edits.items():
            if value is None:
                edit.remove(path)
            else:
                edit.set(path, in_short(value, case.decimal))
        if sought:
            edit.set(("find",), sought)
        else:
            edit.remove(("find",))
    except ValueError as error:
        raise InputError([case._origin.fault(("find",), reason_of(error))]) from None
    return edit.text


def frozen(text: str, calculation: Calculation) -> str:
    def refusal(message: Words, *path: str) -> InputError:
        return InputError([calculation.case._origin.fault(path, message)])

    if not calculation.choices:
        raise refusal(phrase("freezing.no_find"))
    if calculation.case.document.approved_by:
        message = phrase("freezing.approved")
        raise refusal(message, "document", "approved_by")
    if calculation.verdict == "fail":
        raise refusal(phrase("freezing.nothing_passes"), "find")
    if not all(choice.chosen.edits for choice in calculation.choices):
        raise refusal(phrase("freezing.no_motor"), "find")
    return with_options(
        text, calculation, [(choice.find, choice.chosen) for choice in calculation.choices], for_good=True
    )
