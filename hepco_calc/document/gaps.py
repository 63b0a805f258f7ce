"""What a calculation leaves open, in words: results without a limit, and what was not assessed."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..case.calculation import Calculation
from ..engine.message import Gap, Message, Symbol, say


def of_axes(what: object, letters: Sequence[str], calculation: Calculation) -> object:
    """The words with the letters of the axes that they hold for, unless they hold for the whole machine."""
    own = [letter.upper() for letter in dict.fromkeys(letters) if letter]
    return say("gantry.of", what=what, axes=own) if 0 < len(own) < len(calculation.members) else what


def merged(gaps: Sequence[Gap]) -> list[Gap]:
    """What several axes of a gantry lack is said once."""
    found = []
    for gap in gaps:
        alike = [each for each in gaps if each.of and (each.label, each.reason) == (gap.label, gap.reason)]
        if not gap.of:
            found.append(gap)
        elif gap is alike[0]:
            label = say("gantry.of", what=gap.label, axes=[each.of.upper() for each in alike])
            values = tuple(part for each in alike for part in (" / ", each.value))[1:]
            found.append(replace(gap, label=label, value=values if alike[1:] and gap.value else gap.value))
    return found


def no_limits(calculation: Calculation) -> list[Gap]:
    return merged([gap for gap in calculation.sheet.gaps if gap.value is not None])


def one_for_each_reason(gaps: list[Gap]) -> list[Gap]:
    return [
        gap for index, gap in enumerate(gaps) if all(gap.reason != other.reason for other in gaps[:index])
    ]


def _keys_of(gaps: Iterable[Gap]) -> str:
    keys = dict.fromkeys(key for gap in gaps for key in gap.keys)
    return f" ({', '.join(keys)})" if keys else ""


def not_assessed(calculation: Calculation, with_keys: bool = False) -> list[Message]:
    """A sentence for each reason, with all that it holds for. The keys are for whoever writes the case."""
    gaps = merged([gap for gap in calculation.sheet.gaps if gap.value is None])
    groups = ([gap for gap in gaps if gap.reason == first.reason] for first in one_for_each_reason(gaps))
    return [
        say(
            "answer.because",
            what=[gap.label for gap in own],
            reason=(own[0].reason, _keys_of(own) if with_keys else ""),
        )
        for own in groups
    ]


def gap_label(gap: Gap) -> object:
    return gap.label or Symbol(gap.symbol)


def gap_text(gap: Gap) -> Message:
    what = gap_label(gap) if gap.value is None else (gap_label(gap), " ", gap.value)
    return say("answer.because", what=what, reason=(gap.reason, _keys_of([gap])))
