"""The detail characterization equation for natural gases."""

from sympy import Rational, S, exp, sqrt

from framework.hooks import Components, Number, OneFluid, Rows, Table, mixture_equation

_ONE = Number(default=1, positive=True)
_VIRIAL, _DENSE_FROM = 18, 13  # the last term of the second virial coefficient, and the first of the others
_DM3 = Rational(1, 1000)
_CRITICAL_OVER_U = 1.26  # within 0.5 % for methane, ethane, nitrogen and carbon dioxide


@mixture_equation(
    "starling-savidge",
    "K. E. Starling and J. L. Savidge, AGA Report No. 8 (1992); ISO 12213-2",
    constants={"E": Number("K", positive=True), "K": Number(positive=True), **dict.fromkeys("GQFSW", Number())},
    pair=dict.fromkeys("EUKG", _ONE),
    rows=Table("n a b k u g q f s w"),
)
def starling_savidge(c: Components, rows: Rows) -> OneFluid:
    """ρ Σ B_n T^−u over n ≤ 18, plus Σ C_n T^−u δ^b exp(−δ^k) over n ≥ 13, minus δ Σ C_n T^−u over 13 ≤ n ≤ 18

    δ = K³ρ with ρ in mol/dm³, and the exponential is left out where k is 0. C_n = a U^u G^g Q^2q F^f, and
    B_n = a ΣΣ x_i x_j (E_ij √(E_i E_j))^u (K_i K_j)^1.5 Γ_ij^g (Q_i Q_j)^q (F_i F_j)^f (S_i S_j)^s (W_i W_j)^w,
    with Γ_ij = G_ij (G_i + G_j) / 2. K⁵ = ΣΣ x_i x_j K_ij⁵ (K_i K_j)^2.5, U⁵ = ΣΣ x_i x_j U_ij⁵ (E_i E_j)^2.5,
    G = ΣΣ x_i x_j Γ_ij, Q = Σ x_i Q_i and F = Σ x_i² F_i.
    """
    i, j, pair = c.i, c.j, c.pair
    gamma = pair.G * (i.G + j.G) / 2
    K3 = c.named(c.sum((pair.K * sqrt(i.K * j.K)) ** 5) ** Rational(3, 5))
    U = c.named(c.sum((pair.U * sqrt(i.E * j.E)) ** 5) ** Rational(1, 5))
    G, Q, F = c.sum(gamma), c.sum((i.Q + j.Q) / 2), c.sum(c.same * i.F)
    reduced = c.named(U / c.T)

    alpha = S.Zero
    for r in rows:
        u = Rational(r.u)
        if r.n <= _VIRIAL:
            flagged = gamma**r.g * (i.Q * j.Q) ** r.q * (i.F * j.F) ** r.f * (i.S * j.S) ** r.s * (i.W * j.W) ** r.w
            B = c.sum((pair.E * sqrt(i.E * j.E)) ** u * (i.K * j.K) ** Rational(3, 2) * flagged)
            alpha += r.a * B * c.T**-u / K3 * c.delta
        if r.n >= _DENSE_FROM:
            C = r.a * reduced**u * G**r.g * Q ** (2 * r.q) * F**r.f
            alpha += C * c.delta**r.b * (exp(-(c.delta**r.k)) if r.k else 1) - (C * c.delta if r.n <= _VIRIAL else 0)
    return OneFluid(alpha, _CRITICAL_OVER_U * U, K3 * _DM3)
