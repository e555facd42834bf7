"""Designs a seam: the smallest usual rivet, at the widest pitch that carries the load."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace

from ..analysis import Analysis
from ..errors import DesignError, MechanismError
from ..geometry.plane import TOLERANCE
from ..geometry.surface import Surface
from ..limits import MOST_RIVETS, within
from ..model.joint import Group, Seam
from ..model.options import STRENGTH
from ..progress import tick
from ..results.records import ERROR, MODE_NAMES, NOTE, WARNING, Finding
from ..rules.riveting import main_thickness, tight_pitch
from ..words import text
from ..words.language import mark, tr
from ..words.units import MM
from .bands import Bands
from .brief import CHAIN, ZIGZAG, Brief, Design
from .capacity_bounds import probe_loads
from .runs import Run
from .workshop import OPEN_PITCH, Size, Workshop
from .yard import Yard

_MOST_TRIALS = 25


@dataclass(frozen=True)
class _Trial:
    design: Design | None  # None where the rivets have no room
    fault: str = ""  # empty where it passes
    lawful: bool = True
    wants_more_rivets: bool = False
    least_row_spacing: MM = 0  # where its rows are too close


# In the flat coordinates of the only surface, or of whichever is asked for.
Paths = Sequence[Run] | Callable[[Surface], Sequence[Run]]


class SeamDesigner:
    def __init__(self, shop: Workshop | Yard, brief: Brief, paths: Paths) -> None:
        self.yard, self.brief, self._paths = Yard.of(shop), brief, paths
        self._target, self._loaded = (1 + brief.min_margin) * (1 - 1e-9), True

    def best(self) -> Design:
        """At a given pitch, the nearest miss if no size passes."""
        rows = self.brief.rows or 1
        within(rows, 100, mark("rows"), tr("Give fewer."))
        if self.brief.pitch:
            count = rows * sum(path.length for path in self._on(self.yard.first)) / self.brief.pitch
            within(count, MOST_RIVETS, mark("rivets"), tr("Open the pitch, or split the seam."))
        tiers = self.yard.sizes(self.brief.hole)
        sizes, trials = [size for tier in tiers for size in tier], list[_Trial]()
        for size in sizes:
            tick(len(trials), len(sizes))
            trials.append(trial := self._with_size(size))
            if trial.design and not trial.fault:
                return trial.design
        laid = [(t.lawful, t.design.factor * t.lawful, t.design) for t in trials if t.design]
        if laid and self.brief.pitch:
            return max(laid, key=lambda entry: entry[:2])[2]
        # The largest usual size that had room came nearest.
        nearest = next((t for t in trials[: len(tiers[0])][::-1] if t.design), trials[0])
        names = text.names(self.yard.names)
        raise DesignError(tr("No seam fits {names}: {reason}", names=names, reason=nearest.fault))

    def _on(self, shop: Workshop) -> Sequence[Run]:
        return self._paths(shop.site.surface) if callable(self._paths) else self._paths

    def _bands(self, yard: Yard, brief: Brief, size: Size) -> list[Bands]:
        loads = [own for _, own in probe_loads(yard, size)]
        self._loaded = loads[0][0].given
        each = zip(yard.shops, loads, strict=True)
        return [Bands(shop, brief, size, self._on(shop), own) for shop, own in each]

    def _with_size(self, size: Size) -> _Trial:
        yard, every = self.yard, self._bands(self.yard, self.brief, size)
        reached = [zone for bands in every for zone in bands.zones]
        if yard.options.is_beam and reached and (missed := self._off_the_paths(every)):
            yard = yard.only([zone for _, zone in yard.zones if zone not in missed])
            every = self._bands(yard, self.brief, size)
        if reason := next(filter(None, map(self._no_room, every)), ""):
            return _Trial(None, reason)
        if self.brief.pitch:
            return self._with_rows_apart(yard, every, self.brief.pitch)
        pitch, bands = min(map(self._widest_pitch, every)), every[0]
        for _ in range(_MOST_TRIALS):
            trial = self._with_rows_apart(yard, every, pitch)
            design = trial.design
            if design is None or not trial.fault:
                return trial
            if pitch <= bands.spacing.pitch or not trial.wants_more_rivets:
                break
            closer = min(1.02 * design.factor / self._target, 1 - 0.5 / len(design.points), 0.999)
            pitch = min(min(design.pitch or pitch, pitch) * closer, yard.most_pitch)
            pitch = max(pitch, bands.spacing.pitch)
        fault = tr(
            "at a pitch of {pitch} with rivets of {size}, {why} Add a row, thicken the plates, "
            "or lower the load.",
            pitch=text.length(pitch),
            size=text.length(size.diameter),
            why=trial.fault,
        )
        return replace(trial, fault=fault)

    @staticmethod
    def _off_the_paths(every: list[Bands]) -> list[Group]:
        """The zones that no path runs near, as opposed to those with too little room."""
        return [zone for bands in every for zone in bands.shop.site.zones if not bands.nears(zone)]

    def _no_room(self, bands: Bands) -> str:
        if not bands.in_every_zone:
            return tr(
                "rivets of {size} in {rows} row(s) need a free overlap {needed} wide along the "
                "path. Widen the overlap, give fewer rows, or choose a path that runs along it.",
                size=text.length(bands.size.diameter),
                rows=bands.rows,
                needed=text.length(2 * bands.spacing.end + (bands.rows - 1) * bands.row_spacing),
            )
        if min(self.brief.pitch or math.inf, bands.row_spacing) < 1.2 * bands.size.hole:
            return tr(
                "holes of {hole} would run into each other. Give a pitch and a row spacing "
                "of at least {pitch}.",
                hole=text.length(bands.size.hole),
                pitch=text.length(bands.spacing.pitch),
            )
        return ""

    def _widest_pitch(self, bands: Bands) -> MM:
        """Open pitches let the plates part and rust, whatever the load."""
        setting, zones = bands.shop.setting, bands.shop.site.zones
        thinnest = min(plate.thickness for plate in setting.plates)
        widest = max(min(24 * thinnest, 305), 8 * bands.size.diameter)
        if bands.shop.options.purpose != STRENGTH:
            thickness = main_thickness(
                [p.thickness * p.remaining for p in setting.plates], setting.roles
            )
            widest = min(
                tight_pitch(thickness, bands.rows, len(zone.plates), len(zones) > 1)
                for zone in zones
            )
        elif not self._loaded:
            widest = 5 * bands.size.diameter
        return max(min(widest, bands.spacing.most_pitch), bands.spacing.pitch)

    def _with_rows_apart(self, yard: Yard, every: list[Bands], pitch: MM) -> _Trial:
        """Boiler rules ask for more room between the rows as the pitch grows."""
        trial = self._at_pitch(yard, every, pitch)
        if not trial.least_row_spacing or self.brief.row_spacing:
            return trial
        brief = replace(self.brief, row_spacing=math.ceil(trial.least_row_spacing))
        wider = self._bands(yard, brief, every[0].size)
        fits = all(bands.in_every_zone for bands in wider)
        return self._at_pitch(yard, wider, pitch) if fits else trial

    def _at_pitch(self, yard: Yard, every: list[Bands], pitch: MM) -> _Trial:
        laid, bands = [each.laid(pitch) for each in every], every[0]
        if not all(len(each.points) for each in laid):
            return _Trial(
                None,
                tr("No rivet of the seam finds room along its path. Check the path and the pitch."),
            )
        seams = [
            Seam(
                own.rows,
                each.pitch * (2 if each.blocked else 1),
                own.length,
                own.row_spacing,
                self.brief.staggered,
            )
            for own, each in zip(every, laid, strict=True)
        ]
        widest = max(each.pitch for each in laid)
        design = Design(
            yard.connection([(each.points, each.through) for each in laid], bands.size, seams),
            size=bands.size,
            factor=0.0,
            layout=ZIGZAG if self.brief.staggered else CHAIN,
            pitch=widest,
            row_spacing=bands.row_spacing if bands.rows > 1 else None,
            findings=self._notes(widest, sum(each.blocked for each in laid)),
        )
        try:
            analysis = Analysis(design.connection, yard.options)
        except MechanismError:
            return _Trial(design, tr("too few rivets fit to hold the moment."), True, True)
        for complete in (False, True):
            analysis = analysis.with_plates(yard.first.last_search) if complete else analysis
            worst = min(analysis.limits, key=lambda limit: limit.factor, default=None)
            factor = worst.factor if worst and self._loaded else math.inf
            design = replace(design, factor=factor, analysis=analysis)
            if errors := [finding for finding in analysis.findings if finding.severity == ERROR]:
                yard.learn_from(errors)
                self.yard.learn_from(errors)
                fault = tr("a rule is broken. {errors}", errors=errors[0])
                rows = max((e.limit or 0 for e in errors if e.code == "row_spacing"), default=0)
                closer = errors[0].code in (*OPEN_PITCH, "row_spacing")
                return _Trial(design, fault, False, closer, rows)
            if worst and factor < self._target:
                fault = tr(
                    "{mode} carries {percent} % of the load.",
                    mode=tr(MODE_NAMES[worst.mode]).lower(),
                    percent=math.floor(100 * factor),
                )
                return _Trial(design, fault, True, not complete or worst.mode == "block_tearing")
        return _Trial(design)

    def _notes(self, pitch: MM, blocked: int) -> list[Finding]:
        notes = []
        if self.brief.pitch and abs(pitch - self.brief.pitch) > 2 * TOLERANCE:
            message = tr(
                "The pitch is evened out from {given} to {pitch} to divide the run.",
                given=text.length(self.brief.pitch),
                pitch=text.length(pitch),
            )
            notes.append(
                Finding("even_pitch", NOTE, message, measured=pitch, limit=self.brief.pitch)
            )
        if blocked:
            message = tr(
                "{blocked} of the seam's places have no rivet, because an edge, hole, wall or "
                "keep-out is too near.",
                blocked=blocked,
            )
            notes.append(Finding("seam_interrupted", WARNING, message, measured=blocked))
        return notes
