"""Turns what a rule set has found into a `Result`."""

from collections.abc import Iterable, Sequence
from dataclasses import fields, replace
from typing import Any

import numpy as np

from .geometry.arrays import Flags
from .loads.applied import Load
from .model.connection import Connection
from .model.joint import RIVET_STATES
from .model.options import Options
from .model.rule_options import HOLE, RULE_OPTIONS
from .results.records import (
    ERROR,
    FAIL,
    INCOMPLETE,
    MODE_NAMES,
    PASS,
    SEVERITIES,
    CaseResult,
    Check,
    NotChecked,
    PlateSummary,
    Point,
    Rivet,
)
from .results.result import Result
from .rules.assessment import Assessment, Limit
from .rules.riveting import rivet_lengths
from .sharing.cases import Cases
from .words.language import tr
from .words.notation import in_one_line

_EXACT = 1e-9  # a margin this close to zero is zero


def _margin(factor: float) -> float:
    return 0.0 if abs(factor - 1) < _EXACT else float(factor) - 1


def result_of(
    connection: Connection,
    planes: Sequence[tuple[Cases, Assessment]],
    worst: int,
    assessment: Assessment,
    exact: Flags,
    options: Options,
) -> Result:
    """`assessment` is of the whole connection, and each of `planes` of one of its joints."""
    cases, findings = planes[0][0], assessment.findings
    joint, load = cases.joint, cases.loads[worst]
    rivets = [rivet for each in planes for rivet in _rivets(*each, worst, options)]
    limits = _worst_first(assessment.limits, worst)
    factor = limits[0].factor if limits else None
    # With no load given, the formulas are written out at the capacity.
    scale = 1.0 if load.given or factor is None else factor
    left_out = dict.fromkeys(item for each in cases.loads for item in each.left_out)
    not_checked = [*left_out, *assessment.not_checked]
    if not load.given:
        not_checked.append(
            NotChecked(tr("Load"), tr("none is given, so only the capacity is reported."))
        )
    elif not limits and not not_checked:
        not_checked.append(NotChecked(tr("Load"), tr("none of it passes through the rivets.")))
    margin = _margin(factor) if load.given and factor is not None else None
    if (margin is not None and margin < 0) or any(item.severity == ERROR for item in findings):
        verdict = FAIL
    else:
        verdict = INCOMPLETE if not_checked else PASS
    moment = float(np.linalg.norm(load.applied.moment))
    solid = assessment.solid_factors.get(worst)
    own = min(
        (limit.factor for limit in limits if limit.of_joint and limit.case == worst), default=None
    )
    running = load.running and replace(load.running, allowed=factor and factor * load.running.value)
    return Result(
        verdict=verdict,
        margin=margin,
        capacity=factor * load.size if factor is not None and load.size else None,
        moment_capacity=factor * moment if factor is not None and moment else None,
        efficiency=min(own / solid, 1.0) if own is not None and solid else None,
        checks=[_check(limit, cases.loads[limit.case], scale) for limit in limits],
        findings=sorted(findings, key=lambda finding: SEVERITIES.index(finding.severity)),
        not_checked=not_checked,
        rivets=sorted(rivets, key=lambda rivet: rivet.id),
        plates=_plates(connection),
        load=load.applied,
        rules=options.rules,
        sharing=options.sharing,
        rivet_type=joint.rivet_type.name,
        rivet_material=joint.rivet_material.name if joint.rivet_material else None,
        cases=_cases(cases, assessment, exact) if options.load_cases else [],
        governing_case=load.name,
        running=running,
        rule_options=_in_force(options),
    )


def _in_force(options: Options) -> dict[str, object]:
    """The rule options as they were applied."""
    used = {
        option.name: getattr(options, option.name)
        for option in RULE_OPTIONS
        if option.rules in ("", options.rules) and getattr(options, option.name)
    }
    if used.get("boiler_rules"):
        used["shear_on"] = HOLE
    if options.sharing != "flexible":
        del used["flexibility"]
    return used


def _worst_first(limits: list[Limit], worst: int) -> list[Limit]:
    """For each mode and plate, only those of the load case that is worst for it."""
    modes, case_of = list(MODE_NAMES), dict[tuple[str, str | None], int]()
    ordered = sorted(
        limits,
        key=lambda limit: (
            float(f"{limit.factor:.9g}"),
            limit.case != worst,
            modes.index(limit.mode),
        ),
    )
    return [
        limit
        for limit in ordered
        if case_of.setdefault((limit.mode, limit.plate), limit.case) == limit.case
    ]


def _check(limit: Limit, load: Load, scale: float) -> Check:
    steps = limit.steps(scale)
    if not load.given:
        remark = " ".join(filter(None, (steps[-1].remark, tr("at the joint's capacity"))))
        steps[-1] = replace(steps[-1], remark=remark)
    formula = next(step.formula for step in steps if step.symbol == "R")
    return Check(
        mode=limit.mode,
        plate=limit.plate,
        rivets=limit.rivets,
        demand=limit.demand if load.given else None,
        resistance=limit.resistance,
        margin=_margin(limit.factor) if load.given else None,
        capacity=limit.factor * load.size if load.size else None,
        source=f"{limit.clause}: R = {formula}",
        working=in_one_line(steps),
        position=limit.position,
        path=limit.path,
        case=load.name,
        steps=tuple(steps),
    )


def _cases(cases: Cases, assessment: Assessment, exact: Flags) -> list[CaseResult]:
    return [
        CaseResult(load.name or "", load.applied, _margin(1 / usage) if usage else None, sure)
        for load, usage, sure in zip(
            cases.loads, assessment.by_case.tolist(), exact.tolist(), strict=True
        )
    ]


def _plates(connection: Connection) -> list[PlateSummary]:
    """A part whose walls in several joints are alike stands once."""
    found = (
        PlateSummary(
            wall.plate.name,
            connection.role_of(number),
            round(float(wall.plate.thickness), 6),
            wall.plate.material.name if wall.plate.material else None,
        )
        for number, part in connection.parts.items()
        for wall in part.walls
    )
    return list(dict.fromkeys(found))


def _forces(cases: Cases, case: int) -> list[Point]:
    """On each rivet's most loaded plane, as the plate on the loaded side pushes it."""
    joint, on_planes = cases.joint, cases.on_planes[case]
    stack, lower, upper = joint.stacks.planes
    rank = np.ones(len(joint.plates))
    rank[list(joint.roles.loaded)], rank[list(joint.roles.held)] = 2, 0
    order = np.argsort(np.linalg.norm(on_planes, axis=1).round(6), kind="stable")
    flat = np.zeros((len(joint.stacks), 2))
    flat[stack[order]] = (on_planes * np.where(rank[upper] < rank[lower], -1, 1)[:, None])[order]
    # A short step on the surface turns a flat vector into the model's, on a shell too.
    size = np.maximum(np.linalg.norm(flat, axis=1, keepdims=True), 1e-300)
    ends = [joint.stacks.position + sign * 0.05 * flat / size for sign in (1, -1)]
    ways = joint.surface.to_global(ends[0], 0.0) - joint.surface.to_global(ends[1], 0.0)
    return list(map(Point._make, ((10 * ways).round(9) * size + 0.0).tolist()))


def _rivets(cases: Cases, assessment: Assessment, case: int, options: Options) -> list[Rivet]:
    joint, stacks, given = cases.joint, cases.joint.stacks, cases.loads[0].given
    bottom, top = (
        joint.surface.to_global(stacks.position, z) for z in (stacks.underside, stacks.topside)
    )
    grip = stacks.topside - stacks.underside
    counts = stacks.through.sum(axis=1).tolist()
    diameters, lengths = joint.diameter.tolist(), rivet_lengths(joint, options).tolist()
    material = joint.rivet_material.name if joint.rivet_material else None
    sizes = list(zip(diameters, lengths, strict=True))
    names = {size: joint.rivet_type.designation(*size, material) for size in set(sizes)}
    grips = {size: joint.rivet_type.grip_range(*size) for size in names}

    def by_plate(table: Any) -> list[tuple[Any, ...]]:
        rows = np.take_along_axis(table, stacks.order, axis=1).tolist()
        return [tuple(row[:count]) for row, count in zip(rows, counts, strict=True)]

    shear, unloaded = np.zeros(len(stacks)), [None] * len(stacks)
    np.maximum.at(shear, stacks.planes[0], np.linalg.norm(cases.on_planes, axis=2).max(axis=0))
    usages = assessment.usage.tolist()
    columns: dict[str, Iterable[Any]] = {
        "id": stacks.ids.tolist(),
        "position": map(Point._make, ((bottom + top) / 2).tolist()),
        "axis": map(Point._make, ((top - bottom) / grip[:, None]).tolist()),
        "diameter": diameters,
        "grip": grip.round(6).tolist(),
        "length": lengths,
        "designation": map(names.get, sizes),
        "grip_range": map(grips.get, sizes),
        "shear": shear.tolist() if given else unloaded,
        "margin": [_margin(1 / usage) if given and usage > 0 else None for usage in usages],
        "plates": by_plate(np.array([[plate.name for plate in joint.plates]], dtype=object)),
        "thicknesses": by_plate(stacks.thickness.round(6)),
        "holes": by_plate(stacks.hole.round(6)),
        "recesses": by_plate(stacks.recess.round(6)),
        "state": [RIVET_STATES[state] for state in stacks.state.tolist()],
        "tension": assessment.tension.max(axis=0).tolist() if given else unloaded,
        "force": _forces(cases, case) if given else unloaded,
    }
    return list(map(Rivet, *(columns[item.name] for item in fields(Rivet))))
