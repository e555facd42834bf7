from dataclasses import replace

import numpy as np
import pytest
from joints import assembly, box, butt_splice, capacity, check, lap, plate
from stress_cases import case, grid_lap, gusset, random_lap, with_plate

from freecad_rivet.core.catalog.materials import Material
from freecad_rivet.core.errors import InputError, MechanismError
from freecad_rivet.core.geometry.plane import cross
from freecad_rivet.core.sharing.flexible import assumptions
from freecad_rivet.core.sharing.springs import huth, swift

STEEL = 210_000


def shares(model, **options):
    return case(model, **{"force": 1.0, "sharing": "flexible", **options})[2].shear


def bars_and_springs(rows, first_bar, second_bar, spring):
    """The share of each row, from the first plate's loaded end. Arguments are flexibilities."""
    system = np.zeros((2 * rows, 2 * rows))
    links = [(k, k + rows, spring) for k in range(rows)]
    links += [(k, k + 1, first_bar) for k in range(rows - 1)]
    links += [(k, k + 1, second_bar) for k in range(rows, 2 * rows - 1)]
    for i, j, flexibility in links:
        system[np.ix_([i, j], [i, j])] += np.array([[1, -1], [-1, 1]]) / flexibility
    moved = np.append(np.linalg.solve(system[:-1, :-1], np.eye(2 * rows - 1)[0]), 0)
    return (moved[:rows] - moved[rows:]) / spring


def test_the_springs():
    same = 4, 1.6, 1.6, 72_000, 72_000, 72_000
    # 0.4^0.4 × 2.2 × 3/(1.6 × 72000), and (5/4 + 0.8 × 2/1.6)/72000
    assert (1 / huth(*same), 1 / swift(*same)) == pytest.approx((25_182, 32_000), abs=1)
    assert huth(4, 1, 3, 7e4, 2e5, 1e5) == pytest.approx(huth(4, 3, 1, 2e5, 7e4, 1e5))


@pytest.mark.parametrize("rows", [3, 5])
@pytest.mark.parametrize(
    ("pitch", "gauge", "thickness", "columns"),
    [(16, 16, 1.6, 1), (12, 12, 0.8, 1), (24, 20, 1, 1), (16, 40, 1.6, 1), (16, 16, 4, 3)],
)
@pytest.mark.parametrize("formula", [huth, swift])
def test_laps_agree_with_bars_and_springs(rows, pitch, gauge, thickness, columns, formula):
    model = grid_lap(rows, columns, 4, pitch, thickness, gauge)
    found = shares(model, flexibility=formula.__name__).reshape(rows, columns).sum(axis=1)
    bar = pitch / (STEEL * gauge * thickness)
    spring = formula(4, thickness, thickness, STEEL, STEEL, STEEL)
    assert found == pytest.approx(bars_and_springs(rows, bar, bar, spring), rel=0.02)
    assert min(found[0], found[-1]) > found[1:-1].max()


def test_unlike_plates():
    alloy = Material("alloy", 300, 400, modulus=70_000, poisson=0.33)
    specs = [plate("skin", box(-300, 120, 0, 25), 4, 2), plate("strap", box(0, 400, 0, 25), 0, 4)]
    model = assembly(specs, [(10 + 25 * k, 12.5) for k in range(5)], 5)
    options = {"plate_materials": {0: alloy}, "rivet_material": alloy}
    spring = huth(5, 2, 4, 70_000, STEEL, 70_000)
    expected = bars_and_springs(5, 1 / (70_000 * 2), 1 / (STEEL * 4), spring)
    assert shares(model, **options) == pytest.approx(expected, rel=0.02)
    assert 'steel for "strap"' in assumptions(case(model, **options)[0])[0].message
    assert not assumptions(case(model)[0])


def test_a_butt_with_floating_covers_is_in_double_shear():
    specs = [
        plate("left", box(-400, 0, 0, 25), 0, 4),
        plate("right", box(0, 400, 0, 25), 0, 4),
        plate("top", box(-125, 125, 0, 25), 4, 3),
        plate("bottom", box(-125, 125, 0, 25), -3, 3),
    ]
    model = assembly(specs, [(25 * k - 112.5, 12.5) for k in range(10)], 5)
    spring = 0.7**0.4 * 1.1 * (1 / 4 + 1 / 6 + 1 / 8 + 1 / 12) / STEEL  # Huth, with n = 2
    half = bars_and_springs(5, 1 / (STEEL * 4), 1 / (STEEL * 6), spring)
    assert 2 * shares(model) == pytest.approx([*half, *half[::-1]], rel=0.02)


def test_a_missing_rivet_carries_nothing():
    model = grid_lap(3, 1)
    found = shares(replace(model, stacks=replace(model.stacks, state=np.array([0, 2, 0]))))
    assert found == pytest.approx([0.5, 0, 0.5], abs=2e-3)


def test_stiff_plates_share_as_rigid_ones_do():
    model, load = gusset()
    stiff = Material("stiff", 300, 400, modulus=1e10)
    found = shares(model, **load, plate_materials={0: stiff, 1: stiff})
    assert found == pytest.approx(shares(model, **load, sharing="rigid"), rel=1e-3)


def test_placement_and_mirroring_do_not_matter():
    (model, load), (moved, moved_load) = gusset(), gusset(143, True, (900, 70))
    assert shares(moved, **moved_load) == pytest.approx(shares(model, **load), rel=0.01)


@pytest.mark.parametrize("seed", range(8))
def test_the_forces_balance_any_load(seed):
    model, options = random_lap(np.random.default_rng(100 + seed))
    joint, load, forces = case(model, **options, sharing="flexible")
    pushes = forces.on_plates[:, 0]
    assert pushes.sum(axis=0) == pytest.approx(-load.force, abs=1e-4)
    turning = cross(joint.stacks.position - joint.centroid, pushes).sum()
    assert turning == pytest.approx(-load.moment, abs=1e-2)


def test_floating_plates_balance_themselves():
    joint, _, forces = case(butt_splice(), force=9e5, moment=2e7, sharing="flexible")
    pushes = forces.on_plates[:, 2]
    assert pushes.sum(axis=0) == pytest.approx(0, abs=1e-2)
    assert cross(joint.stacks.position, pushes).sum() == pytest.approx(0, abs=1)


def test_the_forces_feed_the_checks():
    model = grid_lap(5, 1)
    rigid, flexible = (check(model, sharing=name, diameter=10) for name in ("rigid", "flexible"))
    bar = 1 / (STEEL * 5)
    end = bars_and_springs(5, bar, bar, huth(10, 5, 5, STEEL, STEEL, STEEL))[0]
    ratio = capacity(flexible, "rivet_shear") / capacity(rigid, "rivet_shear")
    assert ratio == pytest.approx(0.2 / end, rel=0.02)


def test_a_thinner_plate_is_not_answered_from_memory():
    model = grid_lap(3, 1)
    before = shares(model)
    assert shares(with_plate(model, 0, remaining=0.5))[0] > 1.05 * before[0]


def test_refusals():
    with pytest.raises(MechanismError):
        shares(lap([(50, 50)]), moment=1000)
    with pytest.raises(InputError, match="huth"):
        shares(grid_lap(2, 1), flexibility="hut")
