"""The equations of ISO 6976 and of its Annex B, on plain numbers.

Sums run over the components in their order, so that a float and an array give the same bits.
"""

import functools
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

import numpy as np

from ...backend import RANGE_SLACK, shape_of
from ...errors import FrameworkError, OutOfRangeError
from ...pickles import reduced
from ...quantities.numbers import Value, as_numbers, frozen
from ...quantities.unit_sets import typeset
from ...refusals import EXTRAPOLATE
from ...substances.mixtures.fractions import mole_fractions
from ...substances.spreads import Spreads
from .standard import standard

COVERAGE_FACTOR = 2.0

_NEAR = 0.01 + 1e-9  # K; a temperature this near a reference temperature is that one


class Product(NamedTuple):
    """A property as a product of powers, whose first factor may be the molar calorific value H."""

    unit: str
    heat: str = ""  # "gross" or "net", if it has H
    b: float = 0  # the power of M
    c: float = 0  # of 1 / Z
    d: float = 0  # of p / (R T)
    e: float = 0  # of Z_air / M_air


PRODUCTS = {
    **{f"{heat}_molar": Product("J/mol", heat) for heat in ("gross", "net")},
    **{f"{heat}_mass": Product("J/kg", heat, b=-1) for heat in ("gross", "net")},
    **{f"{heat}_volume": Product("J/m3", heat, c=1, d=1) for heat in ("gross", "net")},
    **{f"wobbe_{heat}": Product("J/m3", heat, b=-0.5, c=0.5, d=1, e=-0.5) for heat in ("gross", "net")},
    "density": Product("kg/m3", b=1, c=1, d=1),
    "relative_density": Product("", b=1, c=1, e=1),
    "Z": Product("", c=-1),
    "molar_mass": Product("kg/mol", b=1),
}


def _power(value: Any, exponent: float) -> Any:
    """For 0, ±1/2 and ±1, by operations that round alike on floats and arrays."""
    size = 1.0 if not exponent else np.sqrt(value) if abs(exponent) < 1 else value
    return 1 / size if exponent < 0 else size


def _squares(terms: Iterable[Any]) -> Any:
    return sum(term * term for term in terms)


def reference_index(name: str, T: Any, lenient: bool = False) -> Any:
    """The place of each T among the reference temperatures of this name; -1 if it is none of them."""
    known = standard().temperatures[name]
    near = abs(np.asarray(T)[..., None] - np.array(list(known.values()))) <= _NEAR
    if not lenient and np.any(bad := ~near.any(axis=-1) & (T == T)):
        first = float(np.ravel(T)[np.argmax(bad)])
        listed = ", ".join(f"{typeset(text)} ({value:.2f} K)" for text, value in known.items())
        message = f"{name} = {first:.10g} K is no reference temperature of {standard().title}. It has {listed}."
        raise OutOfRangeError(message, cause="reference-conditions", input={name: first}).among(bad)
    return np.where(near.any(axis=-1), near.argmax(axis=-1), -1)


def _at(values: Iterable[float], index: Any) -> Any:
    return np.array([*values, np.nan])[index]


class Request(NamedTuple):
    """All but the numbers."""

    names: tuple[str, ...]
    basis: str = "mole"
    normalize: bool = False
    extrapolate: bool = False
    lenient: bool = False


class Solved:
    """Gases at their reference conditions. `T` is the exact metering temperature, and NaN where one is refused."""

    def __init__(self, request: Request, *given: Any) -> None:
        self.request, tables = request, standard()
        self.parts = [tables.component(name) for name in request.names]
        titles = ("metering_T", "combustion_T", "p", *(f"the fraction of {name}" for name in request.names))
        values = list(map(as_numbers, titles, given))
        self.shape = None if all(type(x) is float for x in values) else shape_of(titles, values)
        self._given = [x if type(x) is float else np.array(x, float) for x in values]
        metering, combustion, p, *shares = map(np.asarray, self._given)
        masses = np.array([part.M for part in self.parts])
        mole_fractions(request.names, shares, masses, request.basis, request.normalize)  # which checks them
        moles = [x / mass for x, mass in zip(shares, masses, strict=True)] if request.basis == "mass" else shares
        total = sum(moles)
        self.x, self.p = [amount / total for amount in moles], p
        self.t1 = reference_index("combustion_T", combustion, request.lenient)
        self.t2 = reference_index("metering_T", metering, request.lenient)
        self.s = [_at(part.s.value, self.t2) for part in self.parts]
        self.S, self.M = self._mean(self.s), self._mean(masses)
        self.Z = 1 - p / tables.p0 * self.S * self.S
        self.Z_air = 1 - p / tables.p0 * (1 - _at(tables.Z_air.value, self.t2))
        bad = self._outside() | np.isnan(self.Z) | (self.t1 < 0)
        self.T = np.where(bad, np.nan, _at(tables.temperatures["metering_T"].values(), self.t2))

    def __reduce__(self) -> tuple[Any, ...]:
        return reduced("solved gas quality", tuple(self.request), *self._given)

    def _outside(self) -> Any:
        title, limits, lifted = standard().title, standard().range, self.request.extrapolate
        p, Z = np.broadcast_arrays(self.p, self.Z)
        low, high = limits["p_min"] * (1 - RANGE_SLACK), limits["p_max"] * (1 + RANGE_SLACK)
        no_gas = (p <= 0) | np.isinf(p) | (Z <= 0)
        bad_p = (p <= 0) | np.isinf(p) if lifted else (p < low) | (p > high)
        bad = no_gas | bad_p | (Z <= (0 if lifted else limits["Z_min"]))
        if self.request.lenient or not bad.any():
            return bad
        k = np.argmax(bad)
        if bad_p.flat[k]:
            span = f"{limits['p_min'] / 1e3:g} to {limits['p_max'] / 1e3:g} kPa"
            cause, words = "reference-conditions", f"reference pressures from {span}; p is {p.flat[k]:.10g} Pa"
        else:
            cause, words = "not-gas", f"gases with Z above {limits['Z_min']:g}; Z is {Z.flat[k]:.4g}"
        remedy = [EXTRAPOLATE] * (not no_gas.flat[k])
        error: FrameworkError = OutOfRangeError(
            f"{title} is for {words}.", cause=cause, input={"p": float(p.flat[k])}, limit=limits, remedy=remedy
        )
        raise error.among(bad)

    def _mean(self, values: Iterable[Any]) -> Any:
        return sum(x * value for x, value in zip(self.x, values, strict=True))

    def _result(self, value: Any, *others: Any) -> Value:
        value = np.where(self.T == self.T, value, np.nan)
        return float(value) if self.shape is None and all(type(x) is float for x in others) else frozen(value)

    @functools.cached_property
    def _condensate(self) -> list[float]:
        """The moles that a mole of each component leaves."""
        return [part.atoms.get(standard().condensing_element, 0) / 2 for part in self.parts]

    def _heats(self, heat: str) -> Sequence[Any]:
        L = _at(standard().L.value, self.t1) * (heat == "net")
        return [_at(part.Hc.value, self.t1) - L * n for part, n in zip(self.parts, self._condensate, strict=True)]

    def _factors(self, product: Product) -> tuple[Any, Any]:
        """H, and all the rest."""
        tables = standard()
        moles, air = self.p / (tables.R.value * self.T), self.Z_air / tables.M_air.value
        rest = _power(self.M, product.b) * _power(self.Z, -product.c) * _power(moles, product.d)
        return self._mean(self._heats(product.heat)) if product.heat else 1.0, rest * _power(air, product.e)

    @np.errstate(all="ignore")
    def value(self, name: str) -> Value:
        H, rest = self._factors(PRODUCTS[name])
        return self._result(H * rest)

    @np.errstate(all="ignore")
    def budget(self, name: str, spreads: Spreads) -> dict[str, Value]:
        """The expanded uncertainties from the "composition", and from the tables of the "method".

        Annex B's relative terms are multiplied by H, so that a gas which does not burn has a figure too.
        """
        tables, product = standard(), PRODUCTS[name]
        spreads.check_shape(self.T.shape)
        (H, rest), (_, heat, b, c, d, e) = self._factors(product), product
        heats = self._heats(heat) if heat else [0.0] * len(self.parts)
        by_s = 2 * c * self.p / tables.p0 * self.S / self.Z
        places = spreads.places(self.request.names, tables.own_name)
        slopes = [heats[k] + H * (b * self.parts[k].M / self.M + by_s * self.s[k]) for k in places]
        rows = list(zip(self.x, self.parts, strict=True))
        atoms = (A.u * self._mean(x.atoms.get(key, 0) for x in self.parts) for key, A in tables.elements.items())
        relative = (
            b * b * _squares(atoms) / (self.M * self.M)
            + by_s * by_s * _squares(x * part.s.u for x, part in rows)
            + _squares([d * tables.R.u / tables.R.value, e * tables.M_air.u / tables.M_air.value])
            + _squares([e * tables.Z_air.u / self.Z_air])
        )
        of_heat = [x * part.Hc.u for x, part in rows] + [tables.L.u * self._mean(self._condensate)] * (heat == "net")
        method = COVERAGE_FACTOR * rest * np.sqrt(H * H * relative + (_squares(of_heat) if heat else 0.0))
        composition = self._result(rest * spreads.of_composition(slopes), *spreads.values)
        return {"composition": composition, "method": self._result(method)}

    def uncertainty(self, name: str, spreads: Spreads) -> Value:
        return self._result(np.sqrt(_squares(self.budget(name, spreads).values())), *spreads.values)


def restored(request: tuple[Any, ...], *given: Any) -> Solved:
    return Solved(Request(*request), *given)
