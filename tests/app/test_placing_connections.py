"""Rivets placed on whole connections: what is drilled checks as it was designed."""

import pytest
from connections import (
    S235,
    box,
    cleated_beam,
    covered_girder,
    flat,
    girder_splice,
    node_loads,
    part,
    truss_node,
    twin_gussets,
)

import freecad_rivet as rivet


def node(doc):
    parts = truss_node(doc, drilled=False)
    return flat(parts), {"loads": node_loads(parts), "diameter": 20}


def between_gussets(doc):
    return twin_gussets(doc, drilled=False), {"force": 500e3, "diameter": 22}


def tube(doc):
    shape = box(0, 300, -20, 20, -20, 20).cut(box(-1, 301, -18, 18, -18, 18))
    gussets = [part(doc, "Gusset", [box(-100, 90, -40, 40, 20 * s, 22 * s)]) for s in (1, -1)]
    return [part(doc, "Tube", [shape]), *gussets], {"force": 9e3, "diameter": 5}


def beam(doc):
    plates = cleated_beam(doc, drilled=False)
    loads = [{"on": (plates[0], (700, 0, 0)), "force": (0, -150e3, 0), "at": (0, 0, 0)}]
    supports = [(plates[3], (-150, -700, 0))]
    return plates, {"loads": loads, "supports": supports, "diameter": 20, "rules": "eurocode3"}


def girder(doc):
    plates = girder_splice(doc, drilled=False)
    load = {"force": (0, -150e3, 0), "moment": (0, 0, -150e6), "at": (0, 0, 0)}
    loads, supports = [{"on": (plates[1], (1000, 0, 0)), **load}], [(plates[0], (-1000, 0, 0))]
    return plates, {"loads": loads, "supports": supports, "diameter": 20, "rules": "eurocode3"}


def on_copies(options, plates, copies):
    """The same places, on the drilled parts."""
    copy_of = dict(zip(plates, copies, strict=True))

    def moved(value):
        if isinstance(value, dict):
            return {key: moved(each) for key, each in value.items()}
        if isinstance(value, list | tuple):
            return type(value)(map(moved, value))
        return copy_of.get(value, value) if hasattr(value, "Shape") else value

    return moved(options)


@pytest.mark.parametrize(
    ("model", "groups"), [(node, 3), (between_gussets, 2), (tube, 2), (beam, 3), (girder, 6)]
)
def test_every_group_is_designed_and_the_drilled_parts_agree(doc, model, groups):
    plates, options = model(doc)
    pattern = rivet.make_pattern(plates, **options, **S235)
    designed, copies = rivet.check(pattern), rivet.drilled_plates(pattern)
    assert designed.verdict == "pass"
    assert len({frozenset(each.plates) for each in designed.rivets}) == groups
    assert all(copy.Shape.isValid() for copy in copies)
    checked = rivet.check(rivet.make_joint(copies, **on_copies(options, plates, copies), **S235))
    assert (len(checked.rivets), checked.verdict) == (len(designed.rivets), "pass")
    assert checked.margin == pytest.approx(designed.margin, abs=1e-3)
    frozen = rivet.check(rivet.edit(pattern, frozen=True))
    assert (len(frozen.rivets), frozen.margin) == (
        len(designed.rivets),
        pytest.approx(designed.margin),
    )


def test_a_girder_gets_seams_in_its_web_and_its_covers(doc):
    plates = covered_girder(doc, drilled=False)
    edges = enumerate(plates[0].Shape.Edges, 1)
    path = [
        (plates[0], f"Edge{k}") for k, e in edges if e.BoundBox.XLength > 1 and e.BoundBox.ZMin > 0
    ]
    result = rivet.check(rivet.make_seam(plates, path, shear_force=800e3, diameter=22, **S235))
    assert (result.verdict, result.margin < 0.2) == ("pass", True)
    assert len({frozenset(each.plates) for each in result.rivets}) == 6
