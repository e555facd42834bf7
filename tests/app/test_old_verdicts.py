"""A pass stands only beside the model, the holes and the formulas that gave it."""

import FreeCAD as App
import Part
import pytest
from fresh import in_fresh_freecad, saved
from joints import STEEL
from models import add, lap, parametric_lap

import freecad_rivet as rivet
from freecad_rivet.features.document import release

SQUARE = [(30, 30), (30, 70), (70, 30), (70, 70)]
THINNED = 80 * 0.5 * 160 / 10e3 - 1  # the net section of 0.5 mm under 10 kN


@pytest.fixture
def joint(doc):
    return rivet.make_joint(parametric_lap(doc, SQUARE), force="10 kN", allowables=STEEL)


def saved_by_a_colleague(doc, tmp_path, edit="pass"):
    path = saved(doc, tmp_path)
    code = f"doc = App.openDocument({path!r})\n{edit}\ndoc.recompute()\ndoc.save()\n"
    code += "answer = {o.Proxy is None for o in doc.Objects if hasattr(o, 'RivetKind')} == {True}"
    assert in_fresh_freecad(tmp_path, code, add_on=False)
    return path


def test_an_edit_without_the_add_on_opens_stale_though_nothing_imports_rivet(doc, joint, tmp_path):
    doc.addObject("Spreadsheet::Sheet", "Results").set("A1", "=RivetJoint.Margin")
    doc.recompute()
    path = saved_by_a_colleague(doc, tmp_path, "doc.UpperBox.Height = 0.5")
    code = f"""
doc = App.openDocument({path!r})
answer = [doc.RivetJoint.Verdict, doc.RivetJoint.Margin, doc.Results.A1]
doc.recompute()
answer += [doc.RivetJoint.Verdict, doc.Results.A1]
"""
    assert in_fresh_freecad(tmp_path, code) == ["stale", -1, -1, "fail", pytest.approx(THINNED)]


def test_a_document_that_was_only_saved_there_keeps_its_pass_and_is_alive(doc, joint, tmp_path):
    again = App.openDocument(saved_by_a_colleague(doc, tmp_path))
    assert (again.RivetJoint.Verdict, again.RivetJoint.State) == ("pass", ["Up-to-date"])
    again.UpperBox.Height = 0.5
    assert again.RivetJoint.Verdict == "stale"
    assert rivet.reattach(again) == [again.RivetJoint]
    assert again.RivetJoint.Margin == pytest.approx(THINNED)
    assert rivet.reattach(again) == []


@pytest.mark.parametrize("way", ["revert", "merge", "link"])
def test_every_other_way_into_freecad_too(doc, joint, tmp_path, way):
    other, link = App.newDocument("Other"), str(tmp_path / "other.FCStd")
    if way == "link":
        doc.saveAs(str(tmp_path / "model.FCStd"))
        other.saveAs(link)
        other.addObject("App::Link", "Link").LinkedObject = joint
        other.save()
        App.closeDocument(other.Name)
    path = saved_by_a_colleague(doc, tmp_path, "doc.UpperBox.Height = 0.5")
    if way == "revert":
        other.FileName = path
        other.restore()
    elif way == "merge":
        other.mergeProject(path)
    else:
        other = App.openDocument(link).Link.LinkedObject.Document
    assert other.RivetJoint.Verdict == "stale"


@pytest.mark.parametrize(
    ("change", "verdict"),
    [
        ({}, "pass"),
        ({"Release": "0.2.9"}, "stale"),
        ({"Margin": 7.0}, "stale"),  # as a release that knows no stamp would leave it
        ({"Release": "0.100.0", "Margin": 7.0}, "pass"),
    ],
)
def test_only_an_older_releases_result_opens_stale(doc, joint, tmp_path, change, verdict):
    assert joint.Release == rivet.__version__
    for name, value in change.items():
        setattr(joint, name, value)
    joint = App.openDocument(saved(doc, tmp_path)).RivetJoint
    assert joint.Verdict == verdict
    assert (rivet.check(joint).verdict, joint.Verdict) == ("pass", "pass")


def test_other_formulas_under_the_same_number_count_as_older(doc, joint, tmp_path, monkeypatch):
    monkeypatch.setattr(release, "_code_digest", lambda: "after an update")
    joint = App.openDocument(saved(doc, tmp_path)).RivetJoint
    assert (joint.Verdict, joint.Release) == ("stale", "")


@pytest.fixture
def patterns(doc):
    """The second one's row leaves 67 × 5 × 160 = 53.6 kN for the first one's 60."""
    plates = lap(doc, overlap=300)
    first = rivet.make_pattern(plates, force="60 kN", diameter=14, layout="1-2-1", allowables=STEEL)
    row = [(25, y, 0) for y in (20, 50, 80)]
    second = rivet.make_pattern(plates, force="1 kN", diameter=10, points=row, allowables=STEEL)
    assert first.Verdict == "fail"
    return first, second


@pytest.mark.parametrize(
    ("name", "expression"), [("Force", "1 kN + 1 mm"), ("Diameter", "1 mm + 1 s")]
)
def test_an_expression_that_fails_is_not_read_as_its_last_value(doc, patterns, name, expression):
    second = patterns[1]
    second.setExpression(name, expression)
    with pytest.raises(rivet.InputError, match=f'{name} of "{second.Label}" .* cannot work out'):
        rivet.check(second)
    second.setExpression(name, None)


@pytest.mark.parametrize("fault", ["value", "expression"])
def test_a_later_pattern_in_error_gives_no_pass_back(doc, patterns, tmp_path, fault):
    first, second = patterns
    if fault == "value":
        second.RivetType = "no such type"
    else:
        second.setExpression("Force", "1 kN + 1 mm")
    doc.recompute()
    assert (first.Verdict, second.Verdict) == ("incomplete", "error")
    assert second.Label in first.Message
    assert rivet.check(first).verdict == first.Verdict == "incomplete"
    assert '"verdict": "pass"' not in rivet.export(first, tmp_path / "first.json").read_text()
    second.RivetType = "round"
    second.setExpression("Force", None)
    doc.recompute()
    assert first.Verdict == "fail"


def test_a_first_pattern_recomputed_alone_still_counts_the_later_holes(patterns):
    first, _ = patterns
    first.touch()
    first.recompute()
    assert first.Verdict == "fail"


def test_an_edit_of_a_later_pattern_makes_the_first_stale(doc, patterns, tmp_path):
    first, second = patterns
    rivet.edit(second, points=[(25, 50, 0)])
    assert first.Verdict == "pass"
    second.Diameter = 30  # leaves 69 × 5 × 160 = 55.2 kN
    assert first.Verdict == "stale"
    second.Diameter = 10
    doc.recompute()
    assert first.Verdict == "pass"
    path = saved_by_a_colleague(doc, tmp_path, "doc.RivetPattern001.Diameter = 30")
    again = App.openDocument(path)
    assert again.RivetPattern.Verdict == "stale"
    again.recompute()
    assert again.RivetPattern.Verdict == "fail"


@pytest.mark.parametrize("moved_first", [False, True])
def test_a_plate_that_moves_with_a_new_container(doc, joint, moved_first):
    container = doc.addObject("App::Part", "Later")
    if moved_first:
        container.Placement.Base.z = 50
        container.addObject(doc.Upper)
    else:
        container.addObject(doc.Upper)
        container.Placement.Base.z = 50
        assert joint.Verdict == "stale"
    doc.recompute()
    assert (joint.Verdict, "50 mm apart" in joint.Message) == ("error", True)


def test_a_sketch_of_points_that_moves_with_a_new_container(doc):
    points = add(doc, "Points", Part.makeCompound([Part.Vertex(50, y, 10) for y in (30, 70)]))
    pattern = rivet.make_pattern(lap(doc), points=points, force="1 kN", diameter=10)
    container = doc.addObject("App::Part", "Later")
    container.addObject(points)
    container.Placement.Base.y = 22
    doc.recompute()
    assert [r.position.y for r in rivet.check(pattern).rivets] == pytest.approx([52, 92])
    assert pattern.Verdict == "fail"  # 8 mm from the edge


def test_plates_and_their_joint_may_go_into_a_container_together(doc):
    plates = lap(doc, SQUARE)
    joint = rivet.make_joint(plates, force="10 kN", allowables=STEEL)
    container = doc.addObject("App::Part", "Later")
    for obj in (*plates, joint):
        container.addObject(obj)
    assert container not in joint.OutList
