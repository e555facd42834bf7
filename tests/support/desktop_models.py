"""Models for the tests that use the mouse, built in a `Desktop`'s FreeCAD and seen from above."""

HOLES = [(30, 30), (30, 70), (70, 30), (70, 70)]
ON_UPPER, ON_LOWER = "in_view(-60, 25, 10)", "in_view(140, 25, 5)"


def plates(user, holes=HOLES, then="None"):
    user.ask(f"App.newDocument('Lap'); plates = models.lap(doc(), {holes}); made = {then}")
    user.ask("look_down()")


def joint(user, force="10 kN"):
    plates(user, then=f"rivet.fill_holes(plates, force={force!r})")


def pattern(user):
    plates(user, [], "rivet.make_pattern(plates, force='20 kN', diameter=10)")


def select_both(user):
    user.click(ON_UPPER)
    user.click(ON_LOWER, holding="ctrl")


def edit(user, page=None):
    user.double_click("in_tree(made.Label)")
    user.until("panel_kind() == 'FeaturePanel' and panel().outcome is not None")
    if page:
        user.click(f"tab({page!r})")
