"""Random clicks and keys in every panel: no crash, no traceback, and Cancel changes nothing.

RIVET_MONKEY_SEED and RIVET_MONKEY_EVENTS give another run, or a longer one.
"""

import os
import random

import pytest
from desktop_models import HOLES

SEED = os.environ.get("RIVET_MONKEY_SEED", "1")
EVENTS = int(os.environ.get("RIVET_MONKEY_EVENTS", "2000"))
# Each command with its share of the events. "Edit" is a double-click in the tree.
SHARES = {
    "Edit RivetJoint": 6,
    "Edit RivetPattern": 4,
    "Check joint": 2,
    "Place rivets": 2,
    "Rivet seam": 2,
    "Fill holes": 1,
    "Find joints": 2,
    "Joint table": 2,
    "Stress map": 1,
    "Study": 2,
    "Bolts, welds and punching": 1,
    "Calculation report": 0.5,
    "Rivet list": 0.25,
    "Drill table": 0.25,
    "Drilling template": 0.5,
    "Drawing page": 0.25,
    "Results as JSON": 0.25,
}
KEYS = [
    *"0123456789avx",
    *("comma", "period", "minus", "slash", "semicolon", "space", "Delete", "Delete", "BackSpace"),
    *("Tab", "Tab", "shift+Tab", "Up", "Down", "Down", "Left", "Right", "Home", "End", "F2"),
    *("ctrl+a", "ctrl+z", "ctrl+y", "ctrl+x", "ctrl+v", "Return", "Escape"),
]
MODEL = f"""
start_again(); App.newDocument("Monkey")
rivet.fill_holes(plates := models.lap(doc(), {HOLES}), force="10 kN")
aside = App.Placement(App.Vector(0, 150, 0), App.Rotation())
rivet.make_pattern(models.lap(doc(), placement=aside), force="20 kN", diameter=10)
aside.Base.y = 300
bare = models.lap(doc(), placement=aside)
doc().recompute(); look_down()
longest_wait = 5  # random options can ask for a search of minutes, which is no hang
"""


def open_panel(user, title):
    if title.startswith("Edit"):
        user.double_click(f"in_tree({title.split()[1]!r})")
    else:
        chosen = {"Check joint": "plates", "Fill holes": "plates", "Place rivets": "bare"}
        user.ask("Gui.Selection.clearSelection()")
        user.ask(f"[Gui.Selection.addSelection(p) for p in {chosen.get(title, ())}]")
        user.menu(title)
    user.until("panel_kind()")


def one_event(user, chance, sight):
    """As xdotool's words."""
    kind = chance.choices(("click", "double", "key", "model"), (9, 3, 10, 1))[0]
    if sight["dialog"] and (kind != "key" or "File" in sight["dialog"]):
        return ["key", "Escape"]  # a file dialog would let it at the disk
    if kind == "key" and (sight["dialog"] or sight["keys_in_panel"]):
        return ["key", chance.choice(KEYS)]
    if kind == "model" and sight["model"]:  # where the other keys are FreeCAD's own
        x, y = user.ask(f"in_view({chance.uniform(-300, 150)}, {chance.uniform(0, 400)}, 10)")
        return ["mousemove", x, y, "sleep", 0.03, "click", 1, "sleep", 0.2, "key", "Delete"]
    left, top, width, height = chance.choice(sight["controls"])
    place = left + chance.randrange(width), top + int(height * chance.random() ** 2)
    return ["mousemove", *place, "click", "--repeat", 1 + (kind == "double"), "--delay", 15, 1]


@pytest.mark.parametrize("title", SHARES)
def test_a_panel_survives(user, title):
    chance, sent = random.Random(f"{SEED} {title}"), []
    quota, before = EVENTS * SHARES[title] / sum(SHARES.values()), None
    while len(sent) < quota:
        if user.ask("doc() and state()") != before or before is None:
            before = user.ask(MODEL + "state()")
        open_panel(user, title)
        user.ask("changes_asked.clear()")
        for _ in range(chance.randint(20, 90)):
            # Like a quick typist, it seldom waits for the preview.
            sight = user.ask("sight()", patient=chance.random() < 0.2)
            if not sight["panel"]:
                break
            if not sight["controls"]:  # 1.1 is still moving it into its place
                continue
            sent.append(one_event(user, chance, sight))
            user.send(*sent[-1])
        user.dismiss_dialogs()
        if user.ask("panel_kind()"):
            user.click("button('Cancel') or button('Close')")
        user.until("panel() is None")
        assert user.new_tracebacks() == [], sent[-30:]
        if not user.ask("changes_asked"):  # by OK or Apply
            assert user.ask("state()") == before, sent[-30:]
