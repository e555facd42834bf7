"""Evaluates a joint whose holes are in the model already."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...cad.parts import Piece
from ...cad.reading import joints_among, read_assembly
from ...cad.stacking import Stack, Stacking, stacks_at
from ...core.analysis import Analysis, fit_connection
from ...core.errors import GeometryError, InputError
from ...core.geometry.arrays import Floats, Ints
from ...core.geometry.plane import norm
from ...core.limits import MOST_RIVETS, within
from ...core.model.joint import RIVET_STATES, Assembly
from ...core.model.options import LoadCase, Options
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
        self._read: tuple[object, list[Assembly], Values] | None = None
        self._search = LastSearch()

    def evaluate(self, values: Values, options: Options) -> Outcome:
        assemblies, learnt = self._assemblies(values, options)
        values = {**values, **learnt}
        marked = [_marked(assembly, values) for assembly in assemblies]
        connection, findings = fit_connection([assembly for assembly, _ in marked], options)
        analysis = Analysis(connection, options).with_plates(self._search)
        result = analysis.result(findings + marked[0][1])
        return Outcome(values, self.pieces, options, analysis.connection, result)

    def _assemblies(self, values: Values, options: Options) -> tuple[list[Assembly], Values]:
        names = "RivetIds", "RivetAnchors", "OnlyRivets"
        wants = bool(options.places), _is_on_a_seam(options), options.is_beam
        if (
            self._read
            and self._read[0] == (*map(values.get, names), wants)
            and "only_at" not in values
        ):
            return self._read[1], self._read[2]
        self._stacking = self._stacking or joints_among(self.pieces)
        stacking, planes = self._stacking
        known = remembered_points(values, self.pieces)
        picks = np.array(
            [*values.get("only_at", ()), *(p for source in values["plates"] for p in source.picks)]
        )
        if len(planes) > 1 and not options.places:
            planes = self._meant(planes, picks.reshape(-1, 3), known, options)
        stacks = [stack for plane in planes for stack in plane]
        within(len(stacks), MOST_RIVETS, mark("rivets"), tr("Split the joint."))
        ids = assign_ids(stacks, known, values["RivetIds"], values["LastRivetId"])
        only, assemblies = _only(values, stacks, ids), []
        for plane, own in zip(
            planes, np.split(ids, np.cumsum([len(p) for p in planes])), strict=False
        ):
            if len(counted := np.flatnonzero(np.isin(own, only or own))):
                assemblies.append(read_assembly(self.pieces, stacking, plane, own, counted))
        if only and len(only) < len(ids):
            message = tr(
                "The joint is limited to {count} of the {total} shared holes. The others count "
                "as empty.",
                count=len(only),
                total=len(ids),
            )
            findings = (*assemblies[0].findings, Finding("limited", NOTE, message))
            assemblies[0] = replace(assemblies[0], findings=findings)
        positions = np.array([stack.position for stack in stacks])
        plates = np.array([min(stack.solids) for stack in stacks])
        learnt = {
            **memory_of(ids, positions, plates, self.pieces, values["LastRivetId"]),
            "OnlyRivets": only,
        }
        self._read = (*map(learnt.get, names), wants), assemblies, learnt
        return assemblies, learnt

    def _meant(
        self, planes: list[list[Stack]], picks: Floats, known: Floats, options: Options
    ) -> list[list[Stack]]:
        """One that holds every part, if it is picked, has been the joint or is alone. Else all."""
        parts = [{k for stack in plane for k in stack.solids} for plane in planes]
        whole = [p for p, own in zip(planes, parts, strict=True) if own == set.union(*parts)]
        picked = [stacks for stacks in planes if len(picks) and max(stacks_at(stacks, picks)) >= 0]
        if len(picked) == 1 and picked[0] in whole:
            return picked
        if len(known) and whole:
            some = known[:: len(known) // 200 + 1, None]
            distances = [norm(some - [s.position for s in one]).min(axis=1) for one in planes]
            nearest = [planes[k] for k in np.unique(np.argmin(distances, axis=0))]
            if len(nearest) == 1 and nearest[0] in whole:
                return nearest
        if len(whole) == 1 and not options.is_beam:
            return whole
        holes = (hole for plane in planes for stack in plane for hole in stack.holes)
        if not _is_on_a_seam(options) and not any(hole.skins or hole.unreadable for hole in holes):
            return planes
        if len(whole) == 1:
            return whole
        raise GeometryError(
            tr(
                "{names} meet in {count} planes, and each is a joint. Select a hole of the one "
                'you mean, or let "Find joints" list them.',
                names=text.names(piece.name for piece in self.pieces),
                count=len(planes),
            )
        )


def _is_on_a_seam(options: Options) -> bool:
    sources: list[Options | LoadCase] = [options, *options.load_cases]
    return not options.is_beam and any(one.line_load or one.pressure for one in sources)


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
