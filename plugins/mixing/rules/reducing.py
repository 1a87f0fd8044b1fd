"""The two published forms of the reducing functions, and the two customary estimates."""

from sympy import Expr, S, cbrt, sqrt

from framework.hooks import Binary, Excess, Number, model

_FACTOR = Number(default=1, positive=True)


def _lorentz(b: Binary) -> Expr:
    return (cbrt(b.v_i) + cbrt(b.v_j)) ** 3 / 8


@model(
    "kunz-wagner",
    "O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032",
    beta_v=_FACTOR,
    gamma_v=_FACTOR,
    beta_T=_FACTOR,
    gamma_T=_FACTOR,
)
def kunz_wagner(b: Binary, beta_v: Expr, gamma_v: Expr, beta_T: Expr, gamma_T: Expr) -> Excess:
    """Y = Σ x_i² Y_i + Σ 2 beta gamma Y_ij x_i x_j (x_i + x_j) / (beta² x_i + x_j)

    T_ij = sqrt(T_i T_j) and v_ij = (v_i^(1/3) + v_j^(1/3))³ / 8. Where i and j are swapped, beta becomes 1 / beta.
    """

    def excess(Y_i: Expr, Y_j: Expr, Y_ij: Expr, beta: Expr, gamma: Expr) -> Expr:
        # Σ x_i² Y_i is Σ x_i Y_i, minus x_i x_j (Y_i + Y_j) for each pair.
        return b.x_i * b.x_j * (2 * beta * gamma * Y_ij * (b.x_i + b.x_j) / (beta**2 * b.x_i + b.x_j) - (Y_i + Y_j))

    return Excess(
        T=excess(b.T_i, b.T_j, sqrt(b.T_i * b.T_j), beta_T, gamma_T),
        v=excess(b.v_i, b.v_j, _lorentz(b), beta_v, gamma_v),
        swapped={"beta_v": 1 / beta_v, "beta_T": 1 / beta_T},
    )


@model(
    "lemmon-jacobsen",
    "E. W. Lemmon and R. T Jacobsen, J. Phys. Chem. Ref. Data 33 (2004) 593",
    xi=Number("K"),
    zeta=Number("m3/mol"),
)
def lemmon_jacobsen(b: Binary, xi: Expr, zeta: Expr) -> Excess:
    """T = Σ x_i T_i + Σ x_i x_j xi, and v = Σ x_i v_i + Σ x_i x_j zeta"""
    gammas = {
        "gamma_T": (b.T_i + b.T_j + xi) / (2 * sqrt(b.T_i * b.T_j)),
        "gamma_v": (b.v_i + b.v_j + zeta) / (2 * _lorentz(b)),
    }
    return Excess(T=b.x_i * b.x_j * xi, v=b.x_i * b.x_j * zeta, swapped={}, equivalent=(kunz_wagner.id, gammas))


@model("linear", "O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032")
def linear(b: Binary) -> Excess:
    """T = Σ x_i T_i, and v = Σ x_i v_i"""
    return lemmon_jacobsen.formula(b, S.Zero, S.Zero)


@model("lorentz-berthelot", "O. Kunz and W. Wagner, J. Chem. Eng. Data 57 (2012) 3032")
def lorentz_berthelot(b: Binary) -> Excess:
    """The rule `kunz-wagner` with every beta and gamma 1."""
    excess = kunz_wagner.formula(b, S.One, S.One, S.One, S.One)
    return Excess(excess.T, excess.v, swapped={}, equivalent=(kunz_wagner.id, {}))
