"""The one table of the properties. State, the command line, spreadsheets, containers and `PropsSI` all read it.

A new property is a row here, a formula in `identities`, and a documented attribute of State.
"""

import enum
from collections.abc import Callable, Iterable
from typing import NamedTuple

from ..errors import UndefinedPropertyError, did_you_mean


class Where(enum.Enum):
    """Where a property is defined."""

    EVERYWHERE = enum.auto()
    ONE_PHASE = enum.auto()  # which includes the saturated liquid and vapour
    SATURATED = enum.auto()  # where q is a number
    LINE = enum.auto()  # on a Saturation, and not on a State


class Property(NamedTuple):
    """One row.

    Attributes
    ----------
    unit, printed
        Its SI unit, and the unit in which the standards print it, if that is another.
    kernel
        The pure backend's kernel for it; empty for what a solver or an identity gives.
    words
        Its symbols and everyday names, in lower case, with hyphens for spaces.
    keys, molar_keys
        What CoolProp calls it, and its molar form.
    molar
        The power of the molar mass that gives the molar form; 0 if it has none.
    needs
        The blocks of a fluid file without which there is none.
    uncertain
        Whether a fluid file may state an uncertainty for it.
    signed
        Its zero is arbitrary or it changes sign, so a deviation in per cent means nothing.
    """

    name: str
    unit: str
    kernel: str = ""
    where: Where = Where.EVERYWHERE
    words: str = ""
    printed: str = ""
    keys: str = ""
    molar: int = 0
    molar_keys: str = ""
    needs: tuple[str, ...] = ()
    uncertain: bool = False
    signed: bool = False

    @property
    def molar_unit(self) -> str:
        return self.unit.replace("kg", "mol")


_ALL, _ONE, _SATURATED, _LINE = Where

# fmt: off
_ROWS = (
    Property("T", "K", words="t т temp temperature температура темп temperatur température dry-bulb", keys="T"),
    Property("p", "Pa", words="р pres press pressure давление druck pression", printed="MPa", keys="P"),
    Property("rho", "kg/m3", words="ρ dens density плотность dichte",
             keys="D Dmass", molar=-1, molar_keys="Dmolar", uncertain=True),
    Property("h", "J/kg", "caloric", _ALL, "enthalpy энтальпия", "kJ/kg",
             keys="H Hmass", molar=1, molar_keys="Hmolar", uncertain=True, signed=True),
    Property("u", "J/kg", "derived", _ALL, "internal-energy внутренняя-энергия", "kJ/kg",
             keys="U Umass", molar=1, molar_keys="Umolar", signed=True),
    Property("g", "J/kg", "derived", _ALL, "gibbs-energy", "kJ/kg",
             keys="G Gmass", molar=1, molar_keys="Gmolar", signed=True),
    Property("latent_heat", "J/kg", "", _LINE, "enthalpy-of-vaporization enthalpy-of-vaporisation", "kJ/kg"),
    Property("s", "J/(kg K)", "caloric", _ALL, "entropy энтропия", "kJ/(kg K)",
             keys="S Smass", molar=1, molar_keys="Smolar", uncertain=True, signed=True),
    Property("cv", "J/(kg K)", "caloric", _ONE, "c-v isochoric-heat-capacity", "kJ/(kg K)",
             keys="O Cvmass", molar=1, molar_keys="Cvmolar", uncertain=True),
    Property("cp", "J/(kg K)", "caloric", _ONE, "c-p isobaric-heat-capacity", "kJ/(kg K)",
             keys="C Cpmass", molar=1, molar_keys="Cpmolar", uncertain=True),
    Property("w", "m/s", "caloric", _ONE, "speed-of-sound sound-speed скорость-звука",
             keys="A speed_of_sound", uncertain=True),
    Property("joule_thomson", "K/Pa", "derived", _ALL, "joule-thomson-coefficient", "K/MPa", signed=True),
    Property("compressibility", "1/Pa", "derived", _ONE, "isothermal-compressibility", "1/MPa",
             keys="isothermal_compressibility"),
    Property("expansivity", "1/K", "derived", _ONE, "thermal-expansion expansion-coefficient",
             keys="isobaric_expansion_coefficient", signed=True),
    Property("viscosity", "Pa s", "transport", _ONE, "dynamic-viscosity eta η mu μ вязкость", "uPa s",
             keys="V viscosity", needs=("viscosity",), uncertain=True),
    Property("conductivity", "W/(m K)", "transport", _ONE, "thermal-conductivity lambda λ теплопроводность", "mW/(m K)",
             keys="L conductivity", needs=("conductivity",), uncertain=True),
    Property("surface_tension", "N/m", "surface_tension", _SATURATED, "sigma σ поверхностное-натяжение", "mN/m",
             keys="I surface_tension", needs=("surface_tension",)),
    Property("kinematic_viscosity", "m2/s", "transport_ratios", _ONE, needs=("viscosity",)),
    Property("diffusivity", "m2/s", "transport_ratios", _ONE, "thermal-diffusivity", needs=("conductivity",)),
    Property("q", "", "", _SATURATED,
             "quality vapor-fraction vapour-fraction vapor-quality vapour-quality степень-сухости", keys="Q"),
    Property("Z", "", "derived", _ALL, "compressibility-factor", keys="Z"),
    Property("isentropic_exponent", "", "derived", _ONE, keys="isentropic_expansion_coefficient"),
    Property("fugacity_coefficient", "", "derived"),
    Property("gruneisen", "", "", _ONE, "gruneisen-parameter grüneisen grüneisen-parameter", signed=True),
    Property("phase_identification", "", "curvature", _ONE, "pip phase-identification-parameter", signed=True),
    Property("prandtl", "", "transport_ratios", _ONE, "prandtl-number",
             keys="Prandtl", needs=("viscosity", "conductivity")),
    *(Property(f"A{k}", "", "reduced_derivatives", _ONE, signed=True) for k in range(6)),
    Property("cp0", "J/(kg K)", "dilute", _ALL, "ideal-gas-heat-capacity", "kJ/(kg K)",
             keys="Cp0mass", molar=1, molar_keys="Cp0molar"),
    Property("second_virial", "m3/kg", "dilute", _ALL, "second-virial-coefficient", signed=True),
    Property("third_virial", "m6/kg2", "dilute", _ALL, "third-virial-coefficient", signed=True),
    Property("relative_humidity", "", words="rh rel-humidity rel-hum относительная-влажность relative-feuchte"),
    Property("humidity_ratio", "", words="mixing-ratio moisture-content влагосодержание"),
    Property("water_fraction", "", words="water-mole-fraction"),
    Property("dew_point", "K", words="dewpoint dew-point-temperature dewpoint-temperature tdp точка-росы taupunkt"),
    Property("wet_bulb", "K", words="wetbulb wet-bulb-temperature twb"),
    Property("h_per_dry_air", "J/kg", printed="kJ/kg", signed=True),
    Property("u_per_dry_air", "J/kg", printed="kJ/kg", signed=True),
    Property("s_per_dry_air", "J/(kg K)", printed="kJ/(kg K)", signed=True),
    Property("v_per_dry_air", "m3/kg"),
    Property("dp_dT", "Pa/K", "", _LINE, printed="MPa/K"),
)
# fmt: on

TABLE = {row.name: row for row in _ROWS}

SI = {row.name: row.unit for row in _ROWS}
MOLAR = {row.name: row.molar_unit for row in _ROWS if row.molar}
PRINTED = {row.name: row.printed or row.unit for row in _ROWS}

OF_STATE = (*(row.name for row in _ROWS if row.where is not Where.LINE), "phase")
"""Every attribute of a State that is a number or a word."""

UNCERTAIN = tuple(row.name for row in _ROWS if row.uncertain)

KERNELS = {
    kernel: tuple(row.name for row in _ROWS if row.kernel == kernel)
    for kernel in dict.fromkeys(row.kernel for row in _ROWS if row.kernel)
}
"""The outputs of each kernel, in order."""

BY_WORD = {word: row.name for row in _ROWS for word in (row.name.casefold().replace("_", "-"), *row.words.split())}
"""From a name, symbol or everyday name, in lower case and with hyphens, to the property."""


def named(given: object) -> str:
    """The attribute of a State that goes by this name, symbol or everyday name."""
    if isinstance(given, str):
        name = given if given in OF_STATE else BY_WORD.get("-".join(given.casefold().replace("_", " ").split()))
        if name in OF_STATE:
            return name
    near = did_you_mean(given, [*OF_STATE, *(word for word, name in BY_WORD.items() if name in OF_STATE)])
    raise UndefinedPropertyError(
        f"unknown property {given!r:.80}.{near} Known: {', '.join(OF_STATE)}",
        cause="unknown-property",
        input={"property": given},
    )


def usual(has: Callable[[str], bool]) -> list[str]:
    """What is shown when nothing is asked for, of a fluid that `has` these."""
    humid = ("relative_humidity", "humidity_ratio", "dew_point", "wet_bulb", "h_per_dry_air", "v_per_dry_air")
    names = ("T", "p", *humid, "rho", "h", "s", "u", "cv", "cp", "w", "viscosity", "conductivity", "q", "phase")
    return list(filter(has, names))


def checked(properties: Iterable[str]) -> list[str]:
    """`named` for one name or several."""
    return [named(name) for name in ([properties] if isinstance(properties, str) else properties)]
