"""Whatever happens to a file, it gives a sound translation or an error that names its line."""

import re
from pathlib import Path

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import framework
from framework.definition import foreign
from framework.definition.reading import read_tree

HERE = Path(__file__).parent
TEXTS = {name: (HERE / name).read_text() for name in ("ACETONE.FLD", "PAIRS.BNC")}
TEXTS["BLEND.MIX"] = "A blend\n60. 400. 4500. 5.\n2\nR32.FLD\nR125.FLD\n.75\n.25\n0\n"
# Without a reference state, no translation compiles anything.
TEXTS["ACETONE.FLD"] = TEXTS["ACETONE.FLD"].replace("NBP ", "NA  ")

ODD = ["", "0", "-1", "7", "1e50", "1e-50", "999999999", "nan", "????", ",", "!", "#EOS", "@END", "$CF", "a: [b", '"']
WORDS = st.sampled_from(ODD) | st.text(st.characters(codec="utf-8"), max_size=8)
EDITS = st.tuples(st.sampled_from(["word", "word", "line", "drop", "repeat", "cut"]), st.integers(0, 10**6), WORDS)


def spoilt(text, edits):
    lines = text.split("\n")
    for kind, number, word in edits:
        place = number * 7919 % len(lines)
        words = lines[place].split() or [""]
        words[number % len(words)] = word
        new = {"word": [" ".join(words)], "line": [word], "repeat": [lines[place]] * 2}.get(kind, [])
        lines = [*lines[:place], *new, *([] if kind == "cut" else lines[place + 1 :])] or [""]
    return "\n".join(lines)


@pytest.mark.parametrize("what", ["ACETONE.FLD", "ACETONE.FLD:FE1+VS7+ECS", "PAIRS.BNC", "BLEND.MIX"])
@settings(max_examples=60, suppress_health_check=[HealthCheck.function_scoped_fixture])
@given(edits=st.lists(EDITS, min_size=1, max_size=3))
def test_a_spoilt_file_is_translated_or_refused(what, edits):
    name, _, choice = what.partition(":")
    Path(name).write_text(spoilt(TEXTS[name], edits), encoding="utf-8")
    try:
        translated = foreign.translate(Path(name), choice)
    except framework.FluidFileError as error:
        assert re.match(rf"{name}(:\d+: .|: .*no choice of its blocks|: this is not a text file)", str(error))
    else:
        root, faults = read_tree(translated.text.encode(), name)
        faults.check()
        assert list(root.keys) == list(translated.data)


def test_a_file_past_the_limit_of_size_is_refused():
    Path("HUGE.FLD").write_text("1\n" * foreign.MAX_FOREIGN_BYTES)
    with pytest.raises(framework.FluidFileError) as caught:
        framework.load("HUGE.FLD")
    assert caught.value.cause == "too-large"
