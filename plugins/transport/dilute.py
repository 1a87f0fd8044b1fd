"""The viscosity of the dilute gas, from kinetic theory."""

from sympy import Add, Expr, exp, log, sqrt

from framework.hooks import Number, Rows, Table, Variables, model


@model(
    "chapman-enskog",
    "P. D. Neufeld, A. R. Janzen and R. A. Aziz, J. Chem. Phys. 57 (1972) 1100",
    C=Number(),
    epsilon=Number("K", positive=True),
    sigma=Number("nm", positive=True),
    molar_mass=Number("g/mol", optional=True, positive=True),
    rows=Table("a i", optional=True),
)
def chapman_enskog(v: Variables, C: Expr, epsilon: Expr, sigma: Expr, molar_mass: Expr | None, rows: Rows) -> Expr:
    """C √(M T) / (sigma² Ω), with M in g/mol, T in K and sigma in nm

    ln Ω = Σ a (ln T*)^i, where T* = T / epsilon. Without rows, Ω is the Lennard-Jones collision integral
    1.16145 T*^−0.14874 + 0.52487 exp(−0.77320 T*) + 2.16178 exp(−2.43787 T*).
    """
    star = v.T / epsilon
    if rows:
        omega = exp(Add(*(r.a * log(star) ** r.i for r in rows)))
    else:
        omega = 1.16145 * star**-0.14874 + 0.52487 * exp(-0.77320 * star) + 2.16178 * exp(-2.43787 * star)
    return C * sqrt((molar_mass or 1000 * v.molar_mass) * v.T) / (sigma**2 * omega)
