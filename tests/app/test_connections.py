"""Whole connections, against sums by hand. Classic S235: σ = 141, τ = 94 and σb = 282 MPa."""

import math

import FreeCAD as App
import numpy as np
import pytest
from connections import (
    S235,
    box,
    cleated_beam,
    covered_girder,
    drills,
    ends,
    flat,
    girder_splice,
    node_loads,
    part,
    truss_node,
    twin_gussets,
    worst,
)
from models import ASKEW, lap, prism, splice

import freecad_rivet as rivet

EC3 = {"rules": "eurocode3"}


def check(plates, **options):
    return rivet.check(rivet.make_joint(plates, **{**S235, **options}))


def shears(result, plate):
    return [each.shear for each in result.rivets if plate in each.plates]


def test_a_lap_and_a_butt_carry_the_same_with_their_places_stated(doc):
    staggered = [(20, 20), (50, 50), (20, 80), (80, 20), (80, 80)]
    for plates, left, right, z in (
        (lap(doc, staggered, thickness=2), -300, 400, (3, 1)),
        (splice(doc), -600, 600, (12, 12)),
    ):
        short = check(plates, force=20e3)
        loads = [{"on": (plates[0], (left, 50, z[0])), "force": 20e3}]
        stated = check(plates, loads=loads, supports=[(plates[1], (right, 50, z[1]))])
        assert stated.verdict == short.verdict == "pass"
        for mode in {each.mode for each in short.checks}:
            assert worst(stated, mode).margin == pytest.approx(worst(short, mode).margin), mode
        assert not any(each.tension for each in stated.rivets)
        assert stated.utilisation == pytest.approx(20e3 / stated.capacity)


@pytest.mark.parametrize("placement", [None, ASKEW])
def test_each_member_of_a_node_has_its_own_force(doc, placement):
    parts = truss_node(doc, placement=placement)
    result = check(flat(parts), loads=node_loads(parts, placement=placement))
    side = 100e3 / math.sqrt(2)
    assert shears(result, "Diagonal") == pytest.approx([100e3 / 6] * 3)
    assert shears(result, "Post") == pytest.approx([side / 6] * 3)
    assert shears(result, "Chord") == pytest.approx([side / 12] * 6)
    # The chord's net section carries the whole force of its heavier side.
    assert result.governing.mode == "net_section"
    assert result.margin == pytest.approx(2 * 12 * (120 - 21) * 141 / (150e3 + side) - 1)
    assert result.capacity == pytest.approx(100e3 * (1 + result.margin))
    width = 2 * 140 * math.tan(math.radians(30))
    assert worst(result, "whitmore").capacity == pytest.approx((width - 21) * 12 * 141)
    assert result.verdict == "pass"


def test_a_thin_gusset_buckles_behind_its_post(doc):
    """The post's last row lies 150 from the chord's line, and AISC ASD's E2 holds."""
    parts = truss_node(doc, gusset=4)
    strut = worst(check(flat(parts), loads=node_loads(parts)), "buckling", "Gusset")
    ratio = 0.5 * 150 / (4 / math.sqrt(12)) / math.sqrt(2 * math.pi**2 * 210e3 / 235)
    allowed = 235 * (1 - ratio**2 / 2) / (5 / 3 + 3 * ratio / 8 - ratio**3 / 8)
    assert strut.resistance == pytest.approx(2 * 140 * math.tan(math.radians(30)) * 4 * allowed)
    assert strut.demand == pytest.approx(100e3 / math.sqrt(2))


@pytest.mark.parametrize(
    ("rules", "material", "stress"),
    [
        # λ = 0.5 × 400 / (6/√12) = 115.47, so Euler's stress is 155.45 in steel.
        ("eurocode3", "S235", 0.42005 * 235),  # λ̄ = 1.2295 and Φ = 1.5081 on curve c
        ("aircraft", "2024-T3", math.pi**2 * 72400 / 115.47**2 / 1.15),
    ],
)
def test_a_pushed_gusset_is_a_strut_under_each_rule_set(doc, rules, material, stress):
    holes = drills([(x, y) for x in (50, 125, 200) for y in (-40, 40)], 21)
    outline = [(250, -120), (250, 120), (-350, 400), (-350, -400)]
    gusset = part(doc, "Gusset", [prism(outline, -3, 6)], holes)
    bars = [part(doc, "Bar", [box(0, 900, -90, 90, 3 * s, 23 * s)], holes) for s in (1, -1)]
    options = {"rules": rules, "plate_material": material}
    short = check([*bars, gusset], loaded=bars, force=(-1e5, 0, 0), **options)
    loads = [{"on": [(bar, (900, 0, 0)) for bar in bars], "force": -1e5}]
    stated = check([*bars, gusset], loads=loads, supports=[(gusset, (-350, 0, 0))], **options)
    area = 6 * (80 + 2 * 150 * math.tan(math.radians(30)))
    for result in (short, stated):
        assert result.governing.mode == "buckling"
        assert result.capacity == pytest.approx(area * stress, rel=1e-3)


def test_loads_that_do_not_balance_say_what_is_left_over(doc):
    parts = truss_node(doc)
    loads = node_loads(parts)
    loads[2]["force"] += 1e3  # within 2 % of the largest
    assert check(flat(parts), loads=loads).verdict == "pass"
    loads[2]["force"] += 29e3
    with pytest.raises(rivet.InputError, match=r"Left over: 30 kN along \(1, 0, 0\)"):
        check(flat(parts), loads=loads)


def test_a_member_between_two_gussets_counts_once(doc):
    """Each flange takes half the web, at 3·A1/(3·A1 + A2)."""
    plates, flange, web = twin_gussets(doc), 12 * (200 - 2 * 23.5), 276 * 10 / 2
    by_hand = 2 * (flange + web * 3 * flange / (3 * flange + web)) * 141
    loads = [{"on": (plates[0], (1500, 0, 0)), "force": 900e3}]
    stated = check(plates, loads=loads, supports=[(g, (-600, 0, 0)) for g in plates[1:]])
    for result in (check(plates, force=900e3), stated):
        assert (result.verdict, result.capacity) == ("fail", pytest.approx(by_hand))
        assert shears(result, "H") == pytest.approx([900e3 / 32] * 32)
    assert check(plates[:2], force=450e3).capacity == pytest.approx(by_hand / 2)
    assert [end.force.x for end in stated.supports] == pytest.approx([-450e3] * 2)


def chord_on_gusset(doc):
    holes = drills([(x, 0) for x in (-120, -40, 40, 120)], 21)
    walls = [(-900, 900, -40, 40, 5, 15), (-900, 900, -40, -30, 5, 85)]
    angles = [
        part(doc, "Angle", [box(*w[:4], s * w[4], s * w[5]) for w in walls], holes) for s in (1, -1)
    ]
    return angles, part(doc, "Gusset", [box(-170, 170, -40, 120, -5, 5)], holes)


def test_a_chord_carries_its_through_force_and_asks_for_it(doc):
    angles, gusset = chord_on_gusset(doc)
    loads = [
        {"on": [(angle, (x, 0, 0)) for angle in angles], "force": force}
        for x, force in ((900, 400e3), (-900, 340e3))
    ]
    result = check([*angles, gusset], loads=loads, supports=[(gusset, (0, 120, 0))])
    assert result.capacity == pytest.approx(2 * (1500 - 210) * 141)
    short = check([*angles, gusset], loaded=angles, force=(60e3, 0, 0))
    assert (short.verdict, short.margin > 1) == ("incomplete", True)
    assert "both sides" in short.not_checked[0].reason


def test_a_single_angle_bears_its_own_offset(doc):
    """Its centroid lies 18.6 from the gauge line, and the rivets take that as a moment."""
    holes = drills([(x, 0) for x in (50, 120, 190)], 21)
    gusset = part(doc, "Gusset", [box(-300, 240, -150, 150, -10, 0)], holes)
    angle = part(doc, "Angle", [box(0, 900, -40, 35, 0, 8), box(0, 900, -40, -32, 0, 75)], holes)
    loads = [{"on": (angle, (900, 0, 4)), "force": 60e3}]
    result = check([angle, gusset], loads=loads, supports=[(gusset, (-300, 0, -5))], **EC3)
    offset = (600 * 2.5 + 536 * 36) / 1136
    assert max(shears(result, "Angle")) == pytest.approx(math.hypot(20e3, 60e3 * offset / 140))
    assert not any(each.tension for each in result.rivets)
    beta = 0.5 + 0.2 * (70 / 21 - 2.5) / 2.5  # EN 1993-1-8, Table 3.8
    assert result.capacity == pytest.approx(beta * (1136 - 168) * 360 / 1.25)


@pytest.mark.parametrize("cope", [250, 400])
def test_a_beam_on_cleats_bends_at_the_end_of_its_cope(doc, cope):
    beam, *cleats, column = plates = cleated_beam(doc, cope, length=1500)
    loads = [{"on": (beam, (1500, 0, 0)), "force": (0, -100e3, 0), "at": (0, 0, 0)}]
    whole = check(plates, loads=loads, supports=[(column, (-150, -700, 0))], **EC3)
    short = check([beam, *cleats], force=(0, -100e3, 0), at=(0, 0, 0), **EC3)
    for result in (whole, short):
        assert worst(result, "gross_section", "Beam").capacity == pytest.approx(
            235 * 10 * 380**2 / 6 / cope, rel=1e-4
        )
        # Five rivets in double shear, 60 from the force's line: Σy² = 56,250.
        outer = math.hypot(100e3 / 5, 100e3 * 60 * 150 / 56250) / 2
        assert max(shears(result, "Beam")) == pytest.approx(outer, rel=1e-3)
    on_column = np.array([each.force for each in whole.rivets if "Column" in each.plates])
    assert on_column[:, 1] == pytest.approx(-10e3)


def test_cleats_in_shear_are_no_ties(doc):
    _, *cleats, column = cleated_beam(doc)
    result = check([*cleats, column], loaded=cleats, force=(0, -600e3, 0), **EC3)
    assert result.capacity == pytest.approx(10 * math.pi * 21**2 / 4 * 0.6 * 400 / 1.25)
    assert not any("3.10.3" in each.source for each in result.checks)


def seat_on_column(doc, back):
    holes = drills([(x, y) for x in (-45, 45) for y in (-60, -120)], 21)
    seat = part(doc, "Seat", [box(-90, 90, -160, 0, 0, back), box(-90, 90, -12, 0, 0, 120)], holes)
    return seat, part(doc, "Column", [box(-150, 150, -400, 300, -50, 0)], holes)


@pytest.mark.parametrize("back", [12, 24])
def test_a_seat_bends_from_its_face_and_nothing_jumps(doc, back):
    seat, column = plates = seat_on_column(doc, back)
    for lever in (20, 25, 30, 45):
        hinge, at = 180 * 12**2 / 4 * (141 if back <= 16 else 135), (0, 0, back + lever)
        loads = [{"on": (seat, (0, 0, 60)), "force": (0, -9e3, 0), "at": at}]
        stated = check(plates, loads=loads, supports=[(column, (0, -400, -25))])
        short = check(plates, force=(0, -9e3, 0), at=at)
        assert (stated.capacity, short.capacity) == pytest.approx([hinge / lever] * 2, rel=1e-3)


def test_a_z_bar_bends_by_its_offset(doc):
    holes = drills([(x, y) for x in (25, 75) for y in (25, 75)], 10)
    walls = [
        box(-40, 100, 0, 100, 0, 5),
        box(-45, -40, 0, 100, 0, 65),
        box(-300, -40, 0, 100, 60, 65),
    ]
    bar, base = (
        part(doc, "Z", walls, holes),
        part(doc, "Base", [box(0, 300, 0, 100, -30, 0)], holes),
    )
    loads = [{"on": (bar, (-300, 50, 62)), "force": 2e3}]
    result = check([bar, base], loads=loads, supports=[(base, (300, 50, -10))])
    assert result.capacity == pytest.approx(100 * 5**2 / 4 * 141 / 60, rel=0.01)


def test_a_tee_hanger_is_a_stub(doc):
    holes = drills([(x, y) for x in (-60, 60) for y in (-40, 40)], 21, "z", -35, 50)
    beam = part(
        doc, "Beam", [box(-150, 150, -400, 400, -30, 0), box(-6, 6, -400, 400, -300, 0)], holes
    )
    tee = part(doc, "Tee", [box(-100, 100, -80, 80, 0, 10), box(-5, 5, -80, 80, 0, 250)], holes)
    loads = [{"on": (tee, (0, 0, 250)), "force": 50e3}]
    stated = check(
        [tee, beam], loads=loads, supports=[(beam, (0, y, -99)) for y in (400, -400)], **EC3
    )
    for result in (stated, check([tee, beam], force=(0, 0, 50e3), **EC3)):
        assert result.capacity == pytest.approx(4 * 160 * 10**2 / 4 * 235 / 55)  # mode 1
    assert [end.force.z for end in stated.supports] == pytest.approx([-25e3] * 2)


def test_a_girder_splice_shares_its_moment_between_flanges_and_web(doc):
    plates = girder_splice(doc)
    loads = [
        {
            "on": (plates[1], (1000, 0, 0)),
            "force": (0, -150e3, 0),
            "moment": (0, 0, -200e6),
            "at": (0, 0, 0),
        }
    ]
    result = check(plates, loads=loads, supports=[(plates[0], (-1000, 0, 0))], **EC3)
    right = [each for each in result.rivets if each.position.x > 0]
    web = np.array([(*r.position, *r.force) for r in right if len(r.plates) == 3])
    flanges = np.array([(*r.position, *r.force) for r in right if len(r.plates) == 2])
    assert 2 * web[:, 4].sum() == pytest.approx(-150e3)  # the web has two planes, and all the shear
    in_web = 2 * (web[:, 0] * web[:, 4] - web[:, 1] * web[:, 3]).sum()
    # A flange takes its rivets at its own middle, 292 from the axis.
    in_flanges = -(np.sign(flanges[:, 1]) * 292 * flanges[:, 3]).sum()
    assert in_web + in_flanges == pytest.approx(-200e6)
    assert 0.7 < in_flanges / -200e6 < 0.9
    assert result.verdict == "pass"


def test_a_force_in_one_flange_reaches_half_the_web_with_shear_lag(doc):
    first, second, cover, *_ = girder_splice(doc)
    result = check([first, second, cover], force=300e3)
    area = 16 * (200 - 42) + 10 * 284 * (1 - 150 / 280)  # its centroid 150 off, the group 280 long
    assert worst(result, "net_section", "Girder").capacity == pytest.approx(area * 141)


def test_an_angle_is_spliced_in_both_legs(doc):
    def angle(name, start, end, inset):
        legs = [
            box(start, end, inset, 70, inset, inset + 8),
            box(start, end, inset, inset + 8, inset, 70),
        ]
        return part(doc, name, legs, holes)

    xs = [(s * x, 44) for s in (1, -1) for x in (40, 90, 140)]
    holes = drills(xs, 13) + drills(xs, 13, "y")
    plates = [angle("A", -500, -1, 0), angle("B", 1, 500, 0), angle("Splice", -170, 170, 8)]
    (found,) = rivet.find_joints(doc)
    result = check(found.plates, force=50e3, diameter=12)
    assert found.labels == [plate.Label for plate in plates]
    assert (result.verdict, result.capacity) == ("pass", pytest.approx(6 * math.pi * 36 * 94))


def girder_flow(covers):
    """V·Q/I for 800 kN. An angle is 150 × 15 at 525, and 135 × 15 at 592.5."""
    flange = [(2 * 15, 150, 525), (2 * 135, 15, 592.5)] + [(400, 40, 620)] * covers
    inertia = 10 * 1200**3 / 12 + 2 * sum(b * h**3 / 12 + b * h * y**2 for b, h, y in flange)
    return [800e3 * sum(b * h * y for b, h, y in own) / inertia for own in (flange, flange[2:])]


def test_a_girder_with_covers_under_a_wheel(doc):
    plates, (in_web, in_cover) = covered_girder(doc), girder_flow(covers=True)
    result = check(plates, shear_force=800e3, diameter=22)
    assert result.shear_flow == pytest.approx(in_web)
    assert worst(result, "bearing", "Web").demand == pytest.approx(in_web * 100)
    assert shears(result, "Cover") == pytest.approx([in_cover * 100 / 2] * 14)
    result = check(plates, shear_force=800e3, line_load=250, direction=(0, -1, 0), diameter=22)
    by_side = {r.position.y: 2 * r.shear for r in result.rivets if "Web" in r.plates}
    assert by_side[520] == pytest.approx(100 * math.hypot(in_web, 250))
    assert by_side[-520] == pytest.approx(100 * in_web)


def test_covers_that_are_left_out_are_noticed(doc):
    plates = covered_girder(doc)
    part(doc, "Stiffener", [box(390, 400, -400, 400, 5, 100)])
    result = check(plates[:5], shear_force=300e3, diameter=22)
    assert result.shear_flow == pytest.approx(girder_flow(covers=False)[0] * 3 / 8)
    assert result.verdict == "incomplete"
    assert result.not_checked[0].reason.startswith('"Cover" and "Cover001" ')
    given = {"second_moment": 1.9e10, "first_moment": 1.47e7}
    assert check(plates[:5], shear_force=300e3, diameter=22, **given).verdict == "pass"


def test_a_seam_on_one_cap_counts_the_other_in_the_section(doc):
    caps = [part(doc, "Cap", [box(0, 600, 70 * s, 100 * s, 2, 6)]) for s in (1, -1)]
    web = part(doc, "Web", [box(0, 600, -100, 100, 0, 2)])
    path, options = [(0, 85, 0), (600, 85, 0)], {"shear_force": 5e3, "pitch": 30, **S235}
    result = rivet.check(rivet.make_seam([web, *caps], path, **options))
    inertia = 2 * 200**3 / 12 + 2 * (4 * 30**3 / 12 + 120 * 85**2)
    assert (result.verdict, result.shear_flow) == ("pass", pytest.approx(5e3 * 120 * 85 / inertia))
    assert {each.plates for each in result.rivets} == {("Web", "Cap")}


def test_the_tubes_of_a_real_airframe_pass_their_load_through_both_plates(doc, shared):
    """Three rivets into each plate, which bear on walls of 1 mm."""
    model = App.openDocument(str(shared / "cad" / "quiver_airframe.FCStd"))
    tube, *plates = (model.getObjectsByLabel(k)[0] for k in ("Front", "Upper", "Middle"))
    stresses = {"tension": 140, "shear": 200, "bearing": 280}
    result = check([tube, *plates], force=(1500, -1500, 0), allowables=stresses, diameter=4)
    assert shears(result, "Front") == pytest.approx([1500 * math.sqrt(2) / 6] * 6, rel=1e-3)
    assert worst(result, "bearing").capacity == pytest.approx(6 * 4 * 1 * 280, rel=1e-3)
    assert not result.not_checked


def test_find_joints_offers_a_node_and_a_cleated_beam_whole(doc):
    truss_node(doc, placement=App.Placement(App.Vector(0, 0, 3000), App.Rotation()))
    cleated_beam(doc)
    assert [(len(c.labels), len(c.stacks)) for c in rivet.find_joints(doc)] == [(4, 15), (7, 12)]


def test_other_ways_of_sharing_work_or_say_that_they_do_not(doc):
    upper, lower = plates = lap(doc, [(x, 50) for x in (20, 60, 100, 140)], overlap=160)
    options = {
        "loads": [{"on": (upper, (-300, 50, 7)), "force": 9e3}],
        "supports": [(lower, (460, 50, 2))],
    }
    stated, short = (check(plates, sharing="flexible", **o) for o in (options, {"force": 9e3}))
    assert shears(stated, "Upper") == pytest.approx(shears(short, "Upper"))
    assert max(shears(stated, "Upper")) > 1.05 * 9e3 / 4
    fields = [rivet.stress_field(rivet.make_joint(plates, **o)) for o in (options, {"force": 9e3})]
    assert fields[0].peak == pytest.approx(fields[1].peak, rel=1e-3)

    beam, *cleats, column = plates = cleated_beam(doc)
    line = {"force": (0, -100e3, 0), "at": (0, 0, 0)}
    options = {
        "loads": [{"on": (beam, (700, 0, 0)), **line}],
        "supports": [(column, (-150, -700, 0))],
    }
    whole, alone = check(plates, sharing="icr", **options), check(plates[:3], sharing="icr", **line)
    assert shears(whole, "Beam") == pytest.approx(shears(alone, "Beam"), rel=1e-3)
    joint = rivet.make_joint(plates, sharing="flexible", **options)
    assert cleats[0].Label in rivet.check(joint).not_checked[0].reason
    with pytest.raises(rivet.InputError, match="one plane"):
        rivet.stress_field(joint)


def test_a_strip_that_is_loaded_along_its_side_bends_at_its_neck(doc):
    holes = drills([(x, y) for x in (25, 75) for y in (25, 75)], 13)
    strip = part(
        doc, "Strip", [box(-400, 100, 0, 100, 10, 16)], [*holes, box(-101, -100, 20, 100, 0, 20)]
    )
    base = part(doc, "Base", [box(0, 300, 0, 100, -20, 10)], holes)
    loads = [{"on": (strip, (-200, 0, 13)), "force": (0, 0, 1000)}]
    result = check([strip, base], loads=loads, supports=[(base, (300, 50, 0))], **EC3)
    # Three fifths of the load lie beyond the neck, 150 from it. Its twist takes a little more.
    hinge = 20 * 6**2 / 4 * 235 / (0.6 * 150)
    assert 0.9 * hinge < worst(result, "plate_bending", "Strip").capacity < 1.03 * hinge


def test_a_zigzag_into_the_wide_part_of_a_gusset_wins_its_width_back(doc):
    """Its nine holes are more than the whole width at the first of them."""
    holes = drills([(40 + 15 * k, s * (15 + 30 * k)) for k in range(8) for s in (1, -1)], 13)
    outline = [(0, -20), (20, -20), (160, -300), (400, -300)]
    outline += [(x, -y) for x, y in reversed(outline)]
    gusset = part(doc, "Gusset", [prism(outline, 0, 10)], holes)
    bar = part(doc, "Bar", [box(-400, 200, -300, 300, 10, 20)], holes)
    loads = [{"on": (bar, (-400, 0, 15)), "force": 1e5}]
    result = check([bar, gusset], loads=loads, supports=[(gusset, (400, 0, 5))])
    # Down one arm and out beside the first pair: 270 + 60 − 9·13 + 7·15²/(4·30), at 10 × 141.
    assert worst(result, "net_section", "Gusset").capacity == pytest.approx(
        226.125 * 1410, rel=1e-3
    )


@pytest.mark.parametrize("placement", [None, ASKEW])
@pytest.mark.parametrize("first", [0, 1])
def test_the_far_leg_of_a_z_bends_under_a_plain_force(doc, placement, first):
    holes = drills([(x, y) for x in (25, 75) for y in (25, 75)], 13)
    legs = [box(-30, 100, 0, 100, 10, 16), box(-200, -30, 0, 100, 64, 70)]
    z = part(doc, "Z", [*legs, box(-36, -30, 0, 100, 10, 70)], holes, placement)
    plates = [z, part(doc, "Base", [box(0, 300, 0, 100, -30, 10)], holes, placement)]
    result = check([plates[first], plates[1 - first]], force=3e3, **EC3)
    # The lever is 64 − 16 between the faces; the pull takes a thousandth of the hinge.
    assert result.capacity == pytest.approx(100 * 6**2 / 4 * 235 / 48, rel=2e-3)


def test_the_stress_field_of_a_node_leaves_out_its_chord(doc):
    parts = truss_node(doc)
    field = rivet.stress_field(rivet.make_joint(flat(parts), loads=node_loads(parts), **S235))
    labels = {one.Label for one in flat(parts) if one not in parts["Chord"]}
    assert {plate.label for plate in field.plates} == labels
    assert '"Chord"' in field.notes[0]
    bearing = max(hole.bearing for hole in field.holes if hole.plate == "Gusset")
    assert bearing == pytest.approx(100e3 / 3)  # the diagonal has three rivets


@pytest.mark.parametrize(("diagonal", "strut"), [(1e5, "Post"), (-1e5, "Diagonal")])
def test_a_pushed_member_is_named_for_its_own_buckling(doc, diagonal, strut):
    parts = truss_node(doc)
    result = check(flat(parts), loads=node_loads(parts, diagonal))
    named = {each.plate for each in result.findings if each.code == "compression"}
    assert named == {one.Label for one in parts[strut]}


@pytest.mark.parametrize("placement", [None, ASKEW])
@pytest.mark.parametrize("chord_ends", [(180,), (0, 180)])
def test_members_that_are_held_at_their_ends_share_as_in_a_truss(doc, placement, chord_ends):
    parts = truss_node(doc, placement=placement)
    held = [("Post", 90), *(("Chord", angle) for angle in chord_ends)]
    result = check(
        flat(parts),
        loads=[{"on": ends(parts["Diagonal"], 900, 45, placement), "force": 1e5}],
        supports=[end for k, angle in held for end in ends(parts[k], 900, angle, placement)],
    )
    on_post = sum(np.linalg.norm(each.force) for each in result.supports if "Post" in each.name)
    assert (result.verdict, on_post) == ("pass", pytest.approx(1e5 / math.sqrt(2), rel=0.05))


def test_a_loaded_beam_with_its_far_end_held_is_propped_by_its_cleats(doc):
    beam, *_, column = plates = cleated_beam(doc, length=6000)
    loads = [{"on": (beam, (3000, 250, 0)), "force": (0, -100e3, 0)}]
    supports = [(beam, (6000, 0, 0)), *((column, (-150, 700 * s, 0)) for s in (1, -1))]
    result = check(plates, loads=loads, supports=supports, **EC3)
    on_cleats = sum(each.force[1] for each in result.supports if each.name == "Column")
    # Of an even load a prop takes 3/8, and the built-in end bends by W·L/8.
    assert on_cleats == pytest.approx(3 / 8 * 100e3, rel=0.02)
    modulus = (180 * 500**3 - 170 * 468**3) / 12 / 250
    assert result.capacity == pytest.approx(235 * modulus * 8 / 6000, rel=0.03)


@pytest.mark.parametrize("sense", [1, -1])
def test_an_idle_hole_off_the_axis_weakens_a_strip_in_bending(doc, sense):
    holes = drills([(x, y) for x in (25, 275) for y in (25, 75)], 13)
    strip = part(doc, "Strip", [box(-400, 300, 0, 100, 10, 20)], holes + drills([(-200, 75)], 24))
    base = part(doc, "Base", [box(0, 600, -100, 200, 0, 10)], holes)
    loads = [{"on": (strip, (-400, 50, 15)), "moment": (0, 0, sense * 1e6)}]
    result = check([strip, base], loads=loads, supports=[(base, (600, 50, 5))], **EC3)
    shift = 240 * 25 / 760
    inertia = 10 * 100**3 / 12 - (10 * 24**3 / 12 + 240 * 25**2) - 760 * shift**2
    # The fibre beside the hole is the farther one. It is pulled under a positive moment.
    pulled, pushed = 50 + sense * shift, 50 - sense * shift
    factor = min(0.9 * 360 / 1.25 / pulled, 235 / pushed) * inertia / 1e6
    assert worst(result, "net_section", "Strip").margin == pytest.approx(factor - 1, rel=1e-3)


def test_a_whitmore_section_ends_at_the_edge_of_its_gusset(doc):
    holes = drills([(x, 0) for x in (40, 140, 240)], 21)
    bar = part(doc, "Bar", [box(-900, 280, -40, 40, 8, 28)], holes)
    gusset = part(doc, "Gusset", [box(0, 700, -50, 400, 0, 8)], holes)
    result = check([bar, gusset], force=1e5, **EC3)
    width = 50 + 200 * math.tan(math.radians(30))
    assert worst(result, "whitmore").capacity == pytest.approx((width - 21) * 8 * 0.9 * 360 / 1.25)
