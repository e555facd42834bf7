"""The spacing rules of ABNT NB-14."""

import numpy as np

from ...geometry.plane import norm, unit
from ...model.edge_distances import ellipse_breaches
from ...results.records import Finding
from ...sharing.cases import Cases
from ..spacing import edge_findings, pitch_findings

PITCH, END, EDGE = 3.0, 2.0, 1.5  # least distances, in diameters
_NAME = "NB-14"
_WITH_THE_LOAD = np.cos(np.radians(10))


def findings(cases: Cases) -> list[Finding]:
    """The end distance holds along each load, and along a rivet's own force where that differs."""
    joint = cases.joint
    found = pitch_findings(joint, PITCH * joint.diameter, _NAME)
    group_of = joint.stacks.group_index
    common = np.unique(cases.ways.round(9) + 0.0, axis=0)
    for plate in range(len(joint.plates)):
        stacks = np.flatnonzero(joint.stacks.through[:, plate])
        if len(cases) > 1:  # no direction can fail a rivet that has the end distance all round
            reach, ways = END * joint.diameter[stacks], np.tile((1.0, 0.0), (len(stacks), 1))
            centres = joint.stacks.centre[stacks, plate]
            near = ellipse_breaches(joint.plates[plate], centres, ways, reach, reach).hole
            stacks = stacks[np.unique(near)]
        own, loaded = unit(cases.on_plates[:, stacks, plate]), common[:, group_of[stacks]]
        with_load = np.abs((own * cases.ways[:, group_of[stacks]]).sum(axis=2))
        differs, along = (norm(own) > 0) & (with_load < _WITH_THE_LOAD), loaded.any(axis=2)
        # With no force in the plane, only the smaller distance can be asked for.
        idle = stacks[~along.any(axis=0)]
        end = np.repeat([EDGE, END], [len(idle), along.sum() + differs.sum()])
        ways = np.vstack([np.tile((1.0, 0.0), (len(idle), 1)), loaded[along], own[differs]])
        stacks = np.concatenate([idle, *(stacks[np.nonzero(each)[1]] for each in (along, differs))])
        diameter = joint.diameter[stacks]
        if len(stacks):
            found += edge_findings(
                joint, plate, stacks, ways, end * diameter, EDGE * diameter, _NAME
            )
    return found
