"""What sets a mixture against its pure components: chemical potentials, and excess properties."""

from typing import Any

import numpy as np

from ..substances import cautions

_THIN = 1e-7  # Pa; here any vapour is an ideal gas, to rounding


def _pure(mixture: Any, T: float, p: float, phase: str | None = None) -> Any:
    """The state of each component alone, by the mixture's own model."""
    with cautions.collected():
        alone = mixture.with_fractions(list(np.eye(len(mixture.components))))
        return alone.state(T, p, phase=phase, extrapolate=True)


def fugacities(state: Any) -> list[float]:
    phase = state.vapor if state.q == state.q else state
    return [phi * phase.composition[name] * state.p for name, phi in phase.fugacity_coefficients.items()]


def chemical_potentials(mixture: Any, state: Any) -> list[float]:
    """That of each pure ideal gas at the state's T and at its partial density, plus the residual part RT ln(phi Z)."""
    phase, RT = state.vapor if state.q == state.q else state, mixture.R * mixture.molar_mass * state.T
    # An ideal gas's g is linear in ln(rho), with its own equation's gas constant.
    thin, thinner = (_pure(mixture, state.T, p, "vapor").molar for p in (_THIN, _THIN**2))
    slope = (thin.g - thinner.g) / np.log(thin.rho / thinner.rho)
    x, phi = (np.array(list(values.values())) for values in (phase.composition, phase.fugacity_coefficients))
    with np.errstate(divide="ignore"):
        return (thin.g + slope * np.log(x * phase.molar.rho / thin.rho) + RT * np.log(phi * phase.Z)).tolist()


def excess(mixture: Any, state: Any, name: str) -> float:
    """Per mole, over the ideal mixture of the components as they are at this T and p."""
    x, R = np.array(list(mixture.composition.values())), mixture.R * mixture.molar_mass
    mixing = -R * float(np.sum(x[x > 0] * np.log(x[x > 0])))

    def value(state: Any) -> Any:
        molar = state.molar
        if name in ("volume", "helmholtz"):
            return 1 / molar.rho if name == "volume" else molar.g - state.p / molar.rho
        return getattr(molar, "g" if name == "gibbs" else name)

    ideal = {"s": mixing, "gibbs": -state.T * mixing, "helmholtz": -state.T * mixing}.get(name, 0.0)
    return float(value(state) - x @ value(_pure(mixture, state.T, state.p)) - ideal)
