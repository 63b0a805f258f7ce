"""Enquiries in the customer's words. The pulleys are made up."""

import copy

import yaml

ENQUIRY = yaml.safe_load("""
rules: standard
find: [product, supports, drive]
product: SBD
axis:
  masses: {load: {mass: 30 kg, z: 80 mm}}
  stroke: 2.5 m
  time: 2 s
  pause: 1 s
  hours_per_week: 40
  required: 5 years
  max_deflection: 0.5 mm
drive: {pulley_diameter: 64 mm}
""")
GIVEN = ENQUIRY | {
    "find": None,
    "product": "SBD30-100",
    "axis": ENQUIRY["axis"] | {"supports": 3},
    "drive": {"pulley_diameter": "64 mm", "motor": "1FK2104-5AK", "gearbox": "PLE080-10"},
}
GANTRY = yaml.safe_load("""
rules: standard
gantry:
  x: {product: SBD30-100, stroke: 1.6 m, pair: ends, supports: 3}
  y: {product: SBD30-100, stroke: 0.9 m, mounting: wall}
  z: {product: SBD30-100, stroke: 0.1 m}
  masses: {load: {mass: 5 kg, z: -60 mm}}
  pause: 0.25 s
  cycles_per_hour: 10/min
""")


def changed(case, edits):
    """With values at dotted paths, whose lists count from one. None removes a key."""
    case = copy.deepcopy(case)
    for path, value in edits.items():
        *parents, key = (int(part) - 1 if part.isdigit() else part for part in path.split("."))
        node = case
        for parent in parents:
            node = node[parent] if isinstance(parent, int) else node.setdefault(parent, {})
        if value is None:
            node.pop(key, None)
        else:
            node[key] = value
    return case


def moving(**keys):
    """A bare unit that takes 10 kg over 2 m."""
    return {"product": "SBD30-100", "axis": {"masses": {"load": "10 kg"}, "stroke": "2 m"} | keys}
