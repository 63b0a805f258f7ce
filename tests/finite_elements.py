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


class Mesh:
    """Cubic beam elements in dense matrices, for slopes and frequencies, which anaStruct does not give. SI units."""

    def __init__(self, length, stiffness, supports, places=()):
        marks = np.round([0, length, *supports, *places], 7)
        grid = [x for x in np.linspace(0, length, 41) if min(abs(marks - x)) > length / 200]
        self.nodes = sorted({*marks, *grid})
        self.K = np.zeros((2 * len(self.nodes),) * 2)
        for n, h in enumerate(np.diff(self.nodes)):
            own = [[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]
            self.K[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += (
                stiffness / h**3 * np.outer(*[[1, h, 1, h]] * 2) * own
            )
        self.held = [self.row(at) + turn for at, fixed in supports.items() for turn in range(1 + fixed)]
        self.free = [row for row in range(len(self.K)) if row not in self.held]

    def row(self, at):
        return 2 * self.nodes.index(np.round(at, 7))

    def bent(self, at, force, couple, line):
        """The deflection and slope under the load, and what each support then takes."""
        loads, moved = np.zeros(len(self.K)), np.zeros(len(self.K))
        loads[self.row(at) : self.row(at) + 2] = force, couple
        for n, h in enumerate(np.diff(self.nodes)):
            loads[2 * n : 2 * n + 4] += line * h / 2 * np.array([1, h / 6, 1, -h / 6])
        moved[self.free] = np.linalg.solve(self.K[np.ix_(self.free, self.free)], loads[self.free])
        taken = loads - self.K @ moved
        return *moved[self.row(at) : self.row(at) + 2], [
            taken[row] for row in sorted(self.held) if row % 2 == 0
        ]

    def frequency(self, line, points=()):
        """With the mass lumped at the nodes, unlike the product. `line` gives the mass per metre at a place."""
        masses = np.zeros(len(self.K))
        for n, (start, end) in enumerate(itertools.pairwise(self.nodes)):
            masses[[2 * n, 2 * n + 2]] += line((start + end) / 2) * (end - start) / 2
        for at, mass in points:
            masses[self.row(at)] += mass
        flexibility = np.linalg.inv(self.K[np.ix_(self.free, self.free)])
        return 1 / np.sqrt(max(np.linalg.eigvals(flexibility * masses[self.free]).real)) / (2 * np.pi)
