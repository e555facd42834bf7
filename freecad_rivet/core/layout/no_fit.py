"""When no pattern fits: what binds, and what would cure it."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field

from ..analysis import Analysis
from ..errors import DesignError
from ..geometry.plane import TOLERANCE
from ..limits import MOST_RIVETS, within
from ..results.records import MODE_NAMES, Finding
from ..rules.assessment import Limit
from ..words import text
from ..words.language import mark, tr
from .brief import Brief
from .candidates import most_rivets
from .capacity_bounds import Screen
from .room import Room
from .rows import Rows
from .workshop import Size
from .yard import Yard

_RIVET_MODES = ("rivet_shear", "rivet_bending", "rivet_tension", "shear_tension")


@dataclass
class Attempt:
    """The nearest that a search has come."""

    limit: Limit | None = None
    complete: bool = False
    broken: list[Finding] = field(default_factory=list)
    failures: float = 0  # of the plates, each weighed by how far it fell short

    def note(
        self, analysis: Analysis, broken: list[Finding], complete: bool, target: float
    ) -> None:
        self.broken = self.broken or broken
        worst = min(analysis.limits, key=lambda limit: limit.factor, default=None)
        if worst is None or broken:
            return
        if not self.limit or (complete, worst.factor) > (self.complete, self.limit.factor):
            self.limit, self.complete = worst, complete
        if complete or worst.mode == "plate_bending":
            far_short = self.limit.factor < 0.85 * target
            self.failures += (25 if worst.mode == "gross_section" else 4) if far_short else 1

    @property
    def hopeless(self) -> bool:
        """More rivets do not cure a weak plate, and each full check of a large group is slow."""
        return self.failures >= 100


def explain(
    yard: Yard,
    brief: Brief,
    attempt: Attempt,
    rooms: Mapping[Size, list[tuple[Room, Screen]]],
    target: float,
    loaded: bool,
) -> DesignError:
    names = text.names(yard.names)
    first = next(iter(rooms.values()))
    fitting = [pairs for pairs in rooms.values() if all(room.boxes for room, _ in pairs)]
    reason = _against_rules(rooms[min(rooms, key=lambda size: size.diameter)][0][0])
    reason = reason or (_too_thin(yard, first, target) if loaded else "")
    if not reason and not fitting:
        reason = _no_room(next(room for room, _ in first if not room.boxes))
    if not reason and attempt.limit:
        reason = _nearest(yard, attempt.limit, target)
    if not reason and attempt.broken:
        reason = tr("every size tried breaks a rule. {broken}", broken=attempt.broken[0])
    if not reason:
        reason = _too_few_fit(yard, fitting, brief, target if loaded else 0)
    return DesignError(tr("No rivet pattern fits {names}: {reason}", names=names, reason=reason))


def _against_rules(room: Room) -> str:
    if not room.too_close:
        return ""
    given, least = room.too_close[0]
    return tr(
        "a pitch or edge distance of {given} is under the {least} that rivets of {size} need. "
        "Open it, or leave it free.",
        given=text.length(given),
        least=text.length(least),
        size=text.length(room.size.diameter),
    )


def _thickness_cure(yard: Yard, plate: str, factor: float, target: float) -> str:
    thickness = next(
        p.thickness for shop in yard.shops for p in shop.setting.plates if p.name == plate
    )
    needed = math.ceil(thickness * target / factor * 10) / 10
    return tr(
        'Give "{plate}" a thickness of at least {needed}, widen it, choose a stronger material, '
        "or lower the load.",
        plate=plate,
        needed=text.length(needed),
    )


def _too_thin(yard: Yard, pairs: list[tuple[Room, Screen]], target: float) -> str:
    screen = min((screen for _, screen in pairs), key=lambda screen: screen.gross_factor)
    if screen.gross_factor >= target:
        return ""
    # Holes take about a quarter of a well riveted section.
    cure = _thickness_cure(yard, screen.gross_plate, 0.75 * screen.gross_factor, target)
    return tr(
        'the gross section of "{plate}" carries only {share} of the load, even without '
        "holes. {cure}",
        plate=screen.gross_plate,
        share=_share(screen.gross_factor / target),
        cure=cure,
    )


def _share(fraction: float) -> str:
    return f"{text.number(math.floor(fraction * 1000) / 10, 3)} %"


def _overlap(room: Room) -> str:
    return f"{text.length(room.extent[0])} × {text.length(room.extent[1])}"


def _no_room(room: Room) -> str:
    needs = f"{text.length(2 * room.border[0])} × {text.length(2 * room.border[1])}"
    reason = tr(
        "their overlap is {overlap}, and one rivet of {diameter} needs {needs} for its end and "
        "edge distances.",
        overlap=_overlap(room),
        diameter=text.length(room.size.diameter),
        needs=needs,
    )
    if (room.extent >= 2 * room.border - TOLERANCE).all():
        return (
            reason
            + " "
            + tr("Holes, walls or keep-outs are in the way. Clear or enlarge the overlap.")
        )
    return reason + " " + tr("Enlarge the overlap.")


def _nearest(yard: Yard, limit: Limit, target: float) -> str:
    mode = tr(MODE_NAMES[limit.mode]).lower() + (f' ("{limit.plate}")' if limit.plate else "")
    reason = tr(
        "the best carries {share} of the load, limited by {mode}.",
        share=_share(limit.factor / target),
        mode=mode,
    )
    if limit.plate and limit.mode not in _RIVET_MODES:
        return reason + " " + _thickness_cure(yard, limit.plate, limit.factor, target)
    return (
        reason
        + " "
        + tr("Enlarge the overlap to take more rivets, choose stronger ones, or lower the load.")
    )


def _too_few_fit(
    yard: Yard, fitting: list[list[tuple[Room, Screen]]], brief: Brief, target: float
) -> str:
    def supply(pair: tuple[Room, Screen]) -> float:
        return pair[1].direct_factor() * (sum(brief.counts) or most_rivets(pair[0]))

    usual = [pairs for pairs in fitting if pairs[0][0].size in yard.sizes(brief.hole)[0]] or fitting
    room, screen = max((min(pairs, key=supply) for pairs in usual), key=supply)
    size, pitch = text.length(room.size.diameter), brief.pitch or room.spacing.pitch
    count = max(math.ceil(min(target / screen.direct_factor(), 1e9)), 1)
    within(count, MOST_RIVETS, mark("rivets"), tr("Choose larger rivets, or split the joint."))
    fixed = [
        name for name in ("rows", "pitch", "edge_distance", "row_spacing") if getattr(brief, name)
    ]
    fixed += ["layout"] * (brief.layout != "auto")
    free = " " + tr("Or leave these free: {fixed}.", fixed=text.listing(fixed)) if fixed else ""
    across = room.capacity(room.boxes[-1])[1]
    # The fullest row that the net section bears.
    while across and screen.section_factor(Rows((across,)), pitch, pitch) < target:
        across -= 1
    if not across:
        factor = screen.section_factor(Rows((1,)), pitch, pitch)
        plate = screen.gross_plate
        return tr(
            'the net section of "{plate}" carries only {share} of the load, even through one '
            "hole of {hole}. ",
            plate=plate,
            share=_share(factor / target),
            hole=text.length(room.size.hole),
        ) + _thickness_cure(yard, plate, factor, target)
    rows = max(math.ceil(count / across), len(brief.counts), brief.rows or 1)
    needed = 2 * room.border[0] + (rows - 1) * pitch
    if needed > room.extent[0] + TOLERANCE:
        return (
            tr(
                "rivet shear and bearing call for {count} rivets of {size}, which take an "
                "overlap {needed} long. It is {overlap}. Lengthen it, choose stronger rivets, or "
                "lower the load.",
                count=count,
                size=size,
                needed=text.length(needed),
                overlap=_overlap(room),
            )
            + free
        )
    if room.eccentric:
        return (
            tr(
                "the overlap of {overlap} is too small for rivets to hold the moment. Enlarge "
                "it, or bring the load nearer or lower it.",
                overlap=_overlap(room),
            )
            + free
        )
    return (
        tr(
            "the overlap of {overlap} has no such layout for the {count} rivets of {size} that "
            "shear and bearing call for. Enlarge it, or lower the load.",
            overlap=_overlap(room),
            count=count,
            size=size,
        )
        + free
    )
