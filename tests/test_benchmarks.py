"""The benchmarks' inputs stay valid. Nothing is timed here."""

import runpy

import pytest
import yaml

import reportgen
from tests.support.projects import ROOT


@pytest.fixture
def script(monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "benchmarks")
    return lambda name: runpy.run_path(ROOT / "benchmarks" / name)


def test_each_benchmark_beam_is_worked_to_its_deflection(script):
    module = script("timber_beams.py")
    report = reportgen.check(yaml.safe_load(module["input_file"](module["beams"](100)))).to_dict()
    assert report["verdict"] == "OK" and len(report["items"]) == 100
    for item in report["items"].values():
        assert any("たわみ" in check["name"] for check in item["checks"])


@pytest.mark.parametrize("structure", ["steel", "rc"])
def test_the_benchmark_buildings_are_sound(script, structure):
    assert reportgen.check(script("frame.py")["project"](structure)).verdict == "OK"
