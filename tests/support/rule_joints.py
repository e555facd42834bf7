"""Joints for the tests of the rule sets."""

import json

import numpy as np
from joints import assembly, box, plate

from freecad_rivet.core.analysis import check_assembly
from freecad_rivet.core.model.options import Options

INCH, KSI, LBF = 25.4, 6.894757, 4.448222


def checked(model, rules, material=None, **options):
    materials = dict.fromkeys(range(len(model.plates)), material) if material else {}
    return check_assembly(model, Options(rules=rules, plate_materials=materials, **options))


def worst(result, mode, plate=None):
    return next(c for c in result.checks if c.mode == mode and plate in (None, c.plate))


def stack(points, thicknesses, hole, width, end, pulled=(0,), names="abcde"):
    """Plates that end `end` beyond the rivets.

    The `pulled` ones run towards -x, None is a packing.
    """
    x = np.array(points, dtype=float)[:, 0]
    low, high, specs, z = x.min() - end, x.max() + end, [], 0
    for k, thickness in enumerate(thicknesses):
        span = (low - 4 * width, high) if k in pulled else (low, high + 4 * width)
        specs.append(plate(names[k], box(*span, 0, width), z, thickness))
        z += thickness
    return assembly(specs, points, hole)


def example(shared, name):
    examples = json.loads((shared / "worked-examples.json").read_text(encoding="utf-8"))["examples"]
    return next(entry for entry in examples if entry["id"] == name)


def published(entry, hole=None):
    """One half of the joint. Where the source gives no size, one that cannot govern is taken."""
    inputs, specs, z = entry["inputs"], [], 0
    x = np.array(inputs["rivets"])[:, 0]
    main = next(p for p in inputs["plates"] if p["name"] == "main")
    other = {**main, "name": "other", "pulled_toward": "+x", "thickness": 100}
    for each in inputs["plates"] + [other] * (len(inputs["plates"]) == 1):
        end = each["end_distance"] or 4 * inputs["rivet_diameter"]
        span = (-900, x.max() + end) if each["pulled_toward"] == "-x" else (-end, 900)
        side, thickness = (
            (main["width"] - each["width"]) / 2,
            each["thickness"] or main["thickness"],
        )
        specs.append(plate(each["name"], box(*span, side, main["width"] - side), z, thickness))
        z += thickness
    return assembly(specs, inputs["rivets"], hole or inputs["hole_diameter"])
