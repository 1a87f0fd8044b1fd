"""The C file and its header."""

import json
from collections.abc import Iterator

import numpy as np

from ... import statuses
from ...compiler import MAX_COLUMNS, WIDTH
from ...substances.function import Function
from . import manual, samples
from .instructions import cleared, literal
from .program import Program, numbers
from .request import Request

_TEST_CASES = 60
_NOISY = 1e-6  # relative; a tolerance this wide is itself rounding, and must not fail a sound compiler


def source(request: Request) -> dict[str, str]:
    program, name = Program(request.name), request.name
    chains = ["\n".join(_chain(request, program, function)) for function in request.functions]
    entries, tables, tests = [], [], []
    for function in request.functions:
        own, given = request.name_of(function), function.inputs
        entries.append(
            f"{_prototype(request, function)}\n{{\n  const double given[] = {{{', '.join(given)}}};\n"
            f"  return {name}_guarded({own}_chain, given, out);\n}}"
        )
        found = samples.answers(function, samples.states(function, _TEST_CASES))
        tolerances = found.tolerances * np.where(found.tolerances > _NOISY * abs(found.values), 100, 1)
        pairs = np.stack([found.values, tolerances], axis=2).reshape(len(found.values), -1)
        rows = np.column_stack([found.inputs, found.statuses, pairs])
        tables.append(f"static const double {own}_cases[] = {{\n{numbers(rows.ravel())}\n}};")
        tests.append(f'  failures += {name}_failures("{own}", {own}_chain, {len(given)}, {own}_cases, {len(rows)});')
    return {
        "heading": manual.heading(request),
        "program": program.source(),
        "chains": "\n\n".join(chains),
        "entries": "\n\n".join(entries),
        "messages": "\n".join(
            f"  case {x}: return {json.dumps(words)};" for _, x, words in manual.status_rows(request)
        ),
        "samples": "\n\n".join(tables),
        "tests": "\n".join(tests),
    }


def _prototype(request: Request, function: Function) -> str:
    parameters = "".join(f"double {name}, " for name in function.inputs)
    return f"{request.name.upper()}_API int {request.name_of(function)}({parameters}double *out)"


def _chain(request: Request, program: Program, function: Function) -> Iterator[str]:
    """What `compiler.chain_drivers` does, for one chain. A pack keeps its width, of which one lane is used."""
    chain = function.chain
    yield f"static int {request.name_of(function)}_chain(const double *given, double *out)\n{{"
    yield f"  double packs[{2 * MAX_COLUMNS * WIDTH}];"
    yield f"  {cleared('packs', 2 * MAX_COLUMNS * WIDTH)}"
    yield from (f"  packs[{place * WIDTH}] = given[{k}];" for k, place in enumerate(chain.places))
    yield from (f"  packs[{k * WIDTH}] = {literal(x)};" for k, x in enumerate(chain.constants, len(chain.places)))
    for link in chain.links:
        kernel, first_output = link.kernel, link.first + link.kernel.inputs
        table = f"(double *){request.name}_data + {program.place(kernel.table)}"
        yield f"  {program.kernel(kernel.code)}({table}, {int(kernel.option)}, packs + {link.first * WIDTH});"
        if link is chain.links[0]:
            status = f"packs[{(first_output + link.status) * WIDTH}]"
            yield f"  if (isnan(packs[{first_output * WIDTH}])) {{"
            yield f"    for (int k = 0; k < {chain.size}; k++) out[k] = NAN;"
            yield f"    return {status} > 0 ? (int){status} : {statuses.INVALID};\n  }}"
        yield from (f"  out[{k}] = packs[{(first_output + output) * WIDTH}];" for k, output in link.results.items())
    yield "  return 0;\n}"


def header(request: Request) -> dict[str, str]:
    capitals, outputs = request.name.upper(), request.outputs
    places = [*(f"{capitals}_OUT_{name.upper()}" for name in outputs), f"{capitals}_OUTPUTS"]
    codes = [f"  /* {words} */\n  {capitals}_{name} = {x}" for name, x, words in manual.status_rows(request)]
    declarations = [
        f"/* {'; '.join(f'{name}: {manual.meaning(name)}' for name in function.inputs)}. */\n"
        f"{_prototype(request, function)};"
        for function in request.functions
    ]
    return {
        "heading": manual.heading(request),
        "facts": manual.facts(request),
        "outputs": "\n".join(f"      out[{k}]  {name}: {manual.meaning(name)}" for k, name in enumerate(outputs)),
        "places": ",\n".join(f"  {place}" for place in places),
        "statuses": ",\n".join(codes),
        "declarations": "\n\n".join(declarations),
    }
