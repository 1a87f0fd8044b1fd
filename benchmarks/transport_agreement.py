"""Compares every transport model of the library with CoolProp's, and looks for jumps in the corresponding states.

    python benchmarks/transport_agreement.py [--imported] [FLUID ...]

With --imported it takes ``NAME:coolprop``. It exits with 1 on any departure that docs/transport.md does not list.
"""

import sys
import warnings

import CoolProp.CoolProp as coolprop
import numpy as np

import framework
from framework.definition import catalog

TOLERANCE = 1e-6
POINTS = 150
DENSE = 0.5  # of the critical density; from here on, corresponding states are solved exactly
LOOSEST_GAS = 0.15  # a thinner gas may differ by this much, where CoolProp takes a remote root
LEAST_AGREEING = 0.6  # the share of those gas states that must agree to the tolerance all the same
LARGEST_JUMP = 1e-6
CORRESPONDING = {"ecs-viscosity", "ecs-conductivity"}


def sample(fluid, points=POINTS):
    """T and rho of seeded states: thin gas, gas, liquid, dense fluid, both saturated phases, and near-critical."""
    random, (T_min, T_max, p_max), (Tc, pc, rho_c) = np.random.default_rng(13), fluid.range, fluid.critical

    def between(low, high):
        return np.exp(random.uniform(*sorted(np.log([low, high])), points))

    cold = between(T_min, min(0.99 * Tc, T_max))
    liquid, vapor = (fluid.state(T=cold, q=q, on_error="nan") for q in (0, 1))
    states = [
        fluid.state(between(T_min, T_max), rho=between(1e-9, 1e-3) * rho_c, on_error="nan"),
        fluid.state(between(T_min, T_max), between(1e-3 * pc, pc), on_error="nan"),
        fluid.state(cold, between(pc, p_max), on_error="nan"),
        fluid.state(between(min(Tc, T_max), T_max), between(pc, p_max), on_error="nan"),
        fluid.state(cold, rho=liquid.rho * 1.0001, on_error="nan"),
        fluid.state(cold, vapor.p * 0.999, on_error="nan"),
        fluid.state(Tc * (1 + between(1e-4, 3e-2)), rho=between(0.4, 1.6) * rho_c, on_error="nan"),
    ]
    T, rho = (np.concatenate([getattr(x, name)[np.isnan(x.q)] for x in states]) for name in ("T", "rho"))
    return T[T == T], rho[T == T]


def theirs(name, quantity, T, rho=None):
    state, values = coolprop.AbstractState("HEOS", name), np.full(len(T), np.nan)
    for k in range(len(T)):
        try:
            state.update(*((coolprop.QT_INPUTS, 0) if rho is None else (coolprop.DmassT_INPUTS, rho[k])), T[k])
            values[k] = getattr(state, quantity)()
        except ValueError:
            pass
    return values


def corresponds(fluid, quantity):
    """Whether it rests on a conformal state, if only through the viscosity in a critical enhancement."""
    blocks = [fluid.definition.viscosity, getattr(fluid.definition, quantity)]
    return any(part.id in CORRESPONDING for block in blocks for part in block.parts)


def allowed(fluid, name, quantity, T, rho):
    """The deviation that the docs allow at each state."""
    if corresponds(fluid, quantity):
        return np.where(rho < DENSE * fluid.critical.rho, LOOSEST_GAS, TOLERANCE)
    if (name, quantity) == ("Helium", "conductivity"):
        return np.where(((T / 5.18992 - 1) / 0.2) ** 2 + ((rho / 69.158 - 1) / 0.25) ** 2 < 1, np.inf, TOLERANCE)
    return np.full(len(T), TOLERANCE)


def compared(fluid, name, points=POINTS):
    """For each property: its name, whether it agrees, and that in words."""
    T, rho = sample(fluid, points)
    state = fluid.state(T, rho=rho, on_error="nan")
    for quantity in filter(fluid.has, ("viscosity", "conductivity")):
        if getattr(fluid.definition, quantity).estimate:
            continue  # CoolProp has no model
        ours, other = state.transport(quantity, limits="physical"), theirs(name, quantity, T, rho)
        deviation, limit = abs(ours / other - 1), allowed(fluid, name, quantity, T, rho)
        if corresponds(fluid, quantity):
            # Where CoolProp's root is absurd, so is its result.
            deviation[(limit > TOLERANCE) & (other <= 0)] = np.nan
        known, exact = deviation == deviation, limit == TOLERANCE
        holds = known.mean() > 0.5 and not np.any(deviation > limit)
        words = f"{np.nanmax(deviation[exact]):.1e} at {(known & exact).sum()} states"
        if corresponds(fluid, quantity):
            gas = deviation[known & ~exact]
            holds = holds and np.mean(gas < TOLERANCE) > LEAST_AGREEING
            words += f"; gas: {np.mean(gas < TOLERANCE):.0%} within {TOLERANCE:g}, worst {gas.max():.1e}"
        yield quantity, holds, words
    # The library's water has the surface tension of IAPWS, and CoolProp's has not.
    if fluid.has("surface_tension") and fluid.label != "water:iapws-95":
        T = np.linspace(fluid.range.T_min + 1e-6, min(0.999 * fluid.critical.T, fluid.range.T_max), 40)
        ours, other = fluid.state(T=T, q=0, on_error="nan").surface_tension, theirs(name, "surface_tension", T)
        deviation = abs(ours[other > 0] / other[other > 0] - 1)
        yield "surface_tension", np.all(ours >= 0) and np.all(deviation < TOLERANCE), f"{deviation.max():.1e}"


def largest_jump(values_at, start, end, steps=2000):
    """The largest relative jump along any of these lines, each of which leads from `start` to `end`.

    The step whose change stands out most from its neighbours' is halved until a smooth function no longer changes.
    """
    x = start + (end - start) * np.linspace(0, 1, steps)
    changes = np.diff(np.log(values_at(x)), axis=1)
    odd = np.nan_to_num(abs(2 * changes[:, 1:-1] - changes[:, :-2] - changes[:, 2:]))
    k = odd.argmax(axis=1)[:, None] + 1
    low, high = np.take_along_axis(x, k, axis=1), np.take_along_axis(x, k + 1, axis=1)
    for _ in range(25):
        middle = (low + high) / 2
        a, b, c = (np.log(values_at(point)) for point in (low, middle, high))
        left = abs(b - a) > abs(c - b)
        low, high = np.where(left, low, middle), np.where(left, middle, high)
    return np.nanmax(abs(np.log(values_at(high) / values_at(low))))


def continuous(fluid, lines=100):
    """Along isotherms and isobars: no gap where the state is one phase and in the model's range, and no jump."""
    (T_min, T_max, p_max), (_Tc, pc, rho_c) = fluid.range, fluid.critical
    T, p = np.geomspace(T_min, T_max, lines)[:, None], np.geomspace(1e-6 * pc, p_max, lines)[:, None]
    ones = np.ones_like(T)
    for quantity in filter(lambda x: corresponds(fluid, x), ("viscosity", "conductivity")):
        limits, gaps = getattr(fluid.definition, quantity).range, []

        def read(state, quantity=quantity, limits=limits, gaps=gaps):
            values = getattr(state, quantity)
            at_zero, slope = limits.densest(fluid.definition.range)
            inside = (
                (state.rho <= at_zero + slope * state.T) & (state.T >= limits.T_min_liquid) & (state.p <= limits.p_max)
            )
            gaps.append(np.sum(inside & (state.T <= limits.T_max) & np.isnan(state.q) & np.isnan(values)))
            return values

        def on_isobars(x, side, read=read):
            state = fluid.state(x, p, on_error="nan")
            return np.where((p > pc) | ((state.rho > rho_c) == side), read(state), np.nan)

        jump = max(
            largest_jump(lambda x: read(fluid.state(T, rho=rho_c * x**3, on_error="nan")), 1e-3 * ones, 1.6 * ones),
            *(largest_jump(lambda x, s=s: on_isobars(x, s), T_min * ones, T_max * ones) for s in (False, True)),
        )
        yield f"{quantity} jumps", jump < LARGEST_JUMP and not any(gaps), f"{jump:.1e}, with {sum(gaps)} gaps"


def main(arguments):
    warnings.simplefilter("ignore", framework.ModelWarning)
    names, failures = [x for x in arguments if x != "--imported"], 0
    imported = "--imported" in arguments
    for listing in catalog.listings():
        name = listing.coolprop_name if listing.collection == "library" else None
        if name and listing.has & {"viscosity", "surface_tension"} and (not names or name in names):
            fluid = framework.load(f"{name}:coolprop" if imported else listing.label)
            tests = [*compared(fluid, name), *(continuous(fluid) if fluid.definition.reference_fluid else ())]
            for subject, holds, words in tests:
                print(f"{name:22}{subject:20}{'ok' if holds else 'FAILED':8}{words}", flush=True)
                failures += not holds
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
