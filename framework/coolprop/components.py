"""What sets a mixture against its pure components: chemical potentials, and excess properties."""

from typing import Any

import numpy as np

from ..substances import cautions

_THIN = 1e-3  # Pa; any pressure at which each component has a vapour root would do


def _pure(mixture: Any, T: float, p: float, phase: str | None = None) -> Any:
    """The state of each component alone, by the mixture's own model."""
    with cautions.collected():
        alone = mixture.with_fractions(list(np.eye(len(mixture.components))))
        return alone.state(T, p, phase=phase, extrapolate=True)


def fugacities(state: Any) -> list[float]:
    phase = state.vapor if state.q == state.q else state
    return [phi * phase.composition[name] * state.p for name, phi in phase.fugacity_coefficients.items()]


def chemical_potentials(mixture: Any, state: Any) -> list[float]:
    """At one temperature a chemical potential changes as RT ln f, here from the pure vapour to the mixture."""
    pure = _pure(mixture, state.T, _THIN, "vapor")
    own = np.diagonal(list(pure.fugacity_coefficients.values())) * _THIN
    with np.errstate(divide="ignore"):
        return (pure.molar.g + mixture.R * mixture.molar_mass * state.T * np.log(fugacities(state) / own)).tolist()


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
