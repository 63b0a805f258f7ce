"""Cases that strain the layout, and between them reach every sentence in the language files."""

from support import beam, life, steps

CUSTOMER = "Müller & Søn <Łódź>"
TITLE = ("Transfer axis <b>between</b> the infeed & the wrapper, with a very long name indeed; " * 3)[:200]
MOVING = {"stroke": "2 m", "speed": "1 m/s", "acceleration": "2 m/s2"}
FORCES = [
    {"Fx": "30 lbf", "Fy": "-20 N", "Fz": "-50 N", "x": f"{n}0 mm", "y": "-15 mm", "z": "25 mm"}
    for n in range(1, 9)
]
LONG_SUM = " + ".join(f"(a*{n}.5 - b)^2" for n in range(14))
SBD_WITH_STRESS = {"base": "SBD30-100", "y_vertical": "50 mm", "E": "68 MPa"}


def phases(count, *keys):
    return [
        {
            "L1": f"{200 + 37 * n} N",
            "L2": f"{n % 3 * 90} N",
            "Ms": f"{n + 3} lbf-ft",
            "M": f"{n % 7}.5 Nm",
            "Mv": "2 Nm",
        }
        | {
            key: value
            for key, value in (("time", f"0.{n % 9 + 1} s"), ("distance", f"{n % 4 + 1}0 cm"))
            if key in keys
        }
        for n in range(count)
    ]


AWKWARD = {
    "long-texts": beam("SBD30-100", load="100 kg", max_deflection="0.9 mm")
    | {
        "title": TITLE,
        "notes": "\n\n".join(
            f"Note {n}: <script>alert(1)</script> {{{{ 7*7 }}}} " + "and so on, " * 40 for n in range(14)
        ),
        "carriage": "long",
        "cleanroom": True,
        "document": {
            "number": "N" * 60,
            "revision": '"}</style>',
            "customer": CUSTOMER,
            "project": "x" * 300,
            "approved_by": "Quality",
        },
    },
    "forty-phases": life(
        phases=phases(40, "time", "distance"), duty="50 %", hours_per_week=40, required="6 months"
    ),
    "by-distance": life(phases=phases(8, "distance"), weighting="distance", duty="50 %"),
    "five-states": life(
        mounting="vertical",
        mass="60 kg",
        offset={"x": "-40 mm", "y": "-3.5 m", "z": "-200 mm"},
        forces=FORCES,
        motion=MOVING | {"deceleration": "5 m/s2"},
        fv=1,
    ),
    "triangle": life(
        mounting="inverted",
        mass="30 kg",
        offset={"z": "80 mm"},
        motion={"stroke": "0.2 m", "speed": "2 m/s", "acceleration": "4 m/s2"},
    ),
    "weighting-decides": life(
        mass="50 kg",
        offset={"z": "150 mm"},
        motion={"stroke": "4 m", "speed": "2 m/s", "acceleration": "2 m/s2"},
        fv=3,
        weighting="distance",
        required="60000 km",
    ),
    "unloaded": life(
        mass="0 kg", motion={"speed": "30 m/s"}, duty="1 %", hours_per_week=1, required="1 week"
    ),
    "hanging": life(mounting="vertical", mass="0.001 kg"),
    "too-long": beam(
        SBD_WITH_STRESS, support="cantilever", span="7 m", position="10 mm", self_weight="distributed"
    ),
    "short": beam(
        {"E": "30e6 psi", "Iyy": "2 in4", "mass_per_length": "4 lb/ft"},
        span="100 mm",
        bending="horizontal",
        support="fixed",
        load=["20 lb"] * 30,
    ),
    "zero-shear": beam(span="6 m", position="5.9 m", uniform_load="2 kN/m", max_deflection="L/1000"),
    "no-product": life("SBD", mass="300 kg", mounting="wall") | {"find": "product"},
    "no-load": beam(span="6 m", load=None, max_deflection="0.1 mm") | {"find": "load"},
    "unit-length": beam("SBD20-80", span=None, length="1 m", max_deflection="9 mm") | {"find": "span"},
    "beam-and-life": beam("SBD20-80") | life("SBD20-80", mass="5 kg") | steps("beam.deflection/beam.span"),
    "on-support": beam("HB25C", span="6 m", position="0 mm", bending="horizontal", max_deflection="4 mm"),
    "own-section": beam({"E": "210 GPa", "Ixx": "120 cm4", "mass_per_length": "7 kg/m"}, span="2.4 mm"),
    "offsetting-mass": beam("SBD30-100", load="1 kg")
    | life(forces=[{"Fz": "981 N"}], motion=MOVING | {"stroke": "7 m"}, required="3e5 km")
    | {"find": "mass"},
    "narrow-range": life(forces=[{"Fz": "981 N"}], required="5e10 km") | {"find": "mass"},
    "other-span": beam("SBD20-80", span=None, max_deflection="L/1000") | {"find": "span"},
    "doubtful-formulas": steps(
        "sin(a)*v/R", {"a": 30, "v": "1 m/s", "R": "9 mm", "p": "5 mm/rev"}, unit="rpm"
    ),
    "formulas": {
        "given": {"a": -1.5e-7, "b": 3e12, "n": "90 rpm", "Delta_theta1": "2 deg"},
        "steps": [
            {"name": "long", "formula": f"sqrt(({LONG_SUM})/(1 + b))"},
            {"name": "nested", "formula": "cbrt(abs((a/b)^3/(1 + 1/(2 + a/b)))) + max(a/2, sin(1))^(1/3)"},
            {"name": "omega", "formula": "-2*pi*n", "unit": "rad/s", "max": "1 rad/s"},
            {"name": "phi", "formula": "Delta_theta1*2", "unit": "deg", "min": "5 deg"},
        ],
    },
}
