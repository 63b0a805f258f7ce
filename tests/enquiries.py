"""Enquiries to choose for, and a made-up catalogue to choose from."""

import random

from checked_cases import axis

WORKED = {
    "find": ["product", "supports", "drive"],
    "product": "SBD",
    "axis": {
        "length": "2 m", "start": "500 mm", "masses": {"load": {"mass": "20 kg", "z": "100 mm"}}, "max_deflection": "0.2 mm",
        "cycle": [item for way in (1, -1) for item in ({"move": f"{way} m", "speed": "1 m/s", "acceleration": "4 m/s²"}, {"dwell": "0.5 s"})],
    },
    "drive": {"pulley_diameter": "64 mm", "moving_mass": "2 kg", "friction": 0.02, "drag": "30 N", "inertia": "2 kg·cm²", "efficiency": "90 %", "motor": "SGM7J"},
}  # fmt: skip


def with_drive(**keys):
    return WORKED | {"drive": WORKED["drive"] | keys}


def random_catalogue(draw):
    motors, gearboxes = {}, {}
    for n in range(5):
        rated = round(0.3 * 2.2**n * draw.uniform(0.8, 1.2), 2)
        motors[f"M{n}"] = {
            "inertia": f"{rated * draw.uniform(0.3, 2):.2f} kg·cm²", "rated_torque": f"{rated} Nm", "peak_torque": f"{3 * rated:.2f} Nm",
            "rated_speed": "3000 rpm", "max_speed": "6000 rpm",
            "max_inertia_ratio": draw.choice([None, 20]), "brake_torque": f"{rated} Nm" if n != 1 else None,
            "curve": draw.choice([[], [{"speed": f"{s}000 rpm", "continuous": f"{rated * k:.2f} Nm", "peak": f"{3 * rated * k:.2f} Nm"} for s, k in ((2, 1), (6, 0.4))]]),
        }  # fmt: skip
    for ratio in (3, 5, 8, 12):
        gearboxes[f"G{ratio}"] = {"ratio": ratio, "efficiency": "94 %", "inertia": "0.1 kg·cm²", "rated_torque": f"{draw.randint(8, 40)} Nm", "peak_torque": "45 Nm"}  # fmt: skip
    return {"source": "Made up", "motors": motors, "gearboxes": gearboxes}


def random_enquiry(seed):
    draw = random.Random(seed)
    way = draw.choice([0.6, 1.4, 2.2])
    case = axis(
        {"mass": f"{draw.randint(5, 60)} kg", "z": f"{draw.randint(0, 90)} mm"},
        (way, draw.choice([0.5, 1, 2]), draw.choice([1, 3, 6])),
        "SBD",
        {"pulley_diameter": "64 mm", "drag": "20 N"},
        length=f"{way + 0.6:.1f} m",
        start="0.3 m",
        mounting=draw.choice(["horizontal", "wall", "vertical"]),
        max_deflection=f"{draw.choice([0.08, 0.2, 0.5])} mm",
        required=f"{draw.choice([200, 3000])} km",
        emergency_stop=draw.choice([None, "9 m/s2"]),
    )
    return case | {"find": WORKED["find"]}, random_catalogue(draw)
