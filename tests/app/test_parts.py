"""Angles, channels, tubes, brackets and stepped plates, where the plate is the wall round the
holes.
"""

import Part
import pytest
import sections
from FreeCAD import Vector
from joints import STEEL, capacity, codes, finding
from models import ASKEW, add, drill, lap_shapes, slab

import freecad_rivet as rivet


def on_gusset(doc, member, points, hole=10, top=20, **options):
    gusset = slab(0, 500, -150, 250, -10, 10)
    plates = [
        add(doc, "Member", drill(member, points, hole, -20, top), ASKEW),
        add(doc, "Gusset", drill(gusset, points, hole), ASKEW),
    ]
    return rivet.check(
        rivet.make_joint(plates, **{"force": "10 kN", "allowables": STEEL, **options})
    )


def with_legs(wall, legs, offset):
    """`offset` runs from the wall's middle to the legs' centroid. The joint is 90 long."""
    return (wall + legs * max(min(3 * wall / (3 * wall + legs), 1 - offset / 90), 0)) * 160


def line(y):
    return [(30, y), (75, y), (120, y)]


def test_an_angle_counts_its_other_leg_with_an_allowance(doc):
    result = on_gusset(doc, sections.angle(), line(35))
    assert capacity(result, "net_section", "Member") == pytest.approx(with_legs(50 * 6, 54 * 6, 30))
    assert result.rivets[0].thicknesses == (10, 6)
    assert result.verdict == "pass"
    assert "outstanding_legs" in codes(result)


def test_the_heel_is_no_free_edge_but_the_toe_is(doc):
    assert on_gusset(doc, sections.angle(), line(14.5)).verdict == "pass"
    assert finding(
        on_gusset(doc, sections.angle(), line(46)), "edge_distance"
    ).measured == pytest.approx(14)


@pytest.mark.parametrize(
    ("member", "y", "room"),
    [
        (sections.angle, 13, 7),
        (lambda: sections.angle(root=8), 19, 5),
        (sections.bent_sheet, 14, 6),
    ],
)
def test_a_head_must_clear_the_wall_its_root_and_a_bend(doc, member, y, room):
    result = on_gusset(doc, member(), line(y), top=8)
    # The foot of a fillet is thinner than a head minds, so a little of it is forgiven.
    assert finding(result, "head_clearance").measured == pytest.approx(room, abs=1)
    assert result.verdict == "fail"


def test_bent_sheet_has_the_area_of_its_section(doc):
    shape = sections.bent_sheet()
    result = on_gusset(doc, shape, line(35))
    whole = shape.Volume / 450
    net = capacity(result, "net_section", "Member") / 160
    assert 0.7 * (whole - 20) < net < whole - 20
    assert result.efficiency == pytest.approx(result.capacity / (whole * 160), rel=0.02)
    assert not codes(result, "error")


def test_a_channel_counts_both_flanges(doc):
    result = on_gusset(doc, sections.channel(), line(30) + line(70))
    assert capacity(result, "net_section", "Member") == pytest.approx(
        with_legs(80 * 5, 2 * 35 * 5, 20)
    )


def test_an_i_section_by_its_flange(doc):
    result = on_gusset(doc, sections.i_section(), line(25) + line(95))
    assert capacity(result, "net_section", "Member") == pytest.approx(
        1000 * 160
    )  # the rest lies over 90 away
    assert result.verdict == "pass"


def test_a_tapered_flange_has_its_thickness_at_the_hole(doc):
    result = on_gusset(doc, sections.i_section(slope=0.14), line(25) + line(95), top=30)
    assert result.rivets[0].thicknesses == pytest.approx((10, 10 + 0.14 * 25))
    assert not codes(result) & {"head_clearance", "gap"}


@pytest.mark.parametrize("top", [20, 200])
def test_a_tube_is_its_near_wall_whether_or_not_the_far_one_is_drilled(doc, top):
    result = on_gusset(doc, sections.tube(), line(40), top=top)
    # A far wall with holes of its own leaves only the sides, up to half-way.
    legs, offset = (2 * 5 * 35, 20) if top > 80 else (700 + 400, (700 * 37.5 + 400 * 75) / 1100)
    assert [item.thicknesses for item in result.rivets] == [(10, 5)] * 3
    assert capacity(result, "net_section", "Member") == pytest.approx(
        with_legs(350, legs, offset), rel=1e-3
    )


def test_a_rib_that_stops_short_adds_no_area(doc):
    ribbed = slab(-300, 150, 0, 100, 0, 6).fuse(slab(0, 150, 47, 53, 6, 30)).removeSplitter()
    result = on_gusset(doc, ribbed, line(20) + line(80))
    assert capacity(result, "net_section", "Member") == pytest.approx(80 * 6 * 160)


def test_a_bracket_pulled_towards_its_bend(doc):
    bracket = sections.bent_sheet(0, 100, 80, 4, 6)
    result = on_gusset(
        doc, bracket, [(25, 50), (75, 50)], force=ASKEW.Rotation.multVec(Vector(0, -1e3, 0))
    )
    assert capacity(result, "tear_out", "Member") == pytest.approx(2 * 2 * 30 * 4 * 110)
    assert capacity(result, "gross_section", "Member") == pytest.approx(100 * 4 * 160, rel=0.02)


def test_thickness_is_local_to_each_hole(doc):
    stepped = slab(-300, 50, 0, 100, 0, 12).fuse(slab(50, 150, 0, 100, 0, 4)).removeSplitter()
    result = on_gusset(doc, stepped, [(25, 50), (100, 50)])
    assert [item.thicknesses for item in result.rivets] == [(10, 12), (10, 4)]
    assert capacity(result, "bearing", "Member") == pytest.approx(2 * 10 * 4 * 350)
    nets = sorted(
        c.capacity for c in result.checks if (c.mode, c.plate) == ("net_section", "Member")
    )
    assert nets == pytest.approx([2 * 90 * 4 * 160, 90 * 12 * 160])


def test_a_thin_tail_behind_a_thick_end_governs(doc):
    stepped = slab(-300, 0, 0, 100, 0, 2).fuse(slab(0, 150, 0, 100, 0, 12)).removeSplitter()
    assert capacity(on_gusset(doc, stepped, line(50)), "gross_section", "Member") == pytest.approx(
        200 * 160
    )


def test_a_pocket_weakens_the_section(doc):
    pocketed = slab(-300, 150, 0, 100, 0, 10).cut(slab(-200, -100, 10, 90, 2, 10))
    result = on_gusset(doc, pocketed, line(50))
    assert capacity(result, "gross_section", "Member") == pytest.approx((1000 - 640) * 160)


def test_a_spline_outline(doc):
    def side(sign):
        curve = Part.BSplineCurve()
        curve.interpolate(
            [Vector(x, 50 + sign * half) for x, half in ((-300, 50), (-75, 25), (150, 50))]
        )
        return curve.toShape()

    ends = [Part.makeLine(Vector(x, 0), Vector(x, 100)) for x in (-300, 150)]
    waisted = Part.Face(Part.Wire(Part.sortEdges([side(1), side(-1), *ends])[0])).extrude(
        Vector(0, 0, 5)
    )
    result = on_gusset(doc, waisted, line(50))
    assert capacity(result, "gross_section", "Member") == pytest.approx(50 * 5 * 160, rel=1e-3)


def test_chamfered_edges_cost_only_their_own_area(doc):
    plain = slab(-300, 150, 0, 100, 0, 10)
    result = on_gusset(doc, plain.makeChamfer(2, plain.Edges), line(50))
    assert capacity(result, "net_section", "Member") == pytest.approx((900 - 4 * 2) * 160, rel=1e-3)
    assert capacity(result, "gross_section", "Member") == pytest.approx((1000 - 8) * 160, rel=1e-3)


def test_a_fork_holds_its_plate_in_double_shear(doc):
    fork = slab(0, 400, 0, 100, 0, 20).cut(slab(-1, 110, -1, 101, 5, 10))
    points = [(50, 30), (50, 70)]
    plates = [
        add(doc, "Eye", drill(slab(-300, 100, 0, 100, 5, 10), points, 10)),
        add(doc, "Fork", drill(fork, points, 10)),
    ]
    result = rivet.check(rivet.make_joint(plates, force="8 kN", allowables=STEEL))
    assert [item.shear for item in result.rivets] == pytest.approx([2e3, 2e3])
    assert capacity(result, "net_section", "Fork, wall 1") == pytest.approx(2 * 80 * 5 * 160)


def test_parts_that_meet_in_two_planes_are_one_connection_unless_a_hole_is_picked(doc):
    inner = sections.angle(0, 400, 54, 6)
    inner.translate(Vector(0, 6, 6))
    across = Part.makeCompound(
        [Part.makeCylinder(5, 40, Vector(x, -10, 38), Vector(0, 1, 0)) for x in (40, 110)]
    )
    plates = [
        add(doc, name, drill(shape, line(38), 10, -1, 20).cut(across))
        for name, shape in (("Outer", sections.angle()), ("Inner", inner))
    ]
    (found,) = rivet.find_joints(doc)
    bores = [(k, face) for k, face in enumerate(plates[0].Shape.Faces, 1) if len(face.Edges) == 3]
    picks = {round(face.CenterOfMass.x): (plates[0], f"Face{k}") for k, face in bores}
    made = [rivet.make_joint(found.plates, force="5 kN")]
    made += [rivet.make_joint([picks[x], plates[1]], force="5 kN") for x in (30, 40)]
    assert [joint.RivetCount for joint in made] == [5, 3, 2]
    with pytest.raises(rivet.GeometryError, match="meet in 2 planes"):
        rivet.make_joint(plates, line_load=10)
    for plate in plates:
        plate.Placement = ASKEW
    assert [len(rivet.check(joint).rivets) for joint in made] == [5, 3, 2]


def test_an_idle_hole_far_from_the_joint_weakens_it(doc):
    upper, lower = lap_shapes([(50, 50)])
    plates = [add(doc, "Upper", drill(upper, [(-150, 50)], 60)), add(doc, "Lower", lower)]
    result = rivet.check(rivet.make_joint(plates, allowables=STEEL))
    assert capacity(result, "net_section", "Upper") == pytest.approx(40 * 5 * 160, rel=1e-3)


def test_a_lip_does_not_excuse_a_notch(doc):
    notched = slab(-300, 150, 0, 75, 0, 2).cut(slab(-200, -100, 40, 80, -1, 9))
    lipped = notched.fuse(slab(-300, 150, 0, 2, 2, 1)).removeSplitter()
    plain = 80 * 160 / (1 + 6 * 17.5 / 40)
    assert (
        plain
        < capacity(on_gusset(doc, lipped, line(37.5)), "gross_section", "Member")
        < 1.1 * plain
    )


def test_rivets_to_one_side_of_a_channel_bend_it(doc):
    centred, aside = (on_gusset(doc, sections.channel(), line(y)) for y in (50, 20))
    assert capacity(aside, "gross_section") < 0.6 * capacity(centred, "gross_section")


def test_a_neck_beyond_a_joggle_is_found(doc):
    profile = [(150, 0), (-20, 0), (-40, 3), (-300, 3), (-300, 5), (-40, 5), (-20, 2), (150, 2)]
    corners = [Vector(x, 0, z) for x, z in [*profile, profile[0]]]
    strap = Part.Face(Part.makePolygon(corners)).extrude(Vector(0, 75, 0))
    necked = strap.cut([slab(-200, -150, y, y + 27.5, -9, 20) for y in (0, 47.5)])
    assert capacity(on_gusset(doc, necked, line(37.5)), "gross_section", "Member") == pytest.approx(
        40 * 160
    )


def test_a_part_that_leaves_the_plane_says_that_its_bending_is_left_out(doc):
    flat = slab(-100, 150, 0, 75, 0, 2)
    zed = flat.fuse([slab(-100, -98, 0, 75, 0, 60), slab(-300, -98, 0, 75, 58, 2)]).removeSplitter()
    assert "member_bending" in codes(on_gusset(doc, zed, line(37.5)), "warning")
    assert "member_bending" not in codes(on_gusset(doc, flat, line(37.5)))


def test_a_hole_in_a_bend_is_refused_with_that_reason(doc):
    with pytest.raises(rivet.GeometryError, match="bends or meets another wall"):
        on_gusset(doc, sections.bent_sheet(radius=30), line(22), top=20)
