"""The commands about fluid files: list, new and import."""

import json
import re
import string
import sys
from pathlib import Path
from typing import Annotated, Any

import typer

from ...definition import catalog, foreign, listing, loading, registry
from ...definition.record import schema_path
from ...disk.saving import save_text
from ...errors import FluidFileError, FrameworkError, did_you_mean, unknown
from . import options as o
from .options import Format
from .output import print_records, tell

_MARKS = dict(zip(listing.MODELS, ("visc", "cond", "surf", "melt", "unc"), strict=True))

Output = Annotated[Path | None, typer.Option("-o", "--output", help="The file to write. The default is NAME.yaml.")]
Force = Annotated[bool, typer.Option("--force", help="Replace a file that exists.")]


def _listed(word: str) -> list[dict[str, Any]]:
    files = list(filter(catalog.loads, catalog.search(word)))
    records = {
        file.label: {
            "name": file.name,
            "formulation": file.formulation,
            "kind": file.kind,
            "formula": file.formula,
            "cas": file.cas,
            "aliases": catalog.distinct(file.name, file.aliases),
            **{model: model in file.has for model in listing.MODELS},
            "estimates": [model for model in listing.MODELS if model in file.estimates],
        }
        for file in files
    }
    names = {catalog.key(name) for file in files for name in (file.name, *file.others)}
    for label in catalog.from_sources():
        name, _, formulation = label.rpartition(":")
        if catalog.key(name) in names or catalog.key(word) in catalog.key(label):
            unread = dict.fromkeys(("kind", "formula", "cas", "aliases", *listing.MODELS, "estimates"))
            records.setdefault(label, {"name": name, "formulation": formulation, **unread})
    return [records[label] for label in sorted(records, key=str.casefold)]


def _print_list(records: list[dict[str, Any]]) -> None:
    """The key goes to stderr, so that each line of the output starts with a name."""
    labels = [f"{record['name']}:{record['formulation']}" for record in records]
    natures = [(record["kind"] != "pure" and record["kind"]) or record["formula"] or "" for record in records]
    first, second = max(map(len, labels)), max(map(len, natures))
    gap = " " * any(record["estimates"] for record in records)
    for label, nature, record in zip(labels, natures, records, strict=True):
        marks = "".join(
            f"{mark * bool(record[model]):{len(mark)}}{'*' if model in (record['estimates'] or ()) else ' '}{gap}"
            for model, mark in _MARKS.items()
        )
        print(f"{label:{first}}  {nature:{second}}  {marks}".rstrip())
    if shown := [model for model in _MARKS if any(record[model] for record in records)]:
        sys.stdout.flush()
        key = [f"{_MARKS[model]} = {model.replace('_', ' ')}" for model in shown]
        tell("has: " + ", ".join(key + ["* = an estimate, not a correlation"] * bool(gap)))


def list_fluids(
    words: Annotated[
        list[str] | None, typer.Argument(metavar="[WORD]", help="Part of a name, formula, CAS number or formulation.")
    ] = None,
    format: o.FormatOption = Format.text,
) -> None:
    """List the fluids that load by name, and what each has.

    Example: framework list butane
    """
    word = " ".join(words or ())
    records = _listed(word)
    if not records:
        names = {file.name for file in catalog.listings()}
        raise FluidFileError(
            f"no fluid has {word!r:.80} in its names.{did_you_mean(word, names)}", cause="unknown-fluid"
        )
    if format is Format.text:
        _print_list(records)
    elif format is Format.csv:
        lists = ("aliases", "estimates")
        print_records(format, [record | {key: "; ".join(record[key] or ()) for key in lists} for record in records])
    else:
        print_records(format, records)


def _write(text: str, name: str, path: Path | None, force: bool, parse: bool = True) -> None:
    path = path or Path(re.sub(r"[^\w()+,.-]+", "-", name).strip(".-") + ".yaml")
    if parse:
        loading.parse(text.encode(), str(path))
    if path.is_file() and not force:
        raise FrameworkError(f"{path} exists; name another file with -o, or add --force")
    save_text(path, text)
    tell(f"wrote {path}; test it with: framework check {path}")


def new(
    name: Annotated[str, typer.Argument(help="The substance.")], output: Output = None, force: Force = False
) -> None:
    """Write a commented fluid file to fill in.

    Example: framework new propanal
    """
    if name.lower().endswith((".yaml", ".yml")):
        name, output = Path(name).stem, output or Path(name)
    template = string.Template(schema_path().with_name("template.yaml").read_text(encoding="utf-8"))
    _write(template.substitute(name=json.dumps(name, ensure_ascii=False)), name, output, force)


def import_fluid(
    what: Annotated[
        str, typer.Argument(metavar="FILE | SOURCE:NAME", help="REFPROP's file; or where from, and which fluid.")
    ],
    output: Output = None,
    force: Force = False,
    equation: Annotated[
        str, typer.Option(help="The code of one of the file's alternatives, such as FE2; the same as FILE:FE2.")
    ] = "",
) -> None:
    """Write another program's fluid, mixture or pairs as YAML.

    Example: framework import coolprop:water
    """
    if request := foreign.request(what):
        choice = "+".join(filter(None, (request.choice, equation)))
        translated = foreign.translate(request.path, choice)
        translated.file()
        if output and output.exists() and output.samefile(request.path):
            raise FrameworkError(f"{output} is the file that is being imported; name another with -o")
        for notice in translated.notices:
            tell(f"warning: {request.path}, {notice}")
        _write(translated.text, f"{request.path.stem}-{choice}".lower(), output, force, parse=False)
        return
    if equation:
        raise typer.BadParameter("--equation chooses among the equations of a file")
    sources, (origin, _, name) = registry.fluid_sources(), what.partition(":")
    if origin.casefold() not in sources and name.casefold() in sources:
        origin, name = name, origin
    if not name or origin.casefold() not in sources:
        suffixes = ", ".join(registry.file_formats()).upper()
        raise typer.BadParameter(f"give a file ({suffixes}) or SOURCE:NAME; {unknown('source', origin, sources)}")
    source = sources[origin.casefold()]
    text = catalog.written(source, name)
    if text is None:
        raise FluidFileError(f"unknown fluid {name!r} in {origin}.{did_you_mean(name, source.names())}")
    _write(text, name, output, force)
