"""The calorific values, density and Wobbe indices of a gas, as users hold them."""

from __future__ import annotations

import functools
import os
from collections.abc import Mapping
from operator import methodcaller
from types import SimpleNamespace
from typing import Any, Literal

from ...errors import FluidFileError, FrameworkError, UndefinedPropertyError, unknown
from ...pickles import reduced
from ...quantities.numbers import Value, is_quantity, magnitude
from ...substances import containers, spreads
from ...substances.containers.carrier import Carrier, Reading
from ...substances.loading import load
from ...substances.mixtures import fractions, lumps
from ...substances.substance import OPTIONS, Substance
from .formulas import PRODUCTS, Request, Solved
from .standard import standard

ATMOSPHERE = 101325.0


class _Caller:
    """What a container asks of the call. No input is per mole, so no molar mass is needed."""

    def __init__(self, extrapolate: bool) -> None:
        self.fluid, self.extrapolate = SimpleNamespace(molar_mass=None), extrapolate


def gas_quality(
    gas: Substance | Mapping[str, Value] | str | os.PathLike[str],
    *,
    combustion_T: Value,
    metering_T: Value,
    p: Value = ATMOSPHERE,
    basis: Literal["mole", "mass"] = "mole",
    normalize: bool = False,
    components: Mapping[str, lumps.Shares] | None = None,
    extrapolate: bool = False,
    on_error: Literal["raise", "nan"] = "raise",
) -> GasQuality:
    """Calorific values, density, relative density and Wobbe indices by ISO 6976:2016.

    Parameters
    ----------
    gas
        A mixture, or what `load` takes; or fractions as `mixture` takes them, of any of the standard's 60 components.
    combustion_T, metering_T
        The reference temperatures in K: 0, 15 or 20 °C, or 60 °F, and for combustion also 25 °C. One within 0.01 K of
        these is taken as exactly that.
    p
        The metering reference pressure, from 90 to 110 kPa.
    basis, normalize, components
        For fractions, as in `mixture`.
    extrapolate
        Lifts the limits of p, and that of Z > 0.9.
    on_error
        With "nan" a point outside the standard is NaN, and the others are computed.

    Raises
    ------
    FluidFileError
        If the standard lacks a component, or the fractions are faulty.
    OutOfRangeError
        If the conditions are outside the standard.

    Examples
    --------
    >>> quality = framework.gas_quality({"methane": 0.95, "N2": 0.05}, combustion_T=298.15, metering_T=273.15)
    >>> round(quality.gross_volume / 1e6, 3), round(quality.relative_density, 4)
    (37.832, 0.5755)
    """
    fractions.check_options(basis, normalize)
    if not isinstance(on_error, str) or extrapolate not in (True, False) or (extrapolate, on_error) not in OPTIONS:
        given = f"{extrapolate!r:.40}, {on_error!r:.40}"
        raise FrameworkError(f'extrapolate must be True or False, and on_error "raise" or "nan"; given {given}')
    if isinstance(gas, os.PathLike) or (isinstance(gas, str) and not fractions.is_composition(gas)):
        gas = load(gas)
    if isinstance(gas, Substance):
        gas, basis = fractions_of(gas), "mole"
    shares = fractions.by_name(fractions.without_model(gas, None)[0])
    shares = shares if components is None else lumps.share_out(shares, components)
    check_names(list(shares))
    request = Request(tuple(shares), basis, normalize, *OPTIONS[extrapolate, on_error])
    # A container knows the unit of T alone, so that one stands for both temperatures.
    if is_quantity(combustion_T) and not is_quantity(metering_T):
        metering_T = type(combustion_T)(metering_T, "K")
    inputs = {"T": metering_T, "combustion_T": magnitude("T", combustion_T, None), "p": p}
    inputs |= {f"the fraction of {name}": fractions.unitless(name, x) for name, x in shares.items()}
    return GasQuality(request.names, containers.carry(_Caller(extrapolate), functools.partial(Solved, request), inputs))


def fractions_of(gas: Substance) -> dict[str, Value]:
    """By the caller's names, where the standard knows them. A pure fluid is its own one component."""
    if not (gas.components and gas.composition):
        return {gas.name: 1.0}
    return {x.name if standard().find(x.name) else x.substance: gas.composition[x.name] for x in gas.components}


def check_names(names: list[str]) -> None:
    seen: dict[str, str] = {}
    for name in names:
        if (first := seen.setdefault(own := standard().component(name).name, name)) != name:
            raise FluidFileError(f"{first!r} and {name!r} are both {own}; give it once", cause="fractions")
    if not names:
        raise FluidFileError("a gas needs at least one component", cause="fractions")


def _property(name: str, doc: str) -> Any:
    reading = Reading(methodcaller("value", name), name, PRODUCTS[name].unit)
    return property(lambda self: self._carrier.read(reading, {}), doc=doc)


def _uncertainty(name: str, plan: spreads.Plan, solved: Solved, **given: Any) -> Value:
    return solved.uncertainty(name, plan.filled(given))


class GasQuality:
    """A real gas at its reference conditions; made by `gas_quality`. It is immutable and pickles.

    A property is a float for scalar inputs, and otherwise a read-only array or the inputs' kind of container.
    """

    __slots__ = ("_carrier", "_names")

    def __init__(self, names: tuple[str, ...], carrier: Carrier) -> None:
        self._names, self._carrier = names, carrier

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("gas quality", self._names, self._carrier)

    def __repr__(self) -> str:
        solved = self._carrier.core()
        if solved is None or solved.shape is not None:
            return f"GasQuality({'+'.join(self._names)}, {f'shape={solved.shape}' if solved else 'not yet computed'})"
        shown = (f"{name}={solved.value(name) / 1e6:.6g} MJ/m3" for name in ("gross_volume", "wobbe_gross"))
        return f"GasQuality({'+'.join(self._names)}, {', '.join(shown)})"

    gross_volume = _property("gross_volume", "Gross calorific value, J/m³.")
    net_volume = _property("net_volume", "Net calorific value, J/m³.")
    gross_mass = _property("gross_mass", "Gross calorific value, J/kg.")
    net_mass = _property("net_mass", "Net calorific value, J/kg.")
    gross_molar = _property("gross_molar", "Gross calorific value, J/mol.")
    net_molar = _property("net_molar", "Net calorific value, J/mol.")
    wobbe_gross = _property("wobbe_gross", "Gross Wobbe index, J/m³.")
    wobbe_net = _property("wobbe_net", "Net Wobbe index, J/m³.")
    density = _property("density", "kg/m³.")
    relative_density = _property("relative_density", "The density over that of dry air at the same conditions.")
    Z = _property("Z", "Compression factor, from the summation factors.")
    molar_mass = _property("molar_mass", "kg/mol.")

    def to_dict(self) -> dict[str, Value]:
        """Every property by its name."""
        return {name: getattr(self, name) for name in PRODUCTS}

    def uncertainty(
        self, name: str, *, composition: Mapping[str, Value] | None = None, correlation: Any = None
    ) -> Value:
        """The expanded uncertainty (k = 2) of a property by Annex B, in its unit.

        Parameters
        ----------
        composition
            The expanded uncertainties of mole fractions, by any names of the components. Those left out are exact.
        correlation
            Their correlation coefficients: a matrix in the order of `composition`, a DataFrame, or a mapping such as
            ``{("methane", "ethane"): -0.66}``. Without it they are independent.

        Examples
        --------
        >>> quality = framework.gas_quality({"methane": 0.95, "N2": 0.05}, combustion_T=298.15, metering_T=273.15)
        >>> round(quality.uncertainty("gross_volume", composition={"methane": 7e-4}), -3)
        33000.0
        """
        if not isinstance(name, str) or name not in PRODUCTS:
            raise UndefinedPropertyError(unknown("property", name, PRODUCTS), cause="unknown-property")
        plan, given = spreads.planned(composition=composition, correlation=correlation)
        reading = Reading(functools.partial(_uncertainty, name, plan), f"U({name})", PRODUCTS[name].unit)
        return self._carrier.read(reading, given)
