"""The symbols of a fluid, and the calling of a model's formula on them."""

from types import SimpleNamespace
from typing import Any

import sympy

from ..hooks import Constants, Number, ReferenceFluid, Table, Variables
from . import record, registry

delta, tau = sympy.symbols("delta tau")
T, rho = sympy.symbols("T rho", positive=True)
p, cp, cv, dp_dT, viscosity, dilute_viscosity = sympy.symbols("p cp cv dp_dT viscosity dilute_viscosity")
cp0, s_residual, B_virial, dB_dT = sympy.symbols("cp0 s_residual B_virial dB_dT")
T_conformal, rho_conformal, reference_molar_mass = sympy.symbols("T_conformal rho_conformal reference_molar_mass")
dp_drho, residual_viscosity, residual_conductivity = (
    sympy.Function(name) for name in ("dp_drho", "residual_viscosity", "residual_conductivity")
)

OF_EQUATION = (p, cp, cv, cp0, dp_dT, s_residual, B_virial, dB_dT)
OF_VISCOSITY = (viscosity, dilute_viscosity)
OF_REFERENCE = (T_conformal, rho_conformal, reference_molar_mass, residual_viscosity, residual_conductivity)

_LARGEST_EXACT_INTEGER = 1000  # exponents stay exact; SymPy would expand the powers of larger ones in full


def number(value: float) -> sympy.Number:
    exact = abs(value) <= _LARGEST_EXACT_INTEGER and value == int(value)
    return sympy.Integer(int(value)) if exact else sympy.Float(value)


def variables(constants: record.Constants) -> Variables:
    R, molar_mass = sympy.Float(constants.gas_constant), sympy.Float(constants.molar_mass)
    return Variables(
        delta=delta,
        tau=tau,
        Tr=1 / tau,
        T=T,
        rho=rho,
        rho_molar=rho / molar_mass,
        R=R,
        molar_mass=molar_mass,
        T_reducing=sympy.Float(constants.reducing.T),
        rho_reducing=sympy.Float(constants.reducing.rho),
        p=p,
        cp=cp,
        cv=cv,
        dp_dT=dp_dT,
        s_residual=s_residual,
        B_virial=B_virial,
        dB_dT=dB_dT,
        dp_drho=lambda at=T: dp_drho(at),
        unit=sympy.S.One,
        preceding=sympy.S.Zero,
        viscosity=viscosity,
        dilute_viscosity=dilute_viscosity,
        cp0=cp0,
        reference=ReferenceFluid(*OF_REFERENCE),
    )


REDUCED = variables(record.Constants(1.0, 1.0, record.Reducing(1.0, 1.0)))
"""For a formula in delta and tau that belongs to no fluid, as a departure function does."""


class Names:
    """A `Variables.named` that keeps the steps which set its symbols. Equal expressions get one name."""

    def __init__(self) -> None:
        self.steps: list[tuple[sympy.Symbol, sympy.Expr]] = []
        self._symbols: dict[sympy.Expr, sympy.Symbol] = {}

    def __call__(self, value: Any) -> sympy.Expr:
        value = sympy.S(value)
        if value.is_Symbol or value.is_number:
            return value
        if value not in self._symbols:
            self._symbols[value] = sympy.Symbol(f"x{len(self._symbols)}")
            self.steps.append((self._symbols[value], value))
        return self._symbols[value]

    def behind(self, value: sympy.Basic, apart_from: tuple[sympy.Expr, ...] = ()) -> sympy.Tuple:
        """The expression, and all that its names stand for, apart from these names."""
        found, needed = [value], set(value.free_symbols)
        for named, symbol in reversed(self._symbols.items()):
            if symbol in needed and symbol not in apart_from:
                found.append(named)
                needed |= named.free_symbols
        return sympy.Tuple(*found)

    @property
    def symbols(self) -> set[sympy.Symbol]:
        return set(self._symbols.values())


def evaluate(entry: record.Entry, v: Variables) -> Any:
    """What the entry's model makes of its parameters."""
    model = registry.model_of(entry)
    arguments: dict[str, Any] = {}
    for name, value in entry.plain_parameters().items():
        parameter = model.parameters[name]
        if isinstance(parameter, Table):
            value = [SimpleNamespace(**{column: _cell(cell) for column, cell in row.items()}) for row in value]
        elif isinstance(parameter, Constants):
            value = {key: _cell(cell) for key, cell in value.items()}
        elif isinstance(parameter, Number):
            value = _cell(value)
        arguments[name] = value
    result = model.formula(v, **arguments)
    return sympy.S(result) if isinstance(result, int | float) else result


def _cell(value: Any) -> Any:
    return number(value) if isinstance(value, int | float) else value
