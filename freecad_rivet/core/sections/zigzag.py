"""The weakest zig-zag sections, by the rule s²/4g."""

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.plane import TOLERANCE
from .beyond_rivets import FarEnd, leg_moments
from .cuts import Sections, hole_moments, resultants, strength, strip_moments
from .graph import Ends, TearGraph
from .view import PULL, SHEAR, SPREAD_MOMENT


def zigzag_sections(graph: TearGraph, end: FarEnd, straight: Sections) -> list[Sections]:
    """The worst path under pull alone, and the worst ones where bending or shear is added."""
    view = graph.view
    below, above = graph.side_ends(upward=False), graph.side_ends(upward=True)
    pull = np.eye(4)[PULL]
    searches = [(pull, graph.half_cut)]
    worst = int(np.argmax(straight.moment / straight.net.modulus))
    if straight.moment[worst] > 0:
        # Bending stress is linear in the loads too, about the most bent section's middle.
        x, y = straight.points[worst].mean(axis=0)
        bending = np.eye(4)[SPREAD_MOMENT] - x * np.eye(4)[SHEAR] - y * pull
        bending *= straight.net.area[worst] / straight.net.modulus[worst]
        searches += [(pull + sign * bending, graph.half_cut) for sign in (1, -1)]
        # A hole u half-widths from the middle takes 3u² ± u times as much of the modulus as of the
        # area, so the weakest path may pass by one near the middle.
        u = (graph.point[:, 1] - y) / max(straight.points[worst, 1, 1] - y, TOLERANCE)
        bent = pull + np.sign((view.centre[:, 0] <= x) @ view.loads @ bending) * bending
        searches += [(bent, graph.half_cut * (3 * u**2 + side)) for side in (u, -u)]
    if straight.shear.any():
        searches += [(pull + sign * np.eye(4)[SHEAR], graph.half_cut) for sign in (1, -1)]
    if (straight.pull < 0).any() and not view.filled.all():
        unfilled = graph.half_cut.copy()
        unfilled[: graph.holes] *= ~view.filled
        searches.append((-pull, unfilled))

    paths = {}
    # Under pull alone, a zig-zag matters only where it is worse than every straight section.
    plain = len(searches) == 1 and not view.plate.legs
    to_beat = float((straight.pull / straight.net.area).max(initial=0)) * plain
    for weights, half_cut in searches:
        found = graph.weakest(
            (below.loads @ weights, np.maximum(below.area - half_cut, 0)),
            (graph.loads @ weights, graph.step_area(half_cut)),
            (above.loads @ weights, np.maximum(above.area - half_cut, 0)),
            ratio=to_beat,
        )
        if found and np.ptp(graph.point[found[0], 0]) > 0:
            paths[tuple(found[0])] = found
    return [_section(graph, end, below, above, *path) for path in paths.values()]


def _section(
    graph: TearGraph, end: FarEnd, below: Ends, above: Ends, nodes: list[int], steps: list[int]
) -> Sections:
    view = graph.view
    points = np.vstack([below.point[nodes[0]], graph.point[nodes], above.point[nodes[-1]]])
    points = points[np.diff(points[:, 1], prepend=-np.inf) > 0]
    loads = below.loads[nodes[0]] + graph.loads[steps].sum(axis=0) + above.loads[nodes[-1]]
    low, high = points[:-1, 1], points[1:, 1]
    span = np.array([[low[0], high[-1]]])
    middle = span.mean(axis=1)
    pieces = view.wall.thickness_moments(points[:-1], points[1:])
    material = strip_moments(pieces, low, high, middle).sum(axis=0, keepdims=True)
    solid = view.edges.mean_thickness(points[:-1], points[1:]) / view.edges.thickness[0]

    holes = np.array([node for node in nodes if node < graph.holes], dtype=np.intp)
    cut = hole_moments(view.cut_area[holes], view.centre[holes, 1] - middle, 2 * view.radius[holes])
    stagger = np.array([graph.stagger[steps].sum()])
    legs = leg_moments(view, points[:, 0], np.repeat(middle, len(points)), end)
    legs = legs[[np.argmin(legs[:, 0])]]
    x = np.array([np.average((points[:-1, 0] + points[1:, 0]) / 2, weights=high - low)])
    pull, shear, moment = resultants(view, loads[None], x, material, legs, middle)

    def without(removed: Floats) -> Floats:
        return np.asarray(removed.sum(axis=0, keepdims=True))

    return Sections(
        view=view,
        points=points[None],
        holes=[holes],
        width=np.array([solid @ (high - low)]),
        wall_area=material[:, 0],
        stagger=stagger,
        legs=legs[:, 0],
        whole=strength(view.lag, material, 0 * material, stagger, legs, span, middle),
        unfilled=strength(
            view.lag, material, without(cut[~view.filled[holes]]), stagger, legs, span, middle
        ),
        net=strength(view.lag, material, without(cut), stagger, legs, span, middle),
        pierced=np.array([len(holes) < len(nodes)]),
        pull=pull,
        shear=shear,
        moment=moment,
    )
