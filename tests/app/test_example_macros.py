"""Every macro in examples/ runs, and the studies show the trends that the docs report."""

import runpy
from itertools import pairwise
from pathlib import Path

import pytest

import freecad_rivet as rivet

EXAMPLES = Path(rivet.__file__).resolve().parents[1] / "examples"


def falls(values):
    return all(a > b for a, b in pairwise(values))


def layout_studies(names, folder):
    peaks = {name: [v.peak for v in study] for name, study in names["studies"].items()}
    assert falls(peaks["count"])
    assert falls(peaks["diameter"])
    assert peaks["arrangement"][-1] > 1.1 * peaks["arrangement"][0]  # in line, and across
    assert max(peaks["pitch"]) == peaks["pitch"][0]
    first, *inner, last = (one.shear for one in names["rivets"])
    assert min(first, last) > 1.03 * max(inner)
    assert len(list(folder.glob("study-*.png"))) == 4


def spar_rivet_line(names, folder):
    peaks = [variant.peak for variant in names["study"]]
    assert max(peaks) > 1.1 * min(peaks)
    assert rivet.stress_field(names["spar"]).peak == pytest.approx(names["calmest"].peak)


def all_outputs(names, folder):
    assert len(list(folder.iterdir())) == 7 * 7


def your_own_joint(names, folder):
    assert rivet.check(names["pattern"]).capacity >= 1.2 * 55e3


@pytest.mark.parametrize("macro", sorted(path.stem for path in EXAMPLES.glob("*.py")))
def test_macro(doc, tmp_path, monkeypatch, macro):
    monkeypatch.setenv("RIVET_OUTPUT", str(tmp_path))
    globals()[macro](runpy.run_path(str(EXAMPLES / f"{macro}.py")), tmp_path)
