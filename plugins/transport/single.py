"""Forms that were each made for one or two substances, and are named for their authors."""

from sympy import Add, Expr, Piecewise, exp, log, pi, sqrt

from framework.hooks import Number, Rows, Table, Variables, model

from .kinetic import collision_integral, eucken_factor
from .series import OWN_REDUCING, reduced


@model(
    "arp-mccarty-friend",
    "V. D. Arp, R. D. McCarty and D. G. Friend, NIST Technical Note 1334, revised (1998)",
    rows=Table("i A B C D"),
    T_switch=Number("K", positive=True),
    T_frozen=Number("K", positive=True),
    hot=Table("c k a0 a1 a2"),
)
def arp_mccarty_friend(v: Variables, rows: Rows, T_switch: Expr, T_frozen: Expr, hot: Rows) -> Expr:
    """exp(A + B r + C r² + D r³), with r = ρ/(g/cm³)

    A stands for Σ A x^i, and so do B, C and D, where x = ln(min(T, T_frozen)/K). Above T_switch the dilute gas, exp(A),
    is replaced by the `hot` one, Σ c T^k exp(a0 + a1/T + a2/T²).
    """
    x, r = v.named(log(Piecewise((v.T, v.T < T_frozen), (T_frozen, True)))), v.rho / 1000
    A, B, C, D = (v.named(Add(*(getattr(row, name) * x**row.i for row in rows))) for name in "ABCD")
    dilute = Add(*(row.c * v.T**row.k * exp(row.a0 + row.a1 / v.T + row.a2 / v.T**2) for row in hot))
    return exp(A + B * r + C * r**2 + D * r**3) + Piecewise((v.named(dilute - exp(A)), v.T > T_switch), (0, True))


@model(
    "xiang-laesecke-huber",
    "H. W. Xiang, A. Laesecke and M. L. Huber, J. Phys. Chem. Ref. Data 35 (2006) 1597",
    epsilon=Number("K", positive=True),
    sigma=Number("nm", positive=True),
    molar_mass=Number("g/mol", positive=True),
    polarity=Number(),
    sigma_c=Number("nm", positive=True),
    avogadro=Number(default=6.02214076e23, positive=True),
    second_virial=Table("k b"),
    diameter=Table("c d t"),
    **OWN_REDUCING,
)
def xiang_laesecke_huber(
    v: Variables,
    epsilon: Expr,
    sigma: Expr,
    molar_mass: Expr,
    polarity: Expr,
    sigma_c: Expr,
    avogadro: Expr,
    second_virial: Rows,
    diameter: Rows,
    T_reducing: Expr | None,
    rho_reducing: Expr | None,
) -> Expr:
    """η0 (w (1 + B n + C n²) + (1 − w) (1/g + 0.8 b + 0.761 g b²)): from a polar gas to Enskog's hard spheres

    w = 1/(1 + exp(5 (δ − 1))). With N molecules in a volume, n = N sigma³ and b = (2π/3) N (sigma_c Σ c δ^d τ^t)³;
    g = (1 − b/8)/(1 − b/4)³. With T* = T/epsilon, B = Σ b T*^k and C = 1.86222085e-3 T*³ exp(9.990338/√T*).
    η0 is that of `chapman-enskog` with the paper's Stockmayer collision integral for this `polarity`.
    """
    tau, delta = reduced(v, T_reducing, rho_reducing)
    star, per_nm3 = v.named(v.T / epsilon), v.named(avogadro * 1e-27 * v.rho_molar)
    polar = 0.10225 * star**-0.97346 + 0.10657 * exp(-0.34528 * star) - 0.44557 * exp(-2.58055 * star)
    omega = collision_integral(star) * (1 + polar * polarity**2 / (1 + 0.95976e-3 * polarity**6))
    dilute = 26.6957e-9 * sqrt(molar_mass * v.T) / (sigma**2 * omega)

    n = sigma**3 * per_nm3
    B, C = Add(*(r.b * star**r.k for r in second_virial)), 1.86222085e-3 * star**3 * exp(9.990338 / sqrt(star))
    b = v.named(2 * pi / 3 * per_nm3 * (sigma_c * Add(*(r.c * delta**r.d * tau**r.t for r in diameter))) ** 3)
    g, w = v.named((1 - b / 8) / (1 - b / 4) ** 3), v.named(1 / (1 + exp(5 * v.named(delta - 1))))
    return dilute * (w * (1 + B * n + C * n**2) + (1 - w) * (1 / g + 0.8 * b + 0.761 * g * b**2)) / v.unit


@model(
    "shan-penoncello-jacobsen",
    "Z. Shan, S. G. Penoncello and R. T Jacobsen, ASHRAE Trans. 106 (2000) 757",
    rho_limit=Number("mol/dm3", positive=True),
    n=Number(),
    c=Number(),
    G=Number("J/mol"),
    peak=Number(),
    T_peak=Number("K"),
    rho_peak=Number("mol/dm3"),
    R=Number("J/(mol K)", default=8.31451, positive=True),
)
def shan_penoncello_jacobsen(
    v: Variables, rho_limit: Expr, n: Expr, c: Expr, G: Expr, peak: Expr, T_peak: Expr, rho_peak: Expr, R: Expr
) -> Expr:
    """((1 − x)^n − 1) X0 + x^n XL + peak / (cosh(ρ − rho_peak) cosh(T − T_peak)), with ρ in mol/dm³ and T in K

    X0 is the sum of the parts before this one, x = ρ/rho_limit, and XL = c √T rho_limit exp(G x/(R T (1 − x)))/(1 − x).
    """

    def sech(z: Expr) -> Expr:
        return 2 / (exp(z) + exp(-z))

    rho = v.rho_molar / 1000
    x = v.named(rho / rho_limit)
    liquid = c * sqrt(v.T) * rho_limit / (1 - x) * exp(G * x / (R * v.T * (1 - x)))
    bump = peak * sech(v.named(rho - rho_peak)) * sech(v.named(v.T - T_peak))
    return ((1 - x) ** n - 1) * v.preceding + x**n * liquid + v.critical(bump)


@model(
    "eucken",
    "D. G. Friend, H. Ingham and J. F. Ely, J. Phys. Chem. Ref. Data 20 (1991) 275",
    C=Number(),
    epsilon=Number("K", positive=True),
    f1=Number(),
    f2=Number(),
    m=Number(default=1),
)
def eucken(v: Variables, C: Expr, epsilon: Expr, f1: Expr, f2: Expr, m: Expr) -> Expr:
    """C η0 (3.75 + (f1 + f2 epsilon/T) (m cv0/R − 1.5)): the conductivity of the dilute gas

    η0 is the first part of the viscosity, in µPa s, and cv0 the ideal gas's heat capacity.
    """
    return C * 1e6 * v.dilute_viscosity * eucken_factor(f1 + f2 * epsilon / v.T, m * (v.cp0 / v.R - 1))
