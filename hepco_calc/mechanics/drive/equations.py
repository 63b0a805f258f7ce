"""The equations of a drive. The records compute with them, and the sheet prints them.

An equation that is built by a function has only the terms that apply, so that the sheet prints no term of zero.
"""

from collections.abc import Sequence
from enum import Enum
from functools import cache

from ...engine.equation import Equation, Source, Symbols

SYMBOLS = Symbols(
    {
        "N": "F F_x F_y F_z F_0 F_max F_h F_b F_e F_d F_u F_n",
        "N·m": "T T_p T_max T_N T_rms T_h T_hF T_b T_e T_w T_g T_gm T_ge T_gN T_gmax T_gemax T_0 T_bd T_hb T_lim",
        "kg": "m m_d",
        "kg·m²": "J_p J_g J_m J_L",
        "mm": "D p s_b d_m d_g",
        "m": "r_p s s_cyc",
        "m/s": "v v_b",
        "m/s²": "a_x a_b a_max g_x g_y g_z",
        "s": "t t_cyc t_B t_w",
        "N²·m²·s": "S S_w",
        "rpm": "n n_m n_N n_max n_gmax n_gN n_gm",
        "N³·m⁴": "S_g",
        "W": "P P_b P_bmax",
        "J": "E_b E_s E_smax",
        "%": "q_h",
        "": "eta mu i R_J R_Jmax",
    },
    printed_as={"S": "S_T"},
)


def _equation(text: str) -> Equation:
    return SYMBOLS.equation(text, Source.OURS)


PULLEY_RADIUS = _equation("r_p = D/(2*{1000})")
SCREW_RADIUS = _equation("r_p = p/(2*pi*{1000})")
BELT_POWER = _equation("P = abs(F)*v")
ONE_BELT_FORCE = _equation("F_u = (abs(F) + F_d)/2")
GEARBOX_MEAN_TORQUE = _equation("T_gm = cbrt(S_g/s_cyc)")
MOTOR_POWER = _equation("P = abs(T)*2*pi*n_m/{60}")
RMS_TORQUE = _equation("T_rms = sqrt(S/t_cyc)")
SUSTAINED_TORQUE = _equation("T_w = sqrt(S_w/t_w)")
INERTIA_RATIO = _equation("R_J = J_L/J_m")
MEAN_BRAKING_POWER = _equation("P_b = E_b/t_cyc")
TORQUE_ON_A_CURVE = _equation("T = T_1 + (T_2 - T_1)*(n - n_1)/(n_2 - n_1)")
SPEED_AT_THE_BRAKE = _equation("v_b = v + F_b*t_B/m")
BRAKE_DISTANCE = _equation("s_b = v^2/(2*a_b)*{1000}")
BRAKE_DISTANCE_WITH_DELAY = _equation("s_b = (v*t_B + v^2/(2*a_b))*{1000}")
BRAKE_DISTANCE_WITH_SPEED_GAIN = _equation("s_b = ((v + v_b)*t_B/2 + v_b^2/(2*a_b))*{1000}")


class Losses(Enum):
    """Which way the power flows through a gearbox that has losses."""

    NONE = "none"
    DRIVING = "from the motor to the load"
    BRAKING = "from the load to the motor"


def _sum_in_brackets(terms: Sequence[str]) -> str:
    return terms[0] if len(terms) == 1 else f"({' + '.join(terms)})"


def belt_force(direction: int, pressing: Sequence[str], has_drag: bool) -> Equation:
    """The force F in the belt. `pressing` names the forces on the carriage that cause friction."""
    text = "F = - F_x"
    sign = "+" if direction > 0 else "-"
    if direction and pressing:
        text += f" {sign} mu*{_sum_in_brackets([f'abs({force})' for force in pressing])}"
    if direction and has_drag:
        text += f" {sign} F_0"
    return _equation(text)


def load_on_the_carriages(count: int) -> Equation:
    """The sum F_n of so many forces that press on the carriages or pull at them."""
    return _equation("F_n = " + " + ".join(f"abs(F_{n})" for n in range(1, count + 1)))


def pulley_torque(with_inertia: bool) -> Equation:
    return _equation("T_p = F*r_p + J_p*a_x/r_p" if with_inertia else "T_p = F*r_p")


@cache
def motor_torque(has_ratio: bool, losses: Losses, rotors: tuple[str, ...], idling: int = 0) -> Equation:
    """The torque T of the motor.

    `rotors` names the inertias at its shaft that it accelerates. `idling` is the direction in which it turns a
    gearbox that has an idle torque.
    """
    times_ratio, over_ratio = ("*i", "/i") if has_ratio else ("", "")
    if losses is Losses.DRIVING:
        text = f"T = T_p/(eta{times_ratio})"
    elif losses is Losses.BRAKING:
        text = f"T = T_p*eta{over_ratio}"
    else:
        text = f"T = T_p{over_ratio}"
    if rotors:
        text += f" + {_sum_in_brackets(rotors)}*a_x{times_ratio}/r_p"
    if idling:
        text += " + T_0" if idling > 0 else " - T_0"
    return _equation(text)


@cache
def sum_of_squares(phases: int) -> Equation:
    """The sum S of torque² × time, over so many phases."""
    return _equation("S = " + " + ".join(f"T_{n}^2*t_{n}" for n in range(1, phases + 1)))


def motor_speed(has_ratio: bool) -> Equation:
    return _equation("n_m = v*i*{60}/(2*pi*r_p)" if has_ratio else "n_m = v*{60}/(2*pi*r_p)")


def mean_motor_speed(has_ratio: bool) -> Equation:
    return _equation(f"n_gm = s_cyc{'*i' if has_ratio else ''}*{{60}}/(2*pi*r_p*t_cyc)")


def holding_torque(has_ratio: bool) -> Equation:
    return _equation("T_h = abs(F_x)*r_p/i" if has_ratio else "T_h = abs(F_x)*r_p")


def holding_torque_under_forces(has_ratio: bool) -> Equation:
    return _equation("T_hF = F_x*r_p/i" if has_ratio else "T_hF = F_x*r_p")


def torque_limit_of_the_gearbox(has_ratio: bool) -> Equation:
    return _equation("T_lim = T_gmax/i" if has_ratio else "T_lim = T_gmax")


def torque_limit_of_the_belt(has_ratio: bool) -> Equation:
    return _equation("T_lim = F_max*r_p/i" if has_ratio else "T_lim = F_max*r_p")


def load_inertia(has_ratio: bool, with_pulley: bool, with_gearbox: bool) -> Equation:
    """The inertia J_L of all that the motor moves, as seen from its shaft."""
    inertia = "m*r_p^2 + J_p" if with_pulley else "m*r_p^2"
    if has_ratio:
        inertia = f"({inertia})/i^2"
    if with_gearbox:
        inertia += " + J_g"
    return _equation(f"J_L = {inertia}")


def braking_energy(mean_shares: Sequence[float]) -> Equation:
    """The sum E_b of mean power × time. Each phase gives its mean speed as a share of its top speed."""
    terms = []
    for n, share in enumerate(mean_shares, 1):
        if round(share, 9) == 1:  # at constant speed
            terms.append(f"P_{n}*t_{n}")
        elif round(share, 9) == 0.5:  # a whole ramp
            terms.append(f"P_{n}*t_{n}/2")
        else:  # a part of a ramp
            terms.append(f"P_{n}*s_{n}/v_{n}")
    return _equation(f"E_b = {' + '.join(terms)}")


@cache
def brake_energy(has_ratio: bool, torque: str, speed: str) -> Equation:
    """The work E_s of the brake: its torque times the angle that the motor turns while it slips."""
    return _equation(f"E_s = {torque}*{speed}^2{'*i' if has_ratio else ''}/(2*a_b*r_p)")


@cache
def brake_deceleration(
    torque: str,
    has_ratio: bool,
    losses: Losses,
    rotors: tuple[str, ...],
    with_pulley: bool,
    is_driven_on: bool,
) -> Equation:
    """The equation of the motor's torque, solved for the deceleration a_b.

    `torque` is the term that brakes, and the force F_b drives the load on.
    """
    loss = {Losses.NONE: "", Losses.DRIVING: "/eta", Losses.BRAKING: "*eta"}[losses]
    force = f"{torque}*i/r_p" if has_ratio else f"{torque}/r_p"
    if is_driven_on:
        force += f" - F_b{loss}"
    mass = f"(m + J_p/r_p^2){loss}" if with_pulley else f"m{loss}"
    if rotors:
        mass += f" + {_sum_in_brackets(rotors)}{'*i^2' if has_ratio else ''}/r_p^2"
    return _equation(f"a_b = ({force})/({mass})")
