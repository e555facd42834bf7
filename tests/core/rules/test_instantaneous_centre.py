import numpy as np
import pytest
from joints import butt_splice, capacity, check, finding, lap

from freecad_rivet.core.geometry.plane import cross, norm
from freecad_rivet.core.sharing.icr import coefficient, solve


def grid(columns, rows, gauge, pitch):
    points = np.indices((columns, rows)).reshape(2, -1).T * (gauge, pitch)
    return points - points.mean(axis=0)


def rated(points, eccentricity, angle):
    force = -np.array([np.sin(np.radians(angle)), np.cos(np.radians(angle))])
    return coefficient(points, force, eccentricity * force[1])


@pytest.mark.parametrize(
    ("group", "eccentricity", "angle", "aisc"),
    [
        ((1, 4, 0, 3), 4, 0, 2.36),
        ((1, 6, 0, 3), 6, 0, 3.55),
        ((2, 4, 3, 3), 2, 45, 6.62),
        ((2, 2, 8, 6), 6, 30, 2.27),
        ((2, 6, 5.5, 3), 16, 0, 3.55),
    ],
)
def test_aisc_tables(group, eccentricity, angle, aisc):
    for scale in (1, 25.4, 0.0254):
        assert rated(grid(*group) * scale, eccentricity * scale, angle) == pytest.approx(
            aisc, rel=0.003
        )


def test_limits():
    assert rated(grid(2, 3, 3, 3), 0, 20) == pytest.approx(6)
    assert rated(grid(2, 3, 3, 3), 1e-5, 20) == pytest.approx(6 * 0.9815, rel=1e-4)
    assert coefficient(grid(1, 3, 0, 3), np.zeros(2), 5.0) == pytest.approx(
        2 * 3 * 0.9815, rel=1e-4
    )


def test_it_converges_and_balances_any_load():
    rng = np.random.default_rng(5)
    for trial in range(1500):
        shape = rng.integers(1, 5), rng.integers(2, 7)
        points = grid(*shape, 3, 3) if trial % 2 else rng.normal(size=(shape[1], 2)) * (1, 9)
        angle = rng.choice([0, np.pi / 2, rng.uniform(0, 7)])
        force = np.array([np.cos(angle), np.sin(angle)]) * 10.0 ** rng.uniform(-6, 9)
        moment = norm(force) * rng.choice([rng.integers(-6, 7) * 1.5, 10.0 ** rng.uniform(-8, 8)])
        forces, _ = solve(points, np.ones(len(points)), force, moment)
        size = norm(force) + abs(moment)
        assert forces.sum(axis=0) == pytest.approx(force, abs=1e-6 * size)
        assert cross(points, forces).sum() == pytest.approx(moment, abs=1e-5 * size)


def test_a_joint_is_rated_as_aisc_rates_it():
    points = [(50, 50 + 76.2 * k) for k in range(4)]
    load = {"force": 1000, "direction": (0, -1, 0), "at": (50 - 101.6, 0, 5)}
    result = check(lap(points, width=330), sharing="icr", **load)
    assert capacity(result, "rivet_shear") / (np.pi * 25 * 110) == pytest.approx(2.36, rel=0.003)
    assert "bolts" in finding(result, "sharing").message


def test_a_concentric_splice_shares_equally():
    assert check(butt_splice(), sharing="icr").capacity == pytest.approx(940_800)
