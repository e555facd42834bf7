"""Whatever has been done to a document, it ends where a fresh build does."""

from itertools import product

import FreeCAD as App
import numpy as np
import pytest
from FreeCAD import Vector
from models import lap, parametric_lap, snapshot

import freecad_rivet as rivet
from freecad_rivet.core.progress import watched_by
from freecad_rivet.core.rules import RULE_SETS
from freecad_rivet.core.sharing import SHARING_METHODS
from freecad_rivet.features import drafts

METHODS = list(product(RULE_SETS, SHARING_METHODS))
MATERIALS = {"aircraft": ["2024-T3", "6061-T6", "7075-T6"]}
STEELS = ["S235", "S275", "S355"]
HOLES = [(25, 30), (25, 70), (70, 30), (70, 70)]


def build(doc, kind, force=15e3, thickness=5, hole_y=30, shift=0, **options):
    plates = parametric_lap(doc, [(25, hole_y), *HOLES[1:]] if kind == "joint" else ())
    doc.UpperBox.Height = thickness
    holder = doc.addObject("App::Part", "Holder")
    holder.Group = [obj for obj in doc.Objects if obj.isDerivedFrom("Part::Feature")]
    holder.Placement.Base = Vector(shift, 0, 0)
    options["force"] = force
    if kind == "seam":
        return rivet.make_seam(plates, [(50 + shift, 15, 0), (50 + shift, 85, 0)], **options)
    return (rivet.make_joint if kind == "joint" else rivet.make_pattern)(plates, **options)


def state_of(doc, feature):
    hole = doc.getObject("UpperHole0")
    return {
        "force": feature.Force.Value / 1e3,
        "thickness": doc.UpperBox.Height.Value,
        "hole_y": hole.Placement.Base.y if hole else 30,
        "shift": doc.Holder.Placement.Base.x,
        "plate_material": feature.PlateMaterials[0],
        "rules": feature.Rules,
        "sharing": feature.Sharing,
    }


def edit_at_random(doc, feature, rng):
    choice = rng.integers(7)
    doc.openTransaction("Edit")
    if choice == 0:
        feature.Force = f"{rng.integers(5, 20)} kN"
    elif choice == 1:
        rivet.edit(feature, force=float(rng.integers(5, 20)) * 1e3)
    elif choice == 2:
        doc.UpperBox.Height = float(rng.integers(4, 8))
    elif choice == 3:
        doc.Holder.Placement.Base.x = float(rng.integers(-500, 500))
    elif choice == 4:
        feature.PlateMaterials = [str(rng.choice(MATERIALS.get(feature.Rules, STEELS)))]
    elif choice == 5:
        rules, sharing = METHODS[rng.integers(len(METHODS))]
        material = MATERIALS.get(rules, STEELS)[0]
        rivet.edit(feature, rules=rules, sharing=sharing, plate_material=material)
    elif doc.getObject("UpperHole0"):
        doc.UpperHole0.Placement.Base.y = doc.LowerHole0.Placement.Base.y = float(
            rng.integers(12, 38)
        )
    if rng.random() < 0.7:
        doc.recompute()
    doc.commitTransaction()


def essence(feature):
    result = rivet.check(feature)
    drilled = [] if feature.RivetKind == "Joint" else rivet.drilled_plates(feature)
    centres = [
        tuple(round(c, 5) for c in (*s.CenterOfMass, s.Volume))
        for obj in (feature, *drilled)
        for s in obj.Shape.Solids
    ]
    places = sorted(tuple(np.round(item.position, 5)) for item in result.rivets)
    return (
        feature.Verdict,
        round(feature.Margin, 9),
        result.verdict,
        round(result.margin, 9),
        places,
        sorted(centres),
    )


@pytest.mark.parametrize("seed", range(3 * len(METHODS)))
def test_any_sequence_ends_as_a_fresh_build(doc, tmp_path, seed):
    rng, kind = np.random.default_rng(seed), ("joint", "pattern", "seam")[seed % 3]
    rules, sharing = METHODS[seed // 3]
    material = MATERIALS.get(rules, STEELS)[0]
    name = build(doc, kind, rules=rules, sharing=sharing, plate_material=material).Name
    doc.clearUndos()
    for _ in range(14):
        step = rng.choice(["edit", "edit", "edit", "undo", "undo", "redo", "reopen", "copy"])
        if step == "edit":
            edit_at_random(doc, doc.getObject(name), rng)
        elif step == "reopen":
            doc.saveAs(str(tmp_path / "model.FCStd"))
            App.closeDocument(doc.Name)
            doc = App.openDocument(str(tmp_path / "model.FCStd"))
            doc.UndoMode = 1
        elif step == "copy":
            name = doc.copyObject(doc.getObject(name)).Name
            doc.clearUndos()
        else:
            getattr(doc, step)()
    feature = doc.getObject(name)
    assert essence(feature) == essence(
        build(App.newDocument("Fresh"), kind, **state_of(doc, feature))
    )


@pytest.mark.parametrize("kind", ["joint", "pattern", "seam"])
def test_an_error_half_way_through_an_edit_leaves_the_old_result(doc, monkeypatch, kind):
    feature = build(doc, kind, plate_material="S235")
    before = essence(feature), rivet.settings(feature), len(doc.Objects)

    def fail(feature):
        raise MemoryError

    monkeypatch.setattr(drafts, "recompute", fail)
    with pytest.raises(MemoryError):
        rivet.edit(feature, force="19 kN", rules="eurocode3")
    monkeypatch.undo()
    assert (essence(feature), rivet.settings(feature), len(doc.Objects)) == before


@pytest.mark.parametrize("undo_mode", [0, 1])
def test_an_error_half_way_leaves_the_document_whole(doc, monkeypatch, undo_mode):
    doc.UndoMode = undo_mode
    plates = lap(doc)
    before = snapshot(doc)

    def fail(feature):
        raise MemoryError

    monkeypatch.setattr(drafts, "recompute", fail)  # the last step, after every object is made
    with pytest.raises(MemoryError):
        rivet.make_pattern(plates, force="20 kN")
    assert snapshot(doc) == before


@pytest.mark.parametrize("idle", [rivet.edit, lambda joint: rivet.reattach(joint.Document)])
def test_a_call_that_changes_nothing_does_not_merge_later_steps(doc, idle):
    plates = lap(doc, HOLES)
    idle(rivet.make_joint(plates, force="1 kN"))
    for force in ("2 kN", "3 kN"):
        rivet.make_joint(plates, force=force)
    doc.undo()
    assert len(rivet.joints(doc)) == 2


def test_cancelling_leaves_the_document_whole(doc):
    plates = lap(doc)
    before = snapshot(doc)

    def cancel(done, total):
        raise rivet.Cancelled("Stopped")

    with watched_by(cancel), pytest.raises(rivet.Cancelled):
        rivet.make_pattern(plates, force="20 kN")
    assert snapshot(doc) == before


@pytest.mark.parametrize(("rules", "sharing"), METHODS)
def test_the_units_typed_change_nothing(doc, rules, sharing):
    plates = lap(doc, HOLES)
    spellings = [
        {
            "force": 4448.2216152605,
            "moment": 112984.829,
            "diameter": 9.525,
            "allowables": {"tension": 137.895146},
        },
        {
            "force": "1 kip",
            "moment": "1000 lbf*in",
            "diameter": "3/8 in",
            "allowables": {"tension": "20 ksi"},
        },
        {
            "force": "4,4482216 kN",
            "moment": "112.984829 N·m",
            "diameter": "0.9525 cm",
            "allowables": {"tension": "13,7895146 kN/cm^2"},
        },
    ]
    joints = [rivet.make_joint(plates, rules=rules, sharing=sharing, **each) for each in spellings]
    margins = [[check.margin for check in rivet.check(joint).checks] for joint in joints]
    assert margins[1:] == [pytest.approx(margins[0], rel=1e-6)] * 2


def test_nothing_in_a_document_is_run_as_code(doc, tmp_path):
    bomb = f"__import__('pathlib').Path({str(tmp_path / 'ran')!r}).touch()"
    plates = lap(doc, HOLES)
    plates[0].Label = bomb
    joint = rivet.make_joint(plates, force="1 kN")
    assert rivet.check(joint).plates[0].label == bomb
    for name in ("RivetType", "RivetMaterial", "CustomData"):
        good = getattr(joint, name)
        setattr(joint, name, bomb)
        with pytest.raises(rivet.InputError):
            rivet.check(joint)
        setattr(joint, name, good)
    with pytest.raises(rivet.InputError):
        rivet.edit(joint, force=bomb)
    assert not (tmp_path / "ran").exists()
