"""CoolProp's backend ``INCOMP``: its names of liquids, its keys, and its convention that cp and cv are the fitted c."""

import functools
import math
import operator
import re
from collections.abc import Callable, Sequence
from typing import Any, NoReturn

import numpy as np

from ..definition import catalog
from ..errors import FluidFileError, OutOfRangeError, StateError, UndefinedPropertyError
from ..quantities.properties import TABLE
from ..substances.loading import load
from . import batches
from .keys import CONSTANT, DERIVATIVE, KEY, PAIR_KEYS, key_of, keys_of

BACKEND = "INCOMP"
PREFIX = f"{BACKEND}::"

_NAME = re.compile(r"(.*?)(?:-([^-]*(?:[eE]-\d+)?)%|\[(.*)\])?", re.DOTALL)
_NO_PRESSURE = 1e-300  # Pa; CoolProp takes a pressure of zero, and there the Gibbs energy's cp is the fitted c
_VARIABLES = {KEY[TABLE[name].keys.split()[0]]: name for name in ("T", "p", "rho", "h", "s", "u")}
_GETTERS = {
    **{key: key for key in ("T", "Q", "Prandtl", "viscosity", "conductivity")},
    **{f"{name}mass": f"{name.title()}mass" for name in ("h", "s", "u", "cp", "cv")},
    **{"p": "P", "rhomass": "Dmass", "Tmin": "T_min", "Tmax": "T_max"},
}

Reader = Callable[[Any], Any]


@functools.cache
def _files() -> dict[str, catalog.Listing]:
    return {x.coolprop_name: x for x in catalog.listings() if x.collection and x.kind == "liquid" and x.coolprop_name}


@functools.cache
def _bare(name: str) -> Any:
    return load(_files()[name].path)


@functools.lru_cache(maxsize=256)
def _liquid(name: str, fraction: float) -> Any:
    """A fixed composition ignores its fraction."""
    return _bare(name).with_parameters(fraction=fraction) if _bare(name).basis else _bare(name)


@functools.lru_cache(maxsize=256)
def _named(text: str) -> tuple[str, float] | None:
    """The name and fraction in ``MEG-20%`` or ``MEG[0.2]``; a bare name means 1. None if the liquid is not ours."""
    name, per_cent, share = _NAME.fullmatch(text.removeprefix(PREFIX)).groups()  # type: ignore[union-attr]
    if name not in _files():
        return None
    try:
        fraction = float(share) if share is not None else 1.0 if per_cent is None else float(per_cent) / 100
    except ValueError:
        fraction = math.nan
    if not 0 <= fraction <= 1:
        raise FluidFileError(f"in {text!r:.80} write the fraction as in {name}-20% or {name}[0.2]", cause="fractions")
    return name, fraction


def liquid_in(text: Any) -> tuple[str, float] | None:
    """The liquid of ours that a fluid string names, and its fraction."""
    return _named(text) if isinstance(text, str) and text.startswith(PREFIX) else None


def constant(name: str, fraction: float, key: str) -> float:
    if key == "T_freeze" and not math.isnan(T := _liquid(name, fraction).freezing_point):
        return T
    bare = _bare(name)
    known = dict(zip(("T_min", "T_max"), bare.fit_range, strict=False))
    known |= zip(("fraction_min", "fraction_max"), bare.fraction_range or (0.0, 1.0), strict=True)
    if key not in known:
        raise UndefinedPropertyError(f"{PREFIX}{name} has no {key}", cause="no-model")
    return known[key]


def _fitted_cp(state: Any) -> Any:
    return state.fluid.state(state.T, _NO_PRESSURE, extrapolate=True).cp


def _derivative(of: str, wrt: str, const: str) -> Reader:
    """In the slopes of h, s and u by T at constant p, the fitted c stands for cp."""
    if unknown := [key for key in (of, wrt, const) if key not in _VARIABLES]:
        raise UndefinedPropertyError(f"a liquid has no derivative with {unknown[0]:.40}", cause="no-model")
    names = [_VARIABLES[key] for key in (of, wrt, const)]

    def by_T(state: Any, name: str) -> Any:
        if name in ("T", "p", "rho"):
            return state.derivative(name, "T", "p")
        work = state.p * state.expansivity / state.rho if name == "u" else 0.0
        return _fitted_cp(state) / (state.T if name == "s" else 1.0) - work

    def read(state: Any) -> Any:
        if names[2] != "p" or names[1] == "p":
            return state.derivative(*names)
        with np.errstate(all="ignore"):
            value = np.divide(by_T(state, names[0]), by_T(state, names[1]))
        return value if value.ndim else float(value)

    return read


_READERS: dict[str, Reader] = {
    **{key: operator.attrgetter(name) for key, name in _VARIABLES.items()},
    **{key: operator.attrgetter(key) for key in ("viscosity", "conductivity")},
    **dict.fromkeys(("Cpmass", "Cvmass"), _fitted_cp),
    "Prandtl": lambda state: state.viscosity * _fitted_cp(state) / state.conductivity,
}


def _reader(output: Any) -> Reader:
    if isinstance(output, str) and (found := re.fullmatch(DERIVATIVE, output)):
        return _derivative(*(KEY.get(x, x) for x in found.groups()))
    if not isinstance(output, str) or KEY.get(output) not in _READERS:
        message = f"{BACKEND} has no output {output!r:.80}; it has {', '.join(_READERS)}, and first derivatives"
        raise UndefinedPropertyError(message, cause="no-model" if KEY.get(str(output)) else "unknown-property")
    return _READERS[KEY[output]]


def _state(liquid: Any, given: dict[str, Any], extrapolate: bool, on_error: str) -> Any:
    """`given` is by CoolProp's keys."""
    if given.keys() == {"T", "Q"}:
        T, q = given["T"], given["Q"]
        if on_error == "raise" and np.any(q != 0):
            raise StateError("a liquid's only saturated state has Q = 0", cause="invalid")
        p = np.where(q == 0, liquid.vapor_pressure(T), np.nan)
        if on_error == "raise" and np.isnan(p).any():
            raise OutOfRangeError(f"T is outside the range of {liquid.name}'s vapour pressure", cause="model-range")
        return liquid.state(T, p if p.ndim else float(p), extrapolate=extrapolate, on_error=on_error)
    key = next((key for key in given if key != "P"), "")
    if "P" not in given or key not in _VARIABLES:
        raise StateError(f"{BACKEND} takes P with T, H, S, U or D, or T with Q; and no imposed phase", cause="pair")
    inputs = {"p": given["P"] + _NO_PRESSURE, _VARIABLES[key]: given[key]}
    return liquid.state(**inputs, extrapolate=extrapolate, on_error=on_error)


def _read(state: Any, liquid: tuple[str, float], given: dict[str, Any], output: Any) -> Any:
    key = KEY.get(output) if isinstance(output, str) else None
    if key in given:
        return given[key] + 0.0 * state.T
    return constant(*liquid, key) + 0.0 * state.T if key in CONSTANT else _reader(output)(state)


@functools.lru_cache(maxsize=1024)
def _fast_path(liquid: tuple[str, float], output: str, first: str, second: str) -> Callable[[float, float], Any] | None:
    """A compiled function for the usual calls, which gives NaN for whatever the general path must look into."""
    fluid, key = _liquid(*liquid), KEY.get(output, "")
    inputs = tuple(_VARIABLES.get(KEY.get(name, "")) for name in (first, second))
    name = "T" if key in ("Cpmass", "Cvmass") else _VARIABLES.get(key) or (key in ("viscosity", "conductivity") and key)
    if set(inputs) not in map(set, fluid.inputs) or not name or not fluid.has(name) or _VARIABLES.get(key) in inputs:
        return None
    solve = fluid.function(inputs, [name]).call
    if name != "T" or key == "T":
        return solve
    fitted = fluid.function(("T", "p"), ["cp"], extrapolate=True).call
    return lambda x, y: fitted(solve(x, y)[0], _NO_PRESSURE)


def props(liquid: tuple[str, float], output: Any, first: Any, x: Any, second: Any, y: Any, extrapolate: bool) -> Any:
    """`PropsSI`, on floats or arrays. Among several values a refused one is inf, unless all are."""
    single, on_floats = isinstance(output, str), type(x) is float and type(y) is float
    usual = single and on_floats and type(first) is type(second) is str
    if usual and (fast := _fast_path(liquid, output, first, second)) and (value := fast(x, y)[0]) == value:
        return value
    if not isinstance(first, str) or not isinstance(second, str) or not (single or np.iterable(output)):
        raise StateError("the output and the inputs are named by strings")
    given = {KEY.get(first, first): x, KEY.get(second, second): y}
    if single and on_floats:
        if (key := KEY.get(output, "")) in CONSTANT:
            return constant(*liquid, key)
        state = _state(_liquid(*liquid), given, extrapolate, "raise")
        return given[key] if key in given else _reader(output)(state)
    outputs = [output] if single else list(output)
    if not outputs:
        raise UndefinedPropertyError("the list of outputs is empty")
    if CONSTANT.issuperset(keys := [KEY.get(str(name), "") for name in outputs]):
        results = np.full((*np.broadcast(x, y).shape, len(keys)), [constant(*liquid, key) for key in keys])
    else:
        state = _state(_liquid(*liquid), given, extrapolate, "nan")
        results = np.full((*np.shape(state.T), len(outputs)), np.nan)
        for k, name in enumerate(outputs):
            try:
                results[..., k] = _read(state, liquid, given, name)
            except UndefinedPropertyError as error:
                if error.cause != "no-model":
                    raise
    if results.size and np.isnan(results).all():
        props(liquid, outputs[0], first, float(np.ravel(x)[0]), second, float(np.ravel(y)[0]), extrapolate)
        raise StateError(f"no point has a value of {outputs[0]}")
    results[np.isnan(results)] = np.inf
    return results[..., 0] if len(outputs) == 1 and not on_floats else results


class LiquidState:
    """What stands behind an `AbstractState` of a liquid. A solution's fraction is 0 until it is set."""

    def __init__(self, name: str, extrapolate: bool) -> None:
        self._name, self._fraction, self._extrapolate = name, 0.0, extrapolate
        self._basis = _bare(name).basis
        self.clear()

    @classmethod
    def of(cls, text: str, extrapolate: bool) -> "LiquidState | None":
        name = text.removeprefix(PREFIX)
        return cls(name, extrapolate) if name != text and name in _files() else None

    def __getattr__(self, name: str) -> Callable[..., Any]:
        def refuse(*arguments: Any) -> NoReturn:
            raise UndefinedPropertyError(f"{PREFIX}{self._name} has no {name}", cause="no-model")

        return functools.partial(self._output, _GETTERS[name]) if name in _GETTERS else refuse

    def clear(self) -> bool:
        self._state: Any = None
        self._given: dict[str, float] = {}
        return True

    def update(self, pair: int, a: float, b: float, extrapolate: bool = False) -> None:
        self.clear()
        given = dict(zip(keys_of(pair), (float(a), float(b)), strict=True))
        self._state = _state(_liquid(self._name, self._fraction), given, extrapolate or self._extrapolate, "raise")
        self._given = given

    def fast_evaluate(self, pair: int, a: Any, b: Any, outputs: Any, out: Any, status: Any, _imposed: int) -> None:
        if pair not in PAIR_KEYS:
            return batches.unsupported(out, status, "input")
        given = dict(zip(PAIR_KEYS[pair], (np.asarray(a, float), np.asarray(b, float)), strict=True))
        with batches.statuses(out, status):
            state = _state(_liquid(self._name, self._fraction), given, self._extrapolate, "nan")
            for k, parameter in enumerate(outputs):
                out[:, k] = _read(state, (self._name, self._fraction), given, key_of(parameter))
            status[:] = batches.status_of(state)
        return None

    def _output(self, key: str) -> float:
        if key in CONSTANT:
            return constant(self._name, self._fraction, key)
        if key in self._given or key == "Q":
            return self._given.get(key, -math.inf)
        if self._state is None:
            raise StateError("there is no state: update has not been called, or its last call failed", cause="no-state")
        return _reader(key)(self._state)

    def keyed_output(self, parameter: int) -> float:
        return self._output(key_of(parameter))

    def trivial_keyed_output(self, parameter: int) -> float:
        return constant(self._name, self._fraction, key_of(parameter))

    def first_partial_deriv(self, of: int, wrt: int, const: int) -> float:
        return self._output("d({})/d({})|{}".format(*map(key_of, (of, wrt, const))))

    def _set_fractions(self, fractions: Sequence[float], basis: str) -> None:
        if len(fractions) != 1 or self._basis not in (None, basis):
            raise FluidFileError(f"{self._name} takes one fraction, by {self._basis or basis}", cause="fractions")
        self._fraction = float(fractions[0])

    set_mass_fractions = functools.partialmethod(_set_fractions, basis="mass")
    set_volu_fractions = functools.partialmethod(_set_fractions, basis="volume")
    set_mole_fractions = functools.partialmethod(_set_fractions, basis="mole")

    def using_mass_fractions(self) -> bool:
        return self._basis != "volume"

    def using_volu_fractions(self) -> bool:
        return self._basis == "volume"

    def using_mole_fractions(self) -> bool:
        return False

    def has_melting_line(self) -> bool:
        return False

    def name(self) -> str:
        return self._name

    def backend_name(self) -> str:
        return "IncompressibleBackend"


def listed(solutions: bool) -> str:
    """CoolProp's names of the solutions, or of the liquids of fixed composition."""
    return ",".join(sorted(name for name, file in _files().items() if ("fraction" in file.has) == solutions))
