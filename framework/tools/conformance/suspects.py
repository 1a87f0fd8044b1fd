"""Tests for the slips that leave a fluid file looking sound: a lost unit or sign, a misplaced limit or line."""

from collections.abc import Iterator

import numpy as np

from ...definition import registry
from ...definition.record import Entry
from ...errors import FrameworkError
from ...hooks import Number, Table
from ...quantities.formatting import shown
from ...substances.fluid import Fluid

# A test yields whether something holds, or None for a remark, and says it in words.
Verdicts = Iterator[tuple[bool | None, str | FrameworkError]]

RESIDUAL = "look for a wrong digit or a lost sign in the residual terms"

_VIBRATIONS = (5.0, 25_000.0)  # K; those of published equations run from 20 K to 18 000 K
_FARTHEST_T, _FARTHEST_RHO = 0.003, 0.25  # a cubic equation misses the critical density by a fifth
_OFF_TRIPLE = 0.1  # K; sound lines meet their triple points within 0.03 K
_ROUNDED_T_MIN = 0.02  # how far above the triple point a range may start, as a share of it


def _reduced_temperatures(entry: Entry) -> Iterator[tuple[str, float]]:
    given = entry.plain_parameters()
    for name, parameter in registry.model_of(entry).parameters.items():
        kinds, rows = (
            (parameter.kinds or {}, given[name]) if isinstance(parameter, Table) else ({name: parameter}, [given])
        )
        for key in (key for key, kind in kinds.items() if isinstance(kind, Number) and kind.reduced):
            yield from ((key, row[key]) for row in rows if row[key])


def characteristic_temperatures(fluid: Fluid) -> Verdicts:
    for name, value in (found for entry in fluid.definition.ideal for found in _reduced_temperatures(entry)):
        kelvin = abs(value) * fluid.reducing.T
        if kelvin > _VIBRATIONS[1]:
            advice = f"which no molecule has; a plain number counts in units of the reducing T, so is it {value:g} K?"
            yield False, f"a {name} of {value:g} stands for {kelvin:.0f} K, {advice}"
        elif kelvin < _VIBRATIONS[0]:
            yield False, f"a {name} of {kelvin:.4g} K is lower than any molecule's; is it a plain number, without K?"


def critical_point(fluid: Fluid) -> Verdicts:
    reducing, (T, p, rho) = fluid.reducing, fluid.domes[-1].apex
    off_T, off_rho = T / reducing.T - 1, rho / reducing.rho - 1
    near = abs(off_T) < _FARTHEST_T and abs(off_rho) < _FARTHEST_RHO
    where = (
        f"{T:.6g} K, {p / 1e6:.5g} MPa, {rho:.5g} kg/m3: {off_T:+.2%} and {off_rho:+.1%} from the reducing T and rho"
    )
    yield near, where + ("" if near else f", which is too far; check `reducing`, and {RESIDUAL}")


def reach(fluid: Fluid) -> Verdicts:
    (_, T_max, p_max), (Tc, pc, _) = fluid.range, fluid.critical
    if p_max < pc:
        yield False, f"p_max, {p_max / 1e6:.6g} MPa, is below the critical pressure, {pc / 1e6:.6g} MPa; check its unit"
    if T_max < Tc:
        yield None, f"T_max, {T_max:.6g} K, is below the critical temperature, {Tc:.6g} K"


def melting_line(fluid: Fluid) -> Verdicts:
    """It has to leave the saturation line at the triple point."""
    definition = fluid.definition
    if not (definition.melting or definition.melting_below):
        return
    stated = definition.range.T_triple
    T = stated or definition.range.T_min
    p = fluid.state(T=max(T, fluid.domes[0].T_low), q=0, extrapolate=True).p
    if definition.melting_below:
        end = max(segment.T_max or 0.0 for segment in definition.melting_below)
        colder, there = fluid.melting_pressure(np.array([end - _OFF_TRIPLE, end]), solid="below")
        starts = abs(end - T) <= _OFF_TRIPLE and abs(there - p) < colder - there
    else:
        coldest = T - (_OFF_TRIPLE if stated else _ROUNDED_T_MIN * T)
        colder, there, warmer = fluid.melting_pressure(np.array([coldest, T, T + _OFF_TRIPLE]))
        # Some forms stay at their own triple-point pressure below it, which differs a little from the equation's.
        starts = warmer > p and not colder - p > 0.05 * (warmer - colder)
    point = f"the triple point, {shown(T=T, p=p)}" if stated else f"the cold end of the range, {shown(T=T, p=p)}"
    if starts:
        yield True, f"it starts at {'' if stated else 'or just under '}{point}"
    else:
        advice = "check its T0 and p0" + ("" if stated else ", or give the triple point as T_triple in `range`")
        yield False, f"it does not start at {point}: its pressure there is {there:.6g} Pa; {advice}"
    if any(segment.stand_in for segment in (*definition.melting, *definition.melting_below)):
        yield None, "it is estimated, not a published equation"
