"""The compiled A0...A5 against 30-digit arithmetic on the files' own rows."""

import mpmath as mp
import numpy as np
import pytest
import sympy
import yaml
from support import ROOT, SHIPPED, edited

import framework
from framework.compiler.calls import Kernel


def _terms(path, liquid):
    """Each term of the residual as a function, written here from the papers' formulas."""
    for entry in yaml.safe_load(path.read_text(encoding="utf-8"))["residual"]:
        if entry["type"] == "cubic":
            yield from _peng_robinson(framework.load(path), entry)
            continue
        for row in entry["rows"]:
            r = dict.fromkeys(("l", "eta", "beta", "epsilon", "gamma"), 0)
            r |= {name: mp.mpf(str(x)) for name, x in zip(entry["columns"], row, strict=True)}
            if entry["type"] == "virial-maxwell":
                yield lambda d, t, r=r: r["b"] / r["i"] * d ** r["i"] * t ** r["j"]
            else:
                yield (
                    lambda d, t, r=r: (
                        r["n"]
                        * d ** r["d"]
                        * t ** r["t"]
                        * mp.exp(
                            -(d ** r["l"] if r["l"] else 0)
                            - r["eta"] * (d - r["epsilon"]) ** 2
                            - r["beta"] * (t - r["gamma"]) ** 2
                        )
                    )
                )
        for i, a in entry["correction"]["rows"] if liquid and "correction" in entry else ():
            yield lambda d, t, i=i, a=a: mp.mpf(str(a)) * (t - 1) ** i


def _peng_robinson(fluid, entry):
    Tc, pc, w = float(entry["Tc"].split()[0]), float(entry["pc"].split()[0]) * 1e6, entry["acentric"]
    root = mp.findroot(lambda x: 64 * x**3 + 6 * x**2 + 12 * x - 1, 0.08)
    omega_a = (1 - root) ** 2 / 3 + 3 * root**2 + 2 * root
    b = root * fluid.R * Tc / pc * fluid.reducing.rho
    m, two = 0.37464 + 1.54226 * w - 0.26992 * w * w, mp.sqrt(2)
    yield lambda d, t: -mp.log(1 - b * d)
    for sign in (1, -1):
        yield (
            lambda d, t, sign=sign: (
                -sign
                * omega_a
                / root
                / (2 * two)
                * t
                * (1 + m * (1 - t**-0.5)) ** 2
                * mp.log(1 + (1 + sign * two) * b * d)
            )
        )


def _exact(path, delta, tau):
    """A0...A5, and the size of their terms."""
    parts = []
    for term in _terms(path, liquid=tau > 1 and delta > 1):
        a00, a10, a20, a01, a02, a11 = (
            delta**i * tau**j * mp.diff(term, (delta, tau), (i, j))
            for i, j in ((0, 0), (1, 0), (2, 0), (0, 1), (0, 2), (1, 1))
        )
        parts.append([[a10, 0], [2 * a10, a20], [a10, -a11], [a10, a01], [a01, -a00], [-a02, 0]])
    parts = np.array(parts)
    return parts.sum(axis=(0, 2)).astype(float), abs(parts).sum(axis=(0, 2)).astype(float)


@pytest.mark.parametrize("path", SHIPPED, ids=lambda path: path.stem)
def test_the_reduced_derivatives_agree_with_mpmath(path):
    fluid, rng = framework.load(path), np.random.default_rng(0)
    T_r, rho_r = fluid.reducing
    found = fluid.state(rng.uniform(*fluid.range[:2], 12), np.exp(rng.uniform(9, 18, 12)), on_error="nan")
    points = [(T, rho) for T, rho in zip(found.T, found.rho, strict=True) if T == T]
    points += [(T_r, rho_r), (1.01 * T_r, 0.9 * rho_r), (fluid.critical.T, fluid.critical.rho), (300.0, 0.0)]
    kernel = Kernel(fluid._engine.code["helmholtz"], 2, 6)
    assert len(points) > 12
    with mp.workdps(30):
        for T, rho in points:
            exact, size = _exact(path, mp.mpf(rho / rho_r), mp.mpf(T_r / T))
            assert np.all(abs(kernel(T, rho) - exact) <= 1e-12 * size), (T, rho)


@pytest.mark.parametrize("name", ["methane", "n-hexane"])
def test_the_symbolic_expressions_are_the_ones_that_run(name):
    fluid = framework.load(name)
    symbolic, state = fluid.symbolic, fluid.state(0.8 * fluid.critical.T, 2e7)
    T_r, rho_r = fluid.reducing
    at = {symbolic.delta: state.rho / rho_r, symbolic.tau: T_r / state.T}
    for k in range(6):
        assert float(getattr(symbolic, f"A{k}").subs(at)) == pytest.approx(getattr(state, f"A{k}"), rel=1e-10)
    assert float((symbolic.delta * sympy.diff(symbolic.alpha, symbolic.delta)).subs(at)) == pytest.approx(state.A0)


def test_soave_redlich_kwong_has_its_textbook_critical_point():
    source = ROOT / "fluids/methane-peng-robinson.yaml"
    fluid = framework.load(edited(("form: peng-robinson", "form: soave-redlich-kwong"), source=source))
    T, p, rho = fluid.critical
    assert (T, p, p / (rho * fluid.R * T)) == pytest.approx((190.564, 4.5992e6, 1 / 3), rel=1e-8)
