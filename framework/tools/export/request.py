"""What is to be exported, checked: the substance, its functions, and the name that they go by."""

import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, NamedTuple

from ...errors import FrameworkError, Option, Remedy
from ...substances import cautions
from ...substances.function import Function
from ...substances.substance import Substance

_LONGEST_NAME = 30  # Fortran allows 63 letters, and the longest ending has 25
_IDENTIFIER = re.compile(rf"[A-Za-z](?:_?[A-Za-z0-9]){{0,{_LONGEST_NAME}}}")

# A header of this name would hide one of the C library's; the others are taken in Modelica or in the Fortran module.
_RESERVED = """assert complex ctype errno fenv float inttypes limits locale math setjmp signal stdarg stdbool stddef
stdint stdio stdlib string time wchar features
algorithm and annotation block boolean break class connect connector constant constrainedby der discrete each else
elseif elsewhen encapsulated end enumeration equation expandable extends external false final flow for function if
import impure in initial inner input integer loop model modelica not operator or outer output package parameter partial
protected public pure real record redeclare replaceable return stream then true type when while within
c c_char c_double c_f_pointer c_int c_message c_null_char c_ptr iso_c_binding
fe k letters main message properties status words"""


class Request(NamedTuple):
    """`options` are those of `Substance.function`, and `cautions` the words of its warnings."""

    substance: Substance
    name: str
    functions: tuple[Function, ...]
    options: dict[str, Any]
    cautions: list[str]

    @property
    def outputs(self) -> tuple[str, ...]:
        return self.functions[0].outputs

    def name_of(self, function: Function) -> str:
        return "_".join((self.name, *function.inputs))


def checked(substance: Substance, inputs: Any, properties: Any, name: str | None, **options: Any) -> Request:
    if substance.components is not None:
        raise FrameworkError(
            f"{substance.label} is a mixture, and cannot be exported: its solvers keep trial phases in the lanes of a "
            "vector, and exported C has one lane. A pseudo-pure fluid, such as air or R410A, can be.",
            cause="mixture",
        )
    if any(len(names) != 2 for names in substance.inputs):
        message = f"{substance.label} cannot be exported: its states need three inputs, and exported functions take two"
        raise FrameworkError(message, cause="no-model")
    name = identifier(substance.name) if name is None else _checked_name(name)
    names = list(properties) if isinstance(properties, Iterator) else _names(properties)
    with cautions.collected() as warnings:
        functions = [substance.function(each, names, **options) for each in _combinations(inputs)]
    outputs = functions[0].outputs
    if twice := [x for x in outputs if outputs.count(x) > 1]:
        raise FrameworkError(f"{twice[0]} is among the properties twice")
    for warning in warnings.values():
        cautions.warn_the_caller(warning)
    distinct = tuple({function.inputs: function for function in functions}.values())
    return Request(substance, name, distinct, options, list(map(str, warnings.values())))


def _names(given: Any) -> Any:
    return [name.strip() for name in given.split(",") if name.strip()] if isinstance(given, str) else given


def _combinations(inputs: Any) -> Sequence[Any]:
    """From "p,h", ("p", "h"), or several of either."""
    several = list(inputs) if isinstance(inputs, Iterable) and not isinstance(inputs, str | set | frozenset) else []
    if not several or all(isinstance(x, str) and "," not in x for x in several):
        return [several or _names(inputs)]
    return list(map(_names, several))


def _is_free(name: str) -> bool:
    return bool(_IDENTIFIER.fullmatch(name)) and len(name) <= _LONGEST_NAME and name.lower() not in _RESERVED.split()


def identifier(text: str) -> str:
    """The nearest name that C, Fortran and Modelica all take."""
    plain = "".join(x for x in unicodedata.normalize("NFKD", text) if not unicodedata.combining(x))
    words = "_".join(re.findall("[A-Za-z0-9]+", plain))
    return next(filter(_is_free, (name[:_LONGEST_NAME].rstrip("_") for name in (words, f"fluid_{words}"))))


def _checked_name(name: Any) -> str:
    if isinstance(name, str) and _is_free(name):
        return name
    raise FrameworkError(
        f"{name!r:.80} cannot name C functions, a Fortran module and a Modelica package: it must start with a letter, "
        f"have up to {_LONGEST_NAME} letters, digits and single underscores, and be no keyword or standard header.",
        cause="name",
        remedy=[Remedy("Try {}.", (Option("name", identifier(str(name))),))],
    )
