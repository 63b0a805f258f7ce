"""Write what `find` chose into the text of a case."""

from collections.abc import Mapping
from typing import Any

from ..case.calculation import Calculation
from ..errors import InputError
from ..reading.fields import Model
from ..reading.yaml_edit import YamlText
from ..record.case_data import resolved
from ..sections.base.choice import Option


def _as_typed(value: object, decimal: str | None) -> Any:
    """Without its defaults, and in its short form where it has one."""
    if isinstance(value, tuple):
        return [_as_typed(item, decimal) for item in value]
    if not isinstance(value, Model):
        return str(value).lower() if isinstance(value, bool) else resolved(value, decimal)
    fields = type(value).model_fields
    keys = {key: _as_typed(item, decimal) for key, item in value if item != fields[key].default}
    return keys[value.shorthand] if value.shorthand and list(keys) == [value.shorthand] else keys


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
            edit.set(path, _as_typed(value, case.decimal))
        if sought:
            edit.set(("find",), sought)
        else:
            edit.remove(("find",))
    except ValueError as error:
        raise InputError([case._origin.fault(("find",), str(error))]) from None
    return edit.text


def frozen(text: str, calculation: Calculation) -> str:
    def refusal(message: str, *path: str) -> InputError:
        return InputError([calculation.case._origin.fault(path, message)])

    if not calculation.choices:
        raise refusal('The case has no "find", so there is nothing to freeze.')
    if calculation.case.document.approved_by:
        mend = 'Start the next revision first, with "hepco-calc revise".'
        raise refusal(
            f"The case is approved, and freezing changes its inputs. {mend}", "document", "approved_by"
        )
    if calculation.verdict == "fail":
        raise refusal(
            "Nothing passes, so there is no choice to freeze. Its sheet says what must give.", "find"
        )
    if not all(choice.chosen.edits for choice in calculation.choices):
        raise refusal('No motor can be chosen yet. Add "pulley_diameter" under "drive".', "find")
    return with_options(
        text, calculation, [(choice.find, choice.chosen) for choice in calculation.choices], for_good=True
    )
