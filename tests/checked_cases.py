"""Designs that a checking engineer would send back, to test with and to reach every sentence about them."""

from support import CASES, beam, life

DRIVE = {"pulley_diameter": "64 mm", "ratio": 5}
MOTOR = {"inertia": "1.5 kg·cm²", "rated_torque": "1.3 Nm", "peak_torque": "3.9 Nm"}
TWISTING = {"base": "SBD30-100", "J": "1e6 mm4", "G": "26 GPa"}
TUBE = {"E": "210 GPa", "Ixx": "1200000 mm4", "y_vertical": "40 mm", "mass_per_length": "7 kg/m"}
RATINGS = {"L1": "30 kN", "L2": "30 kN", "Ms": "300 Nm", "M": "400 Nm", "Mv": "400 Nm"}


def axis(mass, move=(1, 1, 2), product="SBD30-100", drive=None, **keys):
    """Out and back over so many m, at so many m/s and m/s², with a dwell of 1 s at each end."""
    way, speed, rate = move
    cycle = [
        item
        for sign in (1, -1)
        for item in ({"move": f"{sign * way} m", "speed": f"{speed} m/s", "acceleration": f"{rate} m/s2"}, {"dwell": "1 s"})
    ]  # fmt: skip
    return {"product": product, "axis": {"masses": {"load": mass}, "cycle": cycle} | keys, "drive": drive}


def span(metres, start=0.3):
    return {"length": f"{metres} m", "supports": ["0 m", f"{metres} m"], "start": f"{start} m"}


def motor(**keys):
    return DRIVE | {"motor": MOTOR | keys}


def with_axis(case, **keys):
    return case | {"axis": case["axis"] | keys}


PULLED = axis(
    {"mass": "12 kg", "z": "300 mm"},
    (0.4, 1, 2),
    length="1 m",
    supports=["200 mm", "800 mm"],
    start="300 mm",
    emergency_stop="30 m/s2",
)
HARD_STOP = axis("40 kg", drive=motor(), emergency_stop="30 m/s2")
WEAK_BRAKE = axis(
    "20 kg",
    (1, 1, 1),
    drive=motor(rated_torque="2 Nm", brake_torque="1.4 Nm"),
    mounting="vertical",
    emergency_stop="5 m/s2",
)
BALANCED = axis(
    "100 kg",
    drive=DRIVE | {"moving_mass": "2 kg", "motor": {"brake_torque": "1.3 Nm"}},
    mounting="vertical",
    forces=[{"Fx": "1000 N"}],
)
LONG_HOLD = axis("10 kg", drive=motor())
LONG_HOLD["axis"]["cycle"][1::2] = [{"dwell": "600 s", "forces": [{"Fx": "315 N"}]}, {"dwell": "1200 s"}]
GENTLE_STOP = axis("10 kg", (1.4, 2, 5), length="2 m", start="300 mm", emergency_stop="0.5 m/s2")
LIFTED = axis("80 kg", **span(2, 0.5), forces=[{"Fz": "800 N"}], max_deflection="0.5 mm")
OFF_CENTRE = axis({"mass": "10 kg", "y": "700 mm"}, (2, 1, 2), TWISTING, **span(3, 0.5))
SWAYING = axis("150 kg", (5, 1, 2), **span(6, 0.5))
SMALL_UNIT = axis({"mass": "25 kg", "z": "100 mm"}, (1, 2, 5), "SBD20-80")
UPSIDE_DOWN = axis(
    {"mass": "60 kg", "z": "-120 mm"}, (1, 2, 8), mounting="inverted", hours_per_week=80, required="5 years"
)
# Out empty and fast, back slowly with the part, which only a stop on the way out would tip.
ONE_WAY = axis(
    "5 kg",
    product={
        "base": "SBD30-100",
        "y_vertical": "50 mm",
        "y_horizontal": "50 mm",
        "allowable_stress": "90 MPa",
    },
    drive=motor() | {"max_force": "800 N"},
    mounting="vertical",
    **span(2),
    emergency_stop="10 m/s2",
)
ONE_WAY["axis"]["masses"]["part"] = {"mass": "40 kg", "z": "150 mm"}
ONE_WAY["axis"]["cycle"][2]["carries"] = ["load"]

# Each with the warning that it gets, and the value that this names.
SLIPS = [
    (axis("1 kg", (4, 15, 50.0001)), "life.odd_acceleration", "0.0500 m/s²"),
    (axis("1 kg", (4, 15, 150)), "life.odd_speed", "0.250 m/s"),
    (life(mass="1 kg", motion={"speed": "1500 m/s"}), "life.odd_speed", "1.50 m/s"),
    (axis("5 kg", length="1 m", start="0 m"), "axis.no_margin", "1200 mm"),
    (axis("5 kg", length="1 m"), "axis.no_margin", "1200 mm"),
    (axis("300 kg", (1, 2, 50), drive=DRIVE), "drive.high_force", "15 000 N"),
    (axis("300 kg", (1, 2, 50)), "drive.high_force", "15 000 N"),
    (axis("50 kg", drive=motor() | {"ratio": 1}), "drive.high_inertia", "341"),
    (axis("5 kg", drive=DRIVE | {"pulley_diameter": "0.064 mm"}), "drive.odd_pulley", "64.0 mm"),
    (axis({"mass": "60 kg", "z": "150 mm"}, (1, 2, 9), hours_per_week=120), "life.short", "weeks"),
    (life(mass="900 kg", motion={"speed": "1 m/s"}), "life.short", "40 h/week"),
    (beam(TUBE | {"Ixx": "1200000 cm4"}), "product.odd_section", "for 1 200 000 mm⁴"),
    (beam(TUBE | {"y_vertical": "4 mm"}), "product.odd_section", "for 40.0 mm"),
    (beam(TUBE | {"y_vertical": "0.04 mm"}), "product.odd_section", "for 40.0 mm"),
    (beam(TUBE | {"mass_per_length": "7 g/m"}), "product.odd_section", "for 7.00 kg/m"),
    (beam(TUBE | {"Ixx": "1200000 cm4", "y_vertical": None}), "product.odd_section", "for 1 200 000 mm⁴"),
    (beam(TUBE | {"allowable_stress": "160 GPa"}), "product.odd_strength", "for 160 N/mm²"),
    (beam(TUBE | {"E": "210 MPa"}), "beam.odd_modulus", "210 000 N/mm²"),
    (axis("5 kg", product=TWISTING | {"J": "1e6 cm4"}), "product.odd_torsion_constant", "for 1 000 000 mm⁴"),
    (axis("5 kg", product=TWISTING | {"G": "26000 GPa"}), "product.odd_shear_modulus", "for 26 000 N/mm²"),
    (axis("5 kg", product={"base": "SBD20-80", "guide_height": "0.05 mm"}), "product.odd_small", "for 50.0 mm"),
    (life({"base": "SBD15-60", "ratings": {"L1": "9 kN", "Ms": "60 kNm"}}, mass="5 kg"), "product.odd_rating", "for 60.0 N·m"),
    (axis({"mass": "5 kg", "z": "0.3 mm"}), "life.tiny_offset", "300 mm"),
    (life(mass="5 kg", offset={"y": "0.3 mm"}), "life.tiny_offset", "300 mm"),
    (life(mass="5 kg", offset={"z": "-80 mm"}), "life.wrong_side", "+80 mm"),
    (axis({"mass": "5 kg", "z": "-80 mm"}, product="HB25"), "life.wrong_side", "+80 mm"),
    (beam(max_deflection="0.5 m"), "beam.lax_limit", "0.500 mm"),
    (axis("5 kg", **span(2), max_displacement="0.5 m"), "beam.lax_limit", "0.500 mm"),
    (life({"base": "HB25", "ratings": RATINGS}, mass="50 kg"), "life.v_wheels", "V wheels"),
    (axis("50 kg", product={"base": "HB25", "ratings": RATINGS, "guide_height": "40 mm"}), "life.v_wheels", "V wheels"),
]  # fmt: skip

MADE_UP = (CASES / "catalogues" / "made-up.yaml").as_posix()
TALL = axis({"mass": "30 kg", "z": "700 mm"}, (0.4, 1, 1), **span(1))
HANGING = axis("10 kg", (1, 1, 1), drive=motor(brake_torque="1.4 Nm"), mounting="vertical")
HANGING["axis"]["cycle"][1]["forces"] = [{"Fx": "-200 N"}]
LATE_STOP = axis(
    "10 kg",
    (1, 2, 8),
    drive=motor(brake_torque="2 Nm", brake_delay="0.3 s") | {"stop_by": "brake", "efficiency": "90 %"},
    length="1.4 m",
    start="0.2 m",
    emergency_stop="8 m/s2",
)
TWO_CARRIAGES = axis(
    {"mass": "60 kg", "x": "150 mm", "y": "40 mm", "z": "200 mm"},
    (1, 1, 4),
    TWISTING,
    **span(2, 0.5),
    carriages="400 mm",
)
