"""Has SymPy derive the kernels of a humid gas."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy
from sympy import Expr, Symbol

from ...definition.variables import delta, tau
from ...errors import FluidFileError
from ...symbolic.derivatives import Derivation
from ...symbolic.printing import function_of
from ...symbolic.terms import function_of_results, total, written_out
from . import layout as L

_VARIABLES = dict(zip(L.VARIABLES, sympy.symbols(L.VARIABLES), strict=True))
_T, _RHO = _VARIABLES["T"], _VARIABLES["rho"]


class _Shared:
    """Formulas in the shared packs, where the file's functions of T stand ready with their derivatives."""

    def __init__(self, file: Mapping[str, Any]) -> None:
        if len(file["of_T"]) > L.MOST_FUNCTIONS:
            raise FluidFileError(f"of_T has more than the limit of {L.MOST_FUNCTIONS} functions")
        self.functions = {name: sympy.Function(f"of_T{k}")(_T) for k, name in enumerate(file["of_T"])}
        self.symbols = {f.diff(_T, n): Symbol(f"{f.name}_{n}") for f in self.functions.values() for n in range(3)}

    def results(self, block: Mapping[str, Any], *names: str) -> dict[str, Expr]:
        slopes = {f"d_{name}": f.diff(_T) for name, f in self.functions.items()}
        return written_out(block, **{name: _VARIABLES[name] for name in ("T", *names)}, **self.functions, **slopes)

    def formula(self, outputs: Sequence[Expr]) -> tuple[Any, int]:
        found = sympy.cse([x.xreplace(self.symbols) for x in outputs], sympy.numbered_symbols("c"), order="none")
        return function_of([*_VARIABLES.values(), *self.symbols.values()], *found), L.FIRST_RESULT


def _of_T(file: Mapping[str, Any]) -> Any:
    derivation = Derivation([(0, 2)], "d")
    jets = [derivation.of(total(terms, T=tau)) for terms in file["of_T"].values()]
    return function_of([tau], derivation.steps, [jet[0, n] / tau**n for jet in jets for n in range(3)])


def _ice(file: Mapping[str, Any]) -> Any:
    """`Derivation` knows two variables, so tau stands for T here, and delta for p. Its derivatives are scaled."""
    derivation = Derivation([(2, 0), (0, 1)], "d")
    g = derivation.of(total(file["ice"]["gibbs"], T=tau, p=delta))
    return function_of(
        [tau, delta], derivation.steps, [g[1, 0] / delta, -g[2, 0] / (g[1, 0] * delta), g[0, 0] - g[0, 1]]
    )


def thermodynamic(file: Mapping[str, Any]) -> dict[str, Any]:
    shared, p_s, sublimation = _Shared(file), _VARIABLES["p_s"], file["ice"]["sublimation"]
    F = shared.results(file["helmholtz"], "rho", "y")["F"]
    p, s = sympy.expand_mul(_RHO**2 * F.diff(_RHO), deep=False), -F.diff(_T)
    h = F + _T * s + p / _RHO
    ln_f = shared.results(file["enhancement"], "y", "p", "p_s", "v_c", "kappa", "beta")["ln_f"]
    return {
        "of_T": _of_T(file),
        "pressure": shared.formula([p, p.diff(_RHO)]),
        "caloric": shared.formula([h, s, *(f.diff(x) for f in (p, h, s) for x in (_T, _RHO))]),
        "enhancement": shared.formula([ln_f]),
        "sublimation": function_of_results(sublimation, ["T"], list(sublimation)[-1:]),
        "ice": _ice(file),
        "henry": function_of([_T, p_s], [], [total(file["henry"], T=_T, p_s=p_s)]),
    }


def tabulated_entropy(file: Mapping[str, Any]) -> dict[str, Any]:
    shared = _Shared(file)
    found = shared.results(file["tabulated_entropy"], "rho", "y", "p", "rho_dry")
    return {"dry_pressure": shared.formula([found["p_dry"]]), "entropy": shared.formula([found["s"]])}


def mixing(file: Mapping[str, Any]) -> Any:
    return function_of_results(file["transport"]["results"], L.MIXING_VARIABLES, L.KERNELS["transport"])
