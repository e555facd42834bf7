"""Solids of many faces are told apart by other means than small ones."""

import FreeCAD as App
import Part
import pytest
from FreeCAD import Vector
from models import ASKEW, add, drill, lap

import freecad_rivet as rivet
from freecad_rivet.cad.fingerprints import fingerprint
from freecad_rivet.cad.parts import read_solid

WIDTH = 3010
RESULT = ("Verdict", "Margin", "InputDigest", "Release", "ResultDigest")
HOLES = [(30 + 40 * (k % 2), 20 + 30 * (k // 2)) for k in range(200)]


def upper(bulge=0.0, spline=False, holes=HOLES, hole=10):
    """One end runs through a point that stands `bulge` proud of its corners."""
    corners = [Vector(x, y, 5) for x, y in ((100, WIDTH), (-300, WIDTH), (-300, 0), (100, 0))]
    through = [corners[3], Vector(100 + bulge, WIDTH / 2, 5), corners[0]]
    end = Part.BSplineCurve() if spline else Part.Arc(*through)
    if spline:
        end.interpolate(through)
    face = Part.Face(Part.Wire([*Part.makePolygon(corners).Edges, end.toShape()]))
    down = Vector(0, 0, -1)
    face.cutHoles([Part.Wire(Part.makeCircle(hole / 2, Vector(x, y, 5), down)) for x, y in holes])
    return face.extrude(Vector(0, 0, 5))


def reopened(doc, tmp_path):
    path = str(tmp_path / "model.FCStd")
    doc.saveAs(path)
    App.closeDocument(doc.Name)
    return App.openDocument(path)


def test_every_edit_changes_the_fingerprint():
    shapes = [
        upper(20),
        upper(-20),
        upper(20, spline=True),
        upper(-20, spline=True),
        upper(20, hole=10.1),
        upper(20, holes=[(31, 20), *HOLES[1:]]),
        upper(20, holes=[(-100, 20), (-200, 50), *HOLES]),
        upper(20, holes=[(-100, 50), (-200, 20), *HOLES]),
        drill(upper(20), [(-100, 50)], 10, low=8),
        drill(upper(20), [(-100, 50)], 10, high=7),
        upper(20).translated(Vector(0, 0, 0.01)),
    ]
    assert len({fingerprint(read_solid(shape)) for shape in shapes}) == len(shapes)


@pytest.mark.parametrize("spline", [False, True])
def test_it_reopens_as_it_was(doc, tmp_path, spline):
    plates = lap(doc, HOLES, ASKEW, width=WIDTH)
    plates[0] = add(doc, "Curved", upper(20, spline), ASKEW)
    rivet.make_joint(plates, force="100 kN")
    assert reopened(doc, tmp_path).RivetJoint.Verdict == "pass"


def test_a_bulge_made_a_notch_without_the_add_on_is_noticed(doc, tmp_path):
    plates = lap(doc, HOLES, width=WIDTH)
    plates[0].Shape = upper(20)
    joint = rivet.make_joint(plates, force="100 kN")
    shown = {name: getattr(joint, name) for name in RESULT}
    plates[0].Shape = upper(-20)
    for name, value in shown.items():  # as they would have stayed
        setattr(joint, name, value)
    assert reopened(doc, tmp_path).RivetJoint.Verdict == "stale"
