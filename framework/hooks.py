"""What a plugin is made of: hooks, and the declarations that they return.

A plugin is a module named by an entry point in the group ``framework``. It marks functions with `hookimpl`;
their names and results are those of `Hooks`.
"""

# mypy: disable-error-code="empty-body"
from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from types import MappingProxyType
from typing import TYPE_CHECKING, Any, NamedTuple

import pluggy

from . import statuses
from .backend import Backend, Boundary, Caution, Options, Solution, results
from .quantities import properties, units
from .quantities.conventions import Critical, Range
from .refusals import Failure

if TYPE_CHECKING:
    from numpy import bool_, float64
    from numpy.typing import NDArray
    from sympy import Expr

__all__ = [
    "SI_UNITS",
    "UNCERTAIN",
    "Backend",
    "Binary",
    "Boundary",
    "Caution",
    "Components",
    "Constants",
    "Correlation",
    "Critical",
    "Excess",
    "Failure",
    "Figures",
    "FileFormat",
    "FluidSource",
    "ForeignFile",
    "Hooks",
    "IdealGas",
    "Kind",
    "KnownFluid",
    "MixedFluid",
    "MixtureEquation",
    "MixtureVariables",
    "Model",
    "Number",
    "OneFluid",
    "Options",
    "Parameter",
    "Query",
    "Range",
    "ReferenceFluid",
    "Remarked",
    "Residual",
    "Rows",
    "Solution",
    "Table",
    "Text",
    "Translation",
    "Variables",
    "Variant",
    "hookimpl",
    "mixture_equation",
    "model",
    "quantity",
    "results",
    "split_quantity",
    "statuses",
]

hookimpl = pluggy.HookimplMarker("framework")
"""Marks a function of a plugin as the implementation of the hook with its name."""

_hookspec = pluggy.HookspecMarker("framework")
_UNSET: Any = None  # so that a plugin's own tests may go on making `Variables` without the newer attributes

SI_UNITS: Mapping[str, str] = MappingProxyType(properties.SI)
"""The unit of each property."""

UNCERTAIN = properties.UNCERTAIN
"""The properties for which a file may state an uncertainty."""


def quantity(text: str, unit: str, molar_mass: float | None = None) -> float:
    """A number with its unit, in another unit. With a molar mass in kg/mol, either may be per mole.

    Examples
    --------
    >>> quantity("5 MPa", "Pa")
    5000000.0
    """
    return units.quantity(text, unit, molar_mass)


def split_quantity(text: str) -> tuple[float | None, str]:
    """The number that starts a text, or None, and the rest."""
    number, rest = units.split(text)
    return None if number is None else float(number), rest


@dataclass(frozen=True)
class Number:
    """A numeric parameter or column.

    Attributes
    ----------
    unit
        The unit in which the model receives it. The file may use any unit of that dimension, per mole or per mass.
    default
        Its value, in that unit, if the file leaves it out.
    optional
        Whether it may be left out though it has no default; the model then receives None.
    reduced
        It is a plain number, or a temperature that is divided by the reducing temperature.
    positive
        Zero and negative values are refused.
    """

    unit: str = ""
    default: float | None = None
    optional: bool = False
    reduced: bool = False
    positive: bool = False


@dataclass(frozen=True)
class Text:
    """A text parameter or column. With `file` it names a table beside the fluid file."""

    choices: tuple[str, ...] = ()
    default: str | None = None
    optional: bool = False
    file: bool = False


@dataclass(frozen=True)
class Constants:
    """A parameter that maps names of the user's choice to plain numbers. It may be left out."""


@dataclass(frozen=True)
class Table:
    """A parameter that holds ``columns`` and ``rows``; the model receives rows with an attribute for each column.

    A table named ``rows`` is written directly in the model's entry, and any other under its own key.

    Attributes
    ----------
    columns
        Names separated by spaces, for plain numbers; or a mapping from the name to its kind. None lets the file
        choose the names.
    optional
        Whether the table may be left out; the model then receives no rows.
    """

    columns: str | Mapping[str, Number | Text] | None
    optional: bool = False

    @property
    def kinds(self) -> Mapping[str, Number | Text] | None:
        """The kind of each column."""
        return dict.fromkeys(self.columns.split(), Number()) if isinstance(self.columns, str) else self.columns


Parameter = Number | Text | Constants | Table

Rows = list[Any]
"""What a model receives for a `Table`."""


@dataclass(frozen=True)
class Model:
    """A term type or a model: its id in fluid files, its parameters, its source and its formula."""

    id: str
    formula: Callable[..., Any]
    citation: str
    parameters: Mapping[str, Parameter] = field(default_factory=dict)


def model(id: str, citation: str, /, **parameters: Parameter) -> Callable[[Callable[..., Any]], Model]:
    """Declare a function as a `Model`.

    The function receives `Variables` and the parameters by keyword, and returns a SymPy expression. If it raises
    ValueError, the message is reported at the entry's line in the fluid file. Its docstring describes it in the
    format reference.

    Examples
    --------
    >>> @model("damped", "A. Author (2020)", rows=Table("n d t"))
    ... def damped(v, rows):
    ...     return sum(r.n * v.delta**r.d * v.tau**r.t / (1 + v.delta) for r in rows)
    >>> damped.id
    'damped'
    """
    return lambda formula: Model(id, formula, citation, parameters)


@dataclass(frozen=True)
class ReferenceFluid:
    """What a transport model knows of the fluid that the file names as its ``reference_fluid``.

    Attributes
    ----------
    T, rho
        The conformal state, at which that fluid has the same residual Helmholtz energy and Z. A gas may have no such
        state; it then gives way smoothly to the one with the same T/Tc and rho/rho_c.
    molar_mass
        That fluid's.
    residual_viscosity, residual_conductivity
        Functions of T and rho: the sum of that fluid's parts, minus their sum at zero density, in SI units.
    """

    T: Expr
    rho: Expr
    molar_mass: Expr
    residual_viscosity: Callable[[Expr, Expr], Expr]
    residual_conductivity: Callable[[Expr, Expr], Expr]


@dataclass(frozen=True)
class Variables:
    """What a formula is written in: SymPy expressions, all in SI units per mass.

    A model of melting or of surface tension may use the temperature alone. The attributes from `p` on are for transport
    and crossover models.

    Attributes
    ----------
    delta, tau, Tr
        rho / rho_reducing, T_reducing / T, and T / T_reducing.
    T, rho, rho_molar
        Temperature, and density per mass and per mole.
    R, molar_mass, T_reducing, rho_reducing
        The file's constants.
    p, cp, cv, dp_dT
        Properties from the equation of state; the derivative is at constant density.
    s_residual, B_virial, dB_dT
        The entropy minus the ideal gas's at the same T and rho; the second virial coefficient, and its slope.
    dp_drho
        A function that gives the isothermal derivative at this density: ``dp_drho()`` at the state's own
        temperature, and ``dp_drho(T)`` at a fixed one.
    unit
        The SI value of the unit in which the result is wanted: 1e-6 in a viscosity block in µPa s.
    preceding
        The sum of the block's earlier parts, in that unit.
    viscosity, dilute_viscosity
        For conductivity: the viscosity, and the first of its parts.
    cp0
        The isobaric heat capacity of the ideal gas.
    reference
        The file's `ReferenceFluid`, if it names one.
    named
        A function that gives a symbol to stand for an expression. Name what a formula uses several times: SymPy then
        has far less to do. Do not differentiate through such a symbol.
    critical
        A function that marks a critical enhancement inside a part. A mixture leaves that out. It takes the second
        argument instead, if there is one, with its own derivatives of the pressure.
    """

    delta: Expr
    tau: Expr
    Tr: Expr
    T: Expr
    rho: Expr
    rho_molar: Expr
    R: Expr
    molar_mass: Expr
    T_reducing: Expr
    rho_reducing: Expr
    p: Expr
    cp: Expr
    cv: Expr
    dp_dT: Expr
    s_residual: Expr
    B_virial: Expr
    dB_dT: Expr
    dp_drho: Callable[..., Expr]
    unit: Expr
    preceding: Expr
    viscosity: Expr
    dilute_viscosity: Expr
    cp0: Expr = _UNSET
    reference: ReferenceFluid = _UNSET
    named: Callable[[Expr], Expr] = lambda value: value
    critical: Callable[..., Expr] = lambda value, mixed=None: value


@dataclass(frozen=True)
class Residual:
    """The result of a residual term that prescribes the saturation pressure, in Pa, as an expression in T.

    The saturated densities are then the outer roots at that pressure, up to the reducing temperature, which is
    reported as critical. `alpha` may jump there; the solvers search each side apart, the colder first.
    """

    alpha: Expr
    saturation_pressure: Expr


@dataclass(frozen=True)
class IdealGas:
    """The result of an ideal-gas term that gives h, s and cp, in SI units, rather than a Helmholtz energy.

    Without `cp`, it is the slope of `h`.
    """

    h: Expr
    s: Expr
    cp: Expr | None = None


@dataclass(frozen=True)
class Binary:
    """What a mixing rule is written in: two components' mole fractions, reducing temperatures and molar volumes."""

    x_i: Expr
    x_j: Expr
    T_i: Expr
    T_j: Expr
    v_i: Expr
    v_j: Expr


@dataclass(frozen=True)
class Excess:
    """The result of a mixing rule: what the pair adds to Σ x T_i, in K, and to Σ x v_i, in m³/mol.

    Attributes
    ----------
    swapped
        The parameters that change where i and j change places, with their new values.
    equivalent
        The id of another rule, and the parameters with which that gives the same. With these two, a caller can set
        some parameters of a pair and keep the others.
    """

    T: Expr
    v: Expr
    swapped: Mapping[str, Expr] | None = None
    equivalent: tuple[str, Mapping[str, Expr]] | None = None


@dataclass(frozen=True)
class MixtureEquation(Model):
    """A one-fluid model of mixtures, with the `constants` of each component and the parameters of each `pair`."""

    constants: Mapping[str, Number] = field(default_factory=dict)
    pair: Mapping[str, Number] = field(default_factory=dict)


def mixture_equation(
    id: str, citation: str, /, *, constants: Mapping[str, Number], pair: Mapping[str, Number], **parameters: Parameter
) -> Callable[[Callable[..., Any]], MixtureEquation]:
    """Declare a function as a `MixtureEquation`. It receives `Components` and the parameters, and gives a `OneFluid`.

    The parameters of a pair are the same in either order. Each has a default, which holds for a component with itself.
    """
    return lambda formula: MixtureEquation(id, formula, citation, parameters, constants, pair)


@dataclass(frozen=True)
class Components:
    """What a one-fluid model is written in: SymPy expressions, in SI units per mole.

    Attributes
    ----------
    T, delta, R
        Temperature, the density times the reducing volume, and the model's gas constant.
    i, j, pair
        The constants of two components and the parameters of their pair, as attributes. They stand only within `sum`.
    same
        1 where i is j, and else 0.
    sum
        ``sum(c)`` gives a symbol for ΣΣ x_i x_j c, where c is symmetric in i and j. ``sum(c, g)`` is
        ΣΣ x_i x_j c g_i g_j, where g is written in T and in the constants of i.
    named
        As in `Variables`.
    """

    T: Expr
    delta: Expr
    R: Expr
    i: Any
    j: Any
    pair: Any
    same: Expr
    sum: Callable[..., Expr]
    named: Callable[[Expr], Expr]


@dataclass(frozen=True)
class OneFluid:
    """The result of a one-fluid model.

    Attributes
    ----------
    alpha
        The residual F/(RT). Each of its terms is a function of delta alone, times one of T and the sums.
    T_reducing, v_reducing
        In the sums that do not depend on T. They should be near the point where the isotherms' loops close.
    densest
        The delta at which the pressure has a pole.
    """

    alpha: Expr
    T_reducing: Expr
    v_reducing: Expr
    densest: float = float("inf")


@dataclass(frozen=True)
class Correlation:
    """One transport model of a `MixedFluid`. Its functions take T and a molar density, and test no range or phase.

    Attributes
    ----------
    T_min, T_max, densest
        As far as it is physical; the last is a function from T to a density.
    dilute, background
        Viscosity or conductivity: of T at zero density, and of T and rho without the critical enhancement.
    """

    T_min: Expr
    T_max: Expr
    densest: Callable[[Expr], Expr]
    dilute: Callable[[Expr], Expr]
    background: Callable[[Expr, Expr], Expr]


@dataclass(frozen=True)
class MixedFluid:
    """What a model of mixture transport knows of one fluid, in SI units with molar densities.

    Attributes
    ----------
    cp0
        Of T: the ideal gas's heat capacity over R.
    conformal
        From a starting T and rho to those at which the fluid has the mixture's residual Helmholtz energy and Z.
    enhancement
        Its critical enhancement of conductivity, from the T and rho that set its reduced state, and a viscosity.
        All else in it is the mixture's.
    saturated
        From T to its surface tension, and the densities of its liquid and its vapour.
    """

    molar_mass: Expr
    T_reducing: Expr
    rho_reducing: Expr
    viscosity: Correlation
    conductivity: Correlation
    surface_tension: Correlation
    cp0: Callable[[Expr], Expr]
    conformal: Callable[[Expr, Expr], tuple[Expr, Expr]]
    enhancement: Callable[[Expr, Expr, Expr], Expr]
    saturated: Callable[[Expr], tuple[Expr, Expr, Expr]]


@dataclass(frozen=True)
class MixtureVariables:
    """What a model of mixture transport is written in, once for any number of components. Densities are molar.

    Attributes
    ----------
    T, rho, T_reducing, rho_reducing, x
        The state, the mixture's reducing point, and component i's mole fraction. For surface tension, the liquid's.
    rho_vapor, y
        For surface tension, the vapour's.
    i, substitutes
        Component i; and by their roles, the fluids that may stand in for it.
    j
        Turns an expression of component i into the same of component j.
    named
        Gives a symbol for an expression, which is then computed once. One of both i and j must be symmetric in them.
    sum, sum_of_others
        The sum over all the expression's indices, and that over every j but i.
    solve
        From H_ii and H_ij to z_i, where Σ_j H_ij z_j = 1. H must need no pivoting.
    """

    T: Expr
    rho: Expr
    T_reducing: Expr
    rho_reducing: Expr
    x: Expr
    rho_vapor: Expr
    y: Expr
    i: MixedFluid
    substitutes: Mapping[str, MixedFluid]
    j: Callable[[Expr], Expr]
    named: Callable[[Expr], Expr]
    sum: Callable[[Expr], Expr]
    sum_of_others: Callable[[Expr], Expr]
    solve: Callable[[Expr, Expr], Expr]


@dataclass(frozen=True)
class FluidSource:
    """A family of fluid files that are written on demand, and loaded as ``"NAME:formulation"``.

    Attributes
    ----------
    formulation
        The part after the colon.
    names
        Gives the names that load; none if the source is not installed.
    write
        Gives the YAML text for a name, or None if the name is unknown. It may raise FluidFileError.
    version
        Gives a text that changes when the source's data do. Names and files are cached under it.
    hint
        Gives a sentence to add to the error about an unknown name.
    """

    formulation: str
    names: Callable[[], Iterable[str]]
    write: Callable[[str], str | None]
    version: Callable[[], str]
    hint: Callable[[str], str] = lambda name: ""


class Remarked(NamedTuple):
    """In the data of a file that a plugin writes: a key's value or a list's item, with a comment to stand above it."""

    value: Any
    comment: str


@dataclass(frozen=True)
class Variant:
    """An equation that is made from any pure fluid, and loaded as ``"FLUID:formulation"``.

    Attributes
    ----------
    formulation
        The part after the last colon. A file with this formulation comes first.
    write
        Receives the fluid's file as dictionaries, lists and texts, and a function that gives the `Fluid` of any such
        data. It gives the new file in the same form.
    """

    formulation: str
    write: Callable[[dict[str, Any], Callable[[dict[str, Any]], Any]], dict[str, Any]]


class KnownFluid(NamedTuple):
    """A pure fluid that loads by name. An identifier that its file lacks is empty."""

    name: str
    cas: str
    inchikey: str
    facts: Mapping[str, str]


@dataclass(frozen=True)
class ForeignFile:
    """What a `FileFormat` is asked to translate.

    Attributes
    ----------
    path, text
        The file, and its text with newlines for all line ends.
    choice
        What follows a colon after the file's name, such as the code of one of its equations; or empty.
    known
        The fluids that load by name, the library's first.
    beside
        Gives the path of the file with this name, in any letter case, in the same folder; or None.
    load
        Gives the `Fluid` of a draft of the translation, for numbers that have to be computed from it.
    """

    path: Path
    text: str
    choice: str
    known: Sequence[KnownFluid]
    beside: Callable[[str], Path | None]
    load: Callable[[dict[str, Any]], Any]


@dataclass(frozen=True)
class Translation:
    """A file in our format.

    Attributes
    ----------
    data
        Dictionaries, lists, numbers, texts and `Remarked` values. A comment that starts with ``Line 12`` ties what
        follows to that line of the foreign file, where a fault in it is then reported.
    notices
        A sentence for each thing that was left out or assumed. The user is warned of them.
    """

    data: dict[str, Any]
    notices: Sequence[str] = ()


@dataclass(frozen=True)
class FileFormat:
    """Another program's kind of file, which `load` and ``framework import`` then take.

    Attributes
    ----------
    suffix
        In lower case, with its dot.
    translate
        May raise FluidFileError.
    """

    suffix: str
    translate: Callable[[ForeignFile], Translation]


@dataclass(frozen=True)
class Query:
    """What an uncertainty method is asked: one property, at states in one phase or on the saturation line.

    A method's function receives the molar mass in kg/mol and its parameters. It returns a function from a `Query` to
    the expanded (95 %) uncertainties in SI units, NaN where nothing is claimed, or to `Figures`.

    Attributes
    ----------
    name
        The property; "p" is the saturation pressure.
    state
        A `State` of them, as one-dimensional arrays, with the file's own reference state.
    preceding
        What the file's earlier methods gave. A method returns these where it has nothing to change.
    of
        Gives the finished uncertainties of another property at the same states.
    table
        Gives the rows of a CSV file that the entry names. ``row[column]`` is text, ``row.number(column)`` a float.
    T_reducing, rho_reducing
        The file's constants.
    """

    name: str
    state: Any
    preceding: NDArray[float64]
    of: Callable[[str], NDArray[float64]]
    table: Callable[[str], Sequence[Any]]
    T_reducing: float
    rho_reducing: float


@dataclass(frozen=True)
class Figures:
    """The result of an uncertainty method, with a mask of the figures that later methods may not change."""

    values: NDArray[float64]
    final: NDArray[bool_]


@dataclass(frozen=True)
class Kind:
    """A kind of substance, which a file chooses with its key ``kind``.

    Attributes
    ----------
    schema
        A JSON Schema of the file's own keys. It gains those that name any substance, and the plain types of the fluid
        file's schema as ``$defs``: text, name, number, quantity, cell, rows and term.
    backend
        From the file, as plain lists, mappings, floats and texts, and from the options, to a `Backend`. A text such as
        ``"package.module:function"`` is imported when first needed. A ValueError is reported as the file's fault.
    options
        The keywords that `load` passes on.
    """

    id: str
    schema: Path
    backend: Callable[..., Backend] | str
    options: tuple[str, ...] = ()


class Hooks:
    """The hooks. Each returns an iterable; a plugin implements those that it needs."""

    @_hookspec
    def framework_residual_terms(self) -> Iterable[Model]:
        """Types for ``residual``. A formula gives its part of the residual F/(RT), or a `Residual`."""

    @_hookspec
    def framework_ideal_terms(self) -> Iterable[Model]:
        """Types for ``ideal``. A formula gives its part of the ideal-gas F/(RT), or an `IdealGas`."""

    @_hookspec
    def framework_transport_models(self) -> Iterable[Model]:
        """Models for the ``parts`` of ``viscosity`` and ``conductivity``. A formula is in the block's unit."""

    @_hookspec
    def framework_crossover_models(self) -> Iterable[Model]:
        """Models for the ``crossover`` of ``conductivity``. A formula is in the block's unit."""

    @_hookspec
    def framework_surface_tension_models(self) -> Iterable[Model]:
        """Models for the ``parts`` of ``surface_tension``. A formula is in T alone, and in the block's unit."""

    @_hookspec
    def framework_saturation_models(self) -> Iterable[Model]:
        """Models for ``bubble`` and ``dew`` in ``saturation``. A formula gives the pressure in Pa."""

    @_hookspec
    def framework_melting_models(self) -> Iterable[Model]:
        """Models for ``melting``. A formula gives the melting pressure in Pa."""

    @_hookspec
    def framework_sublimation_models(self) -> Iterable[Model]:
        """Models for ``sublimation``. A formula gives the sublimation pressure in Pa, from the temperature alone."""

    @_hookspec
    def framework_mixing_rules(self) -> Iterable[Model]:
        """Rules for the ``pairs`` of a mixture. A formula receives a `Binary`, and gives an `Excess`.

        A rule without parameters is also a choice for ``estimate=``.
        """

    @_hookspec
    def framework_mixture_equations(self) -> Iterable[MixtureEquation]:
        """Types for the ``residual`` of a mixture model's file. Each is also the rule of that model's ``pairs``."""

    @_hookspec
    def framework_departure_terms(self) -> Iterable[Model]:
        """Types for the ``departures`` of a mixture. A formula gives its part of F/(RT), in delta and tau."""

    @_hookspec
    def framework_mixture_transport_models(self) -> Iterable[Model]:
        """A mixture's viscosity, conductivity or surface tension, in SI. A formula receives `MixtureVariables`."""

    @_hookspec
    def framework_uncertainty_methods(self) -> Iterable[Model]:
        """Methods for ``uncertainty``. These are numeric, not symbolic: see `Query`."""

    @_hookspec
    def framework_terms(self) -> Iterable[Model]:
        """Types of terms in files of a `Kind`. A formula receives the variables of its place, as attributes."""

    @_hookspec
    def framework_kinds(self) -> Iterable[Kind]:
        """Kinds of substance, each with its schema and its backend."""

    @_hookspec
    def framework_fluid_files(self) -> Iterable[Path]:
        """Fluid files that load by name."""

    @_hookspec
    def framework_fluid_sources(self) -> Iterable[FluidSource]:
        """Families of fluids that are written on demand."""

    @_hookspec
    def framework_variants(self) -> Iterable[Variant]:
        """Equations that are made on demand from any pure fluid."""

    @_hookspec
    def framework_file_formats(self) -> Iterable[FileFormat]:
        """Other programs' kinds of file."""
