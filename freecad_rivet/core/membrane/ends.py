"""Where a loaded or held plate takes its outside load, and how that load is spread there."""

from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Floats, Ints, sum_by
from ..geometry.plane import TOLERANCE, cross, dot, frame_along, norm, quarter_turn, unit
from ..loads.forces import Forces
from ..model.joint import Joint
from ..model.orientation import Support, overhang, supports
from ..sections.beyond_rivets import far_end
from ..sections.view import PlateView
from .elements import edge_rule
from .solver import Membrane

# A plate is not held on a side where it runs on much less far than on another.
_LEAST_RUN_ON = 0.25


@dataclass(frozen=True, eq=False)
class End:
    direction: Floats  # from the rivets
    start: float  # the load enters through the outline beyond this distance along `direction`
    within: bool = False  # a patch has no free end, so its load is spread over its face instead


def ends_of(joint: Joint, forces: Forces, plate: int) -> list[End]:
    """None for a floating plate, two where a plate is held on both sides, else one.

    The hand checks weigh every likely support. A field shows one case, so it takes the end that
    lies nearest to the force's line, and tension where there is a choice.
    """
    if stated := [way for index, way in joint.ends if index == plate]:
        return [_end(joint, forces, plate, Support(way)) for way in stated]
    if joint.roles.floats(plate):
        return []
    rows = np.flatnonzero(joint.stacks.through[:, plate])
    points, pushes = joint.stacks.position[rows], forces.on_plates[rows, plate]
    pull = -pushes.sum(axis=0)
    pull *= norm(pull) > 100 * forces.noise * len(rows)
    place = joint.plates, joint.stacks.groups, joint.roles.side_of(plate), plate
    likely = supports(*place, pull)
    found = [way for way in likely if way.whole_length]
    if not found and not joint.plates[plate].ring:
        return [End(unit(pull) if pull.any() else likely[0].direction, -np.inf, within=True)]
    found = found or likely
    ways = np.array([way.direction for way in found])
    outline = joint.plates[plate].outline
    reach = outline @ ways.T
    beyond_rivets = reach.max(axis=0) - (points @ ways.T).max(axis=0)
    run_on = overhang(*place, ways)
    run_on = run_on if run_on.max() > TOLERANCE else beyond_rivets

    def rank(k: int) -> tuple[float, ...]:
        tip = outline[reach[:, k] > reach[:, k].max() - TOLERANCE]
        turning = cross(points - tip.mean(axis=0), pushes).sum()
        miss = abs(turning) / norm(pull) if pull.any() else 0.0
        is_short = run_on[k] < _LEAST_RUN_ON * run_on.max()
        scores = is_short, -found[k].share, miss, -ways[k] @ unit(pull), -beyond_rivets[k]
        return tuple(np.round(scores, 2))

    best = found[min(range(len(found)), key=rank)]
    opposite = [way for way in found if way.direction @ best.direction < -0.99]
    chosen = [best, *opposite] if best.share < 1 else [best]
    return [_end(joint, forces, plate, way) for way in chosen]


def _end(joint: Joint, forces: Forces, plate: int, support: Support) -> End:
    view = PlateView(joint, forces, plate, support)
    clear_of_rivets = view.last_rivet_x + float(view.radius.max())
    if joint.plates[plate].ring:
        # The whole rim, though it be cut on a slant.
        along = joint.plates[plate].outline @ support.direction
        return End(support.direction, float(along[along > clear_of_rivets].min(initial=view.far_x)))
    return End(support.direction, max(far_end(view).last, (clear_of_rivets + view.far_x) / 2))


class Reaction:
    """The nodal loads with which a plate's ends balance any force and moment.

    An end carries the tractions of a beam: uniform pull, linear bending and parabolic shear.
    They are σ·n on the real outline, so a round or pointed end is stressed as evenly as a square.
    """

    def __init__(self, membrane: Membrane, ends: list[End], pivot: Floats) -> None:
        self._nodes, self._pivot = membrane.mesh.nodes, pivot
        parts = [self._unit_loads(membrane, end) for end in ends]
        self._loaded = np.concatenate([np.empty(0, np.intp), *(nodes for nodes, _ in parts)])
        loads = [np.empty((0, 2, 3)), *(loads for _, loads in parts)]
        self._loads = np.concatenate(loads) / max(len(ends), 1)

    def _unit_loads(self, membrane: Membrane, end: End) -> tuple[Ints, Floats]:
        """Nodes, and their loads under a unit force along x, one along y, and a unit moment."""
        if end.within:
            return self._over_the_face(membrane)
        mesh, frame = membrane.mesh, frame_along(end.direction)
        values, slopes, weights = edge_rule(3)
        edges = mesh.edges[mesh.loop == 0]
        corners = mesh.nodes[edges] @ frame
        x, y = np.moveaxis(values @ corners, -1, 0)
        thickness = membrane.thickness_at(mesh.nodes[edges[:, 1]])[:, None]
        outward = -quarter_turn(slopes @ corners) * (weights * thickness)[..., None]
        facing = outward[..., 0] > 1e-6 * norm(outward)
        # However sharp the tip, it needs a few points to carry a moment.
        within = x >= min(end.start, np.sort(x[facing])[-3:][0]) - 1e-9
        spans = corners[(within & facing).any(axis=1), :, 1]
        half = np.ptp(spans) / 2
        across = (y - spans.min()) / half - 1
        zero, parabola = 0 * x, np.maximum(1 - across**2, 0)
        fields = [
            (zero + 1, zero),
            (across, zero),
            (2 * across * (x - x.max()) / half, parabola),
        ]
        if membrane.ring:
            fields = [(zero + 1, zero), (zero, zero + 1)]
            within &= facing
        tractions = np.array(
            [
                np.stack([dot(np.stack([pull, shear], -1), outward), shear * outward[..., 0]], -1)
                for pull, shear in fields
            ]
        )
        keep = within.any(axis=1)
        loads = (values.T @ (tractions * within[..., None])[:, keep]) @ frame.T
        loads, nodes = loads.reshape(len(fields), -1, 2), edges[keep].ravel()
        resultants = np.column_stack(
            [loads.sum(axis=1), cross(mesh.nodes[nodes] - self._pivot, loads).sum(axis=1)]
        )
        mix = np.zeros((3, len(fields)))
        mix[: len(fields)] = np.linalg.inv(resultants[:, : len(fields)])
        return nodes, np.einsum("rf,fnc->ncr", mix, loads)

    def _over_the_face(self, membrane: Membrane) -> tuple[Ints, Floats]:
        """An even load on a six-node triangle goes to the middles of its sides."""
        triangles = membrane.mesh.triangles
        a, b, c = np.moveaxis(self._nodes[triangles[:, :3]], 1, 0)
        nodes, shares = triangles[:, 3:].ravel(), np.repeat(np.abs(cross(b - a, c - a)), 3)
        arms = self._nodes[nodes] - self._pivot
        motions = np.concatenate(
            [np.broadcast_to(np.eye(2), (len(nodes), 2, 2)), quarter_turn(arms)[..., None]], axis=2
        )
        loads = motions * shares[:, None, None]
        return nodes, loads @ np.linalg.inv(np.einsum("nci,ncj->ij", motions, loads))

    def to(self, loads: Floats) -> Floats:
        """The nodal loads that balance these."""
        resultant = np.append(loads.sum(axis=0), cross(self._nodes - self._pivot, loads).sum())
        return -sum_by(self._loaded, self._loads @ resultant, len(loads))

    def relative(self, displacements: Floats) -> Floats:
        """The displacements less the ends' mean sliding and turning."""
        motion = np.einsum("nc,ncr->r", displacements[self._loaded], self._loads)
        return displacements - motion[:2] - motion[2] * quarter_turn(self._nodes - self._pivot)
