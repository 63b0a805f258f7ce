"""The belt or screw, the gearbox and the motor of an axis. method.py shows the way through this package."""

from ..base.section import Section

SECTION = Section(
    __name__,
    "drive",
    register={
        "drive.force": "N",
        "drive.speed": "rpm",
        "drive.torque_peak": "N·m",
        "drive.torque_rms": "N·m",
    },
    follows=True,
)
