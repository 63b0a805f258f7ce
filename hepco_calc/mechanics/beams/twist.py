"""Where the roll moment twists the beam of an axis most. Every support holds the beam against it."""

from typing import NamedTuple

from ..loaded_axis import LoadedAxis
from ..motion.phases import Phase
from .carriage import softest, swept
from .statics import Frame


class Twisting(NamedTuple):
    phase: Phase
    torque: float
    before: float  # the distance to the support before the carriage, or to the only one
    after: float | None  # that to the next, if the carriage is in a span


def worst_twisting(axis: LoadedAxis, frame: Frame | None) -> Twisting:
    def softest_in(phase: Phase) -> tuple[float, float, float | None]:
        return softest(frame, *swept(frame, phase.places, axis.offsets))

    phase = max(axis.phases, key=lambda each: axis.loads.roll(each) * softest_in(each)[0])
    _, before, after = softest_in(phase)
    return Twisting(phase, axis.loads.roll(phase), before, after)
