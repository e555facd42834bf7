"""Units and language follow the preferences without the GUI."""

import os
import shutil
from pathlib import Path

import FreeCAD as App
import pytest
from models import lap

import freecad_rivet as rivet
from freecad_rivet.batch.command import main
from freecad_rivet.core.words.language import language
from freecad_rivet.features.document.annotation_data import is_worded_otherwise
from freecad_rivet.features.properties import preferences

HOLES = [(50, 25), (50, 75)]
GENERAL = "User parameter:BaseApp/Preferences/General"


@pytest.fixture(autouse=True)
def _restored():
    yield
    App.ParamGet(preferences.PARAMETERS).Clear()
    App.ParamGet(GENERAL).RemString("Language")
    App.Units.setSchema(0)
    preferences.follow_preferences()


@pytest.mark.parametrize(
    ("schema", "stored", "unit"),
    [
        (0, "", "kN"),
        (2, "", "lbf"),
        (3, "", "lbf"),
        (5, "", "lbf"),
        (7, "", "lbf"),
        (3, "SI", "kN"),
        (0, "US", "lbf"),
        (0, "?", "kN"),
    ],
)
def test_a_result_prints_in_the_preferred_units(doc, schema, stored, unit):
    joint = rivet.make_joint(lap(doc, HOLES), force=1000)
    before = rivet.check(joint).capacity
    App.Units.setSchema(schema)
    preferences.store("Units", stored)
    result = rivet.check(joint)
    assert f" {unit}," in str(result).splitlines()[0]
    assert result.capacity == before


@pytest.mark.parametrize(
    ("freecads", "stored", "expected"),
    [
        ("Portuguese, Brazilian", "", "pt-BR"),
        ("Portuguese, Brazilian", "en", "en"),
        ("Portuguese (Brazilian)", "", "pt-BR"),
        ("German", "", "en"),
        ("English", "pt-BR", "pt-BR"),
        ("English", "../lost", "en"),
    ],
)
def test_the_language_follows_freecads_unless_one_is_chosen(freecads, stored, expected):
    App.ParamGet(GENERAL).SetString("Language", freecads)
    preferences.store("Language", stored)
    preferences.follow_preferences()
    assert language() == expected


def test_an_exports_own_units_overrule_a_fresh_preference(doc, tmp_path):
    joint = rivet.make_joint(lap(doc, HOLES), force=1000)
    preferences.store("Units", "US")
    rivet.export(joint, tmp_path / "si.html", units="SI")
    rivet.export(joint, tmp_path / "us.html")
    assert "lbf" not in (tmp_path / "si.html").read_text("utf-8")
    assert "224.8 lbf" in (tmp_path / "us.html").read_text("utf-8")


def test_an_annotation_knows_when_its_messages_are_in_other_units(doc):
    joint = rivet.make_joint(lap(doc, HOLES, thickness=40), force=1000, rules="eurocode3")
    assert not is_worded_otherwise(joint.Annotation)
    preferences.store("Units", "US")
    preferences.follow_preferences()
    assert is_worded_otherwise(joint.Annotation)


def test_the_batch_command_follows_the_saved_preference(doc, tmp_path, monkeypatch, capsys):
    rivet.make_joint(lap(doc, HOLES), force=1000)
    doc.saveAs(str(tmp_path / "lap.FCStd"))
    preferences.store("Units", "US")
    App.saveParameter()
    saved = Path(os.environ["FREECAD_USER_HOME"]) / "user.cfg"
    shutil.copy(saved, tmp_path)
    preferences.store("Units", None)
    App.saveParameter()
    monkeypatch.setenv("FREECAD_USER_HOME", str(tmp_path))
    assert main(["check", doc.FileName]) == 0
    assert " lbf" in capsys.readouterr().out
