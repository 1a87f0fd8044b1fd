"""Cubic equations of state with the classical mixing rule."""

from sympy import Abs, Add, log, sqrt

from framework.hooks import Components, Number, OneFluid, Text, mixture_equation

from ...residual import cubic as pure


@mixture_equation(
    "cubic",
    pure.cubic.citation,
    constants={"Tc": Number("K", positive=True), "pc": Number("Pa", positive=True), "acentric": Number()},
    pair={"k": Number(default=0)},
    form=Text(tuple(pure.FORMS)),
)
def cubic(c: Components, form: str) -> OneFluid:
    """The residual term `cubic`, with a = ΣΣ x_i x_j (1 − k_ij) √(a_i a_j) and b = Σ x_i b_i

    The reducing point is where a pure fluid with this a and b would be critical.
    """
    omega_a, omega_b, u1, u2, series = pure.FORMS[form]
    i, j = c.i, c.j
    m_i, m_j = (Add(*(n * x.acentric**k for k, n in enumerate(series))) for x in (i, j))
    a_critical = omega_a * c.R**2 * i.Tc * j.Tc / sqrt(i.pc * j.pc) * (1 - c.pair.k)
    a = c.sum(a_critical, Abs(1 + m_i * (1 - sqrt(c.T / i.Tc))))
    b = c.sum(omega_b * c.R * (i.Tc / i.pc + j.Tc / j.pc) / 2)

    critical_packing = 3 * omega_b / (1 + omega_b * (1 - u1 - u2))
    packing = critical_packing * c.delta
    attraction = a / (c.R * c.T * b * (u1 - u2))
    alpha = -log(1 - packing) - attraction * (log(1 + u1 * packing) - log(1 + u2 * packing))

    # At that point a / (b R T) is omega_a / omega_b, and a is a0 - 2 a1 √T + a2 T.
    a0 = c.sum(a_critical * (1 + m_i) * (1 + m_j))
    a1 = c.sum(a_critical * ((1 + m_i) * m_j / sqrt(j.Tc) + (1 + m_j) * m_i / sqrt(i.Tc)) / 2)
    a2 = c.sum(a_critical * m_i * m_j / sqrt(i.Tc * j.Tc))
    root = a0 / (a1 + sqrt(a1**2 - a0 * (a2 - omega_a / omega_b * c.R * b)))
    return OneFluid(alpha, root**2, b / critical_packing, densest=1 / critical_packing)
