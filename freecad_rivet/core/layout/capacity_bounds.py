"""Upper bounds on what a layout can carry, cheap enough to spare most layouts the full check."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from ..analysis import loads_among
from ..geometry.arrays import Floats
from ..geometry.plane import cross, frame_along, norm, quarter_turn
from ..loads.applied import Load
from ..model.joint import Joint, Stacks
from ..model.orientation import plate_axes
from ..model.plate import Holes, Plate
from ..rules import RULE_SETS
from ..sharing import rigid
from .rows import Rows
from .workshop import Size, Workshop
from .yard import Yard

_SQUARE = np.array([(-1.0, -1.0), (1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)])
_PLASTIC_RESERVE = 1.5  # the most that another sharing method gains on the elastic one


def probe(shop: Workshop, size: Size) -> Joint:
    """Four rivets well apart in the middle of each zone, whether or not they fit there."""
    zones = shop.site.zones
    middles = [_middle(zone.points, shop.setting.plates[zone.plates[0]]) for zone in zones]
    points = np.vstack([middle + 3 * size.diameter * _SQUARE for middle in middles])
    plates = shop.setting.plates
    through = np.repeat([np.isin(np.arange(len(plates)), zone.plates) for zone in zones], 4, axis=0)
    stacks = Stacks.drilled(plates, points, through * size.hole)
    return replace(shop.setting.joint(stacks, np.full(len(points), size.diameter)), is_probe=True)


def _middle(corners: Floats, plate: Plate) -> Floats:
    frame = frame_along(plate_axes(plate)[0])
    return np.asarray(((corners @ frame).min(axis=0) + (corners @ frame).max(axis=0)) / 2 @ frame.T)


@dataclass(frozen=True, eq=False)
class _Section:
    """One plate's load through a zone, with the most that its sections could be worth."""

    plate: Plate
    force: float
    width: float
    stress: float
    enters_first: bool  # its whole force crosses the first row, not the last


class Screen:
    """For one zone and size. Tables have a row a load."""

    def __init__(
        self, force: Floats, moment: Floats, usage: Floats, centre: Floats, reserve: float
    ) -> None:
        self.force, self.moment, self.usage = force, moment, usage  # usage: for 1 N on one rivet
        self.centre, self.reserve = centre, reserve
        self.pushes: dict[int, Floats] = {}
        self.sections: list[_Section] = []
        self.hole = 0.0
        self.best_rivet_factor = 0.0  # since it was last cleared
        self.gross_factor, self.gross_plate = np.inf, ""

    def eccentric(self, diameter: float) -> bool:
        return bool((np.abs(self.moment) > 0.5 * diameter * norm(self.force)).any())

    def direct_factor(self) -> float:
        """What one rivet allows, of the force alone."""
        return float(1 / max((norm(self.force) * self.usage).max(), 1e-300))

    def turning_factor(self, radius: float) -> float:
        return float(self.reserve * radius / max((np.abs(self.moment) * self.usage).max(), 1e-300))

    def rivet_factor(self, points: Floats) -> float:
        """By the elastic method. `points` are in the plates' coordinates."""
        centroid = points.mean(axis=0)
        offset = points - centroid
        moment = self.moment + cross(self.centre - centroid, self.force)
        turn = moment / max((offset**2).sum(), 1e-9)
        forces = self.force[:, None] / len(points) + turn[:, None, None] * quarter_turn(offset)
        peak = (norm(forces).max(axis=1) * self.usage).max()
        factor = min(float(self.reserve / max(peak, 1e-300)), self.direct_factor() * len(points))
        self.best_rivet_factor = max(self.best_rivet_factor, factor)
        return factor

    def section_factor(self, rows: Rows, row_spacing: float, pitch: float) -> float:
        """Across each row, and zig-zag through each row and the next."""
        best, total = self.gross_factor, sum(rows.counts)
        offset = len(set(rows.counts)) > 1 or rows.staggered
        # No dip to the next row pays unless s²/4g is less than a hole.
        dips = offset and row_spacing**2 < 4 * self.hole * pitch * rows.span
        lines = [(line * pitch).tolist() for line in rows.lines()] if dips else []
        for enters_first in {section.enters_first for section in self.sections}:
            order = slice(None, None, 1 if enters_first else -1)
            counts, across, remaining = rows.counts[order], lines[order], total
            losses = []
            for row, count in enumerate(counts):
                lost = count * self.hole
                if row + 1 < len(across):
                    lost = max(
                        lost, _zigzag_loss(across[row], across[row + 1], row_spacing, self.hole)
                    )
                losses.append((remaining / total, lost))
                remaining -= count
            for section in self.sections:
                if section.enters_first == enters_first:
                    width = min((section.width - lost) / share for share, lost in losses)
                    best = min(
                        best, width * section.plate.thickness * section.stress / section.force
                    )
        return best


def _zigzag_loss(row: list[float], following: list[float], spacing: float, hole: float) -> float:
    """Width lost on the path through all of `row`, dipping to the next row where that pays."""
    lost = len(row) * hole
    edges = [-np.inf, *row, np.inf]
    start = 0
    for low, high in pairwise(edges):
        while start < len(following) and following[start] <= low + 1e-6:
            start += 1
        stop = start
        while stop < len(following) and following[stop] < high - 1e-6:
            stop += 1
        if stop > start:
            stagger = (
                spacing**2 / 4 * (1 / (following[start] - low) + 1 / (high - following[stop - 1]))
            )
            lost += max((stop - start) * hole - stagger, 0)
    return lost


def probe_loads(yard: Yard, size: Size) -> list[tuple[Joint, list[Load]]]:
    """For each workshop."""
    connection = yard.connect([probe(shop, size) for shop in yard.shops])
    return list(zip(connection.joints, loads_among(connection, yard.options)[1], strict=True))


def screens(shop: Workshop, size: Size, joint: Joint, loads: list[Load]) -> list[Screen]:
    """One for each zone, from a probe in plates so large that no edge weakens it."""
    options = shop.options
    far = joint.centroid + 1e5 * _SQUARE
    roomy = tuple(
        replace(
            p, outline=far, cutouts=(), idle=Holes(), bound=None, layers=(), legs=(), ring=False
        )
        for p in joint.plates
    )
    roomy_joint, zones = replace(joint, plates=roomy), shop.site.zones
    # The probes of two narrow zones may all but meet, which would spoil their bearing.
    shift = np.repeat(np.arange(len(zones)), 4)[:, None] * (20 * size.diameter, 0)
    stacks = replace(joint.stacks, centre=joint.stacks.centre + shift[:, None])
    apart, pushes, usages = replace(roomy_joint, stacks=stacks), [], []
    for load in loads:
        in_plane = replace(load, lift=np.zeros(3), lifts={}, running=None)
        forces = rigid.share(roomy_joint, in_plane, options)
        pushes.append(forces.on_plates.reshape(len(zones), 4, -1, 2))
        usage = RULE_SETS[options.rules].assess_rivets(apart, in_plane, forces, options).usage
        usages.append(usage.reshape(-1, 4).max(axis=1))
    push, found = np.array(pushes), []
    for index, zone in enumerate(zones):
        points = joint.stacks.position[4 * index : 4 * index + 4]
        here = push[:, index]
        member = here[:, :, np.argmax(norm(here).sum(axis=(0, 1)))]
        moment = cross(points - points.mean(axis=0), member).sum(axis=1)
        usage = np.array(usages)[:, index] / np.maximum(norm(member).max(axis=1), 1e-300)
        reserve = 1.0 if options.sharing == "rigid" else _PLASTIC_RESERVE
        screen = Screen(member.sum(axis=1), moment, usage, points.mean(axis=0), reserve)
        screen.hole = size.hole
        screen.pushes = {plate: here[:, :, plate].sum(axis=1) for plate in zone.plates}
        found.append(screen)
    return found


def add_sections(screen: Screen, shop: Workshop, corners: Floats, frame: Floats) -> None:
    """Notes each flat plate that the zone's rivets pull along the frame's x."""
    low, high = (corners @ frame[:, 0]).min(), (corners @ frame[:, 0]).max()
    for index, pushes in screen.pushes.items():
        plate = shop.setting.plates[index]
        x = plate.outline @ frame[:, 0]
        enters_first = bool(low - x.min() > x.max() - high)
        force = float((pushes @ frame[:, 0] * (1 if enters_first else -1)).max())
        if (
            plate.legs
            or abs(low - x.min() - x.max() + high) < 1
            or force <= 1e-6 * norm(screen.force).max()
        ):
            continue
        stations = np.clip(np.concatenate([x - 1e-3, x + 1e-3]), low + 1e-3, high - 1e-3)
        edges = plate.edges.turned(frame)
        line, _, y, sense = edges.crossings(
            np.stack([stations, 0 * stations], axis=1), np.array([0.0, 1.0])
        )
        width = float(np.bincount(line, y * sense).max())
        net, gross = (
            s * plate.remaining
            for s in RULE_SETS[shop.options.rules].section_stresses(plate, shop.options)
        )
        screen.sections.append(_Section(plate, force, width, net, enters_first))
        if (factor := width * plate.thickness * gross / force) < screen.gross_factor:
            screen.gross_factor, screen.gross_plate = factor, plate.name
