"""Estimates from the residual entropy, for fluids that have no correlation."""

from sympy import Add, Expr, Max, exp, sqrt

from framework.hooks import Number, Parameter, Rows, Table, Variables, model

from .kinetic import AVOGADRO, BOLTZMANN

_SCALED: dict[str, Parameter] = {"xi": Number(default=1, positive=True), "rows": Table("n k")}
_LEAST_ENTROPY = 1e-100  # keeps its powers real at zero density


def _series(v: Variables, xi: Expr, rows: Rows) -> tuple[Expr, Expr]:
    """Σ n (s/xi)^k, and (N/s)^(2/3)."""
    s = v.named(Max(-v.s_residual / v.R, _LEAST_ENTROPY))
    z = v.named(s / xi)
    return Add(*(r.n * z**r.k for r in rows)), (v.rho_molar * AVOGADRO / s) ** (2 / 3)


@model("entropy-viscosity", "Martinek et al. (2025), doi:10.1021/acs.jced.4c00451", **_SCALED)
def entropy_viscosity(v: Variables, xi: Expr, rows: Rows) -> Expr:
    """(N/s)^(2/3) √(m k_B T) (exp(Σ n (s/xi)^k) − 1): the residual viscosity

    s = −s_residual / R, m is the mass of a molecule, and N the number of molecules per volume.
    """
    total, scale = _series(v, xi, rows)
    return scale * sqrt(v.molar_mass / AVOGADRO * BOLTZMANN * v.T) * (exp(total) - 1) / v.unit


@model("entropy-conductivity", "Li, Duan and Yang (2024), doi:10.1021/acs.iecr.4c02946", **_SCALED)
def entropy_conductivity(v: Variables, xi: Expr, rows: Rows) -> Expr:
    """(N/s)^(2/3) k_B √(k_B T/m) Σ n (s/xi)^k: the residual conductivity, in the symbols of `entropy-viscosity`"""
    total, scale = _series(v, xi, rows)
    return scale * BOLTZMANN * sqrt(BOLTZMANN * AVOGADRO / v.molar_mass * v.T) * total / v.unit
