"""Lays the equations of the components and the parameters of their pairs out for `solvers.multi_fluid`."""

import math
from collections.abc import Sequence

import numpy as np

from ...compiler.calls import Kernel
from ...compiler.loader import address_of
from ...definition.mixture_files.records import Pair, Recipe
from ...errors import FluidFileError
from . import term_cache
from .solvers import layout as L
from .solvers.table import Binaries, Member, MultiFluid
from .tables import Layout
from .terms import Factor, Power, Product, Rule, Sum

_COUPLED_RESULTS = 7
_DECIMALS = 9  # of an exponent
_MOST_ROUNDINGS = 5.0  # besides the one for each unit of the exponent, which tau's own rounding brings


def _curvature(i: int, j: int) -> int:
    return L.CURVATURE + max(i, j) * (max(i, j) + 1) // 2 + min(i, j)


class MultiFluidLayout(Layout):
    solvers = "multi_fluid"

    def __init__(self, recipe: Recipe) -> None:
        super().__init__()
        pures = [term_cache.of_component(file.definition) for file in recipe.files]
        functions = list(dict.fromkeys(pair.departure for pair in recipe.pairs if pair.F))
        parts = [*(pure.residual for pure in pures), *map(term_cache.of_departure, functions)]
        if len(parts) > L.MAX_PARTS:
            raise FluidFileError(f"the mixture has more than {L.MAX_PARTS} components and departure functions")
        self._in_tau: dict[Factor, Member] = {}
        self._add_residual(parts)
        self._fields["departures"] = [
            (pair.i, pair.j, len(pures) + functions.index(pair.departure), _curvature(pair.i, pair.j), pair.F)
            for pair in recipe.pairs
            if pair.F
        ]
        self._add_rules(recipe)
        self._finish(MultiFluid, recipe, [pure.ideal for pure in pures])

    def _add_residual(self, parts: Sequence[Sum]) -> None:
        """Terms that differ only in their coefficients are evaluated once, for all the parts that have them."""
        powers = {d: power for part in parts for d, power in part.powers.items()}
        families: dict[Factor, dict[int, dict[Factor, list[tuple[int, float]]]]] = {}
        coupled: dict[Factor, list[tuple[int, float]]] = {}
        for k, part in enumerate(parts):
            for n, d, in_delta, in_tau in part.products:
                if in_tau is None:
                    coupled.setdefault(in_delta, []).append((k, n))
                else:
                    families.setdefault(in_delta, {}).setdefault(d, {}).setdefault(in_tau, []).append((k, n))
        groups = [(shared, d) for shared, family in families.items() for d in family]
        shares = [*(share for shared, d in groups for share in families[shared][d].values()), *coupled.values()]
        fields = self._fields
        self._add_powers_of_delta(max((d for _, d in groups), default=0))
        for name, count in (
            ("first_term", len(shares)),
            ("first_weight", 3 * len(groups)),
            ("first_group", 2 * len(groups)),
        ):
            fields[name] = self._take(count)
        fields["term_sizes"], fields["shares"] = list(map(len, shares)), [row for share in shares for row in share]
        self._add_groups(families, powers)
        self._add_powers({factor: t for part in parts for factor, t in part.exponents.items()}, powers)
        fields["members"] = [self._member(in_tau) for shared, d in groups for in_tau in families[shared][d]]
        fields["coupled"] = [
            (self._slot("of_delta", factor, _COUPLED_RESULTS), coefficient)
            for coefficient, factor in enumerate(coupled, fields["first_term"] + len(fields["members"]))
        ]
        slots = {group: fields["first_group"] + 2 * g for g, group in enumerate(groups)}
        for k, part in enumerate(parts):
            self._add_part(k, part.products, slots)

    def _add_powers(self, exponents: dict[Factor, float], powers: dict[float, Power]) -> None:
        """Where it loses no digits, a power of tau is the product of two others, which spares an exponential."""
        known = {1.0: (L.TAU, 0.5)}  # the slot of each power, and the roundings that are in it
        products = []
        for factor, t in sorted(exponents.items(), key=lambda item: item[1]):
            splits = [(known[a], known[b]) for a in known if (b := round(t - a, _DECIMALS)) in known]
            first, second = min(splits, key=lambda two: two[0][1] + two[1][1], default=((0, math.inf),) * 2)
            roundings = first[1] + second[1] + 0.5
            if t not in known and roundings <= _MOST_ROUNDINGS + t and t == round(t, _DECIMALS):
                known[t] = (self._take(1), roundings)
                products.append((roundings, (known[t][0], first[0], second[0])))
            elif t not in known:
                known[t] = (self._slot("of_tau", factor, 3), 1.0)
            slot = known[t][0]
            self._in_tau[factor] = Member((slot, slot, slot), powers[t][:2])
        # In this order each comes long after its two factors, so the processor need not wait for them.
        self._fields["products"] = [row for _, row in sorted(products)]

    def _member(self, factor: Factor) -> Member:
        if factor not in self._in_tau:
            slot = self._slot("of_tau", factor, 3)
            self._in_tau[factor] = Member((slot, slot + 1, slot + 2), (1.0, 1.0))
        return self._in_tau[factor]

    def _add_part(self, part: int, products: Sequence[Product], groups: dict[tuple[Factor, int], int]) -> None:
        self._fields["part_sizes"].append(sum(product.in_tau is not None for product in products))
        for n, d, in_delta, in_tau in products:
            if in_tau is None:
                self._fields["part_coupled"].append((part, self._slot("of_delta", in_delta, _COUPLED_RESULTS), n))
            else:
                slots, multipliers = self._member(in_tau)
                self._fields["part_terms"].append((groups[in_delta, d], slots[:2], (n, n * multipliers[0])))

    def _add_rules(self, recipe: Recipe) -> None:
        constants = [file.definition.constants for file in recipe.files]
        T, v = [x.reducing.T for x in constants], [x.molar_mass / x.reducing.rho for x in constants]
        by_rule: dict[Rule, list[Pair]] = {}
        for pair in recipe.pairs:
            by_rule.setdefault(term_cache.of_rule(pair.rule), []).append(pair)
        for rule, pairs in by_rule.items():
            # Neighbours then share no component, so a kernel never waits for a sum that it has just stored.
            pairs.sort(key=lambda pair: (pair.i + pair.j) % len(T))
            inputs = [
                [T[i], T[j], v[i], v[j], *(entry.parameters[name] for name in rule.parameters)]
                for i, j, entry, *_ in pairs
            ]
            numbers = Kernel(address_of(rule.prepare), len(inputs[0]), rule.width)(*np.array(inputs, float).T)
            places = [(i, j, (_curvature(i, i), _curvature(i, j), _curvature(j, j))) for i, j, *_ in pairs]
            binaries = Binaries(pairs=places, numbers=numbers.T.ravel())
            for name, code in zip(("rule_values", "rule_slopes", "rule_curvatures"), rule.orders, strict=True):
                self._fields[name].append((address_of(code), binaries, len(pairs)))
