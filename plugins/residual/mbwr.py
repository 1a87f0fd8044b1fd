"""The modified Benedict-Webb-Rubin equation, which papers print as a pressure."""

import math
from collections import defaultdict
from typing import Any

from sympy import Add, Expr, exp, sympify

from framework.hooks import Number, Rows, Table, Variables, model

# For each power of the density, the powers of T of its coefficients, in the order in which they are numbered.
_PLAIN = {
    2: (1, 0.5, 0, -1, -2),
    3: (1, 0, -1, -2),
    4: (1, 0, -1),
    5: (0,),
    6: (-1, -2),
    7: (-1,),
    8: (-1, -2),
    9: (-2,),
}
_DAMPED = {3: (-2, -3), 5: (-2, -4), 7: (-2, -3), 9: (-2, -4), 11: (-2, -3), 13: (-2, -3, -4)}
_FORMS = [(table is _DAMPED, m, k) for table in (_PLAIN, _DAMPED) for m, powers in table.items() for k in powers]


def _plain(value: Expr) -> Any:
    """A float, unless it is a coefficient that is being fitted."""
    return float(value) if value.is_number else value


@model(
    "mbwr",
    "R. T Jacobsen and R. B. Stewart, J. Phys. Chem. Ref. Data 2 (1973) 757",
    p_unit=Number("Pa", positive=True),
    rho_unit=Number("kg/m3", positive=True),
    gamma=Number(optional=True),
    rows=Table({"i": Number(optional=True), "b": Number()}),
)
def mbwr(v: Variables, p_unit: Expr, rho_unit: Expr, gamma: Expr | None, rows: Rows) -> Expr:
    """The Helmholtz energy of p = ρRT + Σ(n = 2…9) a_n ρ^n + exp(−gamma ρ²) Σ(n = 10…15) a_n ρ^(2n − 17)

    The rows are the 32 coefficients b as printed, with their numbers i or in that order. T is in K, and p and ρ are
    in `p_unit` and `rho_unit`, such as `1 bar` and `1 mol/dm3`. `gamma`, of either sign, is in that unit of density
    too; left out, it is 1 over the square of the reducing density.

    a2 = b1 T + b2 √T + b3 + b4/T + b5/T², a3 = b6 T + b7 + b8/T + b9/T², a4 = b10 T + b11 + b12/T, a5 = b13,
    a6 = b14/T + b15/T², a7 = b16/T, a8 = b17/T + b18/T², a9 = b19/T², a10 = b20/T² + b21/T³, a11 = b22/T² + b23/T⁴,
    a12 = b24/T² + b25/T³, a13 = b26/T² + b27/T⁴, a14 = b28/T² + b29/T³, a15 = b30/T² + b31/T³ + b32/T⁴.
    """
    numbers = [place if r.i is None else r.i for place, r in enumerate(rows, 1)]
    if sorted(numbers) != list(range(1, len(_FORMS) + 1)):
        raise ValueError(
            f"give the {len(_FORMS)} coefficients, each once, with 0 for an unused one; there are {len(rows)} rows"
        )
    if gamma == 0:
        raise ValueError("gamma cannot be 0")
    T_r, density = _plain(v.T_reducing), _plain(v.rho_reducing / rho_unit)
    g = 1 if gamma is None else abs(_plain(gamma)) * density**2
    scale = _plain(p_unit / (v.rho_reducing * v.R * v.T_reducing))

    # A coefficient adds n δ^(m − 1) τ^t to Z − 1, and the integral of that over ln δ to the Helmholtz energy.
    terms: defaultdict[tuple[bool, int, float], float] = defaultdict(float)
    for number, r in zip(numbers, rows, strict=True):
        damped, m, k = _FORMS[number - 1]
        n, t = scale * _plain(r.b) * density**m * T_r**k, 1 - k
        if not damped:
            terms[False, m - 1, t] += n / (m - 1)
            continue
        order = (m - 3) // 2
        whole = n * math.factorial(order) / (2 * g ** (order + 1))
        terms[False, 0, t] += whole
        for j in range(order + 1):
            terms[True, 2 * j, t] -= whole * g**j / math.factorial(j)
    damping = exp(-g * v.delta**2)
    return Add(
        *(
            sympify(n) * v.delta**d * v.tau ** sympify(t) * (damping if damped else 1)
            for (damped, d, t), n in terms.items()
        )
    )
