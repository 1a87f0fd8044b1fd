"""Picks the columns of the input pair, and those of measurements."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from ....errors import FrameworkError, Option, Remedy, did_you_mean
from ....quantities.pairs import PAIRS
from ....quantities.properties import SI
from ..cells import ANY, is_value, numbers
from ..options import Options, advice, refusal
from ..source import Row, column_of
from . import spelling
from .columns import Column, Stack, Task, describe
from .finding import is_same
from .phrases import understand

_PLAIN_LETTERS = ("T", "p", "rho")  # the other letters have too many meanings to count without a unit
_UNCERTAINTY_LETTERS = ("u", "s")
_TWO_MEANINGS = ("compressibility",)  # in a gas plant it is Z
_EXAMPLES = {"T": "20degC", "p": "1atm", "relative_humidity": "50%"}

Candidates = dict[str, list[Column]]


class Choice(NamedTuple):
    """`passed_over` has the columns that look like a property, and why each is not read."""

    pair: tuple[str, ...]
    columns: dict[str, Column]
    passed_over: list[FrameworkError]


def likeliest_pairs(
    names: Collection[str], options: Options, measured: bool, inputs: Sequence[tuple[str, ...]] = PAIRS
) -> list[Any]:
    """The likeliest first. Measurements that give q are on the saturation line, where T and p fix nothing."""
    wanted = set(options.inputs or (options.columns if set(options.columns) in map(set, inputs) else ()))
    pairs = [pair for pair in inputs if set(pair) <= set(names) and wanted in (set(), set(pair))]
    return sorted(pairs, key=lambda pair: (measured and "q" not in pair, -len(pair)))


def positions_named(given: str, stacks: Sequence[Stack]) -> list[int]:
    """By number, or by header."""
    if given.isdecimal() and len(given) < 6 and 0 < int(given) <= len(stacks):
        return [int(given) - 1]
    whole = [k for k, stack in enumerate(stacks) if is_same(given, stack.header)]
    return whole or [k for k, stack in enumerate(stacks) if any(is_same(given, text) for text in stack.own)]


def candidates(stacks: Sequence[Stack], task: Task) -> Candidates:
    named = {name: positions_named(given, stacks) for name, given in task.options.columns.items()}
    taken = {k for positions in named.values() for k in positions}
    task = task._replace(is_saturated="q" in named or any(stack.properties == ["q"] for stack in stacks))
    found = {name: [describe(k, stacks[k], name, task) for k in positions] for name, positions in named.items()}
    for k, stack in enumerate(stacks):
        for name in stack.properties[:1]:
            if k not in taken and name not in named:
                column = describe(k, stack, name, task)
                is_slight = column.is_lettered and not column.is_exact and not column.unit.text
                if not is_slight or (name in _PLAIN_LETTERS and (column.is_foreign or not column.problem)):
                    found.setdefault(name, []).append(column)
    return {name: columns for name, columns in found.items() if columns}


def _holds_numbers(column: Column, rows: Sequence[Row]) -> bool:
    cells = column_of(rows, column.position)
    if column.name == "q" and not column.unit.text:
        # A logger's "Quality" is a status, and Q is a flow.
        values, _, suffixes = numbers(cells, ANY)
        return bool(((values >= 0) & (values <= 1)).any()) or "%" in suffixes.values()
    return any(map(is_value, cells))


def live(found: Candidates, rows: Sequence[Row], options: Options) -> Candidates:
    """Without other quantities, and columns that have no number.

    "Pressure [zorb]" stays if it is the only pressure, so that it is refused, and no other pair is read in silence.
    """
    kept = {}
    for name, columns in found.items():
        own = [x for x in columns if name in options.columns or (not x.is_foreign and _holds_numbers(x, rows))]
        unread = (x for x in columns if not x.is_lettered and x.problem and x.problem.cause != "other")
        kept[name] = own or [x for x in unread if _holds_numbers(x, rows)]
    return {name: columns for name, columns in kept.items() if columns}


def _only(rivals: list[Column], all_named: list[Column], options: Options) -> Column:
    """The bare name beats longer headers, though a small t without a unit may be the time."""
    some_unit = any(column.unit.text for column in rivals)
    exact = [x for x in rivals if x.is_exact and not x.problem and (x.unit.text or x.header != "t" or not some_unit)]
    firm = [x for x in rivals if x.is_exact or x.unit.text or not x.is_lettered]
    best = exact or firm or rivals
    if len(best) == 1 and not (best[0].is_exact or best[0].unit.text or best[0].name in options.columns):
        # Beside a dew point in °C, a gas temperature without a unit is hardly in kelvin.
        best = best + [x for x in all_named if x.is_foreign and x.unit.text and spelling.fits(x.unit.text, x.name)]
    if len(best) > 1:
        listed = " and ".join(f"{column.header!r:.80}" for column in best[:6])
        remedy = [advice("Choose one, as in {}.", columns=best[0].choice)]
        if not best[0].unit.text and any(column.unit.text for column in best):
            unit = next(column.unit.text for column in best if column.unit.text)
            remedy.append(advice("That one has no unit; give it too, as in {}.", units={best[0].name: unit}))
        raise refusal(f"{listed} may each be {best[0].name}.", "rivals", *remedy)
    if best[0].problem:
        raise best[0].problem
    return best[0]


def by_unit(stacks: Sequence[Stack], name: str) -> list[int]:
    """The columns that name no property, and have a unit of this one."""
    free = {k: map(understand, stack.own) for k, stack in enumerate(stacks) if SI[name] and not stack.properties}
    return [k for k, phrases in free.items() if any(spelling.fits(unit, name) for x in phrases for unit in x.units)]


def why_no_pair(stacks: Sequence[Stack], found: Collection[str], task: Task) -> FrameworkError:
    options, headers = task.options, [stack.header for stack in stacks]
    for given in options.columns.values():
        if not positions_named(given, stacks):
            hint = did_you_mean(given, filter(None, headers)) or f" It has {len(headers)}: {headers!s:.300}."
            return refusal(f"there is no column {given!r:.80}.{hint}", "no-column")
    nearly = (names for names in task.inputs if len(names) > 2 and len(set(names) - set(found)) == 1)
    wanted = options.inputs or next(nearly, task.inputs[0])
    lacking = [name for name in wanted if name not in found] or wanted
    free = [k for k, stack in enumerate(stacks) if not stack.properties]
    free += [k for k, stack in enumerate(stacks) if set(stack.properties) - (set(wanted) - set(lacking))]
    choices = [{x: str([*by_unit(stacks, x), k][0] + 1)} for x, k in zip(lacking, [*free, 0, 1, 2], strict=False)]
    remedy = Remedy(f"Name the columns, as in{' {}' * len(choices)}.", tuple(Option("columns", x) for x in choices))
    names = "the inputs, such as " * (not options.inputs) + " and ".join(wanted)
    words = f"no row names {names}; the header seems to be {headers!s:.300}."
    if len(lacking) > 1 or len(wanted) == 1:
        return refusal(words, "no-pair", remedy)
    name = lacking[0]
    fixed = advice("If it is the same in all rows, give it, as in {}.", fixed={name: _EXAMPLES.get(name, "VALUE")})
    remedies = [remedy] * bool(free) + [fixed] * (not task.measured)
    return refusal(f"{name} is missing: {words}", "no-pair", *remedies)


def _input(name: str, alive: Candidates, found: Candidates, stacks: Sequence[Stack], options: Options) -> Column:
    rivals = alive.get(name) or [column for column in found[name] if not column.is_foreign]
    if rivals:
        return _only(rivals, found[name], options)
    problem = found[name][0].problem or found[name][0].refusal(f"it is not a {name}", "other")
    example = {name: str(fitting[0] + 1)} if (fitting := by_unit(stacks, name)) else None
    raise problem.restated(problem.statement, advice("If another column is, name it, as in {}.", columns=example))


def _doubt(column: Column, others: Collection[Column], options: Options) -> str:
    """Why a column without a unit may not be the measurement that its letter stands for."""
    name = column.name
    if (column.unit.text and name != "u") or name in options.columns or name in options.units:
        return ""
    measured = [x for x in others if x.name not in (name, "T", "p", "q")]
    is_like_one = any(not column.unit.text or spelling.fits(column.unit.text, x.name) for x in measured)
    if name in _UNCERTAINTY_LETTERS and column.is_lettered and is_like_one:
        return "it may be an uncertainty"
    is_open = SI[name] and not column.unit.text and ((column.is_lettered and len(name) == 1) or name in _TWO_MEANINGS)
    return "it has no unit, and may be something else" if is_open and any(x.unit.text for x in measured) else ""


def choose(stacks: Sequence[Stack], rows: Sequence[Row], task: Task) -> Choice:
    """From a header's columns and the first rows under it."""
    options, measured, found = task.options, task.measured, candidates(stacks, task)
    alive = live(found, rows, options)
    pairs = [pair for names in (alive, found) for pair in likeliest_pairs(names, options, measured, task.inputs)]
    if not pairs or not set(options.columns) <= set(found):
        raise why_no_pair(stacks, found, task)
    columns = {name: _input(name, alive, found, stacks, options) for name in pairs[0]}
    passed_over = []
    for name, rivals in alive.items() if measured else ():
        if name not in columns and name != "q":
            if name not in options.columns and all(column.problem for column in rivals):
                passed_over += [column.problem for column in rivals if column.problem]
            else:
                columns[name] = _only(rivals, [], options)
    for column in [column for name, column in columns.items() if name not in pairs[0]]:
        if doubt := _doubt(column, list(columns.values()), options):
            remedy = advice(f"If it is {column.name}, say so with {{}}.", columns=column.choice)
            passed_over.append(columns.pop(column.name).refusal(doubt, "doubt", remedy))
    wanted = [name for name in found if measured or name in columns or name in ("T", "p")]
    passed_over += [x.problem for name in wanted for x in found[name] if x.problem and x.problem.cause == "other"]
    if len({column.position for column in columns.values()}) < len(columns):
        raise refusal("one column is named for two properties.", "option")
    return Choice(pairs[0], columns, passed_over)
