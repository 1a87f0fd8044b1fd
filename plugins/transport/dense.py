"""Parts of viscosity that follow from theories of the dense fluid."""

from sympy import Add, Expr

from framework.hooks import Number, Rows, Table, Variables, model

from .series import OWN_REDUCING, reduced


@model(
    "rainwater-friend",
    "J. C. Rainwater and D. G. Friend, Phys. Rev. A 36 (1987) 4062",
    rows=Table("k b"),
    epsilon=Number("K", positive=True),
    sigma=Number("m", positive=True),
    avogadro=Number(default=6.02214076e23, positive=True),
)
def rainwater_friend(v: Variables, rows: Rows, epsilon: Expr, sigma: Expr, avogadro: Expr) -> Expr:
    """η0 B ρm, with B = avogadro sigma³ Σ b (T/epsilon)^k

    η0 is the sum of the parts before this one, and ρm the molar density.
    """
    return (
        v.preceding * v.rho_molar * avogadro * sigma**3 * Add(*(r.b * (v.T / epsilon) ** r.k for r in rows))
    )


@model(
    "batschinski-hildebrand",
    "S. B. Kiselev, J. F. Ely, I. M. Abdulagatov and M. L. Huber, Ind. Eng. Chem. Res. 44 (2005) 6916",
    f=Number(),
    rows=Table("g k"),
    factor=Number(default=1),
    **OWN_REDUCING,
)
def batschinski_hildebrand(
    v: Variables, f: Expr, rows: Rows, factor: Expr, T_reducing: Expr | None, rho_reducing: Expr | None
) -> Expr:
    """factor f δ (1/(δ0 − δ) − 1/δ0), with the close-packed density δ0 = Σ g Tr^k"""
    tau, delta = reduced(v, T_reducing, rho_reducing)
    packed = Add(*(r.g * tau**-r.k for r in rows))
    return factor * f * delta * (1 / (packed - delta) - 1 / packed)
