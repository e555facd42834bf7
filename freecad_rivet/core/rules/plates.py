"""Gross section, net section and block tearing of every plate, under one load."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..geometry.arrays import Flags, Floats
from ..loads.applied import Load
from ..loads.running import is_ring
from ..model.joint import Joint
from ..model.orientation import overhang, past_the_seam, plate_axes
from ..progress import pulse
from ..results.records import NOTE, WARNING, Finding, RunningLoad
from ..sections.beyond_rivets import ends_in_bend
from ..sections.blocks import Block
from ..sections.survey import PlateSurvey
from ..sharing.cases import Cases
from ..words import terms, text
from ..words.language import tr
from ..words.terms import Term, given, length
from ..words.units import MPa
from .assessment import Assessment, Comparison, Limit
from .plate_rule import PlateRule
from .search_assumptions import is_eccentric
from .sections import section_limits, tear

PARTS = 2  # searches of each plate: its sections, then its blocks


def assess(
    cases: Cases, case: int, rules: Sequence[PlateRule | None], parts: Flags
) -> tuple[Assessment, Floats]:
    """What the searches that `parts` marks find, and the usage from each."""
    joint, load, forces = cases.joint, cases.loads[case], cases.forces[case]
    found, usage = Assessment.blank(len(cases), 0), np.zeros((len(rules), PARTS))
    if load.is_flow and load.on_planes is not None:
        message = tr(
            "Shear flow is checked at the rivets. The beam's own bending, web shear and buckling "
            "are not part of the joint: check them separately."
        )
        found.remark(Finding("member_bending", WARNING, message))
        return found, usage.ravel()
    solid: dict[tuple[int, ...], list[tuple[float, float]]] = {}
    brief = not parts.all()
    for plate, (rule, wanted) in enumerate(zip(rules, parts.reshape(-1, PARTS), strict=True)):
        if rule is None or not forces.on_plates[:, plate].any():
            continue
        pulse()
        survey = PlateSurvey(joint, forces, plate)
        cut = (
            section_limits(survey, rule, brief) + _hoop(joint, plate, load.running, rule)
            if wanted[0]
            else []
        )
        torn = _weakest_block(survey, load, rule) if wanted[1] else []
        for part, limits in enumerate((cut, torn)):
            found.limits += [replace(limit, case=case) for limit in limits]
            usage[plate, part] = max((1 / max(limit.factor, 1e-30) for limit in limits), default=0)
        found.findings += _member_findings(survey) if wanted[0] else []
        if wanted[0] and load.given and _runs_through(survey):
            reason = tr(
                "it runs on to both sides, so it may carry a force of its own past the rivets. "
                "Give the force at each of its ends, with loads and supports."
            )
            found.leave_out(tr('Sections of "{plate}"', plate=joint.plates[plate].name), reason)
        if not joint.roles.floats(plate) and wanted[0] and survey.straight:
            stress = min(rule.gross.value, rule.net.value)
            solid.setdefault(joint.roles.side_of(plate), []).append(_solid(survey, stress))
    sides = [np.sum(plates, axis=0) for plates in solid.values()]
    least = forces.noise * len(joint.stacks)
    if factors := [float(resistance / force) for resistance, force in sides if force > least]:
        found.solid_factors[case] = min(factors)
    return found, usage.ravel()


def _runs_through(survey: PlateSurvey) -> bool:
    """Whether a loaded member runs on both ways along its force, as a continuous chord does."""
    joint, index = survey.joint, survey.plate
    if index not in joint.roles.loaded or not survey.supports or joint.plates[index].ring:
        return False
    pull = survey.forces.on_plates[:, index].sum(axis=0)
    axes, side = plate_axes(joint.plates[index]), joint.roles.side_of(index)
    along = int(np.argmax(axes @ pull))
    runs_on = overhang(joint.plates, joint.stacks.groups, side, index, axes)
    width = np.ptp(joint.plates[index].outline @ axes[along - 1])
    return bool(
        np.linalg.norm(pull) > survey.forces.noise and runs_on[[along, along - 2]].min() > width
    )


def _weakest_block(survey: PlateSurvey, load: Load, rule: PlateRule) -> list[Limit]:
    joint, tension = survey.joint, rule.block
    eccentric = is_eccentric(joint, load.force, load.moment)
    if load.by_group is not None:
        own = load.by_group[[survey.plate in group.plates for group in joint.stacks.groups]]
        eccentric = is_eccentric(joint, own[:, :2], own[:, 2])
    if rule.eccentric_block < 1 and (eccentric.any() or joint.plates[survey.plate].legs):
        tension = rule.eccentric_block * tension
    block = survey.block(tension.value, rule.block_shear.value)
    return [_block_limit(survey, block, tension, rule)] if block else []


def _solid(survey: PlateSurvey, tension: MPa) -> tuple[float, float]:
    """The resistance of the unperforated plate at its leading row, and the force on the plate."""
    areas = []
    for table in survey.straight:
        leading = table.points[:, 0, 0] == table.view.last_rivet_x
        carrying = np.hypot(table.pull, table.shear) * leading > 0
        if table.view.support.share == 1 or len(survey.straight) <= 2:
            areas.append(float((table.wall_area + table.legs)[carrying].sum()))
    force = np.linalg.norm(survey.forces.on_plates[:, survey.plate].sum(axis=0))
    return tension * min(filter(None, areas), default=0.0), float(force)


def _hoop(joint: Joint, index: int, running: RunningLoad | None, rule: PlateRule) -> list[Limit]:
    """A ring seam takes half the hoop force, so the shell beside it may be what limits."""
    plate = joint.plates[index]
    if not (running and running.radius and is_ring(joint)) or joint.roles.floats(index):
        return []
    p, r = terms.load("p", running.value, "stress"), length("r", running.radius)
    t = length("t", plate.thickness * plate.remaining)
    along = length("L", np.ptp(plate.outline[:, 1]))
    formulas = Comparison(p * r * along, along * t * rule.gross)
    clause, middle = (
        tr("Hoop stress in the shell"),
        joint.point_on(index, plate.outline.mean(axis=0)),
    )
    return [Limit(formulas, "gross_section", plate.name, (), clause, middle, of_joint=False)]


def _block_limit(survey: PlateSurvey, block: Block, tension: Term, rule: PlateRule) -> Limit:
    ant, anv = given("Ant", block.tension_area, "area"), given("Anv", block.shear_area, "area")
    formulas = Comparison(terms.load("F", block.force), ant * tension + anv * rule.block_shear)
    mode = "block_tearing"
    return tear(survey, formulas, mode, rule.source(mode), block.stacks, block.points)


def in_compression(name: str) -> Finding:
    message = tr(
        '"{plate}" is in compression, so its sound rivets fill their holes. Buckling depends '
        "on how it is supported: check that separately.",
        plate=name,
    )
    return Finding("compression", WARNING, message, name)


def _member_findings(survey: PlateSurvey) -> list[Finding]:
    """What the plate does as a member, beyond the joint, which the solids cannot tell."""
    name = survey.joint.plates[survey.plate].name
    tables = [table for table in survey.straight if table.view.support.share == 1]
    pulls = np.concatenate([[0.0], *(table.pull for table in tables)])
    found = []
    if -pulls.min() > pulls.max():
        found.append(in_compression(name))
    sheared = max(
        (table.shear.max(initial=0) for table in tables if table.view.support.whole_length),
        default=0,
    )
    if sheared > 0.02 * np.abs(pulls).max() and not survey.joint.roles.floats(survey.plate):
        message = tr(
            'The force acts across "{plate}". Its bending is checked at the rivets; what grows '
            "beyond them depends on how it is supported.",
            plate=name,
        )
        found.append(Finding("member_bending", NOTE, message, name))
    if any(table.pull.any() and ends_in_bend(table.view) for table in tables):
        message = tr(
            '"{plate}" runs into a bend or a wall on the way to its support. A load that is '
            "offset there bends the part: give a point on its line, or check that separately.",
            plate=name,
        )
        found.append(Finding("member_bending", WARNING, message, name))
    joint, side = survey.joint, survey.joint.roles.side_of(survey.plate)
    spare = past_the_seam(joint.plates, joint.stacks.groups, side, survey.plate).max()
    if spare > joint.diameter.max() and survey.supports and not joint.roles.floats(survey.plate):
        message = tr(
            '"{plate}" sticks out {length} past the end of its seam. It is taken to be a sheet '
            "that is held along the seam, not a member that is held at that end.",
            plate=name,
            length=text.length(spare),
        )
        found.append(Finding("assumed", WARNING, message, name, measured=float(spare)))
    if any(table.legs.any() for table in tables):
        message = tr(
            'The section of "{plate}" counts its other legs, A2, at 3·A1/(3·A1 + A2) of their '
            "area, or less in a short joint, because only the leg A1 is held.",
            plate=name,
        )
        found.append(Finding("outstanding_legs", NOTE, message, name))
    return found
