"""The Whitmore section of each member in its gusset, and the gusset's buckling behind it."""

from dataclasses import replace

import numpy as np

from ..geometry.arrays import Floats
from ..model.options import Options
from ..sections.gussets import SPREAD, Whitmore, whitmore_sections
from ..sharing.cases import Cases
from ..words.language import tr
from ..words.terms import Term, at_least, given, least, length, load, named, root, where
from .assessment import Assessment, Comparison, Limit
from .rule_set import RuleSet

_K = 0.5  # of the strut's length: AASHTO's Manual for Bridge Evaluation, 6A.6.12.6


def assess(assessment: Assessment, cases: Cases, rules: RuleSet, options: Options) -> None:
    joint = cases.joint
    if all(each.is_flow for each in cases.loads):
        return
    for section in whitmore_sections(joint):
        plate = joint.plates[section.plate]
        if (rule := rules.plate_rule(plate, options)) is None:
            continue
        pull = np.array(
            [f.on_plates[section.rows, section.plate].sum(axis=0) for f in cases.forces]
        )
        noise = np.array([f.noise for f in cases.forces]) * len(section.rows)
        pull = pull @ section.away * [not each.is_flow for each in cases.loads]
        pull *= np.abs(pull) > noise
        width, t = _width(section), length("t", section.thickness)
        if section.tears:
            gross = width * t * rule.gross
            net = at_least(width - length("Σd0", section.holes), 0) * t * rule.net
            clause = tr("Whitmore's spread of 30°; {source}", source=rule.source(""))
            resists = where(pull > 0, least(net, gross), gross)
            _add(assessment, cases, section, "whitmore", clause, np.abs(pull), resists)
        if section.strut:
            radius = named("r", t / root(given("", 12)), "length")
            slenderness = named("λ", given("K", _K) * length("Lmid", section.strut) / radius)
            stress, source = rules.strut(plate, slenderness, options)
            clause = tr(
                "Whitmore's section as a strut, after AASHTO MBE 6A.6.12.6; {source}", source=source
            )
            pushed = np.maximum(-pull, 0)
            _add(assessment, cases, section, "buckling", clause, pushed, width * t * stress)


def _width(section: Whitmore) -> Term:
    width = length("g", section.gauge) + 2 * length("L", section.length) * given("tan 30°", SPREAD)
    if section.beyond_edges > 1e-6:
        width -= length("Δb", section.beyond_edges)
    return named("bw", width, "length")


def _add(
    assessment: Assessment,
    cases: Cases,
    section: Whitmore,
    mode: str,
    clause: str,
    demand: Floats,
    resistance: Term,
) -> None:
    joint, usage = cases.joint, demand / np.maximum(resistance.value, 1e-9)
    if usage.any():
        case = int(usage.argmax())
        np.maximum(assessment.by_case, usage, out=assessment.by_case)
        limit = Limit(
            Comparison(load("F", demand), resistance, (case,)),
            mode,
            joint.plates[section.plate].name,
            joint.stacks.ids_of(section.rows),
            clause,
            joint.point_on(section.plate, section.ends.mean(axis=0)),
            joint.line_on(section.plate, section.ends),
        )
        assessment.add(replace(limit, case=case))
