"""Evaluates a joint whose holes are in the model already."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...cad.parts import Piece
from ...cad.reading import joints_among, read_assembly
from ...cad.stacking import Stack, Stacking, stacks_at
from ...core.analysis import Analysis, fit_joint
from ...core.errors import GeometryError, InputError
from ...core.geometry.arrays import Floats, Ints
from ...core.geometry.plane import norm
from ...core.limits import MOST_RIVETS, within
from ...core.model.joint import RIVET_STATES, Assembly
from ...core.model.options import Options
from ...core.results.records import NOTE, WARNING, Finding
from ...core.rules.last_search import LastSearch
from ...core.words import text
from ...core.words.language import mark, tr
from ..properties.schema import Values
from .identity import assign_ids, memory_of, remembered_points
from .outcome import Outcome


class Checker:
    """Keeps what it has read, so that a new load on the same solids reads nothing again."""

    def __init__(self, pieces: list[Piece]) -> None:
        self.pieces = pieces
        self._stacking: tuple[Stacking, list[list[Stack]]] | None = None
        self._read: tuple[object, Assembly, Values] | None = None
        self._search = LastSearch()

    def evaluate(self, values: Values, options: Options) -> Outcome:
        assembly, learnt = self._assembly(values)
        values = {**values, **learnt}
        assembly, notes = _marked(assembly, values)
        joint, findings = fit_joint(assembly, options)
        result = Analysis(joint, options).with_plates(self._search).result(findings + notes)
        return Outcome(values, self.pieces, options, joint, result)

    def _assembly(self, values: Values) -> tuple[Assembly, Values]:
        key = tuple(values[name] for name in ("RivetIds", "RivetAnchors", "OnlyRivets"))
        if self._read and self._read[0] == key and "only_at" not in values:
            return self._read[1], self._read[2]
        self._stacking = self._stacking or joints_among(self.pieces)
        stacking, planes = self._stacking
        known = remembered_points(values, self.pieces)
        picks = np.array(
            [*values.get("only_at", ()), *(p for source in values["plates"] for p in source.picks)]
        )
        stacks = self._plane(planes, picks.reshape(-1, 3), known)
        within(len(stacks), MOST_RIVETS, mark("rivets"), tr("Split the joint."))
        ids = assign_ids(stacks, known, values["RivetIds"], values["LastRivetId"])
        only = _only(values, stacks, ids)
        assembly = read_assembly(
            self.pieces, stacking, stacks, ids, np.flatnonzero(np.isin(ids, only or ids))
        )
        if only and len(only) < len(ids):
            message = tr(
                "The joint is limited to {count} of the {total} shared holes. The others count "
                "as empty.",
                count=len(only),
                total=len(ids),
            )
            assembly = replace(
                assembly, findings=(*assembly.findings, Finding("limited", NOTE, message))
            )
        positions = np.array([stack.position for stack in stacks])
        plates = np.array([min(stack.solids) for stack in stacks])
        learnt = {
            **memory_of(ids, positions, plates, self.pieces, values["LastRivetId"]),
            "OnlyRivets": only,
        }
        self._read = (learnt["RivetIds"], learnt["RivetAnchors"], only), assembly, learnt
        return assembly, learnt

    def _plane(self, planes: list[list[Stack]], picks: Floats, known: Floats) -> list[Stack]:
        if len(planes) == 1:
            return planes[0]
        picked = [stacks for stacks in planes if len(picks) and max(stacks_at(stacks, picks)) >= 0]
        if len(picked) == 1:
            return picked[0]
        if len(known):
            middles = np.array([np.mean([s.position for s in one], axis=0) for one in planes])
            return planes[int(np.argmin(norm(middles - known.mean(axis=0))))]
        raise GeometryError(
            tr(
                "{names} meet in {count} planes, and each is a joint. Select a hole of the one "
                'you mean, or let "Find joints" list them.',
                names=text.names(piece.name for piece in self.pieces),
                count=len(planes),
            )
        )


def _only(values: Values, stacks: Sequence[Stack], ids: Ints) -> tuple[int, ...]:
    if "only_at" in values:
        found = [k for k in stacks_at(stacks, values["only_at"]) if k >= 0]
        if not found:
            raise InputError(
                tr(
                    "No hole that the plates share lies at {place} or the other places given. "
                    "Select shared holes, or do not limit the joint.",
                    place=text.point(values["only_at"][0]),
                )
            )
        return tuple(sorted(set(ids[found].tolist())))
    if lost := set(values["OnlyRivets"]) - set(ids.tolist()):
        raise GeometryError(
            tr(
                "The joint is limited to holes that are not there: {lost}. Choose its holes again.",
                lost=text.rivets(lost),
            )
        )
    return tuple(values["OnlyRivets"])


def _marked(assembly: Assembly, values: Values) -> tuple[Assembly, list[Finding]]:
    stacks, notes = assembly.stacks, []
    state = np.zeros(len(stacks), dtype=np.intp)
    for name in RIVET_STATES[1:]:
        marked = set(values[f"{name.title()}Rivets"])
        if unknown := {number for number in marked if number > values["LastRivetId"]}:
            raise InputError(
                tr(
                    "There is no {rivets} to mark as {state}. The ids run from 1 to {last}.",
                    rivets=text.rivets(unknown),
                    state=tr(name),
                    last=values["LastRivetId"],
                )
            )
        state[np.isin(stacks.ids, list(marked))] = RIVET_STATES.index(name)
        if gone := marked - set(values["RivetIds"]):
            message = tr(
                "The hole of {rivets}, marked as {state}, is no longer there. Check the marks.",
                rivets=text.rivets(gone),
                state=tr(name),
            )
            notes.append(Finding("lost_mark", WARNING, message))
    return (
        replace(assembly, stacks=replace(stacks, state=state)) if state.any() else assembly
    ), notes
