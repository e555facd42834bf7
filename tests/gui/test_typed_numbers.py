"""Where the user writes a decimal comma, a point before three digits may mean thousands."""

import random

import FreeCADGui as Gui
import pytest
from models import lap
from screen import double_click, press, run, settle, type_in, type_into_cell, wait_for

import freecad_rivet as rivet
from freecad_rivet.core.words import text
from freecad_rivet.core.words.units import LENGTH, to_number
from freecad_rivet.features.properties import preferences
from freecad_rivet.gui.panels.typed import refuse_doubtful, with_unit, worded

HOLES = [(30, 30), (30, 70), (70, 30), (70, 70)]
MM = text.Unit("mm", 1)


@pytest.fixture
def joint(doc):
    return rivet.make_joint(lap(doc, HOLES), force=1125)


@pytest.fixture
def _portuguese():
    preferences.store("Language", "pt-BR")
    preferences.follow_preferences()
    yield
    preferences.store("Language", None)
    preferences.follow_preferences()


def test_in_english_a_point_marks_decimals(joint):
    type_in(panel := double_click(joint), force="12.125 kN")
    assert panel.outcome.options.force == 12_125


def test_freecads_german_counts_though_rivet_speaks_english(joint):
    Gui.setLocale("German")
    try:
        type_in(panel := double_click(joint), force="60.000 N")
        assert panel.banner.detail.text().endswith("Write 60 or 60000.")
        press("Ok")
        assert rivet.settings(joint)["force"] == 1125
    finally:
        Gui.setLocale("English")
        settle()


@pytest.mark.usefixtures("_portuguese")
@pytest.mark.parametrize("typed", ["60.000 N", "60.000", "-1.250kN", "1,125 kN", "0; 1.125; 0"])
def test_it_is_refused_with_a_cure_that_is_not(joint, typed):
    type_in(panel := double_click(joint), force=typed)
    assert panel.outcome is None
    *_, decimal, _, thousands = panel.banner.detail.text().rstrip(".").split()
    read = []
    for cure in (decimal, thousands):
        type_in(panel, force=cure)
        read.append(panel.outcome.options.force)
    assert read[1] == pytest.approx(1000 * read[0])


@pytest.mark.usefixtures("_portuguese")
def test_in_load_cases_studies_and_first_sizes_too(joint):
    panel = double_click(joint)
    panel.pages.setCurrentIndex(1)
    panel.load.kind.enter("load_cases")
    type_into_cell(panel.load.cases.view, 0, 0, "1.350 G")  # a name
    for typed, accepted in (("2", True), ("2.000", False)):
        type_into_cell(panel.load.cases.view, 0, 2, typed)
        wait_for(panel)
        assert (panel.outcome is not None) == accepted
    panel.close()
    panel = run("Study", joint)
    panel.values.setText("8; 9.525")
    panel.run()
    assert "9525" in panel.banner.detail.text()
    panel.close()
    panel = run("Workshop", joint)
    panel.fields["other_fasteners"]["bolt_shear"].widget.setText("12.000 psi")
    wait_for(panel)
    assert "12000" in panel.banner.detail.text()


@pytest.mark.usefixtures("_portuguese")
def test_a_panel_takes_back_every_figure_that_it_writes():
    chance = random.Random(1)
    for _ in range(500):
        value = round(chance.uniform(-999, 999), chance.randint(0, 3))
        refuse_doubtful(typed := with_unit(worded(value, MM), MM))
        assert to_number(typed, LENGTH, "") == pytest.approx(value)


@pytest.mark.usefixtures("_portuguese")
def test_a_macro_means_the_same_in_every_language_and_is_warned(joint):
    rivet.edit(joint, force="12.000 N")
    assert rivet.settings(joint)["force"] == 12
    assert "tiny_load" in {finding.code for finding in rivet.check(joint).findings}
