"""Valid cases and catalogues with keys dropped or figures set to zero at random. Every figure in the catalogue is made up."""

import copy
import random
import re

import yaml
from enquiries import random_catalogue
from support import CASES

EXAMPLES = sorted(path.stem for path in CASES.glob("*.yaml"))
_DRIVE = {"pulley_diameter": "64 mm", "moving_mass": "2 kg", "friction": 0.02, "drag": "20 N", "inertia": "1 kg·cm²", "max_force": "1500 N"}  # fmt: skip
_UNIT = {
    "dead_length": "400 mm", "max_speed": "4 m/s", "max_acceleration": "30 m/s²", "y_vertical": "45 mm", "y_horizontal": "40 mm",
    "allowable_stress": "90 MPa", "J": "60 cm⁴", "G": "26 GPa", "drive": _DRIVE,
}  # fmt: skip
_EXTRA_AXIS_KEYS = {"emergency_stop": "8 m/s²", "max_displacement": "2 mm", "min_frequency": "12 Hz", "max_deflection": "0.6 mm", "pair": "500 mm", "carriages": "300 mm", "mounting": "vertical"}  # fmt: skip
_STROKE_KEYS = {"speed": "1.6 m/s", "cycles_per_hour": "9/min", "ramp": "0.4 s", "length": "3.3 m"}


def _read(path):
    return yaml.safe_load(path.read_text(encoding="utf-8"))


def _places(node, path=()):
    items = node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ()
    for key, own in items:
        if key not in ("title", "name", "notes", "document", "source"):
            yield (*path, key)
            yield from _places(own, (*path, key))


def _spoil(data, draw, changes):
    """In place. One change in five sets a figure to zero, and the others drop a key or an item."""
    for _ in range(changes):
        if not (places := list(_places(data))):
            return
        *above, key = draw.choice(places)
        node = data
        for part in above:
            node = node[part]
        if draw.random() < 0.2 and isinstance(node[key], str):
            node[key] = re.sub(r"^-?[\d.]+", "0", node[key])
        else:
            del node[key]


def full_catalogue(draw):
    catalogue = random_catalogue(draw)
    shipped = _read(CASES / "catalogues" / "made-up.yaml")
    for kind in ("motors", "gearboxes"):
        catalogue[kind] |= shipped[kind]
    products = {name: copy.deepcopy(_UNIT) for name in ("SBD20-80", "SBD30-100")}
    products["SBD20-80"]["guide_height"] = "48 mm"
    return catalogue | {"products": shipped["products"] | products}


def _seek_parts(case, draw):
    case["find"] = finds = draw.sample(["product", "supports", "drive"], draw.randint(1, 3))
    axes = (
        [case["gantry"][letter] for letter in "xyz" if letter in case["gantry"]]
        if "gantry" in case
        else [case]
    )
    for own in axes:
        keys = own.get("axis", own)
        if "product" in finds:
            own["product"] = "SBD"
        if "supports" in finds:
            keys.pop("supports", None)
            keys.setdefault("max_deflection", "0.5 mm")
        if "drive" in finds:
            own["drive"] = {
                key: value
                for key, value in own.get("drive", {}).items()
                if key not in ("motor", "gearbox", "ratio")
            }
        if draw.random() < 0.4:
            keys.pop("length", None), keys.pop("start", None)


def incomplete(seed):
    """A case and its catalogue."""
    draw = random.Random(seed)
    case, catalogue = _read(CASES / f"{EXAMPLES[seed % len(EXAMPLES)]}.yaml"), full_catalogue(draw)
    case.pop("catalogue", None)
    if "axis" in case:
        case["axis"] |= draw.sample(sorted(_EXTRA_AXIS_KEYS.items()), draw.randint(0, 2))
    if "gantry" in case and draw.random() < 0.5:
        still = draw.choice("xyz")
        for item in case["gantry"]["cycle"]:
            item.get("move", {}).pop(still, None)
        case["gantry"]["cycle"] = [item for item in case["gantry"]["cycle"] if item.get("move") != {}]
    if case.keys() & {"axis", "gantry"} and draw.random() < 0.5:
        _seek_parts(case, draw)
    if "stroke" in case.get("axis", {}):
        case["axis"] |= draw.sample(sorted(_STROKE_KEYS.items()), draw.randint(0, 2))
        case |= {"envelope": True, "variants": {"Later": {"axis.masses.load.mass": "60 kg"}}}
    _spoil(case, draw, draw.randint(0, 3))
    _spoil(catalogue["products"], draw, draw.choice([0, 4, 12, 30]))
    for kind in ("motors", "gearboxes"):
        _spoil(catalogue[kind], draw, draw.choice([0, 1, 4, 12]))
    return case, catalogue
