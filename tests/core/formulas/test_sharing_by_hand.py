import math

import numpy as np
import pytest
from hand_joints import analysed, limit, strips, with_stacks
from joints import assembly, box, plate
from rule_joints import stack

from freecad_rivet.core.catalog.materials import Material
from freecad_rivet.core.errors import MechanismError
from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.sharing import SHARING_METHODS, icr
from freecad_rivet.core.sharing.cases import moments_of, with_wrench, wrenches
from freecad_rivet.core.sharing.springs import plane_flexibilities
from freecad_rivet.core.stress import closed_forms

LAP = [plate("a", box(-300, 100, 0, 100), 5, 5), plate("b", box(0, 400, 0, 100), 0, 5)]
LINE = [(50, 20), (50, 50), (50, 80)]


def shears(found):
    return np.linalg.norm(found.cases.on_planes, axis=2)


@pytest.mark.parametrize("sharing", ["rigid", "icr"])
def test_unequal_rivets_share_by_their_area(sharing):
    found = analysed(assembly(LAP, LINE, [8, 12, 8]), sharing=sharing)
    assert shears(found)[0] == pytest.approx(1000 * np.array([64, 144, 64]) / 272)


@pytest.mark.parametrize(("sharing", "rated"), [("rigid", 1), ("icr", 0.9815)])
def test_a_moment_is_a_couple_on_the_outer_rivets(sharing, rated):
    cases = cases_in_list([{"moment": 6e4}, 900, {"moment": -12e4}])
    found = analysed(strips(LINE), sharing=sharing, load_cases=cases)
    expected = [1000 / rated, 300, 2000 / rated]
    assert shears(found)[:, 0] == pytest.approx(expected, rel=1e-4)


def test_cases_that_need_three_solutions_add_up():
    loads = [(900, 0, 0), (0, 900, 0), (0, 0, 6e4), (600, 1200, 12e4), (900, 900, 6e4)]
    cases = cases_in_list([{"fx": x, "fy": y, "mz": m} for x, y, m in loads])
    found = analysed(strips(LINE), load_cases=cases)
    expected = [math.hypot(x / 3 + m / 60, y / 3) for x, y, m in loads]
    assert shears(found)[:, 0] == pytest.approx(expected)
    table = wrenches(found.joint, found.cases.loads)
    assert table[3] == pytest.approx((600, 1200, 12e4 / 20))  # at the mean radius
    assert moments_of(found.joint, table)[3] == pytest.approx(12e4)
    assert with_wrench(found.joint, found.cases.loads[0], table[3]).moment == pytest.approx(12e4)


def test_newtons_steps_reach_aiscs_coefficient_quickly(monkeypatch):
    """Table 7-7: 2 × 4 at 3 in, 2 in off at 45°, far from the origin."""
    monkeypatch.setattr(icr, "_MOST_STEPS", 3)
    points = 3.0 * np.indices((2, 4)).reshape(2, -1).T + (100, 50)
    force = -np.ones(2)
    x, y = points.mean(axis=0) + np.array([2, 0])
    assert icr.coefficient(points, force, y - x) == pytest.approx(6.62, abs=0.005)


def test_the_springs_of_a_corroded_double_lap():
    """Each plane of Swift's has half of the middle plate; Huth's is twice the whole rivet."""
    steel = Material("steel", 200, 300, None, 2e5)
    model = stack(LINE, (3, 9, 3), 10, 100, 30, pulled=(1,))
    found = analysed(model, steel, rivet_material=steel, thickness_loss={1: 1})
    swift = (5 / 10 + 0.8 * (1 / 4 + 1 / 3)) / 2e5
    huth = 2 * (11 / 20) ** 0.4 * 1.1 * (1 / 8 + 1 / 6 + 1 / 16 + 1 / 12) / 2e5
    for formula, expected in (("swift", swift), ("huth", huth)):
        springs = plane_flexibilities(found.joint, found.cases.forces[0], formula)
        assert springs == pytest.approx([expected] * 6)


def test_a_plate_below_is_lifted_off_downwards():
    found = analysed(strips(LINE), loaded=(1,), held=(0,), direction=(0, 0, -1))
    assert limit(found, "rivet_tension").demand == pytest.approx(1000 / 3)


def test_closed_forms_at_the_ends_of_their_ranges():
    assert closed_forms.open_hole_net(50, 100).value == pytest.approx(2 + 0.142 - 0.15 + 0.165)
    assert [closed_forms.open_hole(d, 100).in_range for d in (70, 71)] == [True, False]
    pins = [closed_forms.pin_loaded_hole(d, 100).in_range for d in (14, 15, 75, 76)]
    assert pins == [False, True, True, False]


def test_schijves_factor_with_a_short_free_length():
    alpha = math.sqrt(12 * 100 / (72000 * 9))
    by_hand = 3 / (1 + 8**0.5 * math.tanh(alpha / 8**0.5 * 20) / math.tanh(alpha * 30))
    assert closed_forms.secondary_bending(100, 72000, 3, 40, 30) == pytest.approx(by_hand)


def test_a_rivet_at_the_centre_of_a_moment_carries_nothing():
    points = [(50.1 + 0.7 * k, 50.3 + 29.9 * k) for k in (-1, 0, 1)]
    found = analysed(strips(points), force=None, moment=6e4)
    middle = found.result().rivets[1]
    assert (found.cases.forces[0].shear[1], middle.shear, middle.margin) == (0, 0, None)


def test_cases_that_differ_little_keep_what_they_differ_by():
    loads = [(900, 0, 0), (900, 90, 0), (900, 0, 60)]
    cases = cases_in_list([{"fx": x, "fy": y, "mz": m} for x, y, m in loads])
    expected = [math.hypot(x / 3 + m / 60, y / 3) for x, y, m in loads]
    assert shears(analysed(strips(LINE), load_cases=cases))[:, 0] == pytest.approx(expected)


def test_cases_in_one_direction_are_solved_once(monkeypatch):
    solved = []

    def share(joint, load, options):
        solved.append(load.size)
        return icr.share(joint, load, options)

    monkeypatch.setitem(SHARING_METHODS, "icr", share)
    found = analysed(strips(LINE), sharing="icr", load_cases=cases_in_list([300, 900, -600]))
    assert solved == [300, 600]
    assert shears(found)[:, 0] == pytest.approx([100, 300, 200])


def test_two_rivets_that_turn_are_rated_on_their_ultimate_load_too():
    found = analysed(strips(LINE[::2]), sharing="icr", force=None, moment=6e4)
    assert shears(found)[0] == pytest.approx([1000 / 0.9815] * 2, rel=1e-4)


def test_a_plane_between_two_plates_in_double_shear_has_half_of_each():
    """Huth's with n = 2, for a middle plate of 6 and outer ones of 3."""
    steel = Material("steel", 200, 300, None, 2e5)
    model = stack(LINE, (3, 6, 6, 3), 10, 100, 30, pulled=(0, 2))
    found = analysed(model, steel, rivet_material=steel, loaded=(0, 2), held=(1, 3))
    huth = 2 * (9 / 20) ** 0.4 * 1.1 * (1 / 6 + 1 / 6 + 1 / 12 + 1 / 12) / 2e5
    springs = plane_flexibilities(found.joint, found.cases.forces[0], "huth")
    assert springs == pytest.approx([huth] * 9)


@pytest.mark.parametrize("plates", [LAP, LAP[::-1]])
def test_a_missing_rivet_takes_no_part_in_the_instantaneous_centre(plates):
    """The outer two take 1000/2 each, and a couple of 6e4/60."""
    model = with_stacks(assembly(plates, LINE, 10), state=np.array([0, 2, 0]))
    found = analysed(model, sharing="icr", direction=(1, 0, 0), moment=6e4)
    by_hand = np.array([(1500, 0), (0, 0), (-500, 0)]) / 0.9815
    assert found.cases.on_plates[0, :, 1] == pytest.approx(by_hand, abs=0.1)


def test_the_forces_about_an_instantaneous_centre_balance_the_moment():
    points = np.array([(0, 0), (40, 10), (10, 50), (60, 70)])
    forces, _ = icr.solve(points, np.ones(4), np.array([300, -400]), 5e4)
    assert forces.sum(axis=0) == pytest.approx((300, -400))
    assert points[:, 0] @ forces[:, 1] - points[:, 1] @ forces[:, 0] == pytest.approx(5e4)


@pytest.mark.parametrize("size", [1e-4, 1e9])
def test_what_turns_and_what_is_a_mechanism_does_not_depend_on_the_size_of_the_load(size):
    found = analysed(strips(LINE), sharing="icr", force=None, moment=60 * size)
    assert shears(found)[0, 0] == pytest.approx(size / 0.9815, rel=1e-4)
    with pytest.raises(MechanismError):
        analysed(strips([(50, 50)]), force=size, moment=size)
