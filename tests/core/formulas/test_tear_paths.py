"""The search for the weakest zig-zag: its nodes, its steps, and its choice against every path."""

import math
from itertools import combinations

import numpy as np
import pytest
from hand_joints import analysed, idle, limit, net_section, strips, with_stacks

from freecad_rivet.core.sections.graph import TearGraph
from freecad_rivet.core.sections.survey import PlateSurvey

PAIR = [(50, 30), (50, 70)]


def straight(model):
    found = analysed(model, direction=(-1, 0, 0))
    return PlateSurvey(found.joint, found.cases.forces[0], 0).straight[0]


def graph_of(model):
    view = straight(model).view
    return TearGraph(view, view.far_x)


def scattered(count, length):
    """Idle holes of 1, and two rivets."""
    points = np.random.default_rng(1).uniform((-length, 5), (0, 95), (count - 2, 2))
    outline = [(-length - 50, 0), (100, 0), (100, 100), (-length - 50, 100)]
    return graph_of(strips(PAIR, outline=outline, idle=idle(*((x, y, 1) for x, y in points))))


def test_up_to_120_holes_every_pair_is_a_step():
    assert len(scattered(120, 200).tail) == 120 * 119 // 2


@pytest.mark.parametrize("length", [2, 5, 20, 75, 300])
def test_beyond_that_each_hole_steps_to_its_next_four_in_bands_of_eight_widths(length):
    """Holes half a width apart share a band, which reaches no more than a width from either."""
    graph = scattered(150, length)
    (x, y), steps = graph.point.T, set(zip(graph.tail.tolist(), graph.head.tolist(), strict=True))
    apart, above = np.abs(x - x[:, None]), y > y[:, None] + 1e-3
    for width in (0.5, 1, 2, 4, 8, 16, 32, 64):
        between = (above & (apart < width)).astype(int) @ above
        due = np.argwhere(above & (apart < width / 2) & (between < 4))
        assert set(map(tuple, due.tolist())) <= steps


@pytest.mark.parametrize(("degrees", "corners"), [(7.3, 0), (7.7, 1)])
def test_a_dent_is_a_node_from_half_of_15_degrees(degrees, corners):
    depth = 50 * math.tan(math.radians(degrees / 2))
    dent = [(-50, 100), (-100, 100 - depth), (-150, 100)]
    graph = graph_of(strips(PAIR, outline=[(-300, 0), (100, 0), (100, 100), *dent, (-300, 100)]))
    assert len(graph.point) - graph.holes == corners


def test_of_many_notches_the_hundred_nearest_the_rivets_are_nodes():
    teeth = [(99 - 0.75 * k, 100 - k % 2) for k in range(261)]
    graph = graph_of(strips(PAIR, outline=[(-300, 0), (100, 0), (100, 100), *teeth, (-300, 100)]))
    nodes = graph.view.to_plate(graph.point[graph.holes :])[:, 0]
    nearest = sorted((x for x, y in teeth if y == 99), key=lambda x: abs(x - 50))[:100]
    assert sorted(nodes) == pytest.approx(sorted(nearest))


def test_a_staggered_rivets_share_acts_on_the_centre_line_of_all_the_areas():
    """Rivets of 6 and 12 share as 1 : 4, about y = 60. The larger alone pulls 10 off the middle."""
    table = straight(strips([(30, 20), (70, 70)], hole=[6, 12]))
    row = int(np.argmin(np.abs(table.points[:, 0, 0] + 70)))
    assert (table.pull[row], table.moment[row]) == pytest.approx((800, 800 * 10))


def usage_of_path(points, forces, path):
    """Of a plate 160 × 4 with holes of 14, as docs/mechanics.md describes it."""
    x, y = points[path].T
    free = points[:, 0] >= np.interp(points[:, 1], y, x) - 1e-9
    area, _, modulus = net_section(160, [(each, 14) for each in y])
    gain = 1 + (np.diff(x) ** 2 / np.diff(y)).sum() / area
    middle = np.interp(np.arange(0.5, 160), y, x).mean(), 80
    (along, across), arms = forces[free].sum(axis=0), points[free] - middle
    moment = arms[:, 0] @ forces[free, 1] - arms[:, 1] @ forces[free, 0]
    evened = moment + arms[:, 1].sum() * forces[:, 0].mean()
    tension = max(min(abs(moment), abs(evened)) / modulus - along / area, 0)
    return math.hypot(tension / 160, across / area / 110) / gain


def found_and_worst(seed):
    """Five staggered rivets under an oblique pull, a moment, or both."""
    rng = np.random.default_rng(seed)
    points = np.array([(60 + rng.uniform(-14, 14), 20 + 30 * k) for k in range(5)]).round(1)
    angle, moment = rng.uniform((-1.5, -6e4), (1.5, 6e4)) * (seed % 3 != 0, seed % 3 != 1)
    way, arms = np.array([-math.cos(angle), math.sin(angle)]), points - points.mean(axis=0)
    forces = 200 * way + moment * arms[:, ::-1] * (-1, 1) / (arms**2).sum()
    paths = [list(path) for count in range(1, 6) for path in combinations(range(5), count)]
    model = strips(points, width=160, hole=14, overlap=120)
    found = analysed(model, direction=(*way, 0), moment=moment).with_plates()
    worst = max(usage_of_path(points, forces, path) for path in paths)
    return 1 / limit(found, "net_section", "upper").factor, worst


@pytest.mark.parametrize("seed", [*range(6), 59, 105, 112, 285])
def test_the_search_finds_the_worst_of_every_path(seed):
    """In the later joints the worst path is a close call, or passes by a hole near the middle."""
    found, worst = found_and_worst(seed)
    # It may be more: a straight cut also loses the chords of the holes that it grazes.
    assert worst * (1 - 1e-9) <= found <= worst * 1.2


@pytest.mark.parametrize("sense", [1, -1])
def test_a_moment_alone_or_a_shear_alone_tears_along_a_zigzag(sense):
    """The path steps 6 aside to the idle hole, over a gauge of 30."""
    model = strips([(50, 20), (50, 50)], idle=idle((44, 80, 20)))
    area, _, modulus = net_section(100, [(20, 10), (50, 10), (80, 20)])
    gain = 1 + 4 * 6**2 / (4 * 30) / area
    bent, sheared = (
        limit(analysed(model, **load).with_plates(), "net_section", "upper").factor
        for load in ({"force": None, "moment": sense * 1e5}, {"direction": (0, sense, 0)})
    )
    assert (bent, sheared) == pytest.approx((modulus * gain * 160 / 1e5, area * gain * 110 / 1000))


def test_the_hole_of_a_missing_rivet_weakens_its_row():
    model = with_stacks(strips([(50, 20), (50, 50), (50, 80)]), state=np.array([0, 2, 0]))
    net = limit(analysed(model).with_plates(), "net_section", "upper")
    assert (net.demand, net.resistance) == pytest.approx((1000, 70 * 4 * 160))


@pytest.mark.parametrize("seed", range(6))
def test_the_block_of_one_row_is_the_worst_of_every_block(seed):
    """A shear face is 60 − 5 long.

    A tension face runs between two of them, or from one to a side.
    """
    y = np.sort(np.random.default_rng(seed).choice(np.arange(15, 300, 30), 4, replace=False))
    face = 55 * 4 * 110
    blocks = [(k + 1, (y[k] - 10 * k - 5) * 640 + face) for k in range(4)]
    blocks += [(4 - k, (300 - y[k] - 10 * (3 - k) - 5) * 640 + face) for k in range(4)]
    blocks += [
        (j - i + 1, (y[j] - y[i] - 10 * (j - i)) * 640 + 2 * face)
        for i, j in combinations(range(4), 2)
    ]
    found = analysed(strips([(40, each) for each in y], width=300), direction=(-1, 0, 0))
    by_hand = min(resistance / (250 * rivets) for rivets, resistance in blocks)
    assert limit(found.with_plates(), "block_tearing", "upper").factor == pytest.approx(by_hand)


@pytest.mark.parametrize("sine", [0.019, 0.021])
def test_blocks_follow_the_force_too_once_it_is_two_per_cent_off_the_axis(sine):
    cosine = math.sqrt(1 - sine**2)
    found = analysed(strips([(70, 135), (70, 165)], width=300), direction=(-cosine, sine, 0))
    block = PlateSurvey(found.joint, found.cases.forces[0], 0).block(160, 110)
    by_hand = 1000 if sine > 0.02 else 1000 * cosine
    assert block.force == pytest.approx(by_hand)
