"""How a beam is read, solved and sized."""

from decimal import Decimal

from ...engine.message import unassessed
from ..base.method import Method, Task, Unknown
from .inputs import BeamKeys, PointLoad
from .rules import problems
from .solution import BeamSolution
from .solve import solve_beam


def _solve(case: BeamKeys, task: Task) -> BeamSolution:
    assert case.beam and task.product
    return solve_beam(task.sheet, case.beam, task.product, case.find)


METHOD = Method(
    BeamKeys,
    problems,
    _solve,
    absent=tuple(unassessed(f"beam.{name}", "no_beam") for name in ("deflection", "stress", "torsion")),
    loads={"beam.load": 0, "beam.uniform_load": 0.5},
    limit="beam.max_deflection",
    unknowns={
        "span": Unknown("L", "mm", Decimal(1), 10**6, bounds=lambda beam: (beam.position, beam.length)),
        "load": Unknown(
            "W", "N", Decimal(1), 10**9, lambda load: (PointLoad.model_construct(name=None, value=load),)
        ),
    },
    datasheets={"sbd-beam-deflection": "SBD", "hds2-beam-deflection": "HDS2"},
)
