"""Parts of viscosity that follow from theories of the dense fluid."""

from sympy import Add, Expr, exp

from framework.hooks import Number, Rows, Table, Text, Variables, model

from .series import OWN_REDUCING, reduced


@model(
    "rainwater-friend",
    "J. C. Rainwater and D. G. Friend, Phys. Rev. A 36 (1987) 4062",
    rows=Table("k b"),
    epsilon=Number("K", positive=True),
    sigma=Number("m", optional=True, positive=True),
    volume=Number("m3/mol", optional=True, positive=True),
    avogadro=Number(default=6.02214076e23, positive=True),
)
def rainwater_friend(
    v: Variables, rows: Rows, epsilon: Expr, sigma: Expr | None, volume: Expr | None, avogadro: Expr
) -> Expr:
    """η0 B ρm, with B = volume Σ b (T/epsilon)^k

    η0 is the sum of the parts before this one, and ρm the molar density. Give the volume, or sigma: it is then
    avogadro sigma³.
    """
    if (sigma is None) == (volume is None):
        raise ValueError("give either sigma or volume")
    star = v.named(v.T / epsilon)
    return (
        v.preceding * v.rho_molar * (avogadro * sigma**3 if sigma else volume) * Add(*(r.b * star**r.k for r in rows))
    )


@model(
    "batschinski-hildebrand",
    "S. B. Kiselev, J. F. Ely, I. M. Abdulagatov and M. L. Huber, Ind. Eng. Chem. Res. 44 (2005) 6916",
    f=Number(),
    d=Number(default=1),
    rows=Table("g k"),
    denominator=Table("g k", optional=True),
    factor=Number(default=1),
    **OWN_REDUCING,
)
def batschinski_hildebrand(
    v: Variables,
    f: Expr,
    d: Expr,
    rows: Rows,
    denominator: Rows,
    factor: Expr,
    T_reducing: Expr | None,
    rho_reducing: Expr | None,
) -> Expr:
    """factor f δ^d (1/(δ0 − δ) − 1/δ0), with the close-packed density δ0 = Σ g Tr^k

    With a `denominator`, δ0 is divided by the same sum over its rows.
    """
    tau, delta = reduced(v, T_reducing, rho_reducing)
    above, below = (Add(*(r.g * tau**-r.k for r in table)) for table in (rows, denominator))
    packed = v.named(above / below if denominator else above)
    return factor * f * delta**d * (1 / (packed - delta) - 1 / packed)


@model(
    "friction-theory",
    "S. E. Quiñones-Cisneros and U. K. Deiters, J. Phys. Chem. B 110 (2006) 12820",
    rows=Table(
        {
            "pressure": Text(("ideal", "attractive", "repulsive", "residual-repulsive")),
            **dict.fromkeys(("power", "a0", "a1", "a2", "t"), Number()),
        }
    ),
    c1=Number(),
    c2=Number(),
    T_reducing=OWN_REDUCING["T_reducing"],
)
def friction_theory(v: Variables, rows: Rows, c1: Expr, c2: Expr, T_reducing: Expr | None) -> Expr:
    """Σ (a0 + a1 (exp(τ) − c1) + a2 (exp(τ²) − c2)) τ^t (pressure / bar)^power

    The ideal pressure is ρRT; the repulsive one is T (∂p/∂T) at constant density; the attractive one is p minus the
    repulsive; and the residual repulsive one is the repulsive minus the ideal.
    """
    tau, _ = reduced(v, T_reducing)
    ideal, repulsive = v.rho * v.R * v.T, v.T * v.dp_dT
    parts = {
        "ideal": ideal,
        "attractive": v.p - repulsive,
        "repulsive": repulsive,
        "residual-repulsive": repulsive - ideal,
    }
    return Add(
        *(
            (r.a0 + r.a1 * (exp(tau) - c1) + r.a2 * (exp(tau**2) - c2))
            * tau**r.t
            * (parts[r.pressure] / 1e5) ** r.power
            for r in rows
        )
    )
