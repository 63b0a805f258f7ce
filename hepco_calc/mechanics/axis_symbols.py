"""The symbols in the equations of an axis, each with its unit."""

from ..engine.equation import Equation, Source, Symbols

SYMBOLS = Symbols(
    {
        "N": "F_x F_y F_z F_c L_1 L_2 F_xA F_xB F_yA F_yB F_zA F_zB",
        "N·m": "M_s M M_v M_sA M_sB",
        "mm": "x y z h h_g L L_u b r r_0 s_e L_e c",
        "m": "s s_a s_c s_d s_cyc",
        "s": "t t_a t_c t_d t_m t_b t_w t_max t_cyc t_r t_p",
        "m/s": "v v_p",
        "m/s²": "g g_x g_y g_z a a_d a_e a_x a_y a_z a_pa a_pd",
        "m/s³": "j",
        "": "k",
        "kg": "m m_u m_0 m_b",
        "kg/m": "m_L Q",
        "deg": "alpha",
        "1/h": "n_h",
    }
)
equation = SYMBOLS.equation


def ours(text: str) -> Equation:
    return equation(text, Source.OURS)
