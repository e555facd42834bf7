import math
from dataclasses import replace

import numpy as np
import pytest
from hand_joints import analysed, limit, strips
from joints import assembly, box, plate

import freecad_rivet.core.workshop.formulas as shop
from freecad_rivet.core.catalog.materials import Material
from freecad_rivet.core.errors import InputError
from freecad_rivet.core.geometry.surface import Cylinder

ROW = [(50, 30), (50, 70)]


def test_a_line_load_and_a_pressure_on_flat_plates():
    (load,) = analysed(strips(ROW), force=None, line_load=30).cases.loads
    assert load.force == pytest.approx((-3000, 0))
    assert load.running.working.endswith(("3000 N", "3 kN"))
    (load,) = analysed(strips(ROW), force=None, pressure=2, shell_diameter=500).cases.loads
    assert (load.running.flow, *load.force) == pytest.approx((500, -50000, 0))


def shell(ring):
    """Two courses 200 long that overlap along y, and 100 in radius inside."""
    round_it = 2 * math.pi * 100 if ring else 120
    specs = [
        {**plate("outer", box(0, round_it, 0, 200), 5, 4), "ring": ring},
        {**plate("inner", box(0, round_it, -150, 50), 0, 5), "ring": ring},
    ]
    points = [(round_it * (k + 0.5) / 4, 25) for k in range(4)]
    return replace(assembly(specs, points, 10), surface=Cylinder(np.zeros(3), np.eye(3), 100))


def spar(stations=range(15, 300, 30), far_strip=True):
    """Reference joint D."""
    specs = [plate("web", box(0, 300, 0, 200), 0, 2)]
    for y in (0, 170):
        specs += [plate(f"{y} {z}", box(0, 300, y, y + 30), z, 3) for z in (2, -3)]
    return assembly(specs, [(x, y) for x in stations for y in (15, 185)], 4)


INERTIA = 2 * 200**3 / 12 + 4 * (3 * 30**3 / 12 + 90 * 85**2)
FLOW = 6000 * 180 * 85 / INERTIA
BEAM = {"force": None, "shear_force": 6000}


@pytest.mark.parametrize(
    ("stations", "served"),
    [
        (range(15, 300, 30), 30),
        ((20, 60, 160, 240, 280), 90),
        ((100, 140, 220, 280), 100),
        ((20, 80, 130, 190), 110),
        ((100,), 300),
    ],
)
def test_shear_flow_and_the_length_that_a_rivet_serves(stations, served):
    found = analysed(spar(stations), **BEAM)
    running = found.cases.loads[0].running
    assert (running.second_moment, running.first_moment) == pytest.approx((INERTIA, 180 * 85))
    assert (running.flow, running.length) == pytest.approx((FLOW, 300))
    assert limit(found, "rivet_shear").demand == pytest.approx(FLOW * served / 2)
    assert limit(found, "bearing", "web").demand == pytest.approx(FLOW * served)


def test_given_section_properties_replace_the_solids():
    found = analysed(spar(), second_moment=1e7, first_moment=2e4, **BEAM)
    assert limit(found, "bearing", "web").demand == pytest.approx(6000 * 2e4 / 1e7 * 30)


def test_a_stiffer_cap_on_a_flat_bar_counts_by_its_modulus():
    """40 × 10 on 40 × 20, twice as stiff: the centroid is at 17.5, so Q = 800 × 7.5."""
    specs = [plate("bar", box(50, 450, 7, 47), 0, 20), plate("cap", box(50, 450, 7, 47), 20, 10)]
    model = assembly(specs, [(x, 27) for x in range(75, 450, 50)], 10)
    materials = {k: Material("m", 200, 300, None, 1e5 * (k + 1)) for k in range(2)}
    found = analysed(
        model, plate_materials=materials, allowables={}, held=(0,), loaded=(1,), **BEAM
    )
    inertia = 40 * 20**3 / 12 + 80 * 10**3 / 12 + 2 * 800 * 7.5**2
    assert limit(found, "bearing").demand == pytest.approx(6000 * 800 * 7.5 / inertia * 50)


def test_a_shear_force_along_the_beam_is_refused():
    with pytest.raises(InputError, match="across the beam"):
        analysed(spar(), direction=(1, 1, 0), **BEAM)


@pytest.mark.parametrize("ring", [True, False])
def test_a_seam_round_a_shell_takes_the_force_on_the_ends(ring):
    found = analysed(shell(ring), force=None, pressure=2, thickness_loss={0: 1})
    angle = 2 * math.pi if ring else 1.2
    assert found.cases.loads[0].force == pytest.approx((0, 2 * 105**2 * angle / 2))
    hoop = [each for each in found.with_plates().limits if "Hoop" in each.clause]
    assert [each.factor for each in hoop] == pytest.approx(
        [t * 160 / (2 * 105) for t in (3, 5)] * ring
    )


def test_welds_pins_and_presses():
    assert shop.weld_capacity(15.9, 400, 80) == pytest.approx(356160)
    assert shop.weld_length(356160, 15.9, 80) == pytest.approx(400)
    assert shop.pin_stress(37500, 12.5, 2) == pytest.approx(152.79, abs=0.01)
    assert shop.pin_diameter(37500, 152.79, 2) == pytest.approx(12.5, abs=0.001)
    assert shop.punching_force(25, 9.525, 310) == pytest.approx(231900, abs=50)
    assert shop.shearable_thickness(450e3, 2000, 130) == pytest.approx(1.731, abs=0.001)


def test_thread_cores_are_the_minor_diameters_of_iso_metric_bolts():
    minor = {
        2: 1.509, 2.5: 1.948, 3: 2.387, 4: 3.141, 5: 4.019, 6: 4.773, 8: 6.466, 10: 8.160,
        12: 9.853, 16: 13.546, 20: 16.933, 24: 20.319, 30: 25.706, 36: 31.093, 42: 36.479,
        48: 41.866, 56: 49.252, 64: 56.639,
    }  # fmt: skip
    for size, core in minor.items():
        assert shop.core_of(size) == pytest.approx(core, abs=0.001)
        assert shop.thread_for(shop.core_of(size)) == size


@pytest.mark.parametrize(("medium", "e"), [("water", 1), ("gas", 0.8), ("steam", 0.8)])
def test_bolts_of_a_cover(medium, e):
    bolts = shop.cover_bolts(300, 1.2, 380, 100, 90, medium)
    force = math.pi * 300**2 * 1.2 / (4 * 12 * e)  # π × 380/100 = 11.9 bolts
    core = math.sqrt(4 * force / math.pi / 90)
    assert tuple(vars(bolts).values()) == pytest.approx((12, force, core, 16, 0.2 * force * 16))


def test_a_cover_has_three_bolts_or_more_and_room_for_them():
    assert shop.cover_bolts(30, 1, 50, 500, 90).count == 3
    assert shop.cover_bolts(30, 1, 120 / math.pi, 10, 900).count == 12
    assert shop.cover_bolts(300, 3.6, 380, 25, 90).size == 12  # 48 bolts, 24.9 apart
    with pytest.raises(InputError, match="do not fit"):
        shop.cover_bolts(300, 3.6, 380, 23, 90)


def test_two_lines_of_rivets_share_a_strips_flow_and_an_angle_bends_askew():
    """An L of a web 100 × 4 and, along its edge, a bar 30 × 10: q = V·(Qy·Izz − Qz·Iyz)/det."""
    specs = [plate("web", box(0, 300, 0, 100), 0, 4), plate("bar", box(60, 300, 70, 100), 4, 10)]
    model = assembly(specs, [(x, y) for x in range(75, 300, 30) for y in (78, 92)], 4)
    found = analysed(model, direction=(0, 1, 0), **BEAM)
    paired = 400 * 300 / 700  # the centroids lie 35 and 7 apart
    iyy = 4 * 100**3 / 12 + 10 * 30**3 / 12 + paired * 35**2
    izz = 100 * 4**3 / 12 + 30 * 10**3 / 12 + paired * 7**2
    iyz = paired * 35 * 7
    flow = 6000 * paired * (35 * izz - 7 * iyz) / (iyy * izz - iyz**2)
    running = found.cases.loads[0].running
    assert (running.flow, running.length) == pytest.approx((flow, 240))
    assert limit(found, "rivet_shear").demand == pytest.approx(flow * 30 / 2)


def test_the_flow_of_unequal_flanges_is_that_of_the_larger():
    """Pairs of strips 30 × 3 and 30 × 6 on a web 200 × 2. The centroid moves towards the thick."""
    specs = [plate("web", box(0, 300, 0, 200), 0, 2)]
    for y, t in ((0, 3), (170, 6)):
        specs += [plate(f"{y} {z}", box(0, 300, y, y + 30), z, t) for z in (2, -t)]
    model = assembly(specs, [(x, y) for x in range(15, 300, 30) for y in (15, 185)], 4)
    shift = (360 - 180) * 85 / 940
    inertia = 2 * 200**3 / 12 + 18 * 30**3 / 12 + 540 * 85**2 - 940 * shift**2
    flow = 6000 * 360 * (85 - shift) / inertia
    found = analysed(model, **BEAM)
    assert found.cases.loads[0].running.flow == pytest.approx(flow)
    assert limit(found, "bearing", "web").demand == pytest.approx(flow * 30)


def test_shear_flow_makes_no_long_joint():
    found = analysed(spar(), "S235", rules="eurocode3", **BEAM)
    assert limit(found, "rivet_shear").resistance == pytest.approx(0.6 * 400 * math.pi * 4 / 1.25)


def test_a_line_load_pulls_the_seam_apart_wherever_the_plates_lie():
    for x in (-2000, 2000):
        specs = [
            plate("a", box(x - 60, x + 100, 0, 300), 5, 5),
            plate("b", box(x, x + 160, 0, 300), 0, 5),
        ]
        model = assembly(specs, [(x + 50, 75), (x + 50, 225)], 10)
        for loaded, sense in ((0, -1), (1, 1)):
            found = analysed(model, force=None, line_load=10, loaded=(loaded,), held=(1 - loaded,))
            assert found.cases.loads[0].force == pytest.approx((3000 * sense, 0))
