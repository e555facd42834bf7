"""Loads and supports, clicked onto the model."""

import pytest
from desktop_models import ON_LOWER, ON_UPPER, edit, joint, plates, select_both


def choose_kind(user, words):
    user.click("at(panel().load.kind.widget)")
    user.click(f"choice(panel().load.kind.widget, {words!r})")


def look_from(user, x):
    user.ask(
        f"view = Gui.ActiveDocument.ActiveView; view.setViewDirection(({-x}, 0.4, -0.6))\n"
        "view.fitAll(); camera = view.getCameraNode()\n"
        "camera.height = 2 * camera.height.getValue()"
    )


def test_click_a_load_and_a_support(user):
    plates(user)
    select_both(user)
    user.menu("Check joint")
    user.click("tab('Load')")
    choose_kind(user, "Loads and supports")
    start, end = user.ask("plates[0].Shape.BoundBox.XMin, plates[1].Shape.BoundBox.XMax")
    look_from(user, -1)
    user.press("+ Load")
    user.click(f"in_view({start}, 25, 7.5)")
    user.type("20")
    user.until("'Left over: 20 kN' in banner()")
    look_from(user, 1)
    user.press("+ Support")
    user.click(f"in_view({end}, 25, 2.5)")
    user.until("banner().startswith('PASS')")
    user.press("OK")
    (support,) = user.ask("[tuple(s.force) for s in rivet.check(doc().RivetJoint).supports]")
    assert support == pytest.approx([20e3, 0, 0], abs=1e-3)


def test_a_face_that_is_selected_first_takes_the_load(user):
    joint(user)
    edit(user, "Load")
    choose_kind(user, "Loads and supports")
    user.click(ON_LOWER)
    user.press("+ Support")
    user.click(ON_UPPER)
    user.press("+ Load")
    assert user.ask("panel().load.places.names") == ["Upper"]
    user.press("×")
    assert user.ask("panel().load.places.table.items") == [["supports", 0]]


def test_one_click_states_the_guesses(user):
    joint(user)
    margin = user.ask("made.Margin")
    edit(user, "Load")
    user.press("State the guesses")
    user.until("panel().outcome.options.loads != ()")
    user.press("OK")
    found = "[p.guessed for p in (*rivet.check(made).loads, *rivet.check(made).supports)]"
    assert user.ask(found) == [False, False]
    assert user.ask("made.Margin") == pytest.approx(margin)


@pytest.mark.parametrize("example", ["truss_node", "cleated_beam"])
def test_a_load_of_an_example_is_raised_until_it_fails(user, example):
    user.menu("Examples", user.ask(f"rivet.example_names()[{example!r}]"))
    user.ask("made = rivet.joints()[0]; made.Label = 'Joint'")
    edit(user, "Load")
    user.click("row(panel().load.places.table.widget, 0)")
    force = "panel().load.places.force"
    user.click(f"at(({force}.vector.parts[1] if {force}.switch.isChecked() else {force}).widget)")
    user.keys("ctrl+a")
    user.type("-900")
    user.until("banner().startswith('FAIL')")
