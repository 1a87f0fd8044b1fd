"""Runs a file's own check values, and tests whether its equation behaves like a fluid."""

import math
from collections.abc import Callable
from typing import Any, Literal, NamedTuple

import numpy as np

from ...errors import FrameworkError, Spelling, in_python
from ...quantities.formatting import shown
from ...substances import cautions, own_checks
from ...substances.fluid import Fluid
from ...substances.substance import Substance
from . import blends, suspects, transport
from .control import verify
from .suspects import RESIDUAL, Verdicts

_WIDEST_TOP = 0.1  # of the critical density, at 1e-7 under the critical temperature

Test = Callable[[Any], Verdicts]


class Finding(NamedTuple):
    verdict: Literal["ok", "note", "FAILED"]
    subject: str
    message: str


@cautions.collected()  # its states are its own, not the caller's
def check(fluid: Substance, spelling: Spelling = in_python) -> list[Finding]:
    """A failure of a test from which the file's `unusual` excuses the fluid is a note, with the file's reason."""
    findings = []
    for subject, test, reason in _tests(fluid):
        for holds, message in _outcomes(test, fluid):
            words = message if isinstance(message, str) else message.worded(spelling)
            if holds is None or holds:
                findings.append(Finding("ok" if holds else "note", subject, words))
            else:
                findings.append(Finding("note", subject, reason) if reason else Finding("FAILED", subject, words))
    return list(dict.fromkeys(findings))


def _tests(fluid: Any) -> list[tuple[str, Test, str | None]]:
    """The subject, the test, and the file's reason why it may fail."""
    if fluid.components:
        return [("composition", blends.composition, None), ("envelope", blends.envelope, None)]
    if not fluid.definition:
        return [("checks", _check_values, None), ("states", _consistency_of_samples, None)]
    reason = fluid.definition.unusual.get
    return [
        ("checks", _check_values, None),
        ("control", _control_values, None),
        ("ideal gas", _ideal_gas, reason("ideal-gas")),
        ("ideal gas", suspects.characteristic_temperatures, reason("ideal-gas")),
        ("critical point", suspects.critical_point, reason("critical-point")),
        ("range", suspects.reach, reason("range")),
        ("saturation", _lines if fluid.pseudo_pure else _saturation, None),
        ("melting line", suspects.melting_line, reason("melting-line")),
        ("stability", _stability, reason("stability")),
        ("transport", transport.verdicts, None),
    ]


def _outcomes(test: Test, fluid: Substance) -> Verdicts:
    try:
        with np.errstate(all="ignore"):
            yield from test(fluid)
    except FrameworkError as error:
        yield False, error


def _check_values(fluid: Fluid) -> Verdicts:
    faults = list(own_checks.faults(fluid))
    yield from ((False, fault) for fault in faults if fault)
    if held := faults.count(None):
        yield True, f"{held} values agree to their last digit"
    if not faults:
        yield None, "the file has none, so a mistyped digit may go unseen; copy some from the source's tables"


def _control_values(fluid: Fluid) -> Verdicts:
    file = fluid.file
    missing = [name for name, data in file.companions.items() if data is None]
    if missing:
        yield None, f"not beside the file, and so not used: {', '.join(missing)}"
    elif file.definition.control:
        result = verify(fluid)
        yield (
            result.passed,
            repr(result).partition(": ")[2] + ("" if result else "; `framework verify` lists them"),
        )


def _consistency_of_samples(fluid: Substance) -> Verdicts:
    for sample in fluid.samples():
        yield from ((holds, f"{sample.name}: " * (sample is not fluid) + str(x)) for holds, x in _consistency(sample))


def _consistency(fluid: Substance) -> Verdicts:
    """What any model must meet."""
    if ("T", "p") not in fluid.inputs:
        yield None, "T and p do not fix its states, which are not sampled"
        return
    T_min, T_max, p_max = fluid.range
    state = fluid.state(np.linspace(T_min, T_max, 100)[:, None], min(p_max, 1e7) / 10.0 ** np.arange(4), on_error="nan")
    solved = np.isfinite(state.T)
    names = list(filter(fluid.has, ("rho", "cp", "viscosity", "conductivity")))
    if not solved.any():
        yield False, "no state in its range is valid"
    elif wrong := [name for name in names if np.any(getattr(state, name) <= 0) or np.isnan(getattr(state, name)).all()]:
        yield False, f"{' and '.join(wrong)} must be positive throughout the range"
    else:
        yield True, f"{', '.join(names)} are positive at {solved.sum()} states across the range"


def _ideal_gas(fluid: Fluid) -> Verdicts:
    T = np.linspace(fluid.range.T_min, fluid.range.T_max, 60)
    thin, thinner = (fluid.state(T, rho=own_checks.THIN * fluid.critical.rho / k, on_error="nan") for k in (1, math.e))
    cv = thin.cv / fluid.R
    if not np.all(cv > 1.49):
        yield (
            False,
            f"cv is under a monatomic gas's 3R/2 at {shown(T=T[np.argmin(cv > 1.49)])}; check the ideal terms",
        )
    elif not np.all(abs(thin.Z - 1) < 1e-6):
        yield False, "Z does not tend to 1 at zero density; a residual term lacks its power of delta"
    elif not np.all(abs((thinner.s - thin.s) / fluid.R - 1) < 1e-6):
        yield (
            False,
            "s does not fall as R ln(rho) in a thin gas; the ideal terms must hold ln(delta) exactly once",
        )
    else:
        yield True, f"Z tends to 1, and cv runs from {cv[0]:.3g} R to {cv[-1]:.3g} R"


def _saturation(fluid: Fluid) -> Verdicts:
    Tc, _, rho_c = fluid.critical
    coldest = min(fluid.range.T_min, 0.9 * Tc)
    line = fluid.saturation(
        T=coldest + (Tc * (1 - 1e-7) - coldest) * np.sin(np.linspace(0, np.pi / 2, 200)), extrapolate=True
    )
    sound = (np.gradient(line.p) > 0) & (np.gradient(line.vapor.rho) > 0) & (line.latent_heat > 0)
    width = (line.liquid.rho[-1] - line.vapor.rho[-1]) / rho_c
    if not sound.all():
        yield (
            False,
            f"p or rho falls, or the latent heat is negative, at {shown(T=line.T[np.argmin(sound)])}; {RESIDUAL}",
        )
    elif fluid.domes[0].prescribed:
        yield None, f"the pressure is prescribed, and the dome ends {width:.0%} of the critical density wide"
    elif width > _WIDEST_TOP:
        yield (
            False,
            f"the dome does not close: it is {width:.0%} of the critical density wide at its top; {RESIDUAL}",
        )
    else:
        yield True, f"the curve rises from {line.p[0]:.4g} Pa at {coldest:.6g} K, and closes"


def _lines(fluid: Fluid) -> Verdicts:
    """Of a pseudo-pure fluid, short of its critical region."""
    T = np.linspace(fluid.range.T_min, fluid.critical.T, 200)[:-3]
    bubble, dew = (fluid.state(T=T, q=q) for q in (0, 1))
    sound = (np.gradient(bubble.p) > 0) & (np.gradient(dew.p) > 0) & (bubble.p >= dew.p) & (bubble.h < dew.h)
    if sound.all():
        yield True, f"the bubble and dew lines rise from {bubble.p[0]:.4g} and {dew.p[0]:.4g} Pa at {T[0]:.6g} K"
    else:
        where = shown(T=T[np.argmin(sound)])
        yield False, f"a line falls, or the dew pressure is above the bubble pressure, at {where}; check `saturation`"


def _stability(fluid: Fluid) -> Verdicts:
    T_min, T_max, p_max = fluid.range
    T, p = np.meshgrid(np.geomspace(T_min, T_max, 150), np.geomspace(1e-9 * p_max, p_max, 200), indexing="ij")
    state, inside = fluid.state(T, p, on_error="nan"), p < fluid.melting_pressure(T)
    if fluid.pseudo_pure:
        bubble, dew = (fluid.state(T=T[:, :1], q=q, on_error="nan").p for q in (0, 1))
        inside &= ~((p >= dew) & (p <= bubble))

    def fault(what: str, sound: Any, where: Any, advice: str) -> Verdicts:
        if (bad := where & ~sound).any():
            k = np.argmax(bad)
            yield (
                False,
                f"{what} at {bad.sum()} of {where.sum()} states, first at {shown(T=T.flat[k], p=p.flat[k])}; {advice}",
            )

    solved, advice = np.isfinite(state.rho), f"check the range and the melting line, and {RESIDUAL}"
    faults = [
        *fault("there is no stable density", solved, inside, advice),
        *fault("cv is not positive", state.cv > 0, solved, advice),
        *fault("the density falls with pressure", ~(np.diff(state.rho, prepend=0) < 0), solved, advice),
    ]
    yield from faults or [(True, f"cv > 0 and dp/drho > 0 at {solved.sum()} states across the range")]
