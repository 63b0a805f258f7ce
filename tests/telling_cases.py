"""Cases that reach the sentences which no example and no awkward case does. They are only set as HTML."""

import checked_cases as checked
from enquiries import WORKED, with_drive
from gantries import TWISTING as STIFF
from gantries import gantry, there_and_back
from stepped_axis import random_axis
from support import FIXTURES, beam, life, steps

SLOW = {"speed": "0.5 m/s"}
RAISED = {"mass": "100 kg", "offset": {"z": "300 mm"}}
TURNING = {
    "n": "9 rpm",
    "f": "9 Hz",
    "u": "9 1/s",
    "T": "5 Nm",
    "d": "5 cm",
    "F": "1 N",
    "L": "1 m",
    "m": "1 kg",
    "U": "1 kg·cm",
    "eta": 90,
}
TABLE = "name,product,beam.span,beam.load,Gewicht\nrow-a,HB25,2 m,1 kg,\nrow-b,HB25,2 m,,4 kg\n"
ON_THREE = {
    "length": "4 m",
    "supports": [{"at": f"{at} m", "type": "fixed"} for at in (0, 1, 4)],
    "span": None,
    "load": None,
}
MOVING = {"loads": ["8 kN"], "from": "0.1 m", "to": "0.9 m"}
AXIS = {
    "masses": {"a": {"mass": "450 kg", "y": "9 mm"}},
    "cycle": [{"move": f"{way} m", "time": "2 s"} for way in (1, -1)],
}
HELD = AXIS | {"length": "2 m", "start": "0 m", "supports": ["0.9 m", "2 m"]}
TWISTING = {"base": "SBD30-100", "J": "9 cm4", "G": "26 GPa"}

EVERY_RESULT = [checked.ONE_WAY, checked.WEAK_BRAKE, checked.LONG_HOLD]
LATE_BRAKE = checked.motor(brake_torque="1.4 Nm", brake_delay="0.1 s", overload_time="1 s")
SLOW_THEN_FAST = [{"move": "1.3 m", "speed": "1 m/s", "acceleration": "9 m/s2"}, {"move": "-0.6 m", "speed": "1.2 m/s", "acceleration": "9 m/s2"}, {"move": "-0.7 m", "time": "9 s"}]  # fmt: skip
LISTED = {"catalogue": checked.MADE_UP}
CURVED = {
    "curve": [{"speed": f"{n}00 rpm", "continuous": f"{5 - n} Nm", "peak": f"{9 - n} Nm"} for n in (1, 4)]
}
BOX = {"ratio": 4, "stop_torque": "9 Nm"}
SPREAD = checked.with_axis(checked.TWO_CARRIAGES, carriages="9 mm", mounting="wall")
EVERY_RESULT += [checked.HANGING, checked.TWO_CARRIAGES, checked.axis({"mass": "9 kg", "y": "9 mm"}, product="SBD15-60", drive={"gearbox": "G60-5"}, pair="1 m", emergency_stop="9 m/s2") | LISTED, checked.axis("9 kg", product={"base": "SBD30-100", "drive": {"max_force": "1 kN"}}, mounting="vertical")]  # fmt: skip
UNFIT = {"catalogue": (FIXTURES / "unfit-motors.yaml").as_posix()}
STANDING = gantry(
    cycle=there_and_back(x=2),
    z=None,
    y={"product": "SBD15-60"},
    emergency_stop="9 m/s2",
    cycles_per_hour=9,
    pace=1,
)
EVERY_RESULT += [STANDING, gantry(), checked.axis("9 kg", pace=1)]
S_CURVES = [{"move": "1 m", "acceleration": "0.8 m/s2", "deceleration": "2 m/s2"}, {"move": "-1 m", "acceleration": "2 m/s2", "deceleration": "0.8 m/s2"}]  # fmt: skip
# 30 kg on a 32 mm radius through a ratio of 4 is 19.2 kg·cm², or 9.6 times this rotor. Its maker allows 5.
OVER_ITS_MAKERS_INERTIA = checked.axis(
    "30 kg",
    drive={"pulley_diameter": "64 mm", "ratio": 4, "motor": {"base": "SGM7A-15A", "max_inertia_ratio": 10}},
)
RULED = {"rules": "standard"}
UPRIGHT = checked.axis("20 kg", drive={"pulley_diameter": "64 mm", "motor": "SGM7J-08A", "ratio": 5}, mounting="vertical")  # fmt: skip
BRAKED = {"pulley_diameter": "64 mm", "motor": "1FK2104-5AF", "gearbox": "PLE080-10", "stop_by": "brake"}
# With these, a search has parts of which something is in doubt. They are made up.
DOUBTFUL = {
    "source": "Made up",
    "products": {"SBD20-80": {"price": "700 EUR"}, "SBD30-100": {"price": "800 EUR", "order_code": "U-30"}},
    "motors": {
        name: {"inertia": "3 kg·cm²", "rated_torque": rated, "peak_torque": "9 Nm", "rated_speed": "3000 rpm", "brake_torque": "5 Nm", "brake_dynamic_torque": dynamic}
        for name, rated, dynamic in (("HOT-1", "1.2 Nm", "5 Nm"), ("HOT-2", "3 Nm", "5 Nm"), ("SLIP-1", "2 Nm", "1 Nm"), ("SLIP-2", "3 Nm", "5 Nm"))
    },
    "gearboxes": {"G-1": {"ratio": 10}, "G-2": {"ratio": 5, "rated_torque": "40 Nm", "peak_torque": "60 Nm", "inertia": "1 kg·cm²"}},
}  # fmt: skip
HELD_BRIEFLY = [{"move": f"{way} m", "time": "2 s", "carries": ["light"]} for way in (0.2, -0.2)] + [
    {"dwell": "0.1 s"}
]
_OF_DOUBTFUL_PARTS = [
    checked.axis("20 kg", drive={"pulley_diameter": "64 mm", "motor": name, "gearbox": gearbox}, mounting="vertical", masses={"load": "20 kg", "light": "1 kg"}, cycle=HELD_BRIEFLY)
    | {"find": "drive", "catalogue": "../doubtful.yaml"}
    for name, gearbox in (("HOT", "G-2"), ("HOT", "G-"), ("SLIP", "G-2"))
] + [checked.axis("5 kg", product="SBD", drive={"pulley_diameter": "64 mm"}) | {"find": ["product", "drive"], "rules": {"prefer": "price"}, "show_prices": True, "catalogue": "../doubtful.yaml"},
     checked.axis("5 kg") | {"show_prices": True, "catalogue": "../doubtful.yaml"}]  # fmt: skip
EVERY_RESULT += [
    checked.axis("20 kg", drive=BRAKED, mounting="vertical", emergency_stop="3 m/s2") | RULED,
    checked.BALANCED | {"drive": checked.DRIVE},
]
_CASES = [
    UPRIGHT,
    checked.with_axis(UPRIGHT, emergency_stop="3 m/s2") | {"drive": UPRIGHT["drive"] | {"motor": {"base": "SGM7J-08A", "brake_torque": "2.39 Nm"}, "stop_by": "brake"}},
    checked.axis({"mass": "9 kg", "x": "0.4 m"}, drive={"pulley_diameter": "64 mm", "motor": checked.MOTOR | {"rated_speed": "3000 rpm"}}, carriages="0.3 m") | {"find": "drive", "rules": {"name": "Ours"}},
    *(gantry(x={"supports": None}, y={"min_frequency": least}) for least in (None, "9 Hz")),
    gantry(max_displacement="0.01 mm"),
    gantry(y={"product": STIFF}, z={"product": STIFF}),
    checked.axis("2 kg", drive={"pulley_diameter": "64 mm", "motor": "SGM7A-40A", "gearbox": {"ratio": 5, "peak_torque": "1 Nm"}}),
    checked.axis("9 kg", length="1.4 m", start="0.2 m") | RULED,
    checked.axis("90 kg", product="SBD", drive={"pulley_diameter": "64 mm", "motor": "SGM7J-A5A"}, **checked.span(1.6), max_deflection="9 mm") | {"find": "product"},
    beam(span=None, load=None, length="4 m", moving=MOVING, max_deflection="1 mm", product="HDS2") | {"find": ["product", "supports"]},
    gantry(z={"drive": BRAKED}, emergency_stop="3 m/s2"),
    gantry(x={"supports": ["200 mm", "2800 mm"]}, masses={"a": "400 kg"}, cycle=there_and_back(x=2)),
    gantry("drive", x={"drive": {"pulley_diameter": "64 mm", "motor": "SGM7A"}}) | RULED,
    OVER_ITS_MAKERS_INERTIA,
    *(checked.axis("9 kg", drive=checked.DRIVE, mounting="vertical", cycle=[each | keys | {"jerk": "5 m/s3"} for each in S_CURVES]) for keys in ({"speed": "9 m/s"}, {"time": "3 s"})),
    gantry("supports", x={"supports": None}, y={"product": STIFF}, z={"product": STIFF}, max_displacement="0.6 mm"),
    gantry(z={"offset": None}, required="9 years", cycle=there_and_back(x=2), emergency_stop="9 m/s2"),
    checked.with_axis(WORKED, carriages="0.2 m", max_deflection="0.002 mm", mounting="wall") | {"drive": None},
    checked.with_axis(with_drive(motor="SGM7J-A5A", max_inertia_ratio=100), required="9000 km"),
    checked.with_axis(WORKED, supports=["0 m", "2 m"], min_frequency="900 Hz") | {"find": ["product", "drive"]},
    WORKED | {"steps": [{"name": "a", "formula": "-1", "min": 0}]},
    checked.with_axis(WORKED, max_deflection="9 mm", masses={"a": "1 kg"}) | {"steps": [{"name": "J", "formula": "drive.inertia_ratio", "max": 1}]},
    with_drive(motor={"base": "SGM7J", "brake": True}, ratio=1),
    checked.with_axis(with_drive(motor=None, stop_by="brake"), emergency_stop="9 m/s2") | UNFIT,
    {"given": {"u": "2"}, "steps": [{"name": "x", "equation": "x = u*cos(x)", "between": [0, 2]}, {"name": "y", "equation": "u = 3*y", "unit": 1}]},
    *EVERY_RESULT,
    checked.LATE_STOP,
    SPREAD,
    checked.axis("9 kg", product="SBD15-60", length="2 m") | LISTED,
    checked.axis("9 kg", (1, 2, 8), drive=checked.DRIVE | {"motor": "SGM7J-01A", "ratio": 7, "gearbox": {"ratio": 7}}, emergency_stop="9 m/s2"),
    *(checked.with_axis(checked.TALL, min_frequency=each) for each in (None, "80 Hz")),
    checked.with_axis(checked.GENTLE_STOP, emergency_stop="3 m/s2"),
    beam(load=None, min_frequency="9 Hz", max_deflection="1 mm") | {"find": "load"},
    *(checked.axis("9 kg", product="TRACK-25", weighting=each) | LISTED for each in ("time", "distance")),
    checked.axis("9 kg", (1, 2, 2), drive=checked.DRIVE | {"motor": "SGM7J-01A", "ratio": 7, "gearbox": BOX}, emergency_stop="9 m/s2"),
    checked.axis("9 kg", drive={"pulley_diameter": "64 mm", "motor": CURVED, "gearbox": {"ratio": 1}}),
    checked.axis("9 kg", drive=checked.motor(rated_torque="0.1 Nm"), move=(9, 2, 2)),
    *(case for case, *_ in checked.SLIPS),
    *(getattr(checked, name) for name in ("BALANCED", "GENTLE_STOP", "LIFTED", "SWAYING", "SMALL_UNIT", "UPSIDE_DOWN")),
    *(checked.with_axis(checked.GENTLE_STOP, **keys) for keys in ({"start": None}, {"start": None, "length": None}, {"cycle": SLOW_THEN_FAST, "start": "0.6 m"})),
    *(checked.with_axis(checked.OFF_CENTRE, max_displacement="1 mm") | {"product": each} for each in (checked.TWISTING, "SBD30-100")),
    checked.OFF_CENTRE,
    checked.with_axis(checked.OFF_CENTRE, **checked.span(1.2, 0.5), cycle=checked.PULLED["axis"]["cycle"], masses={"a": {"mass": "9 kg", "y": "9 mm", "z": "0.9 m"}}) | {"product": "SBD30-100"},
    beam(max_deflection="9 mm", load=None) | {"steps": [{"name": "a", "formula": "2"}]},
    {"steps": [{"name": "a", "formula": "2", "max": 3}, {"name": "b", "formula": "2"}]},
    checked.with_axis(checked.BALANCED, emergency_stop="9 m/s2") | {"drive": checked.DRIVE},
    checked.with_axis(checked.ONE_WAY, forces=[{"Fx": "400 N", "z": "150 mm"}]) | {"drive": checked.DRIVE},
    checked.with_axis(checked.WEAK_BRAKE, length="1.4 m", start="0.2 m") | {"drive": LATE_BRAKE},
    checked.WEAK_BRAKE | {"drive": checked.motor(brake_torque="1 Nm")},
    checked.LONG_HOLD | {"drive": checked.DRIVE},
    checked.axis("20 kg", product="SBD20-80", mounting="vertical", **checked.span(2), max_deflection="0.01 mm"),
    checked.axis("2 kg", product={"ratings": checked.RATINGS, "guide_height": "9 mm", "max_speed": "2 m/s", "max_acceleration": "1 g"}),
    life(mass="1 kg", offset={"x": "80 m"}),
    beam(checked.TUBE, min_frequency="9 Hz"),
    steps("sqrt(F/(m*L))", TURNING, unit="Hz"),
    *map(random_axis, range(8)),
    {"product": "SBD30-100XL", "axis": HELD, "drive": {"travel_per_rev": "9 mm", "motor": {"name": "M1"}}},
    {"product": "SBD15-60", "axis": HELD | {"pair": "1 mm", "moving": "body", "supports": None, "masses": {"a": {"mass": "9 kg", "x": "-1 m"}}}},
    {"product": "SBD30-100", "axis": AXIS | {"masses": {"a": "1.2 t"}, "forces": [{"Fz": "12 kN"}]}},
    {"product": "SBD30-100", "axis": AXIS | {"cycle": [move | {"carries": []} for move in AXIS["cycle"]]}},
    {"product": {"name": "Tube"}, "axis": HELD | {"mounting": "wall"}},
    {"product": TWISTING, "axis": HELD | {"max_twist": "1 deg"}},
    {"product": TWISTING, "axis": HELD | {"start": "1 m"}},
    {"product": TWISTING, "axis": AXIS | {"supports": "continuous", "max_deflection": "1 mm"}},
    beam(**ON_THREE, loads=[{"force": "500 N", "at": "2.5 m"}], moving=MOVING, self_weight="none", max_deflection="L/900"),
    beam(**ON_THREE, loads=[{"force": "-9 kN", "at": "2 m"}, {"moment": "1 Nm", "at": "1 m"}, {"uniform": "1 N/m"}]),
    beam("SBD30-100", loads=[{"force": "-9 kN", "at": "1 m"}], support="cantilever"),
    beam("SBD30-100", loads=[{"force": "2 kN", "at": "0.1 m"}], load=None) | life(mass="200 kg"),
    beam("SBD30-100", moving=MOVING) | life(mass="1 kg", motion=SLOW | {"stroke": "2 m"}),
    beam(span=None, load=None, length="4 m", moving=MOVING, max_deflection="1e-9 mm") | {"find": "supports"},
    life(**RAISED, motion={"speed": "3 m/s", "stroke": "0.5 m"}),
    life(**RAISED, motion={"speed": "2 m/s", "stroke": "2 m"}),
    life("SBD20-80", **RAISED, motion={"speed": "3 m/s", "stroke": "0.5 m"}),
    life({"base": "SBD15-60", "ratings": checked.RATINGS}, mass="1 kg", motion=SLOW | {"stroke": "2 m"}),
    {"product": {"base": "SBD15-60", "ratings": checked.RATINGS}, "axis": AXIS | {"masses": {"a": "2 t"}}},
    beam("SBD15-60"),
    life(mass="1 kg", motion=SLOW | {"stroke": "2 mm"}),
    beam({"E": "1 GPa", "Iyy": "9 cm4"}, bending="horizontal", self_weight="none"),
    beam("SBD30-100", position="0.1 m", self_weight="none") | life(mass="1 kg", mounting="inverted", forces=[{"Fz": "2 kN", "Fy": "1 kN", "x": "1 m"}]),
    beam("SBD30-100", bending="horizontal") | life(mass="1 kg"),
    beam("SBD30-100") | life(mass="1 kg", mounting="wall"),
    beam("SBD30-100") | life(mass="1 kg", mounting="vertical"),
    beam("SBD30-100", support="cantilever", load="1 kg") | life(mass="200 kg"),
    steps("F*L/2000", TURNING, unit="Nm", as_written=True, title="Torque"),
    steps("u", TURNING, unit="1/s", max="9 rpm"),
    *(steps(formula, TURNING) for formula in ("T*f", "T*u", "pi*m*d^2*n", "F*L/2000", "U/d", "0.177*T*n", "F/eta")),
]  # fmt: skip
TELLING = {f"telling-{number}": case for number, case in enumerate(_CASES)}
OF_DOUBTFUL_PARTS = {f"doubtful-{number}": case for number, case in enumerate(_OF_DOUBTFUL_PARTS)}
