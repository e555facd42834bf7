"""What the user should know about how the options were taken."""

import numpy as np

from ..geometry.arrays import Floats, levels
from ..loads.running import SeamLine, is_ring
from ..model.options import Options
from ..model.rule_options import CLASSIC, RULE_OPTIONS
from ..results.records import NOTE, WARNING, Finding
from ..sharing import flexible
from ..sharing.cases import Cases
from ..words import text
from ..words.language import tr

_SINGLE_LOADS = ("force", "moment", "line_load", "pressure", "shear_force")
_UNEVEN = 1.6  # the longest stretch without a rivet, over the mean
_MISREAD = 0.01  # of the capacity: "12.000 N" is 12 N, even if ten times too much was meant


def remarks_on(cases: Cases, options: Options) -> list[Finding]:
    found = [*_ignored(options), *_running(cases)]
    if options.sharing == "icr":
        message = tr(
            "The instantaneous-centre method uses AISC's load-slip curve, which comes from tests "
            "on 3/4 in bolts, not on rivets."
        )
        found.append(Finding("sharing", NOTE, message))
    if options.sharing == "flexible":
        found += flexible.assumptions(cases.joint)
    return found


def tiny_loads(cases: Cases, usage: Floats) -> list[Finding]:
    """`usage` is each case's load over its capacity."""
    tiny = [
        load
        for load, used in zip(cases.loads, usage.tolist(), strict=True)
        if load.given and 0 < used < _MISREAD
    ]
    if not tiny:
        return []
    names = [load.name for load in tiny if load.name]
    message = tr(
        "The load is under a hundredth of the capacity, and may have been misread. Check its "
        'unit and its figure: a point marks decimals, so "12.000 N" is 12 N.'
    )
    if names:
        message += " " + tr("Load cases: {names}.", names=text.names(names))
    return [Finding("tiny_load", WARNING, message)]


def _ignored(options: Options) -> list[Finding]:
    found = []
    names = ["allowables"] if options.allowables and options.rules != CLASSIC else []
    names += [
        option.name
        for option in RULE_OPTIONS
        if option.rules not in ("", options.rules)
        and getattr(options, option.name) != option.default
    ]
    if names:
        message = tr(
            "The {rules} rules do not use {names}. Clear what is not meant, or choose other rules.",
            rules=options.rules,
            names=text.listing(names),
        )
        found.append(Finding("ignored_option", WARNING, message))
    names = [name for name in _SINGLE_LOADS if getattr(options, name)]
    names += ["moment"] * (any(options.moment_vector) and not options.moment)
    if names and options.load_cases:
        message = tr(
            "The load cases replace the joint's own {names}. Add that as a case if it can occur.",
            names=text.listing(names),
        )
        found.append(Finding("ignored_option", WARNING, message))
    return found


def _running(cases: Cases) -> list[Finding]:
    """Equal shares understate what the rivets beside a long gap take of a running load."""
    kinds = {load.running.kind for load in cases.loads if load.running} - {"shear_force"}
    joint = cases.joint
    if not kinds or (joint.seam and "pressure" not in kinds):  # which loads all of the lap
        return []
    seam, widest = SeamLine(joint, "pressure" in kinds), 0.0
    for index in range(len(joint.stacks.groups)):
        points = joint.stacks.position[(joint.stacks.group_index == index) & joint.stacks.sound]
        if len(points):
            x = levels(points @ seam.along, float(joint.diameter.min()) / 2)[0]
            ends = (seam.length - np.ptp(x)) / (1 if is_ring(joint) else 2)
            widest = max(widest, max(np.diff(x).max(initial=0), ends) * len(x) / seam.length)
    if widest <= _UNEVEN:
        return []
    message = tr(
        "The rivets are spread unevenly: one stretch without any is {ratio:.1f} times their mean "
        "spacing. They are taken to share the running load equally, which holds only for stiff "
        "plates.",
        ratio=widest,
    )
    return [Finding("uneven_pitch", WARNING, message, measured=widest, limit=_UNEVEN)]
