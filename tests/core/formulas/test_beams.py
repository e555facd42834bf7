"""Shear flow in beams that taper, stop short, fork or have lost a rivet. The web is 2 thick."""

from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, leg, limit, with_stacks
from joints import assembly, box, plate

from freecad_rivet.core.catalog.materials import Material

BEAM = {"force": None, "shear_force": 6000}
WEB = box(0, 300, -100, 100)
PAIR_OF_STRIPS = 2 * (3 * 30**3 / 12 + 90 * 85**2)
INERTIA = 2 * 200**3 / 12 + 2 * PAIR_OF_STRIPS  # reference joint D
FLOW = 6000 * 180 * 85 / INERTIA


def spar(web=WEB, top=(0, 300), bottom=(0, 300), points=None, hole=4):
    specs = [plate("web", web, 0, 2)]
    for y, span in ((70, top), (-100, bottom)):
        specs += [plate(f"{y} {z}", box(*span, y, y + 30), z, 3) for z in (2, -3)]
    lines = ((85, top), (-85, bottom))
    usual = [(x, y) for y, (a, b) in lines for x in range(15, 300, 30) if a < x < b]
    return assembly(specs, points or usual, hole)


def running(found):
    return found.cases.loads[0].running


@pytest.mark.parametrize(
    ("half_depths", "least"),
    [
        ({0: 100, 300: 130}, 100 + 0.013 * 30),  # the stations stop 1.3 % short of the ends
        ({0: 130, 300: 100}, 100 + 0.013 * 30),
        ({0: 130, 150: 100, 300: 130}, 100),
    ],
)
def test_a_tapered_web_counts_where_it_is_shallowest(half_depths, least):
    side = [(x, -half) for x, half in half_depths.items()]
    found = running(analysed(spar(side + [(x, -y) for x, y in side[::-1]]), **BEAM))
    inertia = 2 * (2 * least) ** 3 / 12 + 2 * PAIR_OF_STRIPS
    assert (found.second_moment, found.flow) == pytest.approx((inertia, 6000 * 180 * 85 / inertia))


@pytest.mark.parametrize("start", [10, 50, 280])
@pytest.mark.parametrize("deepest", [0, 8])
def test_a_short_notch_in_the_web_counts(start, deepest):
    """A saw tooth, with its square side first or last."""
    side = [(0, -130), (start, -130), (start + deepest, -100), (start + 8, -130), (300, -130)]
    found = running(analysed(spar(side + [(x, -y) for x, y in side[::-1]]), **BEAM))
    assert (found.second_moment, found.flow) == pytest.approx((INERTIA, FLOW), rel=1e-3)


@pytest.mark.parametrize("bottom", [(0, 150), (150, 300)])
def test_where_one_flange_stops_the_other_takes_more(bottom):
    """Web and top strips alone have their centroids 85 apart. Each rivet serves one pitch."""
    found = analysed(spar(bottom=bottom), **BEAM)
    paired = 400 * 180 / 580
    inertia = 2 * 200**3 / 12 + 6 * 30**3 / 12 + paired * 85**2
    assert running(found).second_moment == pytest.approx(inertia)
    shears = [rivet.shear for rivet in found.result().rivets]
    assert shears == pytest.approx([6000 * paired * 85 / inertia * 15] * 10 + [FLOW * 15] * 5)


def test_strips_that_run_on_past_the_web_load_no_rivet_more():
    found = analysed(spar(top=(-100, 400), bottom=(-100, 400)), held=(0,), **BEAM)
    assert limit(found, "bearing", "web").demand == pytest.approx(FLOW * 30)


@pytest.mark.parametrize(("apart", "served"), [(0, 150), (1.8, 150), (2.2, 197.8)])
def test_rivets_within_half_the_smallest_shank_share_a_station(apart, served):
    """Otherwise the second serves all of the longer end."""
    points = [(100 + dx, side * y) for side in (1, -1) for dx, y in ((0, 78), (apart, 92))]
    found = analysed(spar(points=points, hole=[4, 6, 4, 6]), **BEAM)
    assert limit(found, "bearing", "web").demand == pytest.approx(FLOW * served)


def test_a_missing_rivet_widens_the_pitch_of_its_line():
    model = with_stacks(spar(), state=2 * (np.arange(20) == 4))
    shears = [rivet.shear for rivet in analysed(model, **BEAM).result().rivets]
    assert shears[2:7] == pytest.approx([FLOW / 2 * length for length in (45, 45, 0, 45, 45)])


def test_a_web_in_two_halves_is_one_section():
    whole = spar()
    halves = [plate("web", box(0, 300, 0, 100), 0, 2), plate("half", box(0, 300, -100, 0), 0, 2)]
    rest = [plate(p.name, p.outline, p.bottom, 3) for p in whole.plates[1:]]
    model = assembly(halves + rest, whole.stacks.position, 4)
    found = analysed(model, held=(0, 1), **BEAM)
    assert limit(found, "bearing", "half").demand == pytest.approx(FLOW * 30)


def test_the_two_walls_of_a_forked_flange_count_once():
    model = spar()
    web, front, back, *rest = model.plates
    walls = [
        replace(one, part=1, legs=leg(other.outline, other.bottom, other.top))
        for one, other in ((front, back), (back, front))
    ]
    found = analysed(replace(model, plates=(web, *walls, *rest)), **BEAM)
    assert running(found).second_moment == pytest.approx(INERTIA)
    assert limit(found, "bearing", "web").demand == pytest.approx(FLOW * 30)


def test_the_second_moment_is_given_in_the_webs_material():
    materials = {k: Material("m", 200, 300, None, 2.1e5 if k else 7e4) for k in range(5)}
    found = analysed(spar(), plate_materials=materials, allowables={}, **BEAM)
    assert running(found).second_moment == pytest.approx(2 * 200**3 / 12 + 3 * 2 * PAIR_OF_STRIPS)


def test_an_oblique_shear_force_bends_about_both_axes():
    """A strip's centroid lies 85 up and 2.5 out. The near and far ones add up to the larger."""
    weak = 200 * 2**3 / 12 + 4 * (30 * 3**3 / 12 + 90 * 2.5**2)
    flow = 6000 * 90 * (0.8 * 85 / INERTIA + 0.6 * 2.5 / weak)
    found = analysed(spar(), direction=(0, 4, 3), **BEAM)
    assert limit(found, "rivet_shear").demand == pytest.approx(flow * 30)


@pytest.mark.parametrize(
    ("depths", "flanged", "web"),
    [((30, 100), None, 1), ((100, 30), None, 0), ((30, 100), 0, 0), ((60, 60, 60), None, 1)],
)
def test_the_web_is_the_part_with_flanges_or_the_largest_or_the_middle_one(depths, flanged, web):
    specs = [plate(str(k), box(0, 300, 0, depth), 4 * k, 4) for k, depth in enumerate(depths)]
    if flanged is not None:
        specs[flanged]["legs"] = leg(box(0, 300, 0, 4), -30, 0)
    model = assembly(specs, [(x, 18) for x in range(15, 300, 30)], 4)
    assert analysed(model, **BEAM).joint.roles.held == (web,)
