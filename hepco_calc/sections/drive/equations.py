"""The equations of a drive. What the user left out is left out of them."""

from collections.abc import Container

from ...engine.equation import Equation, Source, Symbols
from ..axis.loads import signed_sum

SYMBOLS = Symbols(
    {
        "N": "F F_x F_y F_z F_0 F_max F_h",
        "N·m": "T T_p T_max T_N T_rms T_h T_b",
        "kg": "m m_d",
        "kg·m²": "J_p J_g J_m J_L",
        "mm": "D p",
        "m": "r_p",
        "m/s": "v",
        "m/s²": "a_x g_x g_y g_z",
        "s": "t t_cyc",
        "N²·m²·s": "S",
        "rpm": "n_m n_max",
        "W": "P",
        "": "eta mu i R_J R_Jmax",
    }
)


def ours(text: str) -> Equation:
    return SYMBOLS.equation(text, Source.OURS)


def force(known: Container[str], direction: int) -> Equation:
    """With the sums F_x, F_y and F_z on the carriage."""
    pressing = [f"abs({name})" for name in ("F_y", "F_z") if name in known]
    friction = f"mu*({' + '.join(pressing)})" if len(pressing) > 1 else f"mu*{''.join(pressing)}"
    losses = [*[friction] * bool("mu" in known and pressing), *["F_0"] * ("F_0" in known)]
    return ours(f"F = {signed_sum([(-1, 'F_x'), *((direction, loss) for loss in losses if direction)])}")


def pulley_torque(known: Container[str]) -> Equation:
    return ours("T_p = F*r_p" + " + J_p*a_x/r_p" * ("J_p" in known and "a_x" in known))


def motor_torque(known: Container[str], flow: float) -> Equation:
    """Power flows to the load while `flow` is positive, and back while it is negative."""
    ratio, load = "i" in known, "T_p/i" if "i" in known else "T_p"
    if "eta" in known and flow:
        load = f"T_p/(eta{'*i' * ratio})" if flow > 0 else f"T_p*eta{'/i' * ratio}"
    rotors = [name for name in ("J_m", "J_g") if name in known and "a_x" in known]
    inertia = f"({' + '.join(rotors)})" if len(rotors) > 1 else "".join(rotors)
    return ours(f"T = {load}" + f" + {inertia}*a_x{'*i' * ratio}/r_p" * bool(rotors))


def speed(known: Container[str]) -> Equation:
    return ours(f"n_m = v{'*i' * ('i' in known)}*{{60}}/(2*pi*r_p)")


def load_inertia(known: Container[str]) -> Equation:
    at_pulley = "m*r_p^2" + " + J_p" * ("J_p" in known)
    return ours(
        "J_L = " + (f"({at_pulley})/i^2" if "i" in known else at_pulley) + " + J_g" * ("J_g" in known)
    )


POWER = ours("P = abs(T)*2*pi*n_m/{60}")
