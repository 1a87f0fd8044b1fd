"""Translates CoolProp's transport correlations, where its data state them in full."""

import re
from collections.abc import Callable, Iterable

from .entries import Data, Unstated, table, tidy, with_unit

# CoolProp's own constants, which are part of its correlations.
_AVOGADRO = 6.02214129e23
_BOLTZMANN = 1.3806488e-23
_KINETIC = 26.692e-9
_CROSSOVER = {"R0": 1.03, "gamma": 1.239, "nu": 0.63, "GAMMA": 0.0496, "zeta0": 1.94e-10, "qD": 2e9}

_STATE_VARIABLES = {
    "T": "T",
    "Dmass": "rho",
    "Dmolar": "rho_molar",
    "Smolar_residual": "(s_residual*molar_mass)",
    "Bvirial": "(B_virial*molar_mass)",
    "dBvirial_dT": "(dB_dT*molar_mass)",
}
_OUR_NAMES = {
    "delta",
    "tau",
    "Tr",
    "rho",
    "R",
    "p",
    "cp",
    "cv",
    "pi",
    "molar_mass",
    "T_reducing",
    "rho_reducing",
}
_FRICTION = {
    "i": ("ideal", 1, None),
    "a": ("attractive", 1, "Na"),
    "r": ("residual-repulsive", 1, "Nr"),
    "ii": ("ideal", 2, "Nii"),
    "aa": ("attractive", 2, "Naa"),
    "rr": ("repulsive", 2, "Nrr"),
    "drdr": ("residual-repulsive", 2, "Nrr"),
    "aaa": ("attractive", 3, "Naaa"),
    "rrr": ("repulsive", 3, "Nrrr"),
}


def _series(T: float, rho: str | None = None, **columns: Iterable[float]) -> Data:
    density = {"rho_reducing": rho} if rho else {}
    return {"model": "power-series", "T_reducing": with_unit(T, "K"), **density, **table(**columns)}


def _sum(coefficients: list[float], variable: str, powers: list[float]) -> str:
    return "(" + " + ".join(f"{c!r}*{variable}^{tidy(k)!r}" for c, k in zip(coefficients, powers, strict=True)) + ")"


def _expression(part: Data) -> Data:
    """Sums are written out, and names that mean something else in our formulas get an underscore."""
    arrays, formula = part.get("arrays", {}), part["formula"]
    while start := re.search(r"sum\((\w+):\s*", formula):
        end, depth = start.end(), 1
        while depth:
            depth += {"(": 1, ")": -1}.get(formula[end], 0)
            end += 1
        body, index = formula[start.end() : end - 1], start[1]
        used = re.findall(rf"(\w+)\[{index}\]", body)
        terms = []
        for k in range(len(arrays[used[0]])):
            cells = {f"{name}[{index}]": tidy(arrays[name][k]) for name in used} | {index: k}
            tokens = re.split(r"(\w+\[\w+\]|\b[A-Za-z_]\w*)", body)
            terms.append("".join(f"({cells[t]!r})" if cells.get(t, 0) < 0 else str(cells.get(t, t)) for t in tokens))
        formula = f"{formula[: start.start()]}({' + '.join(terms)}){formula[end:]}"
    if set(part["state_variables"]) - set(_STATE_VARIABLES):
        raise Unstated
    names = {name: f"{name}_" for name in _OUR_NAMES} | _STATE_VARIABLES
    formula = re.sub(r"\b[A-Za-z_]\w*", lambda name: names.get(name[0], name[0]), re.sub(r"\blet ", "", formula))
    constants = {names.get(name, name): value for name, value in part.get("constants", {}).items()}
    return {"model": "expression", **({"parameters": constants} if constants else {}), "formula": formula}


def _molecule(block: Data) -> Data:
    return {"epsilon": with_unit(block["epsilon_over_k"], "K"), "sigma": with_unit(block["sigma_eta"], "m")}


def _batschinski_hildebrand(x: Data, _: Data) -> list[Data]:
    T, rho = x["T_reduce"], x["rhomolar_reduce"]
    if any(gamma not in (0, -1) or (gamma and not l) for gamma, l in zip(x["gamma"], x["l"], strict=True)):
        raise Unstated
    damping = [-gamma * l for gamma, l in zip(x["gamma"], x["l"], strict=True)]
    parts = [_series(T, with_unit(rho, "mol/m3"), c=x["a"], d=x["d1"], t=x["t1"], l=damping)]
    if any(x["f"]):
        weight = " + ".join(f"{f!r}*x^{d!r}*y^{t!r}" for f, d, t in zip(x["f"], x["d2"], x["t2"], strict=True))
        packed = f"{_sum(x['g'], 'y', x['h'])}/{_sum(x['p'], 'y', x['q'])}"
        formula = f"x = rho_molar/{rho!r}\ny = {T!r}/T\nx0 = {packed}\n({weight})*(1/(x0 - x) - 1/x0)"
        parts.append({"model": "expression", "formula": formula})
    return parts


def _friction_theory(x: Data, _: Data) -> list[Data]:
    rows = [
        [pressure, power, *x[f"A{key}"], x[t] if t else 1]
        for key, (pressure, power, t) in _FRICTION.items()
        if f"A{key}" in x
    ]
    constants = {"T_reducing": with_unit(x["T_reduce"], "K"), "c1": x["c1"], "c2": x["c2"]}
    return [
        {
            "model": "friction-theory",
            **constants,
            "columns": ["pressure", "power", "a0", "a1", "a2", "t"],
            "rows": rows,
        }
    ]


def _eta0_and_poly(x: Data, _: Data) -> list[Data]:
    first = {"model": "expression", "formula": f"{x['A'][0]!r}*1e6*dilute_viscosity"}
    return [first, {"model": "power-series", **table(c=x["A"][1:], t=x["t"][1:])}]


def _damped_polynomial(x: Data, _: Data) -> list[Data]:
    formula = "A*tau^t*delta^d*exp(-gamma*delta^l)"
    return [
        {
            "model": "expression",
            "formula": formula,
            **table(**{key: x[key] for key in ("A", "t", "d", "gamma", "l")}),
        }
    ]


_PARTS: dict[str, Callable[[Data, Data], list[Data]]] = {
    "expression": lambda x, _: [_expression(x)],
    "kinetic_theory": lambda x, block: [{"model": "chapman-enskog", "C": _KINETIC, **_molecule(block)}],
    "collision_integral": lambda x, block: [
        {
            "model": "chapman-enskog",
            "C": x["C"],
            **_molecule(block),
            "molar_mass": with_unit(x["molar_mass"], "kg/mol"),
            **table(a=x["a"], i=x["t"]),
        }
    ],
    "collision_integral_powers_of_Tstar": lambda x, _: [
        {
            "model": "expression",
            "formula": f"x = T/{x['T_reducing']!r}\n{x['C']!r}*sqrt(T)/{_sum(x['a'], 'x', x['t'])}",
        }
    ],
    "powers_of_T": lambda x, _: [_series(1, c=x["a"], k=x["t"])],
    "powers_of_Tr": lambda x, _: [_series(x["T_reducing"], c=x["a"], k=x["t"])],
    "Rainwater-Friend": lambda x, block: [
        {"model": "rainwater-friend", **_molecule(block), "avogadro": _AVOGADRO, **table(k=x["t"], b=x["b"])}
    ],
    "empirical": lambda x, _: [
        _series(x["T_reducing"], with_unit(x["rhomolar_reducing"], "mol/m3"), c=x["n"], d=x["d"], t=x["t"])
    ],
    "modified_Batschinski_Hildebrand": _batschinski_hildebrand,
    "friction_theory": _friction_theory,
    "ratio_of_polynomials": lambda x, _: [
        {
            "model": "rational",
            "T_reducing": with_unit(x["T_reducing"], "K"),
            "numerator": table(c=x["A"], k=x["n"]),
            "denominator": table(c=x["B"], k=x["m"]),
        }
    ],
    "eta0_and_poly": _eta0_and_poly,
    "polynomial": lambda x, _: [
        _series(x["T_reducing"], with_unit(x["rhomass_reducing"], "kg/m3"), c=x["B"], d=x["d"], t=x["t"])
    ],
    "polynomial_and_exponential": _damped_polynomial,
}


def parts(block: Data, *names: str) -> list[Data]:
    """The block's parts of these names, in order."""
    given = [block[name] for name in names if name in block]
    if "hardcoded" in block or "type" in block or not given or any(part.get("type") not in _PARTS for part in given):
        raise Unstated
    return [entry for part in given for entry in _PARTS[part["type"]](part, block)]


def crossover(part: Data, reducing: Data) -> Data:
    if part.get("type") != "simplified_Olchowy_Sengers":
        raise Unstated
    x = _CROSSOVER | {"T_ref": 1.5 * reducing["T"]} | part
    return {
        "model": "olchowy-sengers",
        "xi0": with_unit(x["zeta0"], "m"),
        "Gamma": x["GAMMA"],
        "qD": with_unit(1 / x["qD"], "m"),
        "T_ref": with_unit(x["T_ref"], "K"),
        "pc": with_unit(reducing["p"], "Pa"),
        **{key: x[key] for key in ("R0", "nu", "gamma")},
        "boltzmann": with_unit(_BOLTZMANN, "J/K"),
    }
