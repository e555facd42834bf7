"""Which rivets suit a site, and where in it they may stand."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..catalog.rivets import RivetType
from ..errors import GeometryError
from ..geometry.arrays import Flags, Floats, close_pairs
from ..geometry.plane import TOLERANCE, Boundary, norm
from ..limits import MOST_RIVETS, within
from ..model.defects import head_room
from ..model.edge_distances import ellipse_breaches
from ..model.joint import Group, Joint, Roles, Seam, Setting, Stacks
from ..model.options import Options
from ..model.plate import Plate
from ..preparation import prepare
from ..results.records import Finding
from ..rules import RULE_SETS
from ..rules.assessment import Spacing
from ..rules.last_search import LastSearch
from ..rules.riveting import head_plates
from ..words import text
from ..words.language import mark, tr
from ..words.units import MM
from .site import WIDEST_GAP, Site

OPEN_PITCH = ("open_pitch", "tightness")


@dataclass(frozen=True)
class Size:
    diameter: MM
    hole: MM


class Workshop:
    """A site with the user's options: turns points into a joint, and says which points may be."""

    def __init__(
        self,
        site: Site,
        options: Options,
        last_search: LastSearch | None = None,
        roles: Roles | None = None,
    ) -> None:
        self.site, self.options, self.last_search = site, options, last_search
        self.most_pitch = np.inf
        self.setting: Setting = prepare(site.plates, site.zones, site.surface, options, None, roles)

    @property
    def rivet_type(self) -> RivetType:
        return self.setting.rivet_type

    def spacing(self, size: Size) -> Spacing:
        rule = RULE_SETS[self.options.rules].spacing(
            self.setting, size.diameter, size.hole, self.options
        )
        return replace(rule, most_pitch=min(rule.most_pitch, self.most_pitch))

    def learn_from(self, findings: Sequence[Finding]) -> None:
        """Some largest pitches, as in compression, show only once a layout is checked."""
        limits = [f.limit for f in findings if f.code in OPEN_PITCH and f.limit]
        self.most_pitch = min([self.most_pitch, *limits])

    def sizes(self, hole: MM | None) -> list[list[Size]]:
        """Stock sizes in tiers: 1.5 to 3 times the thinnest plate; then larger; then smaller."""
        kind, diameter = self.rivet_type, self.options.diameter
        if diameter or hole:
            diameter = diameter or float(kind.largest_fitting(np.array([hole]))[0])
            if hole and hole < diameter - TOLERANCE:
                raise GeometryError(
                    tr(
                        "A rivet of {diameter} does not fit a hole of {hole}. Give a larger "
                        "hole, or leave one of them out.",
                        diameter=text.length(diameter),
                        hole=text.length(hole),
                    )
                )
            return [[Size(diameter, hole or kind.hole_for(diameter))]]
        thinnest = min(plate.thinnest or plate.thickness for plate in self._working_plates())
        stock = [Size(size.diameter, kind.hole_for(size.diameter)) for size in kind.sizes]
        first = next(
            (k for k, s in enumerate(stock) if s.diameter >= 1.5 * thinnest - TOLERANCE),
            len(stock) - 1,
        )
        last = max(
            [first, *(k for k, s in enumerate(stock) if s.diameter <= 3 * thinnest + TOLERANCE)]
        )
        tiers = [
            stock[first : last + 1],
            stock[last + 1 : last + 5],
            *([size] for size in stock[:first][::-1][:8]),
        ]
        return [tier for tier in tiers if tier]

    def _working_plates(self) -> list[Plate]:
        """Without packings, whose thickness says nothing about the rivet."""
        zones, roles = self.site.zones, self.setting.roles
        return [
            plate
            for k, plate in enumerate(self.setting.plates)
            if not roles.floats(k) or sum(k in zone.plates for zone in zones) > 1
        ]

    def stacks(self, points: Floats, through: Sequence[tuple[int, ...]], size: Size) -> Stacks:
        """`through` lists the plates at each point."""
        within(len(points), MOST_RIVETS, mark("rivets"), tr("Open the pitch, or split the joint."))
        plates = self.setting.plates
        patterns = {stack: np.isin(np.arange(len(plates)), stack) for stack in set(through)}
        hole = np.array([patterns[stack] for stack in through]).reshape(-1, len(plates)) * size.hole
        stacks = Stacks.drilled(plates, points, hole)
        for index, plate in enumerate(plates):
            if plate.layers:
                _step(stacks, index, plate)
        if not self.rivet_type.flush:
            return stacks
        head, depth = self.rivet_type.size(size.diameter), self.countersink(size)
        sunk = np.arange(len(plates)) == head_plates(stacks, self.options.flip)[:, None]
        return replace(
            stacks,
            recess=sunk * depth,
            bearing=np.maximum(stacks.thickness - sunk * depth / 2, 0),
            cut_area=stacks.cut_area + sunk * depth * (head.head_diameter - size.hole) / 2,
        )

    def countersink(self, size: Size) -> MM:
        """How deep the head's cone runs before it meets the hole."""
        head = self.rivet_type.size(size.diameter)
        return max(
            head.head_height
            * (head.head_diameter - size.hole)
            / (head.head_diameter - size.diameter),
            0,
        )

    def joint(
        self,
        points: Floats,
        through: Sequence[tuple[int, ...]],
        size: Size,
        seam: Seam | None = None,
    ) -> Joint:
        return self.setting.joint(
            self.stacks(points, through, size), np.full(len(points), size.diameter), seam
        )

    def fits(
        self, points: Floats, zone: Group, size: Size, spacing: Spacing, ways: Floats
    ) -> Flags:
        """Whether a rivet may stand at each point. End distances lie along `ways`."""
        plates, head = self.setting.plates, self.rivet_type.size(size.diameter)
        radius = head.head_diameter / 2
        allowed = np.ones(len(points), dtype=bool)
        for index in zone.plates:
            plate = plates[index]
            allowed &= plate.edges.contains(points)
            for way in ways:
                rows = np.flatnonzero(allowed)
                end, edge = np.full(len(rows), spacing.end), np.full(len(rows), spacing.edge)
                breaches = ellipse_breaches(
                    plate, points[rows], np.tile(way, (len(rows), 1)), end, edge
                )
                allowed[rows[breaches.hole]] = False
            allowed &= clear_of_steps(plate, points, radius)
            # Any hole may hold a fastener already.
            allowed[close_pairs(points, plate.idle.centre, spacing.pitch - TOLERANCE)[0]] = False
        if self.site.keep_out:
            keep_out = Boundary.of(self.site.keep_out)
            allowed &= ~keep_out.contains(points) & (
                norm(keep_out.nearest(points) - points) >= radius
            )
        rows = np.flatnonzero(allowed)
        obstacles = [p for k, p in enumerate(plates) if k not in zone.plates or p.legs or p.layers]
        if len(rows) and obstacles:
            stacks = self.stacks(points[rows], [zone.plates] * len(rows), size)
            needs = (
                np.full(len(rows), radius),
                np.full(len(rows), max(head.head_height, size.diameter / 2)),
            )
            clear = np.ones(len(rows), dtype=bool)
            for plate in obstacles:
                clear &= head_room(plate, stacks, *needs) >= radius - TOLERANCE / 2
            stack, _, _ = stacks.planes
            clear[stack[stacks.gaps > WIDEST_GAP]] = False
            allowed[rows] = clear
        return allowed


def clear_of_steps(plate: Plate, points: Floats, radius: MM) -> Flags:
    """Whether a circle at each point misses the plate's steps, pockets and cross holes."""
    if not plate.layers or plate.slope:
        return np.ones(len(points), dtype=bool)
    solid = np.stack([Boundary.of(layer.loops).contains(points) for layer in plate.layers])
    hollow = (np.diff(solid.astype(int), axis=0, prepend=0) > 0).sum(axis=0) > 1
    return ~hollow & (norm(plate.wall.nearest(points) - points) >= radius)


def _step(stacks: Stacks, index: int, plate: Plate) -> None:
    """Gives the holes of a stepped or tapered plate the thickness at their own places."""
    rows = np.flatnonzero(stacks.hole[:, index] > 0)
    solid = np.stack(
        [Boundary.of(layer.loops).contains(stacks.centre[rows, index]) for layer in plate.layers],
        axis=1,
    )
    bottoms, tops = np.array([(layer.bottom, layer.top) for layer in plate.layers]).T
    thickness = np.maximum(solid @ (tops - bottoms), 1e-3)
    stacks.bottom[rows, index] = bottoms[np.argmax(solid, axis=1)]
    stacks.thickness[rows, index] = stacks.bearing[rows, index] = thickness
    stacks.cut_area[rows, index] = thickness * stacks.hole[rows, index]
