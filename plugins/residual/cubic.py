"""Cubic equations of state, in Helmholtz form."""

from typing import NamedTuple

from sympy import Add, Expr, log, sqrt

from framework.hooks import Number, Text, Variables, model


class _Form(NamedTuple):
    """The omegas put the critical point at Tc and pc; m is a polynomial in the acentric factor."""

    omega_a: float
    omega_b: float
    u1: float
    u2: float
    m: tuple[float, ...]


FORMS = {
    "peng-robinson": _Form(
        0.45723552892138219, 0.077796073903888456, 1 + 2**0.5, 1 - 2**0.5, (0.37464, 1.54226, -0.26992)
    ),
    "soave-redlich-kwong": _Form(1 / (9 * (2 ** (1 / 3) - 1)), (2 ** (1 / 3) - 1) / 3, 1, 0, (0.480, 1.574, -0.176)),
}


@model(
    "cubic",
    "D.-Y. Peng and D. B. Robinson, Ind. Eng. Chem. Fundam. 15 (1976) 59; G. Soave, Chem. Eng. Sci. 27 (1972) 1197",
    form=Text(tuple(FORMS)),
    Tc=Number("K", positive=True),
    pc=Number("Pa", positive=True),
    acentric=Number(),
)
def cubic(v: Variables, form: str, Tc: Expr, pc: Expr, acentric: Expr) -> Expr:
    """−ln(1 − bρ) − a / (R T b (u1 − u2)) ln((1 + u1 bρ) / (1 + u2 bρ))

    That is, p = RT / (v − b) − a / ((v + u1 b)(v + u2 b)), with b = Ωb R Tc / pc and
    a = Ωa (R Tc)² / pc (1 + m (1 − √(T/Tc)))². The form sets Ωa, Ωb, u1, u2, and m from the acentric factor.
    """
    omega_a, omega_b, u1, u2, series = FORMS[form]
    m = Add(*(c * acentric**k for k, c in enumerate(series)))
    packing = omega_b * v.R * Tc / pc * v.rho_reducing * v.delta
    Tc_over_T = Tc / v.T_reducing * v.tau
    attraction = omega_a / omega_b / (u1 - u2) * Tc_over_T * (1 + m * (1 - 1 / sqrt(Tc_over_T))) ** 2
    return -log(1 - packing) - attraction * (log(1 + u1 * packing) - log(1 + u2 * packing))
