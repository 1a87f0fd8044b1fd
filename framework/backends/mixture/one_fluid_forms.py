"""Has SymPy differentiate a one-fluid model by T and by its sums, for `solvers.one_fluid`.

The model's energy is taken apart into groups: functions of delta, as in `forms`, each with a weight in T and the sums.
The components' numbers are left open, so one compilation serves every mixture.
"""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from types import SimpleNamespace
from typing import Any

import sympy
from sympy import Expr, S, Symbol

from ...compiler import MAX_COLUMNS
from ...compiler.build import compile_formula
from ...definition import registry
from ...definition.record import Entry
from ...definition.variables import Names, T, delta, evaluate
from ...errors import FluidFileError
from ...hooks import Components, MixtureEquation
from ...symbolic.printing import function_of
from . import forms
from .solvers import layout as L
from .solvers.staging import lambdified, primitive
from .solvers.table import Slots
from .terms import Factor, OneFluid, SumForm


class _Steps(Names):
    """Named expressions, which are differentiated step by step so that none grows large."""

    def slopes(self, values: Iterable[Expr], seeds: Mapping[Expr, Expr]) -> list[Expr]:
        """The derivatives of the values, given those of the inputs that change."""
        values, known = list(map(self, values)), dict(seeds)
        needed = self.behind(sympy.Tuple(*values)).free_symbols
        for name, value in [step for step in self.steps if step[0] in needed]:
            changing = sorted(value.free_symbols & known.keys(), key=str)
            slope = sympy.Add(*(value.diff(x) * known[x] for x in changing))
            if slope != 0:  # a kink counts for nothing beside it
                known[name] = self(slope.xreplace(dict.fromkeys(slope.atoms(sympy.DiracDelta), S.Zero)))
        return [S(known.get(value, 0)) for value in values]

    def orders(self, values: Sequence[Expr], seeds: Mapping[Expr, Expr]) -> list[tuple[Expr, ...]]:
        """Each value with its two scaled derivatives by 1/T. The seeds are 1/T times those of the inputs."""
        first = self.slopes(values, seeds)
        return [(x, y, z - y) for x, y, z in zip(values, first, self.slopes(first, seeds), strict=True)]


def _symbols(names: Iterable[str], owner: str) -> SimpleNamespace:
    return SimpleNamespace(**{name: Symbol(f"{owner}_{k}", real=True) for k, name in enumerate(names)})


def _packs(name: str, count: int) -> list[Symbol]:
    return [Symbol(f"{name}_{k}", real=True) for k in range(count)]


def written(entry: Entry, R: float) -> tuple[Any, _Steps, dict[tuple[Expr, Expr], Symbol], list[Symbol]]:
    """The model's result, its named steps, its sums by their c and g, and the symbols of which c is a function."""
    model = registry.model_of(entry)
    assert isinstance(model, MixtureEquation)
    steps, sums = _Steps(), dict[tuple[Expr, Expr], Symbol]()
    i, j, pair = _symbols(model.constants, "i"), _symbols(model.constants, "j"), _symbols(model.pair, "pair")

    def summed(c: Expr, g: Expr = S.One) -> Expr:
        return sums.setdefault((S(c), S(g)), Symbol(f"sum_{len(sums)}", real=True))

    given: Any = Components(T, delta, sympy.Float(R), i, j, pair, same := Symbol("same"), summed, steps)
    return evaluate(entry, given), steps, sums, [*(x for owner in (i, j, pair) for x in vars(owner).values()), same]


def equation(entry: Entry, R: float) -> OneFluid:
    model, (result, steps, sums, of_pairs) = registry.model_of(entry), written(entry, R)
    assert isinstance(model, MixtureEquation)
    families = _groups(result.alpha, entry.id)
    weights = [weight for family in families.values() for weight in family.values()]
    used = steps.behind(sympy.Tuple(result.alpha, result.v_reducing)).free_symbols
    constant = [symbol for (_, g), symbol in sums.items() if g == 1]
    varying = {symbol: _packs(f"{symbol}_order", 2) for (_, g), symbol in sums.items() if g != 1}
    of_v, in_delta = Symbol("of_v"), _packs("group", 2 * len(weights))
    inputs = [T, of_v, *constant, *_packs("spare", -len(constant) % L.SUMS_AT_ONCE)]
    inputs += [*(x for symbol, orders in varying.items() for x in (symbol, *orders)), *in_delta]

    seeds = {T: -T}
    for symbol, (first, second) in varying.items():
        seeds |= {symbol: first, first: first + second}
    orders = steps.orders(weights, seeds)
    a00, a10, a01 = (
        steps(sympy.Add(*(x * weight[in_tau] for x, weight in zip(in_delta[k::2], orders, strict=True))))
        for k, in_tau in ((0, 0), (1, 0), (0, 1))
    )
    changes = [{symbol: S.One} for symbol in sums.values() if symbol in used]
    gradients = [steps.slopes([a00, a10, a01, result.v_reducing], change) for change in changes]
    weighted = [steps(row[0] + of_v * row[3]) for row in gradients]
    hessian = [steps.slopes(weighted, change) for change in changes]
    outputs = {
        "reducing": [result.T_reducing, result.v_reducing],
        "weights": [x for row in orders for x in row],
        "gradients": [x for row in gradients for x in row],
        "hessian": [x for first, row in zip(weighted, hessian, strict=True) for x in (first, *row)],
    }
    starts = list(itertools.accumulate(map(len, outputs.values()), initial=len(inputs)))
    formulas = {
        name: compile_formula(function_of(inputs, steps.steps, values), start)
        for (name, values), start in zip(outputs.items(), starts, strict=False)
    }

    base = L.POWERS + max(d for family in families.values() for d in family) + 1
    reducing, first_weight, first_gradient, first_hessian, free = (base + start for start in starts)
    columns: list[Expr] = []
    found = [
        _sum(c, g, base + inputs.index(symbol), base, columns)._replace(used=symbol in used)
        for (c, g), symbol in sums.items()
    ]
    return OneFluid(
        {shared: list(family) for shared, family in families.items()},
        {d: forms.power_of(d) for family in families.values() for d in family},
        float(result.densest),
        tuple(model.constants),
        {name: kind.default or 0.0 for name, kind in model.pair.items()},
        _in_parts(of_pairs, columns),
        tuple(found),
        tuple(Slots(base, base + 2, reducing, first_gradient, first_hessian)),
        reducing - len(in_delta),
        first_weight,
        free,
        formulas,
    )


def _groups(alpha: Expr, id: str) -> dict[Factor, dict[int, Expr]]:
    """The weight of each factor in delta and each power of it."""
    families: dict[Factor, dict[int, Expr]] = {}
    for term in sympy.Add.make_args(alpha):
        weight, group = term.as_independent(delta, as_Add=False)
        if not group.free_symbols <= {delta}:
            raise FluidFileError(f"{id}: each term must be a function of delta alone, times one that is free of delta")
        d, shared = forms.without_power(group)
        family = families.setdefault(forms.factor_of("delta", shared), {})
        family[d] = family.get(d, S.Zero) + weight
    return families


def _sum(c: Expr, g: Expr, slot: int, slot_of_T: int, columns: list[Expr]) -> SumForm:
    """Adds to `columns` what has to be computed from the components' numbers."""
    columns.append(c)
    if g == 1:
        return SumForm(slot, len(columns) - 1, b"", (), True)
    steps, numbers, first = _Steps(), dict[Expr, Symbol](), len(columns)
    (orders,) = steps.orders([forms.hoisted(g, [T], numbers)], {T: -T})
    kernel = forms.factor_kernel(primitive([T, *numbers.values()], orders, steps.steps), (slot_of_T,), len(numbers))
    columns += numbers
    return SumForm(slot, first - 1, forms.machine_code(kernel), tuple(range(first, len(columns))), True)


def _in_parts(inputs: Sequence[Symbol], outputs: Sequence[Expr]) -> tuple[tuple[bytes, int], ...]:
    """A kernel that is called from Python has room for only so many results."""
    room = MAX_COLUMNS - len(inputs)
    parts = [outputs[k : k + room] for k in range(0, len(outputs), room)]
    return tuple((compile_formula(lambdified(inputs, part)), len(part)) for part in parts)
