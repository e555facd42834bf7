"""Designs a seam: the smallest usual rivet, at the widest pitch that carries the load."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ..analysis import Analysis
from ..errors import DesignError, MechanismError
from ..geometry.plane import TOLERANCE
from ..limits import MOST_RIVETS, within
from ..loads.applied import Load, loads_on
from ..model.joint import Seam
from ..model.options import STRENGTH
from ..progress import tick
from ..results.records import ERROR, MODE_NAMES, NOTE, WARNING, Finding
from ..rules.riveting import main_thickness, tight_pitch
from ..words import text
from ..words.language import mark, tr
from ..words.units import MM
from .bands import Bands
from .brief import CHAIN, ZIGZAG, Brief, Design
from .capacity_bounds import probe
from .runs import Run
from .workshop import OPEN_PITCH, Size, Workshop

_MOST_TRIALS = 25


@dataclass(frozen=True)
class _Trial:
    design: Design | None  # None where the rivets have no room
    fault: str = ""  # empty where it passes
    lawful: bool = True
    wants_more_rivets: bool = False
    least_row_spacing: MM = 0  # where its rows are too close


class SeamDesigner:
    def __init__(self, shop: Workshop, brief: Brief, paths: Sequence[Run]) -> None:
        self.shop, self.brief, self.paths = shop, brief, paths
        self._target, self._loaded = (1 + brief.min_margin) * (1 - 1e-9), True

    def best(self) -> Design:
        """At a given pitch, the nearest miss if no size passes."""
        rows = self.brief.rows or 1
        within(rows, 100, mark("rows"), tr("Give fewer."))
        if self.brief.pitch:
            count = rows * sum(path.length for path in self.paths) / self.brief.pitch
            within(count, MOST_RIVETS, mark("rivets"), tr("Open the pitch, or split the seam."))
        tiers = self.shop.sizes(self.brief.hole)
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
        names = text.names(plate.name for plate in self.shop.setting.plates)
        raise DesignError(tr("No seam fits {names}: {reason}", names=names, reason=nearest.fault))

    def _with_size(self, size: Size) -> _Trial:
        loads = loads_on(probe(self.shop, size), self.shop.options)
        self._loaded = loads[0].given
        bands = Bands(self.shop, self.brief, size, self.paths, loads)
        if reason := self._no_room(bands):
            return _Trial(None, reason)
        if self.brief.pitch:
            return self._with_rows_apart(bands, self.brief.pitch, loads)
        pitch = self._widest_pitch(bands)
        for _ in range(_MOST_TRIALS):
            trial = self._with_rows_apart(bands, pitch, loads)
            design = trial.design
            if design is None or not trial.fault:
                return trial
            if pitch <= bands.spacing.pitch or not trial.wants_more_rivets:
                break
            closer = min(1.02 * design.factor / self._target, 1 - 0.5 / len(design.points), 0.999)
            pitch = min(min(design.pitch or pitch, pitch) * closer, self.shop.most_pitch)
            pitch = max(pitch, bands.spacing.pitch)
        fault = tr(
            "at a pitch of {pitch} with rivets of {size}, {why} Add a row, thicken the plates, "
            "or lower the load.",
            pitch=text.length(pitch),
            size=text.length(size.diameter),
            why=trial.fault,
        )
        return replace(trial, fault=fault)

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
        setting, zones = self.shop.setting, self.shop.site.zones
        thinnest = min(plate.thickness for plate in setting.plates)
        widest = max(min(24 * thinnest, 305), 8 * bands.size.diameter)
        if self.shop.options.purpose != STRENGTH:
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

    def _with_rows_apart(self, bands: Bands, pitch: MM, loads: Sequence[Load]) -> _Trial:
        """Boiler rules ask for more room between the rows as the pitch grows."""
        trial = self._at_pitch(bands, pitch)
        if not trial.least_row_spacing or self.brief.row_spacing:
            return trial
        brief = replace(self.brief, row_spacing=math.ceil(trial.least_row_spacing))
        wider = Bands(self.shop, brief, bands.size, self.paths, loads)
        return self._at_pitch(wider, pitch) if wider.in_every_zone else trial

    def _at_pitch(self, bands: Bands, pitch: MM) -> _Trial:
        laid = bands.laid(pitch)
        if not len(laid.points):
            return _Trial(
                None,
                tr("No rivet of the seam finds room along its path. Check the path and the pitch."),
            )
        widest = laid.pitch * (2 if laid.blocked else 1)
        seam = Seam(bands.rows, widest, bands.length, bands.row_spacing, self.brief.staggered)
        design = Design(
            joint=self.shop.joint(laid.points, laid.through, bands.size, seam),
            size=bands.size,
            factor=0.0,
            layout=ZIGZAG if self.brief.staggered else CHAIN,
            pitch=laid.pitch,
            row_spacing=bands.row_spacing if bands.rows > 1 else None,
            findings=self._notes(laid.pitch, laid.blocked),
        )
        try:
            analysis = Analysis(design.joint, self.shop.options)
        except MechanismError:
            return _Trial(design, tr("too few rivets fit to hold the moment."), True, True)
        for complete in (False, True):
            analysis = analysis.with_plates(self.shop.last_search) if complete else analysis
            worst = min(analysis.limits, key=lambda limit: limit.factor, default=None)
            factor = worst.factor if worst and self._loaded else math.inf
            design = replace(design, factor=factor, analysis=analysis)
            if errors := [finding for finding in analysis.findings if finding.severity == ERROR]:
                self.shop.learn_from(errors)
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
