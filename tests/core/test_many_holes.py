"""The short cuts for large panels give what a look at every hole and segment gives."""

import numpy as np
import pytest
from joints import STEEL, capacities, check, lap

from freecad_rivet.core import progress
from freecad_rivet.core.analysis import Analysis, fit_joint
from freecad_rivet.core.errors import Cancelled
from freecad_rivet.core.geometry.plane import Boundary, circle, nearest_on_segment, norm, unit
from freecad_rivet.core.geometry.range_sums import BoxSums
from freecad_rivet.core.loads.case_tables import cases_in_list
from freecad_rivet.core.model.options import Options
from freecad_rivet.core.model.orientation import Support
from freecad_rivet.core.sections import view as views

seeds = pytest.mark.parametrize("seed", range(6))


def scattered(rng, rows, lines):
    """A lap whose holes are each up to 1 mm off a grid of 20."""
    grid = np.array([(20 * i + 10, 20 * k + 10) for i in range(rows) for k in range(lines)])
    points = grid + rng.uniform(-1, 1, grid.shape)
    return lap(points, width=20 * lines, thickness=2, hole=5.3, overlap=20 * rows)


def windows(rng):
    """From 60 to 5,000 segments, so that the bundles have one level or several."""
    sides = int(rng.choice([20, 37, 200, 1667]))
    return Boundary.of([circle(np.array([300.0 * k, 50 * k]), 200, sides) for k in range(3)])


def distances_to_every_segment(boundary, points):
    along = nearest_on_segment(points[:, None], boundary.start, boundary.end)[..., None]
    return norm(boundary.start + along * (boundary.end - boundary.start) - points[:, None])


@seeds
def test_box_sums(seed):
    rng = np.random.default_rng(seed)
    rows = int(rng.choice([1, 2, 7, 8, 64]))
    line, row, values = (
        rng.integers(0, 30, 200),
        rng.integers(0, rows, 200),
        rng.normal(size=(200, 3)),
    )
    first, stop = np.sort(rng.integers(0, 31, (2, 300)), axis=0)
    before = rng.integers(0, row.max() + 2, 300)
    inside = (first[:, None] <= line) & (line < stop[:, None]) & (row < before[:, None])
    assert BoxSums(line, row, values).before(first, stop, before) == pytest.approx(inside @ values)


@seeds
def test_near_and_nearest_segments(seed):
    rng = np.random.default_rng(seed)
    boundary, points = windows(rng), rng.uniform((-200, -200), (800, 300), (150, 2))
    away, reach = distances_to_every_segment(boundary, points), rng.uniform(0, 80, 150)
    assert norm(boundary.nearest(points) - points) == pytest.approx(away.min(axis=1))
    assert np.array_equal(boundary.near(points, reach), np.nonzero(away < reach[:, None]))


@seeds
def test_lines_cross_the_segments_whose_ends_they_part(seed):
    rng = np.random.default_rng(seed)
    boundary, origins = windows(rng), rng.uniform((-200, -200), (800, 300), (150, 2))
    ways = np.vstack([rng.normal(size=(148, 2)) * 40, np.eye(2)])
    normals = ways[:, ::-1] * (-1, 1)
    start, end = (
        ((ends - origins[:, None]) * normals[:, None]).sum(axis=2) > 0
        for ends in (boundary.start, boundary.end)
    )
    assert np.array_equal(boundary.crossings(origins, ways)[:2], np.nonzero(start != end))


@seeds
def test_the_load_on_the_free_side_of_any_cut(seed):
    rng = np.random.default_rng(seed)
    options = Options(allowables=STEEL, force=1e4, direction=(-1, 0.3, 0), moment=1e6)
    joint = fit_joint(scattered(rng, *[(4, 60), (60, 4), (15, 15)][seed % 3]), options)[0]
    support = Support(unit(np.array([-1, 0.3 * (seed > 2)])))
    view = views.PlateView(joint, Analysis(joint, options).cases.forces[0], 0, support)
    start = rng.uniform(view.centre.min(axis=0), view.centre.max(axis=0), (200, 2))
    end = start + rng.uniform((-1, 0), (1, 1), (200, 2)) * rng.choice([1, 30, 900], (200, 2))
    x, y = view.centre.T
    height = (y - start[:, 1:]) / (end - start)[:, 1:]
    left = (height >= 0) & (height < 1) & (x <= start[:, :1] + height * (end - start)[:, :1] + 5e-4)
    assert view.left_of(start, end) == pytest.approx(left @ view.loads, abs=1e-4)
    assert view.left_of(end, start) == pytest.approx(-(left @ view.loads), abs=1e-4)


@seeds
@pytest.mark.parametrize("size", [(2, 150), (150, 2)], ids=["long rows", "long columns"])
def test_fewer_cuts_through_crowded_holes_find_the_same(seed, size, monkeypatch):
    model = scattered(np.random.default_rng(seed), *size)
    load = {"force": 1e4, "direction": (-1, 0.02 * (seed % 2), 0)}
    thinned = check(model, **load)
    monkeypatch.setattr(views, "_CUTS_OF_A_HOLE", np.inf)
    every = check(model, **load)
    for mode in ("net_section", "gross_section", "block_tearing"):
        assert min(capacities(thinned, mode)) == pytest.approx(
            min(capacities(every, mode)), rel=2e-3
        )


@pytest.mark.parametrize("sharing", ["rigid", "icr"])
def test_a_check_of_many_cases_can_be_stopped(sharing):
    told = []

    def stop_at_the_third(done, total):
        told.append((done, total))
        if len(told) == 3:
            raise Cancelled("stopped")

    model = scattered(np.random.default_rng(0), 2, 4)
    cases = cases_in_list([(-1e3, 10 * k, 0) for k in range(10)])
    with progress.watched_by(stop_at_the_third):
        progress.tick(2, 5)
        with pytest.raises(Cancelled):
            check(model, load_cases=cases, sharing=sharing)
    assert told == [(2, 5)] * 3
