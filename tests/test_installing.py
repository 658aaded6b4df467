"""The `make` and `pip` commands of the docs, run without the network."""

import os
import re
import shlex
import shutil
import subprocess
import sys

import pytest

from tests.support.docs import PAGES
from tests.support.pdf import pages_text
from tests.support.projects import ROOT

SOURCES = ["reportgen", "templates", "inputs", "pyproject.toml", "README.md", "LICENSE"]
OFFLINE = ["--no-index", "--no-deps", "--no-build-isolation", "--no-cache-dir", "--quiet"]


def documented(program):
    """Commands that stand alone in backticks, or on a line of their own."""
    text = "\n".join(page.read_text("utf-8") for page in PAGES)
    inline = re.findall(rf"`({program} [^`]+)`", text)
    blocks = "".join(re.findall(r"```sh\n(.*?)```", text, re.DOTALL))
    lines = re.findall(rf"^({program} [^#\n]+)", blocks, re.MULTILINE)
    return {each.strip() for each in inline + lines}


def run(*command, cwd, **variables):
    # Under `make test`, make's own flags would reach the make that is tested.
    outer = {name: value for name, value in os.environ.items() if not name.startswith("MAKE")}
    done = subprocess.run(command, cwd=cwd, env=outer | variables, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


MAKE = {
    "make book": "reportgen build inputs/warehouse-snow.yaml -o build/warehouse-snow.pdf",
    "make book INPUT=inputs/steel-office.yaml": "inputs/steel-office.yaml -o build/steel-office.pdf",
    "make book PYTHON=python3.11": "python3.11 -m venv .venv",
    "make setup": 'pip install --quiet --editable ".[dev]"',
    "make test": "pytest",
    "make bench": "benchmarks/book_speed.py",
    "make bench-frame": "benchmarks/frame.py",
}


@pytest.mark.parametrize("command", sorted(documented("make")))
def test_make_would_set_up_a_fresh_clone_and_then_do_what_the_docs_say(command, tmp_path):
    for name in ("Makefile", "pyproject.toml"):
        shutil.copy(ROOT / name, tmp_path)
    steps = run(*shlex.split(command), "--dry-run", cwd=tmp_path)
    assert steps.index("-m venv .venv") < steps.index("pip install")
    assert MAKE[command] in steps
    for path in re.findall(r"\b(?:scripts|benchmarks|inputs)/\S+", steps):
        assert (ROOT / path).is_file()


PIP = {
    "clone": ["pip install ."],
    "git": ["pip install git+URL"],
    "wheel": ["pip wheel --no-deps -w dist .", "pip install dist/reportgen-*.whl"],
}


def test_every_pip_command_of_the_docs_is_run_here():
    assert documented("pip") == {command for way in PIP.values() for command in way}


@pytest.mark.parametrize("way", PIP)
def test_an_installed_copy_works_away_from_the_clone(way, tmp_path):
    clone, target, work = (tmp_path / name for name in ("clone", "target", "work"))
    work.mkdir()
    clone.mkdir()
    for name in SOURCES:
        if (ROOT / name).is_dir():
            shutil.copytree(ROOT / name, clone / name, ignore=shutil.ignore_patterns("__pycache__"))
        else:
            shutil.copy(ROOT / name, clone)
    if way == "git":
        git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.invalid"]
        for arguments in (["init"], ["add", "."], ["commit", "--no-gpg-sign", "-m", "Sources"]):
            run(*git, *arguments, cwd=clone)
    for command in PIP[way]:
        words = [
            str(next(clone.glob(word))) if "*" in word else word.replace("URL", clone.as_uri())
            for word in shlex.split(command)
        ]
        where = ["--no-compile", "--target", str(target)] if "install" in words else []
        run(sys.executable, "-m", *words, *OFFLINE, *where, cwd=clone)
    shutil.rmtree(clone)

    def installed(*arguments):
        return run(sys.executable, *arguments, cwd=work, PYTHONPATH=str(target))

    assert installed("-c", "import reportgen; print(reportgen.__file__)").startswith(str(target))
    script = str(target / "bin/reportgen")
    installed(script, "init", "roof_snow")
    # The three ways give the same files, so one PDF is enough.
    book = work / ("book.pdf" if way == "wheel" else "book.md")
    installed(script, "build", "roof_snow.yaml", "-o", book.name, "--no-cache")
    text = "".join(pages_text(book).values()) if way == "wheel" else book.read_text("utf-8")
    assert "設計用積雪荷重" in text
