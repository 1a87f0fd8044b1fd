"""Says how a file was understood, and which options did nothing."""

from collections.abc import Iterator

from ...errors import FrameworkError
from ...quantities.properties import SI
from .body import fractions
from .body.layout import Layout, Task
from .body.measures import Measure
from .body.walking import Tally
from .cells import is_value
from .headings import components, vocabulary
from .headings.columns import ABSOLUTE, GAUGE, Unit, marked
from .locating import Table
from .options import advice, refusal
from .source import text_at

WARNING = "warning"
"""The cause of a note that the user would not expect; the others have the cause "note"."""

_MOST_LISTED = 10


def note(words: str) -> FrameworkError:
    return refusal(words, "note")


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def shown(unit: Unit) -> str:
    return str(unit).replace("at_", "kgf/cm2")


def _in(unit: Unit, name: str, ambient: float | None) -> str:
    words = f"in {shown(unit)}" if unit.text else f"without a unit, so SI ({SI[name]}) is assumed" if SI[name] else ""
    return words + (f", gauge, over {ambient:g} Pa" if unit.reference == GAUGE else "")


def _of_column(measure: Measure, used: list[Unit], table: Table) -> FrameworkError:
    column, name = measure.column, measure.column.name
    words = [f"{name} is the column {column.header!r}"]
    words += ["which is hidden"] * any(column.position in span for span in table.source.survey.hidden_columns)
    words.append(" or ".join(_in(unit, name, measure.ambient) for unit in used[:_MOST_LISTED]))
    if used != [column.unit]:
        words.append("as each row says")
    elif column.written.text and not column.written.is_like(column.unit, name):
        words.append("as given, and not as the file says")
    return note(", ".join(filter(None, words)))


def of_layout(layout: Layout, table: Table, tally: Tally | None = None) -> Iterator[FrameworkError]:
    """With a tally of its first rows, the units that they have."""
    for name, measure in layout.measures.items():
        used = list(tally.units[name]) if tally and not tally.layouts else []
        yield _of_column(measure, used or [measure.column.unit], table)
    for error in layout.choice.passed_over[:_MOST_LISTED]:
        yield refusal(f"not read: {error.statement}", "note" if error.cause == "other" else WARNING, *error.remedy)
    if composition := layout.composition:
        taken = (
            f"{part.header!r} as "
            + " and ".join(x if len(part.shares) == 1 else f"{y:.4g} {x}" for x, y in part.shares.items())
            for part in composition.parts
        )
        basis = "mass or mole, as each row says" if tally and tally.by_mass else composition.basis
        yield note(f"the composition, by {basis}: {', '.join(taken)}")
        if composition.left_out:
            yield note(
                f"left out of it, as asked: {', '.join(repr(layout.stacks[k].header) for k in composition.left_out)}"
            )
    elif len(named := components.named_in(layout.stacks)) > 1:
        words = f"{', '.join(map(repr, named[:3]))} look like a composition, which is not used"
        yield refusal(f"{words}; to use it, name a mixture model in place of the fluid", WARNING)


def of_table(table: Table, task: Task) -> Iterator[FrameworkError]:
    source, options = table.source, task.setting.options
    if table.is_guessed:
        words = f"the file is not UTF-8, and is read as {source.encoding}, a guess."
        yield refusal(words, "note", advice("If it is another, name it with {}.", encoding=None))
    if left := [f"{x.title!r}{' (hidden)' * (not x.is_visible)}" for x in table.sheets if x.title != source.title]:
        words = f"the sheet {source.title!r} is read, and not {', '.join(left):.500}."
        yield refusal(words, "note", *[advice("To read another, name it with {}.", sheet=None)] * (not options.sheet))
    if count := sum(sum(map(is_value, row)) > 1 for row in table.rows[: table.header.top]):
        yield refusal(
            f"not read: {counted(count, 'row')} with numbers above the header, row {table.header.top + 1}", WARNING
        )
    for k, stack in enumerate(table.header.stacks if task.setting.substance else ()):
        if vocabulary.of_kinds("fluids").get(vocabulary.folded(stack.header)):
            named = dict.fromkeys(text_at(row, k) for row in table.rows[table.header.end :])
            if others := [x for x in named if x and vocabulary.folded(x) not in task.setting.substance]:
                words = f"column {k + 1} names {others[0]!r:.40}, but every row is computed for the one fluid"
                yield refusal(words, WARNING)
    for name in ("sheet",) if source.delimiter else ("delimiter", "encoding"):
        if getattr(options, name):
            yield _idle(f"this is a {'text file' if source.delimiter else 'workbook'}.", name)


def _idle(words: str, option: str) -> FrameworkError:
    return refusal(words, WARNING, advice("So {} has no effect.", **{option: None}))


def of_options(layout: Layout, task: Task, tally: Tally) -> Iterator[FrameworkError]:
    """Raises for an option that did nothing, if the user seems to expect other numbers."""
    options = task.setting.options
    for option, names in (("columns", options.columns), ("units", options.units)):
        for name in names.keys() - layout.measures.keys():
            pair = " and ".join(layout.choice.pair)
            raise refusal(
                f"{name} is not read, since the inputs are {pair}.",
                "option",
                advice("So {} would have no effect.", **{option: {name: names[name]}}),
                advice("To choose other inputs, use {}.", inputs=None),
            )
    for option in () if task.model else ("components", "basis", "normalize"):
        if getattr(options, option):
            words = "only a mixture model, named in place of the fluid, reads a composition from each row."
            raise refusal(words, "option", advice("So {} would have no effect.", **{option: None}))
    if options.ambient is None:
        return
    layouts = [layout, *(further for _, further in tally.layouts)]
    units = [*tally.units["p"]] or [x.measures["p"].column.unit for x in layouts if "p" in x.measures]
    if any(unit.reference == GAUGE for unit in units):
        return
    if open_ := [unit for unit in units if unit.reference != ABSOLUTE]:
        raise layout.measures["p"].column.refusal(
            "nothing says that it is a gauge pressure",
            "ambient",
            advice("So {} would have no effect.", ambient=None),
            advice("If it is one, add {}.", units={"p": marked(open_[0], GAUGE)}),
        )
    yield _idle("the pressures are absolute." if units else "no pressure is read.", "ambient")


def of_rows(table: Table, task: Task, tally: Tally) -> Iterator[FrameworkError]:
    """When all of them have been read."""
    options = task.setting.options
    for number, layout in tally.layouts[:_MOST_LISTED]:
        yield from (x.restated(f"from row {number}: {x.statement}") for x in of_layout(layout, table))
    for name, units in tally.units.items():
        if len(units) > 1:
            listed = (
                f"{counted(n, 'row')} {_in(unit, name, options.ambient_pressure)}"
                for unit, n in units.most_common(_MOST_LISTED)
            )
            yield note(f"{name} has {'; '.join(listed)}")
    for kind, (first, count) in tally.asides.items():
        if options.all_rows and kind.remedy:
            continue
        words = f"{counted(count, 'row')} left empty; the first is row {first}: {kind.statement}"
        yield refusal(words, WARNING, *kind.remedy)
    if tally.by_mass:
        yield note(f"the fractions of {counted(tally.by_mass, 'row')} are by mass, as the file says")
    if tally.scaled:
        words = f"the fractions of {counted(tally.scaled, 'row')} are scaled to the whole"
        yield note(f"{words}; the furthest from it add up to {100 * tally.furthest_sum:.6g} %")
    if tally.absent:
        yield note(
            f"{counted(tally.absent, 'fraction')} without a number taken for zero, where the others make the whole"
        )
    if options.all_rows and not any(kind.remedy for kind in tally.asides):
        yield _idle("no row looks like a total.", "all_rows")
    if options.decimal and not table.source.delimiter and not tally.has_text:
        yield _idle("the workbook holds its numbers as numbers.", "decimal")
    if options.normalize and abs(tally.furthest_sum - 1) <= fractions.TOLERANCE:
        yield _idle("every row that is computed is near enough to the whole.", "normalize")
