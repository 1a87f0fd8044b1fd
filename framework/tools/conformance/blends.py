"""The tests of `framework check` for a mixture, whose file has no equation of its own."""

from ...substances import cautions
from ...substances.mixtures import Mixture
from .suspects import Verdicts


def composition(mixture: Mixture) -> Verdicts:
    """Says how the fractions were understood, since the wrong basis is the likeliest slip."""
    shares = zip(mixture.components, mixture.composition.values(), mixture.mass_fractions.values(), strict=True)
    for part, x, w in shares:
        yield True, f"{part.label}: {x:.6g} by moles, {w:.6g} by mass"
    with cautions.collected():
        caution = dict(mixture.facts()).get("caution")
    yield (None, caution) if caution else (True, f"{mixture.model} has parameters for every pair")


def envelope(mixture: Mixture) -> Verdicts:
    if mixture.boundary is None:
        yield True, f"{mixture.model} is for gases only, and has none"
    elif point := mixture.envelope("nan").critical:
        yield True, f"it has its critical point at {point.T:.6g} K and {point.p / 1e6:.5g} MPa"
    else:
        yield None, "it has no critical point"
