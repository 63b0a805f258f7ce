"""Cases and datasheets that between them reach every sentence about strokes, variants, remedies and products."""

from short_cases import GANTRY, GIVEN, changed

_BARE = changed(GIVEN, {"drive": None, "axis.max_deflection": None, "axis.supports": None})
_BEAM = {"product": "HB25", "beam": {"span": "2 m", "load": "1 kN"}}
_OTHER_PARTS = {
    "drive.motor": "1FK2104-5AF",
    "drive.gearbox": "PLE080-8",
    "axis.supports": "4",
    "product": "SBD20-80",
}
_OTHER_DUTY = {"axis.stroke": "2 m", "axis.pause": None, "axis.pace": "0.9", "axis.cycles_per_hour": "100"}
_OTHER_LIMITS = {
    "axis.required": "1 year",
    "axis.max_deflection": "1 mm",
    "axis.pair": "0.5 m",
    "axis.carriages": "0.3 m",
}

WHAT_IFS = {
    "variants": GIVEN | {
        "envelope": True,
        "variants": {
            "a": _OTHER_PARTS,
            "b": _OTHER_DUTY | _OTHER_LIMITS,
            "c": {"axis.time": None, "axis.speed": "1 m/s", "axis.acceleration": "2 m/s²"},
            "d": {"axis.masses.load.mass": "300 kg", "axis.time": "3 s"},
            "e": {"find": "product"},
        },
    },
    "beam-variants": _BEAM | {"variants": {"a": {"beam.span": "3 m", "beam.load": "2 kN"}}},
    "no-envelope": changed(GIVEN, {"envelope": True, "axis.max_deflection": "0.0001 mm"}),
    "too-quick": changed(GIVEN, {"axis.time": "1.5 s", "drive.drag": "1 Nm"}),
    "too-often": changed(GIVEN, {"axis.time": None, "axis.cycles_per_hour": "12/min"}),
    "too-soft": changed(GIVEN, {"axis.max_deflection": "0.05 mm"}),
    "too-high": changed(_BARE, {"axis.mounting": "vertical", "axis.masses.load.z": "900 mm", "axis.pair": "0.4 m"}),
    "payload": _BARE | {"find": "mass"},
    "gantry-payload": GANTRY | {"find": "mass"},
}  # fmt: skip
OWN_PRODUCTS = {
    "source": "Made up",
    "products": {
        "EX-1": {"E": "70 GPa", "Ixx": "180 cm4", "mass_per_length": "8 kg/m", "ratings": {"L1": "9 kN"}, "life_law": {"basic_life": "400 km"}},
        "EX-2": {"max_speed": "3 m/s"},
    },
}  # fmt: skip
PRODUCT_SHEETS = {
    name: {"datasheet": "product", "product": name, "catalogue": "own-products.yaml"}
    for name in ("EX-1", "EX-2", "HB25")
}
