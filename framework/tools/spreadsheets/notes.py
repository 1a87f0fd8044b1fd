"""Says how a file was understood, and which options did nothing."""

from collections.abc import Iterator

from ...errors import FrameworkError
from ...quantities.properties import SI
from .body import fractions
from .body.layout import Layout
from .body.measures import Measure
from .body.walking import Tally
from .cells import is_value
from .headings import components, vocabulary
from .headings.columns import ABSOLUTE, GAUGE, Task, Unit, marked
from .locating import Table
from .options import advice, refusal
from .source import text_at

WARNING = "warning"  # the cause of a note that the user would not expect; the others have the cause "note"
_MOST_LISTED = 10
_USELESS = "So {} would have no effect."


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
        shares = [[f"{y:.4g} " * (y != 1) + x for x, y in part.shares.items()] for part in composition.parts]
        taken = ", ".join(f"{x.header!r} as {' and '.join(y)}" for x, y in zip(composition.parts, shares, strict=True))
        basis = "mass or mole, as each row says" if tally and tally.by_mass else composition.basis
        yield note(f"the composition, by {basis}: {taken}")
        for part, content in ((x, x.content) for x in composition.parts if x.content):
            yield note(f"{part.header!r} is per volume of ideal gas at {content.T} and 101.325 kPa (14.696 psia)")
        if left := [repr(layout.stacks[k].header) for k in composition.left_out]:
            yield note(f"left out of it, as asked: {', '.join(left)}")
    elif len(named := components.named_in(layout.stacks)) > 1:
        words = f"{', '.join(map(repr, named[:3]))} look like a composition, which is not used"
        yield refusal(f"{words}; to use it, name a mixture model in place of the fluid", WARNING)


def of_table(table: Table, task: Task) -> Iterator[FrameworkError]:
    source, options = table.source, task.options
    if table.is_guessed:
        words = f"the file is not UTF-8, and is read as {source.encoding}, a guess."
        yield refusal(words, "note", advice("If it is another, name it with {}.", encoding=None))
    if left := [f"{x.title!r}{' (hidden)' * (not x.is_visible)}" for x in table.sheets if x.title != source.title]:
        words = f"the sheet {source.title!r} is read, and not {', '.join(left):.500}."
        yield refusal(words, "note", *[advice("To read another, name it with {}.", sheet=None)] * (not options.sheet))
    if count := sum(sum(map(is_value, row)) > 1 for row in table.rows[: table.header.top]):
        words = f"not read: {counted(count, 'row')} with numbers above the header, row {table.header.top + 1}"
        yield refusal(words, WARNING)
    for k, stack in enumerate(table.header.stacks if task.substance else ()):
        if vocabulary.of_kinds("fluids").get(vocabulary.folded(stack.header)):
            named = dict.fromkeys(text_at(row, k) for row in table.rows[table.header.end :])
            if others := [x for x in named if x and vocabulary.folded(x) not in task.substance]:
                words = f"column {k + 1} names {others[0]!r:.40}, but every row is computed for the one fluid"
                yield refusal(words, WARNING)
    for name in ("sheet",) if source.delimiter else ("delimiter", "encoding"):
        if getattr(options, name):
            yield idle(f"this is a {'text file' if source.delimiter else 'workbook'}.", **{name: None})


def idle(words: str, **option: object) -> FrameworkError:
    return refusal(words, WARNING, advice("So {} has no effect.", **option))


def of_options(layout: Layout, task: Task, tally: Tally) -> Iterator[FrameworkError]:
    """Raises for an option that did nothing, if the user seems to expect other numbers."""
    options = task.options
    for option, names in (("columns", options.columns), ("units", options.units)):
        for name in names.keys() - layout.measures.keys():
            words = f"{name} is not read, since the inputs are {' and '.join(layout.choice.pair)}."
            remedy = advice("To choose other inputs, use {}.", inputs=None)
            raise refusal(words, "option", advice(_USELESS, **{option: {name: names[name]}}), remedy)
    for option in () if task.model else ("components", "basis", "normalize"):
        if getattr(options, option):
            words = "only a mixture model, named in place of the fluid, reads a composition from each row."
            raise refusal(words, "option", advice(_USELESS, **{option: None}))
    if options.ambient is None:
        return
    layouts = [layout, *(repeated for _, repeated in tally.layouts)]
    units = [*tally.units["p"]] or [x.measures["p"].column.unit for x in layouts if "p" in x.measures]
    if any(unit.reference == GAUGE for unit in units):
        return
    if open_ := [unit for unit in units if unit.reference != ABSOLUTE]:
        remedy = advice("If it is one, add {}.", units={"p": marked(open_[0], GAUGE)})
        words = "nothing says that it is a gauge pressure"
        raise layout.measures["p"].column.refusal(words, "ambient", advice(_USELESS, ambient=None), remedy)
    yield idle("the pressures are absolute." if units else "no pressure is read.", ambient=None)


def of_rows(table: Table, task: Task, tally: Tally) -> Iterator[FrameworkError]:
    """When all of them have been read."""
    options = task.options
    for number, layout in tally.layouts[:_MOST_LISTED]:
        yield from (x.restated(f"from row {number}: {x.statement}") for x in of_layout(layout, table))
    for name, units in tally.units.items():
        if len(units) > 1:
            listed = [f"{counted(n, 'row')} {_in(x, name, options.ambient_pressure)}" for x, n in units.most_common()]
            yield note(f"{name} has {'; '.join(listed[:_MOST_LISTED])}")
    for kind, (first, count) in tally.non_data.items():
        if not (options.all_rows and kind.remedy):
            words = f"{counted(count, 'row')} left empty; the first is row {first}: {kind.statement}"
            yield refusal(words, WARNING, *kind.remedy)
    if tally.by_mass:
        yield note(f"the fractions of {counted(tally.by_mass, 'row')} are by mass, as the file says")
    if tally.scaled:
        words = f"the fractions of {counted(tally.scaled, 'row')} are scaled to the whole"
        yield note(f"{words}; the furthest from it add up to {100 * tally.furthest_sum:.6g} %")
    if tally.absent:
        yield note(f"{counted(tally.absent, 'fraction')} without a number taken for zero, as the rest make the whole")
    if options.all_rows and not any(kind.remedy for kind in tally.non_data):
        yield idle("no row looks like a total.", all_rows=None)
    if options.decimal and not table.source.delimiter and not tally.has_text:
        yield idle("the workbook holds its numbers as numbers.", decimal=None)
    if options.normalize and abs(tally.furthest_sum - 1) <= fractions.TOLERANCE:
        yield idle("every row that is computed is near enough to the whole.", normalize=None)
