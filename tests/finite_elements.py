"""Any beam in anaStruct, a finite-element solver. Lengths are in mm and forces in N."""

import itertools

import numpy as np
from anastruct import SystemElements


def analysed(length, stiffness, supports, forces=(), couples=(), lines=(), places=()):
    """The deflection and moment at each node by its place, and the reactions. `supports` maps a place to its being fixed."""
    marks = [
        0,
        length,
        *supports,
        *places,
        *(at for at, _ in (*forces, *couples)),
        *(at for *ends, _ in lines for at in ends),
    ]
    nodes = sorted({round(at, 6) for at in marks})
    if not any(load[-1] for load in (*forces, *couples, *lines)):  # which anaStruct refuses
        return dict.fromkeys(nodes, 0.0), 0.0, [0.0] * len(supports)
    system = SystemElements(EI=stiffness / 1e6, EA=1e12, mesh=40)
    for start, end in itertools.pairwise(nodes):
        system.add_element([[start / 1000, 0], [end / 1000, 0]])

    def node(at):
        return nodes.index(round(at, 6)) + 1

    for at, fixed in supports.items():
        (system.add_support_fixed if fixed else system.add_support_hinged)(node(at))
    for apply, loads in (
        (lambda n, size: system.point_load(n, Fy=-size), forces),
        (lambda n, size: system.moment_load(n, Tz=-size / 1000), couples),
    ):
        for at in {at for at, _ in loads}:
            apply(node(at), sum(size for place, size in loads if place == at))
    for element, (start, end) in enumerate(itertools.pairwise(nodes), 1):
        if line := sum(size for low, high, size in lines if low < (start + end) / 2 < high):
            system.q_load(-1000 * line, element)
    system.solve()
    deflections = {at: 1000 * system.get_node_displacements(node(at))["uy"] for at in nodes}
    moment = max(np.abs(each["M"]).max() for each in system.get_element_results(verbose=True))
    reactions = [-system.reaction_forces[node(at)].Fy for at in sorted(supports)]
    return deflections, moment, reactions
