"""Cases that reach the sentences which no example and no awkward case does. They are only set as HTML."""

from support import beam, life, steps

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

_CASES = [
    life(**RAISED, motion={"speed": "3 m/s", "stroke": "0.5 m"}),
    life(**RAISED, motion={"speed": "2 m/s", "stroke": "2 m"}),
    life("SBD20-80", **RAISED, motion={"speed": "3 m/s", "stroke": "0.5 m"}),
    life("SBD20-80", mass="1 kg", motion=SLOW | {"stroke": "2 m"}),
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
