"""Seeded random cases. Values are drawn in SI units and written in the units asked for."""

import random

METRIC = {
    "m": ("mm", 1e-3),
    "N": ("N", 1),
    "kg": ("kg", 1),
    "m/s": ("m/s", 1),
    "m/s2": ("m/s2", 1),
    "N/m": ("N/m", 1),
}
IMPERIAL = {
    "m": ("in", 0.0254),
    "N": ("lbf", 4.4482216152605),
    "kg": ("lb", 0.45359237),
    "m/s": ("m/min", 1 / 60),
    "m/s2": ("ft/s2", 0.3048),
    "N/m": ("lbf/ft", 4.4482216152605 / 0.3048),
}


def random_case(seed, units=METRIC, decades=1.0):
    """`decades` spreads the loads and lengths that far either side of usual ones."""
    draw = random.Random(seed)

    def size(usual):
        return float(f"{usual * 10 ** draw.uniform(-decades, decades):.4g}")

    def written(value, kind):
        unit, scale = units[kind]
        return f"{value / scale:.14e} {unit}"

    def signed(usual, kind, keys):
        return {key: written(draw.choice((-1, 1)) * size(usual), kind) for key in keys if draw.random() < 0.7}

    span = size(2)
    beam = {
        "support": draw.choice(["simply-supported", "cantilever", "fixed"]),
        "span": written(span, "m"),
        "bending": draw.choice(["vertical", "horizontal"]),
        "load": [written(size(500), "N"), written(size(30), "kg")][: draw.randint(1, 2)],
        "position": draw.choice([None, written(span * draw.randint(1, 99) / 100, "m")]),
        "uniform_load": draw.choice([None, written(size(100), "N/m")]),
        "self_weight": draw.choice(["published", "distributed", "none"]),
        "max_deflection": draw.choice(["L/750", written(size(0.002), "m")]),
    }
    life = {
        "mounting": draw.choice(["horizontal", "inverted", "wall", "vertical"]),
        "mass": written(size(20), "kg"),
        "offset": signed(0.05, "m", "xyz"),
        "forces": [
            {"Fz": written(-size(50), "N")} | signed(50, "N", ("Fx", "Fy")) | signed(0.05, "m", "xyz")
            for _ in range(draw.randint(0, 2))
        ],
        "motion": {
            "stroke": written(size(1), "m"),
            "speed": written(size(1), "m/s"),
            "acceleration": written(size(3), "m/s2"),
            "deceleration": draw.choice([None, written(size(3), "m/s2")]),
        },
        "fv": draw.choice([1, 1.5, 2, 3.5]),
        "duty": f"{draw.randint(1, 100)} %",
        "hours_per_week": draw.randint(1, 168),
        "weighting": draw.choice(["time", "distance"]),
        "required": draw.choice(["5 years", "20000 h", "10000 km", "300 weeks"]),
    }
    product = {
        "base": "SBD30-100",
        "y_vertical": "50 mm",
        "y_horizontal": "60 mm",
        "allowable_stress": "90 MPa",
    }
    return {"product": product, "beam": beam, "life": life}


def random_beam(seed, moving=False, most=5):
    """A case for HB25, and the same as plain numbers in mm and N."""
    draw = random.Random(seed)
    length = draw.randrange(2000, 8001, 200)

    def places(count):
        return sorted(draw.sample(range(0, length + 1, 100), count))

    def size(usual):
        return draw.choice([1, 1, 1, -1]) * draw.randint(usual // 10, usual)

    at = places(draw.randint(1, most))
    supports = {place: len(at) == 1 or draw.random() < 0.25 for place in at}
    model = {
        "length": length,
        "supports": supports,
        "forces": [(place, size(5000)) for place in places(draw.randint(0, most))],
        "couples": [(place, 1000 * size(900)) for place in places(draw.randint(0, 2))],
        "lines": [(*places(2), size(30) / 10) for _ in range(draw.randint(0, 2))],
        "moving": [
            (offset, size(6000)) for offset in [0, *draw.sample([-300, 150, 250, 700], draw.randint(0, 3))]
        ]
        * moving,
    }
    loads = [{"force": f"{force} N", "at": f"{place} mm"} for place, force in model["forces"]]
    loads += [{"moment": f"{couple} N·mm", "at": f"{place} mm"} for place, couple in model["couples"]]
    loads += [
        {"uniform": f"{line} N/mm", "from": f"{start} mm", "to": f"{end} mm"}
        for start, end, line in model["lines"]
    ]
    beam = {
        "length": f"{length} mm",
        "supports": [
            {"at": f"{place} mm", "type": "fixed"} if fixed else f"{place} mm"
            for place, fixed in supports.items()
        ],
        "loads": loads,
        "moving": {
            "loads": [{"force": f"{force} N", "offset": f"{offset} mm"} for offset, force in model["moving"]]
        }
        if moving
        else None,
        "max_deflection": "L/1000",
    }
    return {"product": "HB25", "beam": beam}, model
