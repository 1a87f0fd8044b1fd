"""Lays a set of components out as the table that the solvers read (see `solvers.layout`)."""

import math
import struct
from collections.abc import Iterable, Sequence

import numpy as np

from ...compiler import WIDTH
from ...compiler.calls import Array, Kernel
from ...compiler.loader import address_of
from ...definition.mixtures.records import Pair, Recipe
from ...errors import FluidFileError
from . import term_cache
from .solvers import layout as L
from .terms import Factor, Power, Product, Rule, Sum

Row = Sequence[int | float]

_RESULTS = {L.OF_DELTA: 4, L.OF_TAU: 3, L.OF_COLDNESS: 3}
_COUPLED_RESULTS = 7
_DECIMALS = 9  # of an exponent
_MOST_ROUNDINGS = 5.0  # besides the one for each unit of the exponent, which tau's own rounding brings


def _packed(rows: Iterable[Row]) -> Array:
    """An int keeps its bits."""
    cells = [cell for row in rows for cell in row] or [0]
    data = struct.pack("".join("q" if isinstance(cell, int) else "d" for cell in cells), *cells)
    return np.frombuffer(bytearray(data))


def _curvature(i: int, j: int) -> int:
    return L.CURVATURE + max(i, j) * (max(i, j) + 1) // 2 + min(i, j)


class Table:
    """`numbers` is the table; `components` its section of that name, and `work_size` the length of a work area."""

    model = "multi_fluid"

    def __init__(self, recipe: Recipe) -> None:
        pures = [term_cache.of_component(file.definition) for file in recipe.files]
        functions = list(dict.fromkeys(pair.departure for pair in recipe.pairs if pair.F))
        parts = [*(pure.residual for pure in pures), *map(term_cache.of_departure, functions)]
        if len(parts) > L.MAX_PARTS:
            raise FluidFileError(f"the mixture has more than {L.MAX_PARTS} components and departure functions")

        self._rows: dict[int, list[Row]] = {section: [] for section in L.SECTIONS}
        self._kernels: dict[tuple[int, bytes], list[Row]] = {}
        self._slots: dict[tuple[int, Factor], int] = {}
        self._in_tau: dict[Factor, tuple[int, int, int, float, float]] = {}
        self._header = dict.fromkeys(range(L.HEADER), 0) | {L.COUNT: len(pures), L.R: recipe.gas_constant}
        self._header[L.SERIES_CENTRE] = math.inf
        self._add_residual(parts)
        self._rows[L.GAS_SERIES] = [[0.0] * L.GAS_TERMS] * len(self._rows[L.GROUPS])
        self._rows[L.IDEAL_SERIES] = [[0.0] * 3 * L.IDEAL_ORDERS] * len(pures)
        for pure in pures:
            self._rows[L.IDEALS].append([len(pure.ideal)])
            self._rows[L.IDEAL_TERMS] += [(self._slot(L.OF_COLDNESS, factor), n) for n, factor in pure.ideal]
        for file in recipe.files:
            (mass, R, reducing), span = file.definition.constants, file.definition.range
            span = recipe.range or span
            limits = (span.T_min, span.T_max, span.p_max)
            self._rows[L.COMPONENTS].append((mass, R * mass, reducing.T, mass / reducing.rho, *limits, *[0.0] * 3))
        for i, j, _, F, departure, _ in recipe.pairs:
            if F:
                self._rows[L.LINKS].append((i, j, len(pures) + functions.index(departure), _curvature(i, j), F))
        self._add_rules(recipe)
        self._link()

    def section(self, which: int) -> Array:
        """A section of floats, by rows, to be filled in."""
        rows = self._rows[which]
        return self._sections[which].reshape(len(rows), -1) if rows else np.empty((0, 0))

    def _slot(self, section: int, factor: Factor, results: int = 0) -> int:
        """Where a factor's kernel puts its results."""
        if (section, factor) not in self._slots:
            self._slots[section, factor] = self._free
            self._kernels.setdefault((section, factor.code), []).append((self._free, *factor.numbers))
            self._free += results or _RESULTS[section]
        return self._slots[section, factor]

    def _add_residual(self, parts: Sequence[Sum]) -> None:
        """Terms that differ only in their coefficients are evaluated once, for all the parts that have them."""
        powers = {d: power for part in parts for d, power in part.powers.items()}
        families: dict[Factor, dict[int, dict[Factor, list[Row]]]] = {}
        coupled: dict[Factor, list[Row]] = {}
        for k, part in enumerate(parts):
            for n, d, in_delta, in_tau in part.products:
                if in_tau is None:
                    coupled.setdefault(in_delta, []).append((k, n))
                else:
                    families.setdefault(in_delta, {}).setdefault(d, {}).setdefault(in_tau, []).append((k, n))
        groups = [(shared, d) for shared, family in families.items() for d in family]
        shares = [*(share for shared, d in groups for share in families[shared][d].values()), *coupled.values()]
        highest, rows = max((d for _, d in groups), default=0), self._rows
        weights = L.POWERS + highest + 1 + len(shares)
        self._header |= {L.HIGHEST_POWER: highest, L.FIRST_WEIGHT: weights, L.FIRST_GROUP: weights + 3 * len(groups)}
        self._free = weights + 5 * len(groups)

        rows[L.TERMS], rows[L.SHARES] = [[len(share)] for share in shares], [row for share in shares for row in share]
        rows[L.FAMILIES] = [(len(family), self._slot(L.OF_DELTA, shared)) for shared, family in families.items()]
        rows[L.GROUPS] = [(len(families[shared][d]), L.POWERS + d, *powers[d]) for shared, d in groups]
        self._add_powers({factor: t for part in parts for factor, t in part.exponents.items()}, powers)
        rows[L.MEMBERS] = [self._member(in_tau) for shared, d in groups for in_tau in families[shared][d]]
        rows[L.COUPLED] = [[self._slot(L.OF_DELTA, factor, _COUPLED_RESULTS)] for factor in coupled]
        slots = {group: weights + 3 * len(groups) + 2 * g for g, group in enumerate(groups)}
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
                products.append((roundings, (self._free, first[0], second[0])))
                known[t], self._free = (self._free, roundings), self._free + 1
            elif t not in known:
                known[t] = (self._slot(L.OF_TAU, factor), 1.0)
            slot = known[t][0]
            self._in_tau[factor] = (slot, slot, slot, powers[t].first, powers[t].second)
        # In this order each comes long after its two factors, so the processor need not wait for them.
        self._rows[L.PRODUCTS] = [row for _, row in sorted(products)]

    def _member(self, factor: Factor) -> tuple[int, int, int, float, float]:
        """The slots of a factor in tau and of its two derivatives, and what multiplies those."""
        if factor not in self._in_tau:
            slot = self._slot(L.OF_TAU, factor)
            self._in_tau[factor] = (slot, slot + 1, slot + 2, 1.0, 1.0)
        return self._in_tau[factor]

    def _add_part(self, part: int, products: Sequence[Product], groups: dict[tuple[Factor, int], int]) -> None:
        self._rows[L.PARTS].append([sum(product.in_tau is not None for product in products)])
        for n, d, in_delta, in_tau in products:
            if in_tau is None:
                self._rows[L.PART_COUPLED].append((part, self._slot(L.OF_DELTA, in_delta), n))
            else:
                value, slope, _, multiplier, _ = self._member(in_tau)
                self._rows[L.PART_TERMS].append((groups[in_delta, d], value, slope, n, n * multiplier))

    def _add_rules(self, recipe: Recipe) -> None:
        pure = self._rows[L.COMPONENTS]
        by_rule: dict[Rule, list[Pair]] = {}
        for pair in recipe.pairs:
            by_rule.setdefault(term_cache.of_rule(pair.rule), []).append(pair)
        for rule, pairs in by_rule.items():
            # Neighbours then share no component, so a kernel never waits for a sum that it has just stored.
            pairs.sort(key=lambda pair: (pair.i + pair.j) % len(pure))
            inputs = [
                [
                    *(pure[k][column] for column in (L.T_REDUCING, L.V_REDUCING) for k in (pair.i, pair.j)),
                    *(pair.rule.parameters[name] for name in rule.parameters),
                ]
                for pair in pairs
            ]
            numbers = Kernel(address_of(rule.prepare), len(inputs[0]), rule.width)(*np.array(inputs, float).T)
            rows: list[Row] = [
                (i, j, _curvature(i, i), _curvature(i, j), _curvature(j, j), *own)
                for (i, j, *_), own in zip(pairs, numbers.T.tolist(), strict=True)
            ]
            for section, code in zip((L.RULE_VALUES, L.RULE_SLOPES, L.RULE_CURVATURES), rule.orders, strict=True):
                self._kernels.setdefault((section, code), []).extend(rows)

    def _link(self) -> None:
        self._arrays = []
        for (section, code), rows in self._kernels.items():
            self._arrays.append(_packed(rows))
            self._rows[section].append((address_of(code), self._arrays[-1].ctypes.data, len(rows)))
        self._sections = {section: _packed(rows) for section, rows in self._rows.items()}
        for section, array in self._sections.items():
            self._header |= {section: array.ctypes.data, section + 1: len(self._rows[section])}
        self.numbers = _packed([list(self._header.values())])
        self.components, self.first_group = self.section(L.COMPONENTS), int(self._header[L.FIRST_GROUP])
        self.work_size = WIDTH * self._free
