"""Designs a rivet group: the fewest rivets that reach the margin with every rule met."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

import numpy as np

from ..analysis import Analysis
from ..errors import MechanismError
from ..geometry.plane import TOLERANCE, norm, unit
from ..limits import MOST_RIVETS, within
from ..loads.applied import Load
from ..model.joint import Joint
from ..model.orientation import distinct_directions
from ..progress import tick
from ..results.records import ERROR, NOTE, WARNING, Finding
from ..rules.assessment import Limit
from ..words import text
from ..words.language import mark, tr
from .brief import Brief, Design
from .candidates import PENDING, Candidate, candidates, tie_class
from .capacity_bounds import Screen, add_sections, probe_loads, screens
from .no_fit import Attempt, explain
from .room import Room
from .workshop import OPEN_PITCH, Size, Workshop
from .yard import Yard

_MOST_CHECKS = 240  # counted, not timed, so that the same input always gives the same answer
_TIE_CHECKS = 4
_OUT_OF_PLANE = ("rivet_tension", "shear_tension", "pull_through")
_CURED_BY_LAYOUT = {
    "pitch",
    "end_distance",
    "edge_distance",
    "head_clearance",
    "single_rivet",
    "row_spacing",
    *OPEN_PITCH,
}


@dataclass(eq=False)
class _Line:
    """The search at one size: for each zone, its candidates and the one now on trial."""

    size: Size
    streams: list[Iterator[Candidate]]
    current: list[Candidate] = field(default_factory=list)
    fewest: float = 0  # learnt from loads that the screen does not see

    def advance(self, zones: set[int]) -> bool:
        for zone, stream in enumerate(self.streams):
            if zone in zones or zone >= len(self.current):
                if (candidate := next(stream, None)) is None:
                    return False
                self.current[zone : zone + 1] = [candidate]
        return True

    @property
    def count(self) -> int:
        return sum(len(candidate.points) for candidate in self.current)

    @property
    def bound(self) -> float:
        return min(candidate.bound for candidate in self.current)


class GroupDesigner:
    def __init__(self, shop: Workshop | Yard, brief: Brief) -> None:
        within(sum(brief.counts), MOST_RIVETS, mark("rivets"), tr("Give fewer."))
        self.yard, self.brief = Yard.of(shop), brief
        self.tiers = self.yard.sizes(brief.hole)
        self.attempt = Attempt()
        self._rooms: dict[Size, list[tuple[Room, Screen]]] = {}
        self._loaded = True

    def best(self) -> Design:
        return self.alternatives(1)[0]

    def alternatives(self, wanted: int) -> list[Design]:
        """The best design, then the best of other sizes and other rows."""
        no_better = 0
        for rank, sizes in enumerate(self.tiers):
            nearest = self.attempt.limit
            self.rooms(sizes[0])
            if rank:  # each fallback gets a little of the patience back
                self.attempt.failures = min(self.attempt.failures, 92)
            target = 1 + self.brief.min_margin if self._loaded else self._highest_factor(sizes)
            # The fallback sizes get less patience, so that a refusal does not take long.
            if found := self._search(sizes, target, wanted, _MOST_CHECKS // (8 if rank else 1)):
                return [self._with_notes(design, rank) for design in found]
            # Ever more of ever smaller rivets are slow to check, and do not cure a weak plate.
            smaller = sizes[0].diameter < self.tiers[0][0].diameter
            no_better += smaller and self.attempt.hopeless and self.attempt.limit is nearest
            if no_better == 2:
                break
        raise explain(
            self.yard,
            self.brief,
            self.attempt,
            self._rooms,
            1 + self.brief.min_margin,
            self._loaded,
        )

    def rooms(self, size: Size) -> list[tuple[Room, Screen]]:
        if size not in self._rooms:
            probes = zip(self.yard.shops, probe_loads(self.yard, size), strict=True)
            self._rooms[size] = [
                pair
                for shop, (joint, loads) in probes
                for pair in self._in(shop, size, joint, loads)
            ]
        return self._rooms[size]

    def _in(
        self, shop: Workshop, size: Size, probe: Joint, loads: list[Load]
    ) -> Iterator[tuple[Room, Screen]]:
        self._loaded = loads[0].given
        for zone, screen in zip(shop.site.zones, screens(shop, size, probe, loads), strict=True):
            forces = np.array([load.force for load in loads])
            forces = forces if loads[0].by_group is None else screen.force
            forces = unit(forces[norm(forces) > 1e-9 * norm(forces).max()])
            ways = distinct_directions(forces * np.where(forces @ (1.0, 1e-3) < 0, -1, 1)[:, None])
            ways = ways if len(ways) < 5 else ways[:0]
            room = Room(shop, zone, size, self.brief, ways, screen.eccentric(size.diameter))
            add_sections(screen, shop, zone.points, room.frame)
            yield room, screen

    def _highest_factor(self, sizes: list[Size]) -> float:
        """With no load given, the most that any layout carries, to half a percent."""
        found = self._search(sizes, 1e-9, 1, 20, ties=0)
        if not found:
            return math.inf
        low = found[0].factor
        high = max(
            min(self._ceiling(room, screen) for room, screen in self.rooms(size)) for size in sizes
        )
        while high > 1.005 * low:
            middle = (low + high) / 2
            found = self._search(sizes, middle, 1, 8, ties=0)
            low, high = (found[0].factor, high) if found else (low, middle)
        return low

    @staticmethod
    def _ceiling(room: Room, screen: Screen) -> float:
        rows, across = room.capacity(room.boxes[-1]) if room.boxes else (0, 0)
        return min(screen.gross_factor, screen.direct_factor() * rows * across)

    def _search(
        self, sizes: list[Size], target: float, wanted: int, checks: int, ties: int = _TIE_CHECKS
    ) -> list[Design]:
        if not math.isfinite(target):
            return []
        lines = [
            _Line(size, [candidates(*pair, target) for pair in self.rooms(size)]) for size in sizes
        ]
        lines = [line for line in lines if line.advance(set())]
        found: dict[tuple[Size, str], tuple[tuple[float, ...], Design]] = {}
        for done in range(checks):
            tick(done, checks)
            ranks = sorted(rank for rank, _ in found.values())
            line = self._next_line(
                lines, ranks[wanted - 1][0] if len(ranks) >= wanted else math.inf
            )
            if line is None or (self.attempt.hopeless and self._loaded and not found):
                break
            if len(ranks) >= wanted:
                ties -= 1
                if ties < 0 or self._rank(line, line.bound) >= ranks[wanted - 1]:
                    break
            key = line.size, line.current[0].name
            blamed = set(range(len(line.streams)))
            if key not in found or self._rank(line, line.bound) < found[key][0]:
                most_pitch = self.yard.most_pitch
                design, blamed = self._trial(line, target)
                if self.yard.most_pitch < most_pitch - TOLERANCE:
                    self._rooms.clear()
                    return self._search(sizes, target, wanted, checks - done, ties)
                if design and (key not in found or self._rank(line, design.factor) < found[key][0]):
                    found[key] = self._rank(line, design.factor), design
            # A table of alternatives is more use with several sizes in it.
            enough = (
                wanted > 1
                and len(sizes) > 1
                and sum(size == line.size for size, _ in found) >= max(2, -(-wanted // len(sizes)))
            )
            if not blamed or enough or not line.advance(blamed):
                lines.remove(line)
        return [design for _, design in sorted(found.values(), key=lambda entry: entry[0])][:wanted]

    def _next_line(self, lines: list[_Line], most_rivets: float) -> _Line | None:
        """The most promising line, with a real candidate in every zone."""
        while lines:
            line = min(lines, key=lambda line: self._rank(line, line.bound))
            pending = {zone for zone, one in enumerate(line.current) if one.name == PENDING}
            pending = pending or set(range(len(line.current)) if line.count < line.fewest else ())
            if not pending or line.count > most_rivets:
                return None if pending else line
            tick(0, 1)
            if not line.advance(pending):
                lines.remove(line)
        return None

    def _rank(self, line: _Line, factor: float) -> tuple[float, ...]:
        irregularity = sum(candidate.irregularity for candidate in line.current)
        second_choice = not self.yard.first.rivet_type.size(line.size.diameter).preferred
        return line.count, -tie_class(factor), irregularity, second_choice, line.size.diameter

    def _trial(self, line: _Line, target: float) -> tuple[Design | None, set[int]]:
        """The design if it passes, and the zones that should move on. None: give up this size."""
        zones = self.yard.zones
        zone_of = np.repeat(
            np.arange(len(zones)), [len(candidate.points) for candidate in line.current]
        )
        rivets = self.yard.in_zones([candidate.points for candidate in line.current])
        joint = self.yard.connection(rivets, line.size)
        every = set(range(len(zones)))
        try:
            analysis = Analysis(joint, self.yard.options)
        except MechanismError:
            return None, {k for k in every if len(line.current[k].points) == 1} or set()
        for complete in (False, True):
            analysis = analysis.with_plates() if complete else analysis
            broken = [f for f in analysis.findings if f.severity == ERROR or self._avoidable(f)]
            weak = [limit for limit in analysis.limits if limit.factor < target * (1 - 1e-9)]
            if broken or weak:
                self.yard.learn_from(broken)
                self.attempt.note(analysis, broken, complete, target)
                if any(finding.code not in _CURED_BY_LAYOUT for finding in broken):
                    return None, set()
                if pulled := [limit.factor for limit in weak if limit.mode in _OUT_OF_PLANE]:
                    # Half the shortfall, since another layout of as many may do better.
                    line.fewest = math.floor(line.count * min(target / min(pulled), 4) ** 0.5)
                faults: list[Finding | Limit] = [*broken, *weak]
                at_fault = {int(zone_of[rivet - 1]) for fault in faults for rivet in fault.rivets}
                return None, at_fault or every
        first = line.current[0]
        factor = min((limit.factor for limit in analysis.limits), default=math.inf)
        return Design(
            joint, line.size, factor, first.name, first.pitch, first.row_spacing, analysis=analysis
        ), every

    def _avoidable(self, finding: Finding) -> bool:
        """Warnings that a free choice of size should steer clear of."""
        free = not (self.yard.options.diameter or self.brief.hole)
        return free and finding.code in ("knife_edge", "grip_range")

    def _with_notes(self, design: Design, tier: int) -> Design:
        notes = []
        if tier:
            message = tr(
                "No rivet of 1.5 to 3 times the thinnest plate gives a pattern, so {diameter} is "
                "used.",
                diameter=text.length(design.size.diameter),
            )
            notes.append(Finding("rivet_size", NOTE, message))
        if any(len(group.points) == 1 for j in design.connection.joints for group in j.zones):
            message = tr(
                'One rivet carries the load but lets the plates turn. For two, give layout="2" '
                'or "1-1".'
            )
            notes.append(Finding("single_rivet", WARNING, message))
        return replace(design, findings=notes)
