"""Every example in the README, the manual and the docstrings runs, and prints what it shows."""

import doctest
import importlib
import re
import shutil
from pathlib import Path

import generate
import pytest
from support import ACETONE, ROOT, command, edited

import framework

FLAGS = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
BLOCK = re.compile(r'^```(\w+)(?: title="([^"]+)")?\n(.*?)^```', re.MULTILINE | re.DOTALL)
PAGES = [
    page
    for page in (ROOT / "README.md", *sorted((ROOT / "docs").rglob("*.md")))
    if BLOCK.search(page.read_text("utf-8"))
]
MODULES = [path for path in sorted((ROOT / "framework").rglob("*.py")) if ">>> " in path.read_text("utf-8")]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_page(page):
    names = {}
    if page.name == "README.md":  # which is read in the checkout
        shutil.copytree(ROOT / "examples", "examples")
    for language, title, text in BLOCK.findall(page.read_text("utf-8")):
        if language == "pycon":
            test = doctest.DocTestParser().get_doctest(text, names, page.name, str(page), 0)
            assert not doctest.DocTestRunner(optionflags=FLAGS).run(test, clear_globs=False).failed
            names = test.globs
        elif language == "console":
            for line, shown in re.findall(r"^\$ framework (.*)\n((?:(?!\$ ).*\n)*)", text, re.MULTILINE):
                printed = command(line).stdout
                assert doctest.OutputChecker().check_output(shown, printed, FLAGS), printed
        elif language == "python":
            assert text == (ROOT / "examples/plugin" / title).read_text("utf-8")
        elif "/" in title:
            whole = (ROOT / title).read_text("utf-8")
            assert text in whole, f"this is no longer a part of {title}"
            Path(Path(title).name).write_text(whole, "utf-8")
        elif title:
            Path(title).write_text(text, "utf-8")
            assert language != "yaml" or text == ACETONE.read_text("utf-8")
        elif language == "yaml":
            framework.load(edited(("", text))).state(400, 1e5).to_dict()


@pytest.mark.parametrize("path", MODULES, ids=lambda path: path.name)
def test_docstrings(path):
    name = ".".join(path.relative_to(ROOT).with_suffix("").parts).removesuffix(".__init__")
    result = doctest.testmod(importlib.import_module(name), extraglobs={"framework": framework}, optionflags=FLAGS)
    assert result.attempted and not result.failed


def test_the_page_of_models_is_current():
    assert (ROOT / "docs/models.md").read_text("utf-8") == generate.models_page(), "run: python docs/generate.py"


def test_the_table_of_fluids_is_current():
    assert (ROOT / "docs/fluids/all.md").read_text("utf-8") == generate.library_page(), "run: python docs/generate.py"
