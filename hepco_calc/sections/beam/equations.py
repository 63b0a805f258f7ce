"""The equations of a slender beam, for each way of supporting it.

The point load W stands a from the left or fixed end and b from the other. Q is the own mass per
length, q the uniform load, and p the two together. x runs from the left or fixed end.
"""

from dataclasses import dataclass

from ...engine.equation import Equation, Source, Symbols

SYMBOLS = Symbols(
    {
        "mm": "L L_u L_d a b c e s x_A x_B x x_R x_sigma y d d_W d_Q d_q d_Wx d_px d_max d_c d_y d_z y_y y_z "
        "s_A s_B L_f h u u_x u_y u_z u_max w_y w_z",
        "m": "L_ref",
        "mm⁴": "I I_xx I_yy J",
        "rad": "theta_A theta_x theta_y theta_z",
        "deg": "phi phi_max",
        "N": "W W_max F P P_y P_z P_yA P_yB P_zA P_zB P_by P_bz R V V_A ΣF ΣR L_1 L_2 L_1max L_2max",
        "N·m": "M M_v M_max M_vmax M_u M_A M_R M_y M_z C C_y C_z T ΣM_F ΣM_R",
        "kg": "m m_u m_0 m_b",
        "kg/m": "Q m_L q_m",
        "N/mm": "q p p_y p_z",
        "N/mm²": "E G sigma sigma_W sigma_Wx sigma_p sigma_max sigma_e",
        "m/s²": "g g_y g_z a_y a_z",
        "": "n n_s LF c_0 c_m",
        "Hz": "f f_0 f_m f_D f_e f_min",
    },
    series="beam",
    printed_as={"s": "x_P", "s_A": "x_PA", "s_B": "x_PB", "M": "M_b"},
)
equation = SYMBOLS.equation


def published(text: str, number: int | None = None) -> Equation:
    return equation(text, Source.PUBLISHED, number)


def theory(text: str) -> Equation:
    return equation(text, Source.THEORY)


@dataclass(frozen=True)
class Placement:
    """What a point load does in one region of the span."""

    deflection: Equation  # under the load
    stress: Equation  # at its greatest
    capacity: Equation
    line_stress: Equation  # from p, at the place of that greatest stress


@dataclass(frozen=True)
class Support:
    usual_position: float  # of the load, as a share of the span; p deflects the beam most there too
    usual: Placement
    left: Placement  # the load in the first half of the span
    right: Placement
    self_weight: Equation
    uniform: Equation
    curve_before: Equation  # the deflection from W, for x up to a
    curve_after: Equation
    curve_line: Equation  # the deflection from p


_SIMPLE_ANYWHERE = Placement(
    theory("d_W = W*a^2*b^2/(3*E*I*L)"),
    theory("sigma_W = W*a*b*y/(L*I)"),
    theory("W_max = sigma_max*(L*I/(a*b*y))"),
    theory("sigma_p = p*a*b*y/(2*I)"),
)
SIMPLY_SUPPORTED = Support(
    usual_position=0.5,
    usual=Placement(
        published("d_W = W*L^3/(48*E*I)", 1),
        published("sigma_W = W*L*y/(4*I)"),
        published("W_max = sigma_max*(4*I/(L*y))", 5),
        theory("sigma_p = p*L^2*y/(8*I)"),
    ),
    left=_SIMPLE_ANYWHERE,
    right=_SIMPLE_ANYWHERE,
    self_weight=published("d_Q = 5*L^3/(384*E*I) * L*Q*g/{1000}", 2),
    uniform=theory("d_q = 5*q*L^4/(384*E*I)"),
    curve_before=theory("d_Wx = W*b*x*(L^2 - b^2 - x^2)/(6*E*I*L)"),
    curve_after=theory("d_Wx = W*a*(L - x)*(2*L*x - x^2 - a^2)/(6*E*I*L)"),
    curve_line=theory("d_px = p*x*(L^3 - 2*L*x^2 + x^3)/(24*E*I)"),
)
# On two supports a large p moves the greatest moment away from the load, to where the shear is zero.
ZERO_SHEAR = {
    "left": (theory("x_sigma = L/2 - W*a/(p*L)"), theory("sigma_Wx = W*a*(L - x_sigma)*y/(L*I)")),
    "right": (theory("x_sigma = L/2 + W*b/(p*L)"), theory("sigma_Wx = W*b*x_sigma*y/(L*I)")),
}
LINE_STRESS_AT_ZERO_SHEAR = theory("sigma_p = p*x_sigma*(L - x_sigma)*y/(2*I)")

_CANTILEVER_LINE_STRESS = theory("sigma_p = p*L^2*y/(2*I)")
_CANTILEVER_ANYWHERE = Placement(
    theory("d_W = W*a^3/(3*E*I)"),
    theory("sigma_W = W*a*y/I"),
    theory("W_max = sigma_max*(I/(a*y))"),
    _CANTILEVER_LINE_STRESS,
)
CANTILEVER = Support(
    usual_position=1.0,
    usual=Placement(
        published("d_W = W*L^3/(3*E*I)", 3),
        theory("sigma_W = W*L*y/I"),
        published("W_max = sigma_max*(I/(L*y))", 6),
        _CANTILEVER_LINE_STRESS,
    ),
    left=_CANTILEVER_ANYWHERE,
    right=_CANTILEVER_ANYWHERE,
    self_weight=published("d_Q = L^3/(8*E*I) * L*Q*g/{1000}", 4),
    uniform=theory("d_q = q*L^4/(8*E*I)"),
    curve_before=theory("d_Wx = W*x^2*(3*a - x)/(6*E*I)"),
    curve_after=theory("d_Wx = W*a^2*(3*x - a)/(6*E*I)"),
    curve_line=theory("d_px = p*x^2*(6*L^2 - 4*L*x + x^2)/(24*E*I)"),
)

# With both ends fixed, no moment in the span exceeds the one at the end nearer the load.
_FIXED_LINE_STRESS = theory("sigma_p = p*L^2*y/(12*I)")
_FIXED_UNDER_LOAD = theory("d_W = W*a^3*b^3/(3*E*I*L^3)")
FIXED = Support(
    usual_position=0.5,
    usual=Placement(
        theory("d_W = W*L^3/(192*E*I)"),
        theory("sigma_W = W*L*y/(8*I)"),
        theory("W_max = sigma_max*(8*I/(L*y))"),
        _FIXED_LINE_STRESS,
    ),
    left=Placement(
        _FIXED_UNDER_LOAD,
        theory("sigma_W = W*a*b^2*y/(L^2*I)"),
        theory("W_max = sigma_max*(L^2*I/(a*b^2*y))"),
        _FIXED_LINE_STRESS,
    ),
    right=Placement(
        _FIXED_UNDER_LOAD,
        theory("sigma_W = W*a^2*b*y/(L^2*I)"),
        theory("W_max = sigma_max*(L^2*I/(a^2*b*y))"),
        _FIXED_LINE_STRESS,
    ),
    self_weight=theory("d_Q = L^3/(384*E*I) * L*Q*g/{1000}"),
    uniform=theory("d_q = q*L^4/(384*E*I)"),
    curve_before=theory("d_Wx = W*b^2*x^2*(3*a*L - (3*a + b)*x)/(6*E*I*L^3)"),
    curve_after=theory("d_Wx = W*a^2*(L - x)^2*(3*b*L - (3*b + a)*(L - x))/(6*E*I*L^3)"),
    curve_line=theory("d_px = p*x^2*(L - x)^2/(24*E*I)"),
)

SUPPORTS = {"simply-supported": SIMPLY_SUPPORTED, "cantilever": CANTILEVER, "fixed": FIXED}

UNIT_MASS = published("m_u = m_L*L_u/{1000} + m_0")
MASS_PER_LENGTH = {
    "published": published("Q = m_u/L_ref"),
    "distributed": equation("Q = m_u*{1000}/L_u", Source.OURS),
}
UNIFORM_WEIGHT = equation("q = q_m*g/{1000}")
OWN_WEIGHT_TERM = "Q*g/{1000}"
REMAINING_LENGTH = equation("b = L - a")
