"""Keys that would delete or undo more than the user means."""

import pytest
from desktop_models import ON_UPPER, edit, joint, pattern, plates, select_both

ON_A_RIVET = "in_view(*rivet.check(made).rivets[0].position)"


@pytest.mark.parametrize("focus", ["model", "tab", "button", "table"])
def test_delete_spares_the_plate_that_pick_left_selected(user, focus):
    joint(user)
    before = user.ask("state()")
    edit(user, "Load")
    user.click("at(panel().load.pick_point)")
    user.click(ON_UPPER)
    assert user.ask("selected()") == ["Upper"]
    places = {
        "tab": "tab('Rules')",
        "button": "button('±')",
        "table": "row(panel().results.checks.widget, 0)",
    }
    if focus in places:
        user.click(places[focus])
        user.keys("space", "ctrl+z", "ctrl+x")
    user.keys("Delete")
    assert user.ask("dialog()") is None
    user.press("Cancel")
    assert user.ask("state()") == before


@pytest.mark.parametrize(
    ("title", "rows"), [("Find joints", "list"), ("Joint table", "table.widget")]
)
def test_delete_spares_what_a_row_has_selected_and_works_again_afterwards(user, title, rows):
    joint(user)
    before = user.ask("state()")
    user.menu(title)
    user.click(f"row(panel().{rows}, 0)")
    user.keys("Delete", "Escape")
    assert user.until("panel() is None and state()") == before
    user.click("in_tree(made.Label)")
    user.keys("Delete")
    user.until("not rivet.joints()")


@pytest.mark.parametrize("answer", ["Return", "Escape", "Yes"])
def test_delete_on_one_rivet_asks_first(user, answer):
    pattern(user)
    before = user.ask("state()")
    user.click(ON_A_RIVET)
    assert user.ask("selected()") == ["RivetPattern"]
    user.keys("Delete")
    assert "RivetPattern" in user.until("dialog() and Application.activeModalWidget().text()")
    if answer == "Yes":
        user.press("Yes")
        assert user.ask("[(o.Name, o.Visibility) for o in doc().Objects]") == [
            ["Upper", True],
            ["Lower", True],
        ]
    else:
        user.keys(answer)
        assert user.ask("dialog(), state()") == [None, before]


def test_overlapping_plates_give_a_message_and_no_traceback(user):
    joint(user)
    user.ask("plates[0].Placement.Base.z = -2")
    user.menu("Joint table")
    user.press("Recompute")
    report = user.until("'overlap by 2 mm' in report_view() and report_view()")
    assert "raceback" not in report
    user.keys("Escape")
    user.ask("start_again()")
    plates(user, then="setattr(plates[0].Placement.Base, 'z', -2)")
    for title in ("Check joint", "Place rivets"):
        select_both(user)
        user.menu(title)
        user.press("OK")
        assert "occupy the same space" in user.ask("banner()")
        user.press("Cancel")
