"""Running loads, load cases and rule options in the panel. Joint A carries 940.8 kN."""

import math

import pytest
from joints import STEEL
from load_models import spar
from models import edge_between, lap, splice
from screen import double_click, press, run, type_in, type_into_cell, wait_for

import freecad_rivet as rivet
from freecad_rivet.features.evaluating.designing import Designer
from freecad_rivet.features.properties import schema
from freecad_rivet.features.properties.keywords import keywords_of
from freecad_rivet.gui.panels.case_table import COLUMNS
from freecad_rivet.gui.qt import Qt, QtWidgets

KEYS = list(COLUMNS)
HOLES = [(50, 25), (50, 75)]
TWO_RIVETS = 2 * math.pi / 4 * 10**2 * 110  # N: their shear governs the lap


def lap_joint(doc, **options):
    return rivet.make_joint(lap(doc, HOLES), diameter=10, allowables=STEEL, **options)


def load_page(joint, kind=None):
    panel = double_click(joint)
    panel.pages.setCurrentIndex(1)
    if kind:
        panel.load.kind.enter(kind)
    wait_for(panel)
    return panel


def margins(panel):
    model = panel.load.cases.model
    return [model.data(model.index(row, KEYS.index("margin"))) for row in range(model.rowCount())]


@pytest.mark.parametrize(
    ("command", "kind"),
    [("CheckJoint", schema.JOINT), ("PlaceRivets", schema.PATTERN), ("Seam", schema.SEAM)],
)
def test_every_keyword_has_a_field_that_can_be_brought_into_sight(doc, command, kind):
    panel = run(command)
    fields, seen = panel.inputs.fields, set()
    panel.load.more.setChecked(True)
    for choice in (panel.load.kind, fields["rules"], fields["sharing"]):
        for value in choice.values:
            choice.enter(value)
            seen |= fields.keys() - panel.inputs.unused
    of_plates = {"loaded", "held", "plate_material", "thickness_loss"}
    assert seen | of_plates == keywords_of(kind).keys()


@pytest.mark.parametrize("command", ["CheckJoint", "PlaceRivets", "Seam"])
def test_a_field_has_the_caption_that_is_declared(doc, command):
    panel = run(command)
    kinds = (QtWidgets.QLabel, QtWidgets.QCheckBox)
    shown = {widget.text() for kind in kinds for widget in panel.pages.findChildren(kind)}
    declared = {option.caption for option in keywords_of(panel.draft.kind).values()}
    assert declared - shown - {""} == {"Rivet flexibility"}  # which stands beside the sharing


def test_a_line_load_and_a_pressure(doc):
    joint = lap_joint(doc)
    panel = load_page(joint, "line_load")
    type_in(panel, line_load="100")  # on a seam 100 long
    assert panel.outcome.result.margin == pytest.approx(TWO_RIVETS / 10_000 - 1)
    panel.load.kind.enter("pressure")
    type_in(panel, pressure="2 bar", shell_diameter="1000")
    allowed = f"Pressure allowed {TWO_RIVETS / 100 / 500:.4f} MPa"  # p = F / (L·r)
    assert allowed in panel.banner.detail.text()
    press("Ok")
    assert (joint.LineLoad, schema.read(joint, "Pressure")) == (0, pytest.approx(0.2))
    assert allowed in joint.ViewObject.Proxy.annotation.words
    assert load_page(joint).load.kind.value() == "pressure"


def test_shear_flow_from_a_typed_section_drops_the_force(doc):
    panel = run("CheckJoint", *spar(doc, stations=(50, 150, 250)), force="1")
    panel.load.kind.enter("shear_force")
    type_in(panel, shear_force="6", second_moment="400 cm^4", first_moment="15000")
    assert "Shear flow 22.5 N/mm" in panel.banner.detail.text()  # 6000 × 15000 / 4e6
    press("Ok")
    joint = doc.RivetJoint
    assert (joint.ShearFlow, joint.Force.Value) == (pytest.approx(22.5), 0)


def test_components_replace_the_direction(doc):
    joint = lap_joint(doc, force=5000, direction=(-3, 4, 0))
    panel = load_page(joint)
    panel.load.force.switch.click()
    assert [part.widget.text() for part in panel.load.force.vector.parts] == [
        "-3 kN",
        "4 kN",
        "0 kN",
    ]
    assert not panel.load.direction.widget.isVisible()
    panel.load.force.vector.parts[2].widget.setText("1")
    panel.load.moment.switch.click()
    panel.load.moment.vector.parts[0].widget.setText("20 N*m")
    press("Ok")
    load = rivet.check(joint).load
    assert (*load.force, *load.moment) == pytest.approx((-3000, 4000, 1000, 20_000, 0, 0))


def test_only_the_chosen_rules_options_show_and_count(doc):
    joint = lap_joint(doc, force=1000, gamma_m2=1.5)
    panel = double_click(joint)
    panel.pages.setCurrentIndex(3)
    fields = panel.inputs.fields
    assert fields["gamma_m2"].widget.isVisible()  # unused, but it must be possible to clear it
    assert not fields["fitting_factor"].widget.isVisible()
    fields["rules"].enter("aircraft")
    assert not fields["allowables"].parts["shear"].widget.isVisible()
    type_in(panel, fitting_factor="1,25")
    press("Ok")
    settings = rivet.settings(joint)
    assert settings["fitting_factor"] == 1.25
    assert not settings.keys() & {"allowables", "gamma_m2"}


def test_typed_cases_show_their_margins_and_the_one_that_governs(doc):
    joint = rivet.make_joint(splice(doc), force="100 kN", diameter=24, allowables=STEEL)
    panel = load_page(joint, "load_cases")
    view = panel.load.cases.view
    for row, (name, force) in enumerate([("Dead", "400"), ("<b>Wind", "1 MN"), ("Snow", "800")]):
        type_into_cell(view, row, KEYS.index("name"), name)
        type_into_cell(view, row, KEYS.index("force"), force)
    wait_for(panel)
    assert margins(panel) == [*(f"{940.8 / kN - 1:+.3f}" for kN in (400, 1000, 800)), None]
    assert 'Worst case: "<b>Wind"' in panel.banner.detail.text()
    assert "-0.059  <b>Wind (governs)" in panel.overlay.preview.words
    view.selectRow(1)
    panel.load.cases.remove.click()
    type_into_cell(view, 1, KEYS.index("force"), "900", finish=False)
    press("Ok")
    assert (joint.GoverningCase, joint.Force.Value) == ("Snow", 0)
    assert joint.Margin == pytest.approx(940.8 / 900 - 1)


def test_editing_one_cell_leaves_the_others_exact(doc):
    cases = [{"name": "A", "force": (-1000 / 3, 1 / 7, 0)}, {"name": "B", "force": 500}]
    joint = lap_joint(doc, load_cases=cases)
    type_into_cell(load_page(joint).load.cases.view, 1, KEYS.index("force"), "2")
    press("Ok")
    assert rivet.settings(joint)["load_cases"] == [cases[0], {"name": "B", "force": 2000}]
    load_page(joint, "force")
    press("Ok")
    assert "load_cases" not in rivet.settings(joint)


def test_cases_from_a_file(doc, tmp_path):
    joint, path = lap_joint(doc), tmp_path / "loads.csv"
    panel = load_page(joint, "load_cases")
    path.write_text("Case;Fx (kN)\nA;-2,5\nNil;0\nB;-10\n", "utf-16")
    panel.load.cases.read_file(str(path))
    path.write_text("Case;Fx (kN)\nA;heavy\n")
    panel.load.cases.read_file(str(path))
    assert "heavy" in panel.load.cases.message.text()
    wait_for(panel)
    expected = [f"{TWO_RIVETS / 2500 - 1:+.3f}", None, f"{TWO_RIVETS / 10_000 - 1:+.3f}", None]
    assert margins(panel) == expected


def test_a_spreadsheet_stays_linked_and_its_loss_can_be_repaired(doc):
    joint, sheet = lap_joint(doc), doc.addObject("Spreadsheet::Sheet", "Loads")
    for cell, words in {"A1": "Case", "B1": "Force (kN)", "A2": "Dead", "B2": "5"}.items():
        sheet.set(cell, words)
    panel = load_page(joint, "load_cases")
    panel.load.cases.source.enter("Loads")
    wait_for(panel)
    assert margins(panel) == [f"{TWO_RIVETS / 5000 - 1:+.3f}"]
    model = panel.load.cases.model
    assert not model.flags(model.index(0, 0)) & Qt.ItemIsEditable
    press("Ok")
    sheet.set("B2", "20")
    doc.recompute()
    assert joint.Margin == pytest.approx(TWO_RIVETS / 20_000 - 1)
    doc.removeObject("Loads")
    doc.recompute()
    assert joint.Verdict == "error"
    load_page(joint)
    press("Ok")
    assert joint.Verdict == "incomplete"


@pytest.mark.parametrize("command", ["PlaceRivets", "Seam"])
def test_ok_keeps_the_previewed_design(doc, monkeypatch, command):
    upper, lower = lap(doc)
    panel = run(command, edge_between(upper, (100, 0, 10), (100, 100, 10)), lower, force="10")
    previewed = panel.outcome.result
    monkeypatch.setattr(Designer, "evaluate", lambda *_: pytest.fail("designed again"))
    press("Ok")
    assert rivet.check(rivet.joints(doc)[0]) is previewed
