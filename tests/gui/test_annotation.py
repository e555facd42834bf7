"""What is drawn on the model, read from the scene and from the pixels of the view."""

import json

import FreeCAD as App
import FreeCADGui as Gui
import numpy as np
import Part
import pytest
from joints import STEEL
from models import ASKEW, add, lap, parametric_lap, splice
from pivy import coin
from screen import arrange_window, look, run, settle, until, view_pixels

import freecad_rivet as rivet
from freecad_rivet.gui import palette
from freecad_rivet.gui.icons import icon_at, icon_path
from freecad_rivet.gui.qt import Qt, QtWidgets
from freecad_rivet.gui.scene.annotation import Annotation
from freecad_rivet.gui.scene.arranging import boxes_at, on_screen, overlaps

HOLES = [(50, 30), (50, 70)]


def shows_icon(provider, name):
    """As FreeCAD has it, which is not the provider's if that cannot be drawn."""
    icons = provider.view.Icon, icon_at(icon_path(name))
    shown, wanted = (icon.pixmap(64).toImage().copy(32, 32, 32, 32) for icon in icons)
    return shown == wanted


def drawn(feature):
    return feature.ViewObject.Proxy.annotation


def painted(pixels, name):
    return int((pixels == palette.packed(name) >> 8).sum())


def nodes_in(node):
    search = coin.SoSearchAction()
    search.setType(coin.SoNode.getClassTypeId())
    search.setInterest(coin.SoSearchAction.ALL)
    search.apply(node)
    return search.getPaths().getLength()


@pytest.mark.parametrize("side", ["viewTop", "viewBottom"])
def test_joint_a_shows_from_both_sides(doc, tmp_path, side):
    joint = rivet.make_joint(splice(doc), force="900 kN", diameter=24, allowables=STEEL)
    assert {"PASS: margin +0.045", "Net section: Left", "900 kN"} <= set(drawn(joint).words)
    look(side)
    pixels = view_pixels(tmp_path / "view.png")
    # Rivet shear leaves 995.3 / 900 - 1 = 0.106. The legend's dots have under 100 pixels.
    red, green, blue = (pixels >> shift & 0xFF for shift in (16, 8, 0))
    assert ((red > 1.4 * green) & (green > 1.5 * blue)).sum() > 1500  # orange, in any light
    for name in ("section", "load", "pass"):
        assert painted(pixels, name) > 150, name
    assert painted(pixels, "overloaded") < 100
    joint.Visibility = False
    assert not painted(view_pixels(tmp_path / "view.png"), "pass")


@pytest.mark.parametrize("size", [(1366, 740), (1000, 900)])
def test_labels_keep_clear_of_each_other_and_stay_in_the_view(doc, size):
    holes = [(10, 12), (10, 28), (25, 20), (92, 93)]
    joints = [
        rivet.make_joint(
            lap(doc, holes, App.Placement(App.Vector(0, y, 0), App.Rotation())),
            force=900,
            moment=5e4,
        )
        for y in (0, 105)
    ]
    arrange_window(*size)
    view = look()
    view.getCameraNode().height = 290
    settle(0.4)
    labels = [label for joint in joints for label in joint.ViewObject.Proxy.annotation.labels]
    anchors = [np.array(view.getPointOnScreen(App.Vector(*label.point))) for label in labels]
    points = np.array([label.point for label in labels])
    assert on_screen(view, points) == pytest.approx(np.array(anchors), abs=2)
    boxes = np.vstack(
        [
            boxes_at(at, one.size, np.array([one.leader]))
            for at, one in zip(anchors, labels, strict=True)
        ]
    )
    seen = np.array([(at >= 0).all() and (at <= view.getSize()).all() for at in anchors])
    boxes, width_and_height = boxes[seen], view.getSize()
    arrange_window()
    assert len(boxes) >= 8
    assert (boxes >= -2).all()
    assert (boxes[:, 2:] <= np.add(width_and_height, 2)).all()
    assert overlaps(boxes, boxes) == pytest.approx((boxes[:, 2:] - boxes[:, :2]).prod(axis=1))


def test_many_joints_show_only_their_verdicts_until_one_is_picked(doc):
    def shown():
        settle(0.4)
        return [[row for label in drawn(j).labels for row in label.rows] for j in joints]

    joints = [
        rivet.make_joint(
            lap(doc, HOLES, App.Placement(App.Vector(0, 200 * k, 0), App.Rotation())), force=force
        )
        for k, force in enumerate(("1 kN", "2 kN", "3 kN", "900 kN"))
    ]
    look()
    verdicts = [[f"{j.Verdict.upper()}: margin {j.Margin:+.3f}"] for j in joints]
    assert shown() == verdicts
    run("JointTable").table.widget.selectRow(0)
    until(lambda: len(shown()[3]) > 1)
    *others, worst = shown()
    assert (others, set(worst)) == (verdicts[:3], set(drawn(joints[3]).words))
    joints[0].Force = "5 MN"
    assert shown()[0] == ["OUT OF DATE"]
    joints[0].Visibility = False
    assert "2 kN" in shown()[1]


def test_a_stale_or_failed_feature_never_looks_like_a_pass(doc):
    joint = rivet.make_joint(parametric_lap(doc, HOLES), force="1 kN")
    provider, passing = joint.ViewObject.Proxy, drawn(joint).words
    assert shows_icon(provider, "Pass")
    doc.openTransaction("Thin")
    doc.UpperBox.Height = 1
    doc.commitTransaction()
    assert drawn(joint).words[0] == "OUT OF DATE"
    assert set(drawn(joint).colours) == {palette.packed("greyed")}
    assert shows_icon(provider, "Stale")
    doc.undo()
    assert drawn(joint).words == passing
    doc.removeObject("Lower")
    doc.recompute()
    assert drawn(joint).words[0] == "ERROR"
    assert shows_icon(provider, "Error")


def test_the_tree_shows_a_new_verdict_and_does_not_grey_the_feature(doc):
    joint = rivet.make_joint(lap(doc, HOLES), force="1 kN")

    def in_the_tree():
        settle(0.3)
        trees = Gui.getMainWindow().findChildren(QtWidgets.QTreeWidget)
        item = next(i for tree in trees for i in tree.findItems(joint.Label, Qt.MatchRecursive))
        return item.icon(0).pixmap(32).toImage(), item.foreground(0).color()

    icon, ink = in_the_tree()
    joint.Force = "2 kN"
    new_icon, new_ink = in_the_tree()
    assert new_icon != icon
    assert new_ink == ink


def test_a_broken_rule_is_a_dimension(doc):
    plates = lap(doc, [(50, 40), (50, 60)], ASKEW)
    joint = rivet.make_joint(plates, force="1 kN", moment="10 N*m", diameter=9)
    limit = next(f.limit for f in rivet.check(joint).findings if f.code == "pitch")
    assert {f"Pitch 20 mm < {limit:g} mm", "10 N·m", "Rules broken: 1"} <= set(drawn(joint).words)


def test_several_joints_show_one_legend(doc, tmp_path):
    def legend():
        look()
        pixels = view_pixels(tmp_path / "view.png")
        return np.argwhere(pixels == palette.packed("overloaded") >> 8).tolist()

    rivet.make_joint(lap(doc, HOLES), force="1 kN")
    alone = legend()
    for x in (1234.56, -7777.7):
        moved = App.Placement(App.Vector(x, x / 3, 9), App.Rotation())
        rivet.make_joint(lap(doc, HOLES, moved), force="1 kN")
    assert legend() == alone != []


def test_rivet_solids_take_the_colour_of_their_margin_without_a_new_shape(doc, tmp_path):
    joint = rivet.fill_holes(lap(doc, HOLES), force="1 kN")
    joint.ViewObject.ShowLabels = False
    shape = joint.Shape
    view = look()
    view.getCameraNode().height = 200

    def head():
        x, y = view.getPointOnScreen(App.Vector(47, 33, 10))
        pixel = int(view_pixels(tmp_path / "view.png")[-y, x])
        return pixel >> 16, pixel & 0xFF

    red, blue = head()
    assert blue > 2 * red
    rivet.edit(joint, force="900 kN")
    red, blue = head()
    assert red > 2 * blue
    assert joint.Shape.isPartner(shape)


def test_heads_stand_on_both_faces_of_a_shell(doc):
    def tube(radius, z):
        solids = [Part.makeCylinder(r, 300, App.Vector(0, 0, z)) for r in (radius + 5, radius)]
        return solids[0].cut(solids[1]).Solids[0]

    inner, outer = add(doc, "Inner", tube(100, 0)), add(doc, "Outer", tube(105, 240))
    path = Part.makeCircle(110, App.Vector(0, 0, 270))
    seam = rivet.make_seam([inner, outer], path, pitch=80, offset=0, diameter=8, force="5 kN")
    preview = Annotation()
    preview.draw(seam.Annotation, seam.Verdict)
    points = np.array([p.getValue() for p in preview.markers.heads.vertices.vertex.getValues()])
    radii = np.hypot(points[:, 0], points[:, 1])
    assert (radii.min(), radii.max()) == pytest.approx((100 - 0.58 * 8, 110 + 0.58 * 8), abs=0.01)
    assert not ((radii > 100.3) & (radii < 109.99)).any()


def test_colours_follow_margins_and_nodes_do_not_grow_with_the_rivets(doc):
    data = json.loads(rivet.make_joint(lap(doc, HOLES), force="1 kN").Annotation)
    random, counts = np.random.default_rng(1), []
    for count in (10, 500, 10_000):
        margins = random.choice([-1e-6, 0.0, 0.149, 0.15, 0.7, 1.0, 40.0], count).tolist()
        rows = [[30 * (k % 100), 30 * (k // 100), 5, 0, 0, 1, 9, 10] for k in range(count)]
        data |= {"rivets": rows, "margins": margins, "states": ["sound"] * count}
        annotation = Annotation()
        annotation.draw(json.dumps(data), data["verdict"])
        names = {-1e-6: "overloaded", 0.0: "tight", 0.149: "tight", 0.15: "fair", 0.7: "ample"}
        assert annotation.colours.tolist() == [
            palette.packed(names.get(m, "idle")) for m in margins
        ]
        counts.append(nodes_in(annotation.root))
    assert max(counts) == counts[0] < 100


@pytest.mark.parametrize(
    "damaged", ["", "{", "[]", '{"rivets": [], "states": [], "verdict": "pass"}']
)
def test_a_damaged_annotation_draws_nothing(doc, damaged):
    joint = rivet.make_joint(lap(doc, HOLES), force="1 kN")
    joint.Annotation = damaged
    assert drawn(joint).root.whichChild.getValue() == coin.SO_SWITCH_NONE
