"""Beyond these a sheet warns, unless the user or the catalogue sets a limit. docs/methods.md lists them."""

from ...engine.numbers import Value

SPEED = Value(5, "m/s", exact=True)
ACCELERATION = Value(50, "m/s²", exact=True)
FREQUENCY = Value(10, "Hz", exact=True)
INERTIA_RATIO = Value(30, exact=True)
INERTIA_RATIO_TO_CHOOSE = Value(10, exact=True)
LIFE = Value(1, "year", exact=True)
HOURS_PER_WEEK = Value(40, "h/week", exact=True)  # for that life, where none are given
BELT_FORCE = Value(5000, "N", exact=True)
END_MARGIN = Value(100, "mm", exact=True)  # from the centre of the carriage to the end of the unit
OVERLOAD_TIME = Value(60, "s", exact=True)  # for which a motor may give more than its rated torque
BRIEF_OVERLOAD = Value(3, "s", exact=True)  # for which it may give its peak torque
LONGEST_LEAD = Value(
    60, "mm", exact=True
)  # of a screw: a longer travel per turn is taken for that of a pulley
# An amplifier is taken to absorb this much of what the load gives back, without a braking resistor.
BRAKING_POWER = Value(20, "W", exact=True)  # in the mean
BRAKING_ENERGY = Value(100, "J", exact=True)  # in a cycle
# A result that grows by this factor when a force lets go depends on that force.
NOTABLY_MORE = 1.25
# A result without a limit needs no confirming while it stays well within these.
AMPLE_FREQUENCY = 15  # Hz, at least
SLIGHT_PULL = 1000  # N on a fixing
SLIGHT_MOMENT = 100  # N·m on a fixing
SLIGHT_STRESS = 30  # N/mm²
SLIGHT_TWIST = 0.05  # degrees
SLIGHT_DEFLECTION = 1 / 1000  # of the span, or of a metre where there is none
