"""A further pattern weakens the plates of an earlier one.

FreeCAD allows no link back, so in a recompute the later one checks the earlier. Once the
recompute is over, the earlier one counts the later holes itself.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import suppress
from dataclasses import replace

import numpy as np
from FreeCAD import DocumentObject

from ...cad.bystanders import left_out
from ...cad.sources import Source, original_of
from ...core.analysis import check_joint
from ...core.errors import DesignError, GeometryError, InputError, MechanismError
from ...core.geometry.arrays import close_pairs
from ...core.geometry.plane import Boundary
from ...core.loads.running import beam_way
from ...core.model.connection import Connection
from ...core.model.joint import Joint
from ...core.model.plate import Holes, Plate
from ...core.results.records import (
    ERROR,
    FAIL,
    INCOMPLETE,
    NOTE,
    SEVERITIES,
    WARNING,
    Finding,
    NotChecked,
)
from ...core.words import text
from ...core.words.language import tr
from ..properties.schema import DESIGNED, DRILLED
from ..properties.status import is_checked
from .outcome import Outcome


def _earlier(source: Source) -> Iterator[tuple[DocumentObject, int]]:
    """The patterns that have drilled a plate already, and its place among their plates."""
    obj = source.object
    while obj and getattr(obj, "RivetKind", "") == DRILLED and obj.Pattern is not None:
        yield obj.Pattern, obj.PlateNumber - 1
        original = original_of(obj)
        obj = original.object if original else None


def _affected(sources: Iterable[Source]) -> dict[DocumentObject, dict[int, int]]:
    """For each earlier pattern, the places of its plates among these."""
    affected: dict[DocumentObject, dict[int, int]] = {}
    for mine, source in enumerate(sources):
        for pattern, theirs in _earlier(source):
            affected.setdefault(pattern, {})[theirs] = mine
    return affected


def later_patterns(pattern: DocumentObject) -> list[DocumentObject]:
    """Those that are built on this one."""
    users = dict.fromkeys(pattern.InListRecursive if pattern.RivetKind in DESIGNED else ())
    return [obj for obj in users if is_checked(obj) and obj.RivetKind in DESIGNED and obj.Proxy]


def _own_outcome(pattern: DocumentObject) -> Outcome:
    return pattern.Proxy.outcome(pattern)


def with_later_holes(
    pattern: DocumentObject,
    outcome: Outcome,
    outcome_of: Callable[[DocumentObject], Outcome] = _own_outcome,
) -> Outcome:
    """The same outcome, unless the holes of later patterns leave it weaker or are not known."""
    known, failed = {}, []
    for later in later_patterns(pattern):
        with suppress(DesignError, GeometryError, InputError, MechanismError):  # it shows that
            found = outcome_of(later)
            if later.Verdict != ERROR:  # a failed expression leaves its last value behind
                known[later.Label] = found
                continue
        failed.append(later.Label)
    outcome = _weakened(pattern, outcome, known) if known else outcome
    if not failed:
        return outcome
    reason = tr("{names} cannot be recomputed. Repair or delete that.", names=text.names(failed))
    return _unchecked(outcome, NotChecked(tr("Later holes"), reason))


def _unchecked(outcome: Outcome, item: NotChecked) -> Outcome:
    result = replace(
        outcome.result,
        verdict=FAIL if outcome.result.verdict == FAIL else INCOMPLETE,
        not_checked=[item, *outcome.result.not_checked],
    )
    return replace(outcome, result=result)


def _weakened(pattern: DocumentObject, outcome: Outcome, later: Mapping[str, Outcome]) -> Outcome:
    joint, own = outcome.connection, outcome.result
    for other in later.values():
        joint = _with_holes(joint, other, _affected(other.values["plates"]).get(pattern, {}))
    result = check_joint(joint, outcome.options)
    weaker = (result.capacity or result.moment_capacity or 0) < (1 - 1e-6) * (
        own.capacity or own.moment_capacity or 0
    )
    if not weaker and (result.verdict != FAIL or own.verdict == FAIL):
        return outcome
    message = tr("The holes of {names} weaken these plates.", names=text.names(later))
    short = weaker and result.margin is not None and result.margin < pattern.MinMargin - 1e-9
    findings = [Finding("weakened", ERROR if short else WARNING, message), *result.findings]
    findings += [finding for finding in own.findings if finding not in findings]
    findings.sort(key=lambda finding: SEVERITIES.index(finding.severity))
    verdict = FAIL if findings[0].severity == ERROR else result.verdict
    result = replace(result, findings=findings, verdict=verdict)
    return with_bystanders(replace(outcome, connection=joint, result=result))


def with_earlier_patterns(outcome: Outcome) -> Outcome:
    findings = []
    for pattern, parts in _affected(outcome.values["plates"]).items():
        before = _own_outcome(pattern)
        after = check_joint(_with_holes(before.connection, outcome, parts), before.options)
        old, new = before.result.capacity or 0, after.capacity or 0
        spoilt = before.result.verdict != FAIL and (
            after.verdict == FAIL
            or (after.margin is not None and after.margin < pattern.MinMargin - 1e-9)
        )
        if spoilt or new < old * (1 - 1e-6):
            message = tr(
                'These holes weaken "{pattern}" on the same plates: it now carries {new}, not '
                "{old}.",
                pattern=pattern.Label,
                new=text.force(new),
                old=text.force(old),
            )
            if spoilt:
                message += " " + tr("It fails. Move these holes, or strengthen the plates.")
            findings.append(
                Finding(
                    "weakens_pattern", ERROR if spoilt else NOTE, message, measured=new, limit=old
                )
            )
    if findings:
        errors = [finding for finding in findings if finding.severity == ERROR]
        ordered = [*errors, *outcome.result.findings, *(f for f in findings if f not in errors)]
        outcome.result = replace(
            outcome.result, findings=ordered, verdict=FAIL if errors else outcome.result.verdict
        )
    return outcome


def with_bystanders(outcome: Outcome) -> Outcome:
    """A beam's section is what its parts make, so one that is left out changes every force."""
    options = outcome.options
    if not options.is_beam or (options.second_moment and options.first_moment):
        return outcome
    along = beam_way(outcome.joint) @ outcome.joint.surface.axes_at(outcome.joint.centroid)[:2]
    if names := left_out(outcome.values["plates"], outcome.pieces, along):
        reason = tr(
            "{names} lies along it and is not among the plates, so I and Q may be wrong. Add it "
            "to them, or give second_moment and first_moment.",
            names=text.names(names),
        )
        return _unchecked(outcome, NotChecked(tr("Section of the beam"), reason))
    return outcome


def _with_holes(connection: Connection, later: Outcome, parts: Mapping[int, int]) -> Connection:
    return replace(connection, joints=tuple(_holed(j, later, parts) for j in connection.joints))


def _holed(joint: Joint, later: Outcome, parts: Mapping[int, int]) -> Joint:
    plates = (
        _pierced(plate, joint, later, parts[plate.part]) if plate.part in parts else plate
        for plate in joint.plates
    )
    return replace(joint, plates=tuple(plates))


def _pierced(plate: Plate, before: Joint, after: Outcome, part: int) -> Plate:
    """The earlier pattern's plate, with every hole that the later one's wall has and it lacks."""
    idle, known = plate.idle, before.stacks.position
    for wall in after.connection.parts[part].walls if part in after.connection.parts else ():
        holes = wall.joint.stacks.in_plate(wall.index)[1] + wall.plate.idle
        local = before.surface.to_local(wall.to_global(holes.centre))
        new = (
            (local[:, 2] > plate.bottom)
            & (local[:, 2] < plate.top)
            & Boundary.of([plate.outline]).contains(local[:, :2])
        )
        new[close_pairs(local[:, :2], np.vstack([known, idle.centre]), 0.01)[0]] = False
        idle += Holes(local[new, :2], holes.diameter[new], holes.cut_area[new])
    return replace(plate, idle=idle)
