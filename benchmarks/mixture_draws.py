"""Seeded compositions of the kinds that users bring, and states over their whole range."""

import numpy as np

import framework

LOWEST_P = 1e3
BLENDS = ["R410A", "R407C", "R454B", "R454C", "R407F", "R507A", "R513A", "R448A", "R455A", "air"]
REFRIGERANTS = ["R32", "R125", "R134a", "R143a", "R152a", "R22", "R1234yf", "R1234ze(E)", "R227ea", "CO2", "propane"]
HEAVY_ENDS = ["n-pentane", "n-hexane", "n-heptane", "n-octane", "n-nonane", "n-decane"]


def spread(rng, low, high, size=None):
    return np.exp(rng.uniform(np.log(low), np.log(high), size))


def _some(rng, chance, **spans):
    return {name: spread(rng, *span) for name, span in spans.items() if rng.random() < chance}


def _with_rest(main, others, model=None):
    others = {name: float(f"{x:.3g}") for name, x in others.items()}
    return framework.mixture({main: 1 - sum(others.values())} | others, model=model)


def natural_gas(rng):
    """With heavy ends, and mostly with 1 to 1,000 ppm of water."""
    parts = {"ethane": spread(rng, 5e-3, 0.12)}
    parts["propane"] = parts["ethane"] * rng.uniform(0.05, 0.6)
    parts["n-butane"] = x = parts["propane"] * rng.uniform(0.1, 0.5)
    parts |= _some(rng, 0.5, isobutane=(x / 2, x), isopentane=(x / 8, x / 2))
    for name in HEAVY_ENDS[: rng.integers(len(HEAVY_ENDS) + 1)]:
        parts[name] = x = x * rng.uniform(0.15, 0.7)
    parts |= _some(rng, 0.8, N2=(1e-3, 0.12), CO2=(1e-3, 0.1), water=(1e-6, 1e-3))
    return _with_rest("methane", parts | _some(rng, 0.2, helium=(1e-4, 5e-3), hydrogen=(1e-3, 0.2), H2S=(1e-5, 0.03)))


def wet_light_gas(rng):
    others = _some(rng, 0.25, N2=(1e-5, 0.1), O2=(1e-6, 5e-3), methane=(1e-4, 0.1))
    return _with_rest(str(rng.choice(["hydrogen", "helium"])), others | {"water": spread(rng, 1e-6, 0.4)})


def impure_co2(rng):
    gases = dict.fromkeys(("N2", "O2", "argon", "hydrogen", "CO", "methane", "H2S"), (1e-5, 0.04))
    others = _some(rng, 0.35, **gases) | _some(rng, 0.7, water=(1e-6, 3e-3))
    return _with_rest("CO2", others or {"N2": 0.05})


def blend(rng):
    """A shipped blend, or two to four refrigerants with fitted pairs, down to traces of 1e-6."""
    if rng.random() < 0.2:
        return framework.load(f"{rng.choice(BLENDS)}:multi-fluid")
    while True:
        main, *names = rng.choice(REFRIGERANTS, rng.integers(2, 5), replace=False).tolist()
        amounts = {name: spread(rng, 1e-6, 1e-2) if rng.random() < 0.5 else rng.uniform(0.01, 0.32) for name in names}
        try:
            return _with_rest(main, amounts, "multi-fluid")
        except framework.FluidFileError:
            continue


def any_gas(rng):
    """Any two to eight components of GERG-2008, some of them traces."""
    names = rng.choice(framework.mixtures.components("gerg-2008"), rng.integers(2, 9), replace=False).tolist()
    amounts = rng.dirichlet(np.full(len(names), 0.6)) * np.where(rng.random(len(names)) < 0.1, 1e-8, 1)
    return framework.mixture({name: float(f"{x:.3g}") for name, x in zip(names, amounts, strict=True)}, normalize=True)


KINDS = {"gas": natural_gas, "light": wet_light_gas, "CO2": impure_co2, "blend": blend, "any": any_gas}
USUAL = ["gas", "light", "CO2", "gas", "blend"]


def inputs(mixture, line, count, rng):
    """T and p: over the range, around the envelope, close to its line, and close to the critical point."""
    (T_min, T_max, p_max), share = mixture.range, count // 8

    def beside(values, widest):
        return values * (1 + rng.choice([-1, 1], values.size) * spread(rng, 1e-6, widest, values.size))

    parts = []
    if line:
        known = np.flatnonzero(line.T == line.T)
        k = rng.choice(known, 2 * share)
        parts.append((beside(line.T[k], 0.03), beside(line.p[k], 0.03)))
        T, p = line.T[known], line.p[known]
        parts.append((rng.uniform(T.min(), T.max(), share), rng.uniform(LOWEST_P, p.max(), share)))
    if line and line.critical:
        parts.append(tuple(beside(np.full(share // 2, x), 0.03) for x in line.critical[:2]))
    rest = count - sum(T.size for T, _ in parts)
    parts.append((spread(rng, T_min, T_max, rest), spread(rng, LOWEST_P, p_max, rest)))
    T, p = map(np.concatenate, zip(*parts, strict=True))
    return T.clip(T_min, T_max), p.clip(max=p_max)
