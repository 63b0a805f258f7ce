"""The equations of a drive. What the user left out is left out of them."""

from collections.abc import Container

from ...engine.equation import Equation, Source, Symbols
from ...mechanics.carriage_loads import signed_sum

SYMBOLS = Symbols(
    {
        "N": "F F_x F_y F_z F_0 F_max F_h F_b F_e F_d F_u",
        "N·m": "T T_p T_max T_N T_rms T_h T_hF T_b T_e T_w T_g T_gm T_ge T_gN T_gmax T_gemax",
        "kg": "m m_d",
        "kg·m²": "J_p J_g J_m J_L",
        "mm": "D p s_b",
        "m": "r_p s s_cyc",
        "m/s": "v v_b",
        "m/s²": "a_x a_b g_x g_y g_z",
        "s": "t t_cyc t_B t_w",
        "N²·m²·s": "S S_w",
        "rpm": "n n_m n_N n_max n_gmax",
        "N³·m⁴": "S_g",
        "W": "P P_b P_bmax",
        "J": "E_b",
        "": "eta mu i R_J R_Jmax",
    },
    printed_as={"S": "S_T"},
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


def brake_deceleration(known: Container[str], to_the_motor: bool) -> Equation:
    """The motor torque solved for the deceleration. F_b drives the load on."""
    ratio = "*i" * ("i" in known)
    loss = ("*eta" if to_the_motor else "/eta") * ("eta" in known)
    load = "(m + J_p/r_p^2)" if "J_p" in known else "m"
    rotors = [name for name in ("J_m", "J_g") if name in known]
    turning = f"({' + '.join(rotors)})" if len(rotors) > 1 else "".join(rotors)
    inertia = load + loss + f" + {turning}{ratio and '*i^2'}/r_p^2" * bool(rotors)
    return ours(f"a_b = (T_b{ratio}/r_p{f' - F_b{loss}' * ('F_b' in known)})/({inertia})")


def brake_distance(known: Container[str]) -> Equation:
    """Until the brake engages, the load runs on; v_b is its speed by then, if that has grown."""
    if "v_b" in known:
        return ours("s_b = ((v + v_b)*t_B/2 + v_b^2/(2*a_b))*{1000}")
    return ours("s_b = (v*t_B + v^2/(2*a_b))*{1000}" if "t_B" in known else "s_b = v^2/(2*a_b)*{1000}")


POWER = ours("P = abs(T)*2*pi*n_m/{60}")
BELT_POWER = ours("P = abs(F)*v")
