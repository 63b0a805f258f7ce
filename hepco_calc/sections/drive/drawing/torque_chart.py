"""A motor's torque curves, with the points of the cycle on them."""

import math
from typing import NamedTuple

from markupsafe import Markup

from ....drawing.canvas import INK, WHITE, Canvas, Pen
from ....drawing.charts import FULL_WIDTH, axis_title, single_plot
from ....drawing.geometry import Point
from ....drawing.plot import linear_axis
from ....drawing.space import RIGHT, UP
from ....engine.message import say
from ..inputs.ratings import MotorRatings
from ..sizing import SizedDrive

_HEIGHT, _MOST_LABELS = 115, 12
_CURVE_DASHES = {"continuous": "3 2", "peak": ""}


class _Span(NamedTuple):
    """The speeds that a phase runs through, at its torque."""

    name: object
    least_speed: float
    top_speed: float
    torque: float


def _curves(motor: MotorRatings) -> dict[str, list[Point]] | None:
    """The points of both curves, if both are known. Without a curve, the torques hold up to the rated speed."""
    speeds = [speed.number for speed in motor.peak.speeds]
    if not speeds:
        if not (motor.rated_speed and motor.peak.listed and motor.continuous.listed):
            return None
        speeds = [motor.rated_speed.number]
    ratings = {"continuous": motor.continuous, "peak": motor.peak}
    return {
        name: [(speed, rating.available(speed)) for speed in (0.0, *speeds)]
        for name, rating in ratings.items()
    }


def _spans(drive: SizedDrive) -> list[_Span]:
    """The span of each phase that has a torque, and that of the hardest emergency stop."""
    duty = drive.duty
    torques = {load: torque for load, torque in duty.torques.items() if torque}
    if duty.stop_torques:
        stop = drive.nearest_to_the_curve(duty.stop_torques)
        torques[stop] = duty.stop_torques[stop]
    spans = []
    for load, torque in torques.items():
        phase, top_speed = drive.axis.phases[load], duty.gearbox.speeds[load]
        least_speed = top_speed * min(map(abs, phase.speeds)) / (load.top_speed or 1.0)
        spans.append(_Span(phase.id if phase.item else say("axis.stop"), least_speed, top_speed, abs(torque)))
    return spans


def torque_chart(pen: Pen, drive: SizedDrive) -> Markup | None:
    """The chart, or None where too little is known of the motor."""
    curves, spans = _curves(drive.motor), _spans(drive)
    if not curves:
        return None
    points = [point for curve in curves.values() for point in curve]
    points += [(span.top_speed, span.torque) for span in spans]
    x = linear_axis(0, 1.04 * max(speed for speed, _ in points), 8)
    y = linear_axis(0, 1.04 * max(torque for _, torque in points), 5)
    titles = axis_title(pen, say("chart.torque"), "N·m"), axis_title(pen, say("result.drive.speed"), "rpm")
    canvas = Canvas(pen, FULL_WIDTH, _HEIGHT)
    plot = single_plot(canvas, x, y, *titles)

    # The curves and the mean are named in the key, which leaves the frame to the names of the phases.
    sign_end, level = plot.key_entry(say("chart.at_mean_speed"), 6)
    canvas.dot((sign_end - 3, level), 2.8, WHITE, INK)
    for name, curve in curves.items():
        plot.curve(curve, INK, 0.9, _CURVE_DASHES[name])
        plot.key(say(f"chart.{name}"), _CURVE_DASHES[name], 0.9)

    labels: dict[Point, list[object]] = {}  # dots that run together share a label
    for span in spans:
        end = plot.at(span.top_speed, span.torque)
        canvas.line([plot.at(span.least_speed, span.torque), end], pen.accent, 0.7)
        canvas.dot(end, 2.4, pen.accent)
        if near := next((dot for dot in labels if math.dist(dot, end) < 5), None):
            labels[near] += [", ", span.name]
        else:
            labels[end] = [span.name]
    if len(spans) <= _MOST_LABELS:
        for dot, words in labels.items():
            plot.label(
                tuple(words), dot, [RIGHT, (1, -1), (1, 1), UP, (-1, -1), (-1, 1)], pen.accent, optional=True
            )

    canvas.dot(plot.at(drive.duty.gearbox.mean_speed, drive.duty.rms_torque), 2.8, WHITE, INK)
    return canvas.svg(say("figure.torque_curve"))
