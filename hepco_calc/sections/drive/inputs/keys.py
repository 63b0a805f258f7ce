"""The keys under `drive`."""

from typing import Annotated, ClassVar

from pydantic import PrivateAttr

from ....reading import fields as f
from ....reading.fields import Model, choice, key
from ...base import drive_values as v
from ...base.inputs import CaseKeys
from .parts import Efficiency, Gearbox, Motor


class Drive(Model):
    rare: ClassVar[tuple[str, ...]] = (
        "travel_per_rev",
        "gearbox",
        "gearbox_inertia",
        "max_force",
        "max_inertia_ratio",
        "stop_by",
    )
    pulley_diameter: f.Length | None = key("The pitch diameter of the pulley.")
    travel_per_rev: v.Lead | None = key("In place of the diameter; it also serves a screw.")
    ratio: v.Ratio | None = key("Of the gearbox, such as 5. Default: 1.")
    efficiency: Efficiency | None = key("From motor to pulley, such as 90 %.")
    moving_mass: f.Mass | None = key("Of the carriage and belt. It loads only the drive.")
    friction: v.Friction | None = key("The coefficient of the guide, such as 0.02.")
    drag: v.DragOrTorque | None = key(
        "A force of seals and belt against the motion, or its torque at the pulley."
    )
    inertia: v.Inertia | None = key("Of the pulleys or screw and the coupling, at the pulley shaft.")
    motor: Motor | None = key("A motor of the catalogue, or its figures. To choose one, how its name begins.")
    gearbox: Gearbox | None = key("A gearbox of the catalogue, or its figures.")
    gearbox_inertia: v.Inertia | None = key("At the motor shaft.")
    max_force: f.ForceRating | None = key("The limit of the belt or screw.")
    max_inertia_ratio: v.Ratio | None = key("The limit for the load inertia over that of the motor.")
    stop_by: Annotated[str, choice("motor", "brake")] | None = key(
        "What makes the emergency stop. Default: the motor."
    )

    _sought: tuple[str, ...] = PrivateAttr(())  # the keys that a search filled in


class DriveKeys(CaseKeys):
    drive: Drive | None = key("The drive of an axis.")
