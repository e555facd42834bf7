"""Bad input gets a clear error and leaves the document as it was."""

import math

import FreeCAD as App
import numpy as np
import Part
import pytest
from models import add, drill, lap, slab, snapshot

import freecad_rivet as rivet

SQUARE = [(30, 30), (30, 70), (70, 30), (70, 70)]


def refused(doc, words, call, *arguments, **options):
    doc.recompute()
    before = snapshot(doc)
    with pytest.raises(rivet.RivetError, match=words):
        call(*arguments, **options)
    assert snapshot(doc) == before


@pytest.mark.parametrize("make", [rivet.make_joint, rivet.make_pattern])
def test_too_few_plates_and_things_that_are_none(doc, make):
    upper, _ = lap(doc, SQUARE)
    face = add(doc, "Sheet", Part.makePlane(10, 10))
    refused(doc, "No plates", make, [])
    refused(doc, "No plates", make, None)
    refused(doc, "at least two plates", make, [upper])
    refused(doc, "at least two plates", make, [upper, upper])
    refused(doc, '"Sheet" is not a solid', make, [upper, face])
    refused(doc, "is not a solid", make, [upper, doc.addObject("Spreadsheet::Sheet", "Table")])
    refused(doc, "document object", make, [upper, "Lower"])
    refused(doc, "document object", make, [upper, upper.Shape])
    refused(doc, "holds nothing", make, [upper, (upper, "Nowhere.")])
    refused(doc, "has no Face99", make, [upper, (upper, "Face99")])
    doc.removeObject("Sheet")
    refused(doc, "deleted", make, [upper, face])


@pytest.mark.parametrize("points", [SQUARE, []])
@pytest.mark.parametrize(("lift", "words"), [(40, "40 mm apart"), (-2, "overlap"), (-5, "overlap")])
def test_plates_apart_or_overlapping(doc, points, lift, words):
    plates = lap(doc, points)
    plates[0].Placement.Base.z += lift
    refused(
        doc, f'"Upper" and "Lower".*{words}|"Lower" and "Upper".*{words}', rivet.make_joint, plates
    )
    refused(doc, words, rivet.make_pattern, plates, force=1e3)


def test_no_shared_hole(doc):
    refused(doc, "share no hole.*Place rivets", rivet.make_joint, lap(doc))


def test_a_plate_that_nothing_connects(doc):
    stray = add(doc, "Stray", slab(200, 300, 0, 100, 5, 5))
    refused(doc, '"Stray" shares no hole', rivet.make_joint, [*lap(doc, SQUARE), stray])


def test_main_plates_that_run_into_each_other(doc):
    points = SQUARE + [(-x, y) for x, y in SQUARE]
    shapes = [
        slab(-300, 5, 0, 100, 0, 5),
        slab(0, 300, 0, 100, 0, 5),
        slab(-100, 100, 0, 100, 5, 5),
    ]
    plates = [add(doc, f"Plate{k}", drill(shape, points, 10)) for k, shape in enumerate(shapes)]
    refused(doc, '"Plate0" and "Plate1" overlap', rivet.make_joint, plates)


def test_plates_in_two_documents(doc):
    other = App.newDocument("Other")
    refused(
        doc, "different documents", rivet.make_joint, [lap(doc, SQUARE)[0], lap(other, SQUARE)[1]]
    )


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"force": 0}, "greater than zero"),
        ({"force": (0, 0, 0)}, "greater than zero"),
        ({"force": "-5 kN"}, "greater than zero"),
        ({"force": math.nan}, "finite"),
        ({"force": (1, math.inf, 0)}, "finite"),
        ({"force": "20 mm"}, "must be a force.*wrong unit"),
        ({"force": App.Units.Quantity("20 kg")}, "wrong unit"),
        ({"force": "plenty"}, "cannot read"),
        ({"force": True}, "must be a force"),
        ({"force": (1, 2)}, "three numbers"),
        ({"force": 1e3, "at": 5}, "three numbers"),
        ({"moment": "3 kN"}, "must be a moment"),
        ({"diameter": -1}, "diameter must be greater"),
        ({"diameter": "8 MPa"}, "wrong unit"),
        ({"allowables": {"tension": 0}}, "tension allowable"),
        ({"allowables": {"sheer": 100}}, 'Did you mean "shear"'),
        ({"allowables": 160}, "must be a dict"),
        ({"plate_material": "S253"}, 'Did you mean "S2'),
        ({"plate_material": ["S235"]}, "1 values for 2 plates"),
        ({"plate_material": 235}, "must be a name"),
        ({"rivet_material": "unobtainium"}, "Choose from"),
        ({"rivet_type": "mushrom"}, 'Did you mean "mushroom"'),
        ({"rules": "clasic"}, 'Did you mean "classic"'),
        ({"sharing": "rigd"}, 'Did you mean "rigid"'),
        ({"froce": 1}, 'Did you mean "force"'),
        ({"loaded": ["Upper"], "held": ["Upper"]}, "both loaded and held"),
        ({"loaded": ["Uper"]}, 'Did you mean "Upper"'),
        ({"thickness_loss": -1}, "negative"),
        ({"flip": np.zeros(3)}, "True or False"),
        ({"boiler_rules": np.zeros(3)}, "True or False"),
    ],
)
def test_bad_options(doc, options, words):
    refused(doc, words, rivet.make_joint, lap(doc, SQUARE), **options)
    other = App.newDocument("Undrilled")
    refused(other, words, rivet.make_pattern, lap(other), **options)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        ({"force": "900 kN"}, "No rivet pattern fits"),
        ({"layout": "dimond"}, 'Did you mean "diamond"'),
        ({"min_margin": -0.5}, "negative"),
        ({"hole": 8, "diameter": 10}, "does not fit"),
        ({"rows": 0}, "whole number"),
        ({"rows": 1.5}, "whole number"),
        ({"pitch": 0.001}, "of 0.001 mm is under"),
        ({"keep_out": 3}, "no sketch"),
        ({"points": [(500, 50, 0)]}, "outside the plates' overlap"),
    ],
)
def test_bad_designs(doc, options, words):
    refused(doc, words, rivet.make_pattern, lap(doc), **options)


def test_a_bad_edit_leaves_the_feature_alone(doc):
    pattern = rivet.make_pattern(lap(doc), force="20 kN")
    refused(doc, "No rivet pattern fits", rivet.edit, pattern, force="900 kN")
    refused(doc, "built from it", rivet.edit, pattern, rivet.drilled_plates(pattern))
    assert rivet.check(pattern).verdict == "pass"


def test_calls_on_the_wrong_object(doc):
    plates = lap(doc, SQUARE)
    joint = rivet.make_joint(plates)
    refused(doc, '"Upper" is not a Rivet joint', rivet.check, plates[0])
    refused(doc, "not a Rivet joint", rivet.check, None)
    refused(doc, "drills none", rivet.drilled_plates, joint)
    refused(doc, "no rivet 9", rivet.mark_rivets, joint, [9], "loose")
    refused(doc, "not a document", rivet.find_joints, 5)


def test_labels_stay_text(doc):
    plates = lap(doc, [(85, 10)])
    plates[0].Label = 'Chapa {0} "ç" %s'
    result = rivet.check(rivet.make_joint(plates, force=1e3, diameter=8))
    assert sum('Chapa {0} "ç" %s' in item.message for item in result.findings) >= 3
