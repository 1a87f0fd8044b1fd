"""The blocks that depend on temperature alone: surface tension and the melting line."""

from .blocks import Block, Mismatch, Untranslatable
from .entries import Data, exact, table

_DUMMY_T_MAX = 10_000


def surface_tension_of(block: Block) -> Data:
    if block.code != "ST1":
        raise Untranslatable(block.line, "it has no model here")
    read = block.reader()
    T_min = read.limits().T_min
    count = read.counts(1, "the count of terms")[0]
    if not count:
        raise Mismatch(read.at, "it has no terms")
    part = {"model": "critical-powers", "Tc": exact(read.positive("the critical temperature"), "K")}
    part |= table("sigma n", read.rows(count, 2, "terms of surface tension"))
    read.finish()
    span = {"range": {"T_min": exact(T_min, "K")}} if T_min > 0 else {}
    return {"unit": "N/m", "source": block.source, **span, "parts": [part]}


def melting_of(block: Block) -> list[Data]:
    if block.code != "ML1":
        raise Untranslatable(block.line, "it has no model here")
    read = block.reader()
    T_max = read.limits().T_max
    T0, p0 = read.positives(2, "the reducing T and p")
    counts = read.counts(3, "the counts of terms")
    if any(counts[3:]) or not any(counts):
        raise Untranslatable(read.at, "it has a form that we do not know")
    rows = [
        (a, t, base)
        for count, base in zip(counts, ("ratio", "excess", "logarithm"), strict=False)
        for a, t in read.rows(count, 2, "terms of the melting line")
    ]
    read.finish()
    limit = {"T_max": exact(T_max, "K")} if T0 < T_max < _DUMMY_T_MAX else {}
    scales = {"T0": exact(T0, "K"), "p0": exact(p0, "kPa")}
    return [{"model": "mixed-series", "source": block.source, **limit, **scales, **table("a t base", rows)}]
