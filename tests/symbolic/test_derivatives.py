"""Derivatives of any order, compiled, against 60-digit differences of the formula itself."""

import mpmath as mp
import numpy as np
import pytest
import sympy
from sympy import Piecewise, atan, exp, log, sin, sqrt, tanh

import framework
from framework.backends.pure.symbolic import programs
from framework.compiler.build import compile_formula
from framework.compiler.calls import Kernel
from framework.compiler.loader import address_of
from framework.definition.variables import T, delta, rho, tau
from framework.symbolic.derivatives import Derivation
from framework.symbolic.equation import Equation
from framework.symbolic.kernel_sums import arranged
from framework.symbolic.printing import function_of

FOURTH = [(4, 0), (3, 1), (2, 2), (1, 3), (0, 4)]
_square = (delta - 1) ** 2

FORMULAS = {
    "families": sum((0.3 - k) * delta ** (k % 4) * tau ** (0.37 * k - 1) * exp(-(delta ** (k % 3))) for k in range(14)),
    "bell": 0.7 * delta**2 * tau**0.25 * exp(-20 * (delta - 1) ** 2 - 3 * (tau - 1.2) ** 2 + delta * tau),
    "non-analytic": ((0.3 * _square**1.6 + 1 - tau) ** 2 + 0.2 * _square**3.5) ** 0.85 * delta * exp(-28 * _square),
    "cubic": -log(1 - 0.2 * delta) - tau * (2 - 1 / sqrt(tau)) ** 2 * log((1 + 0.6 * delta) / (1 - 0.1 * delta)),
    "functions": atan(delta * tau) * tanh(delta) + sin(tau) ** 3 / (1 + delta) + delta**tau + 2 ** (delta / tau),
    "branches": Piecewise((delta**3 * tau, tau > 1), (exp(delta / tau), True)) * (1 + delta),
}


def _run(function, *inputs):
    return Kernel(address_of(compile_formula(function)), len(inputs), 20)(*inputs)


@pytest.mark.parametrize("name", FORMULAS)
def test_scaled_derivatives_up_to_the_fourth(name):
    derivation, exact = Derivation(FOURTH, "x"), sympy.lambdify([delta, tau], FORMULAS[name], "mpmath")
    found = derivation.of(arranged(FORMULAS[name]))
    points = [(0.4, 0.8), (1.3, 1.7)]
    computed = _run(function_of([delta, tau], derivation.steps, list(found.values())), *np.transpose(points))
    with mp.workdps(60):
        for (d, t), row in zip(points, computed.T, strict=True):
            expected = [float(d**i * t**j * mp.diff(exact, (d, t), (i, j))) for i, j in found]
            assert row[: len(found)] == pytest.approx(expected, rel=1e-11, abs=1e-14 * max(map(abs, expected)))


def test_the_virial_coefficients_are_the_limits_at_zero_density(ethane):
    equation = Equation(ethane.definition)
    steps, found = programs.virial(equation, [(2, 1)], "b")
    computed = _run(programs.lambdified(equation, [T], steps, list(found.values())), 250.0)
    exact, t = sympy.lambdify([delta, tau], equation.alpha, "mpmath"), ethane.reducing.T / 250
    with mp.workdps(60):
        expected = [float(t**j * mp.diff(exact, (0, t), (i, j))) for i, j in found]
    assert computed[: len(found)] == pytest.approx(expected, rel=1e-11, abs=1e-30)


@pytest.mark.parametrize("name", ["methane", "ethane", "n-hexane"])
def test_the_ideal_gas_has_the_slopes_of_its_own_values(name):
    equation = Equation(framework.load(name).definition)
    steps, found = programs.ideal(equation, 2, "i")
    kernel = programs.lambdified(equation, [T, rho], steps, [x for row in found.values() for x in row])
    temperatures = 400 * (1 + 1e-5 * np.array([-1, 0, 1]))
    h, s, cv, h_excess, s_excess = rows = _run(kernel, temperatures, 2.0)[:15].reshape(5, 3, 3)
    for value, first, second in rows:
        assert first[1] == pytest.approx((value[2] - value[0]) / 2e-5, rel=1e-7, abs=1e-5)
        assert first[1] + second[1] == pytest.approx((first[2] - first[0]) / 2e-5, rel=1e-7, abs=1e-5)
    assert h[1] / temperatures == pytest.approx(cv[0] + float(equation.v.R) + h_excess[0], rel=1e-12)
    assert s[1] == pytest.approx(cv[0] + s_excess[0], rel=1e-12)
