"""The last stress field of a feature.

It lives on the proxy: it is not saved, and no recompute waits for it.
"""

from dataclasses import dataclass, field, replace

import Part
from FreeCAD import DocumentObject

from ...core import progress
from ...core.analysis import Analysis
from ...core.errors import InputError
from ...core.loads.diagram import beyond_membranes
from ...core.stress.field import FieldCache, Progress, solve_field
from ...core.stress.results import StressField
from ...core.words import text
from ...core.words.language import language, tr
from ..evaluating.outcome import Outcome

NONE, CURRENT, STALE = "none", "current", "stale"


def solve(
    outcome: Outcome, cache: FieldCache, fineness: float = 1, watcher: Progress | None = None
) -> StressField:
    """Under the load that governs the checks."""
    analysis = Analysis(outcome.connection, outcome.options)
    if len(analysis.planes) > 1:
        raise InputError(
            tr(
                "The stress field shows one plane, and this connection has {count}. Make a joint "
                "of the plates in one.",
                count=len(analysis.planes),
            )
        )
    beyond = beyond_membranes(analysis.diagram) if analysis.diagram else []
    reason = tr(
        "Left out of the stress field: {names}. It takes only parts whose load or support is on "
        "one far end.",
        names=text.names(part.name for part in beyond),
    )
    if len(beyond) == len(analysis.connection.parts):
        raise InputError(reason)
    case, left_out = analysis.with_plates().worst, {w.index for p in beyond for w in p.walls}
    found = solve_field(
        analysis.joint, case.load, case.forces, watcher or progress.tick, cache, fineness, left_out
    )
    return replace(found, notes=[reason, *found.notes]) if beyond else found


@dataclass(eq=False)
class KeptField:
    stress: StressField | None = None
    digest: str = ""  # of the outcome that it was computed for
    fineness: float = 1
    solids: list[Part.Shape] = field(default_factory=list)  # as they were then
    _wording: tuple[str, str] = ("", "")  # of its notes
    _cache: FieldCache = field(default_factory=FieldCache)

    def solved(
        self, outcome: Outcome, fineness: float, watcher: Progress | None = None
    ) -> StressField:
        wording = language(), text.unit_system()
        key = outcome.digest, fineness, wording
        if self.stress is None or (self.digest, self.fineness, self._wording) != key:
            self.stress = solve(outcome, self._cache, fineness, watcher)
            self.digest, self.fineness, self._wording = key
            self.solids = [piece.solid.shape for piece in outcome.pieces]
        return self.stress

    def reworded(self, outcome: Outcome) -> StressField | None:
        """If it is current, the field with its notes in the language and units now chosen."""
        if self.digest != outcome.digest:
            return None
        same = self._wording == (language(), text.unit_system())
        return self.stress if same else solve(outcome, self._cache, self.fineness)


def kept_field(feature: DocumentObject) -> KeptField:
    kept: KeptField = vars(feature.Proxy).setdefault("kept_field", KeptField())
    return kept


def state_of(feature: DocumentObject) -> str:
    """Quick enough for every redraw. A feature that is stale or has failed has no digest."""
    kept = kept_field(feature)
    return NONE if kept.stress is None else CURRENT if kept.digest == feature.InputDigest else STALE
