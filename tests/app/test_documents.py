"""Saving and reopening: in a fresh process, without the add-on, and from other releases."""

import math
from pathlib import Path

import FreeCAD as App
import pytest
from fresh import in_fresh_freecad, saved
from joints import STEEL
from models import edge_between, lap, parametric_lap

import freecad_rivet as rivet
from freecad_rivet.features.properties.schema import FORMAT_VERSION

SQUARE = [(30, 30), (30, 70), (70, 30), (70, 70)]
SAVED = Path(__file__).parents[1] / "documents"


def test_a_fresh_process_reopens_it_alive(doc, tmp_path):
    own = rivet.Material("Own", 300, 400)
    rivet.make_pattern(
        parametric_lap(doc), force="20 kN", diameter=10, plate_material=own, rivet_material="S235"
    )
    answer = in_fresh_freecad(
        tmp_path,
        f"""
doc = App.openDocument({saved(doc, tmp_path)!r})
pattern = doc.RivetPattern
answer = [pattern.Verdict, pattern.State, len(pattern.Shape.Solids)]
pattern.Force = "40 kN"
doc.recompute()
answer += [pattern.Verdict, len(pattern.Shape.Solids), len(doc.DrilledPlate.Shape.Faces) - 6]
import freecad_rivet
answer.append(freecad_rivet.check(pattern).plates[0].material)
""",
    )
    # One rivet takes π × 25 × 94 = 7383 N.
    assert answer == ["pass", ["Up-to-date"], 3, "pass", 6, 6, "Own"]


def test_without_the_add_on_it_keeps_its_shapes_and_can_be_reattached(doc, tmp_path):
    rivet.make_pattern(parametric_lap(doc), force="20 kN", diameter=10, allowables=STEEL)
    path = saved(doc, tmp_path)
    answer = in_fresh_freecad(
        tmp_path,
        f"""
doc = App.openDocument({path!r})
answer = [len(doc.RivetPattern.Shape.Solids), len(doc.DrilledPlate.Shape.Faces) - 6]
doc.UpperBox.Height = 1.6
doc.recompute()
doc.save()
""",
        add_on=False,
    )
    assert answer == [3, 3]
    again = App.openDocument(path)
    assert again.RivetPattern.Verdict == "stale"
    assert len(rivet.reattach(again)) == 3
    assert again.RivetPattern.RivetCount == 4  # bearing now: 20000 / (10 × 1.6 × 350) = 3.6
    assert again.DrilledPlate.Shape.BoundBox.ZLength == pytest.approx(1.6)


def test_a_result_that_no_longer_fits_the_model_opens_as_stale(doc, tmp_path):
    joint = rivet.make_joint(lap(doc, SQUARE), force="10 kN")
    joint.InputDigest = "as if the plates had been edited elsewhere"
    again = App.openDocument(saved(doc, tmp_path))
    assert (again.RivetJoint.Verdict, again.RivetJoint.Margin) == ("stale", -1)
    again.recompute()
    assert again.RivetJoint.Verdict == "pass"


def test_a_newer_format_is_refused_and_not_rewritten(doc, tmp_path):
    joint = rivet.make_joint(lap(doc, SQUARE), force="10 kN")
    joint.FormatVersion = FORMAT_VERSION + 1
    joint.removeProperty("Flip")
    again = App.openDocument(saved(doc, tmp_path))
    content = again.RivetJoint.Content
    for call in (rivet.check, rivet.edit):
        with pytest.raises(rivet.InputError, match="newer Rivet"):
            call(again.RivetJoint)
    again.RivetJoint.touch()
    again.recompute()
    assert again.RivetJoint.Content == content


def test_a_property_that_a_later_release_adds_appears_on_opening(doc, tmp_path):
    rivet.make_joint(lap(doc, SQUARE), force="10 kN").removeProperty("Flip")
    again = App.openDocument(saved(doc, tmp_path))
    assert (again.RivetJoint.Flip, again.RivetJoint.Verdict) == (False, "pass")


def test_a_copy_is_a_feature_of_its_own(doc):
    plates = parametric_lap(doc)
    seam = rivet.make_seam(
        plates, edge_between(plates[0], (100, 0, 5), (100, 100, 5)), force="10 kN", allowables=STEEL
    )
    copy = App.newDocument("Copy").copyObject(seam, True)
    copy.Force = "20 kN"
    assert len(rivet.check(copy).rivets) > len(rivet.check(seam).rivets)
    assert [plate.Document.Name for plate in rivet.drilled_plates(copy)] == [copy.Document.Name] * 2


@pytest.mark.parametrize("version", range(1, FORMAT_VERSION + 1))
def test_a_document_of_every_format_opens_whole(doc, version):
    """tests/documents/make.py builds these. Never build one again once it is released."""
    old = App.openDocument(str(SAVED / f"format-{version}.FCStd"))
    assert [feature.Verdict for feature in rivet.joints(old)] == ["stale"] * 3
    assert all("older Rivet" in feature.Message for feature in rivet.joints(old))
    assert all(feature.Shape.Solids for feature in rivet.joints(old))
    old.recompute()
    assert [(f.Verdict, f.Release) for f in rivet.joints(old)] == [("pass", rivet.__version__)] * 3
    for obj in old.Objects:
        obj.touch()
    old.recompute()
    assert all(obj.State == ["Up-to-date"] for obj in old.Objects)
    # Five of six rivets of 10 carry 20 kN from the sheet; the loose one lies on the centre line.
    assert rivet.check(old.RivetJoint).capacity == pytest.approx(5 * math.pi * 25 * 110)
    assert old.RivetJoint.Force.Value == 20e6
    assert (old.RivetPattern.RivetCount, old.RivetPattern.Frozen) == (4, True)
    assert (old.RivetSeam.RivetCount, old.RivetSeam.RivetType) == (11, "countersunk")
    assert all(copy.Shape.isValid() for copy in rivet.drilled_plates(old.RivetSeam))
