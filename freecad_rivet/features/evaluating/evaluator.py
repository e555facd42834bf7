"""From a feature's values to its outcome. It needs no document object, so input is tried first."""

import json
from dataclasses import asdict

import numpy as np

from ...cad import paths
from ...cad.fingerprints import fingerprint
from ...cad.parts import Piece, SolidCache, load_pieces
from ...cad.sources import Source, local_centre, upstream
from ...core.errors import GeometryError
from ...core.words import text
from ...core.words.language import language, tr
from ..properties.case_sources import cases_of
from ..properties.inputs import core_options
from ..properties.schema import INPUT, JOINT, Values, properties_of
from .checking import Checker
from .designing import Designer
from .neighbours import with_bystanders, with_earlier_patterns
from .outcome import Outcome, digest_of


class Evaluator:
    def __init__(self) -> None:
        self._solids = SolidCache()
        self._worker: Checker | Designer | None = None
        self._worker_wording = _wording()  # of the findings that the worker keeps
        self.last: Outcome | None = None
        self._wording = _wording()  # of the last outcome's messages

    def sibling(self) -> "Evaluator":
        """One that shares what has been read, for trying other values."""
        other = Evaluator()
        other._solids, other._worker, other.last = self._solids, self._worker, self.last
        other._wording, other._worker_wording = self._wording, self._worker_wording
        return other

    def worker(self, values: Values) -> Checker | Designer:
        for source in values["plates"]:
            _refuse_broken(source)
        pieces = load_pieces(values["plates"], self._solids)
        kind = Checker if values["kind"] == JOINT else Designer
        if not isinstance(self._worker, kind) or not _same(self._worker.pieces, pieces):
            self._worker = kind(pieces)
        elif self._worker_wording != _wording():
            self._worker = kind(self._worker.pieces)
        self._worker_wording = _wording()
        return self._worker

    def fits(self, values: Values, saved: str) -> bool:
        """Whether a saved digest is of this input."""
        return _digest(values, self.worker(values).pieces) == saved

    def evaluate(self, values: Values) -> Outcome:
        worker = self.worker(values)
        last = self.last if self._wording == _wording() else None
        if (
            last
            and last.pieces is worker.pieces
            and "only_at" not in values
            and last.digest == _digest(values, worker.pieces)
        ):
            return last
        outcome = worker.evaluate(values, core_options(values, worker.pieces))
        if isinstance(worker, Designer):
            outcome = with_earlier_patterns(outcome)
        outcome = with_bystanders(outcome)
        outcome.values = {k: value for k, value in outcome.values.items() if k != "only_at"}
        outcome.values |= _plate_memory(values["plates"], worker.pieces)
        outcome.digest = _digest(outcome.values, worker.pieces)
        self.last, self._wording = outcome, _wording()
        return outcome


def _wording() -> tuple[str, str]:
    return language(), text.unit_system()


def _same(old: list[Piece], new: list[Piece]) -> bool:
    return len(old) == len(new) and all(
        a.solid is b.solid
        and (a.name, a.material, a.material_name) == (b.name, b.material, b.material_name)
        and np.array_equal(a.matrix, b.matrix)
        for a, b in zip(old, new, strict=True)
    )


def _refuse_broken(source: Source) -> None:
    """A failed feature keeps its old shape, which is no longer what the user has drawn."""
    obj = source.object
    for feeder in (obj, *upstream(obj)) if obj else ():
        if "Invalid" in feeder.State:
            raise GeometryError(
                tr(
                    '"{source}" is out of date, because "{feeder}" fails to recompute. Repair '
                    "that first.",
                    source=source.label,
                    feeder=feeder.Label,
                )
            )


def _digest(values: Values, pieces: list[Piece]) -> str:
    parts: list[object] = [
        (p.name, fingerprint(p.solid), p.matrix, p.material, p.material_name) for p in pieces
    ]
    for prop in properties_of(values["kind"]):
        value = values[prop.name]
        if prop.role == INPUT and isinstance(value, Source):
            _refuse_broken(value)
            parts += paths.signature(value)
        elif prop.name == "LoadSheet":
            parts += [repr(cases_of(values))] if value else []
        elif prop.role == INPUT and value != prop.default:  # so that a new property changes nothing
            parts += [prop.name, np.array(value) if prop.type == "VectorList" else value]
    parts += [np.array(values["GuideMarks"])] if values.get("GuideMarks") else []
    parts += [np.array(values["RivetAnchors"])] if values.get("Frozen") else []
    return digest_of(*parts)


def _plate_memory(sources: tuple[Source, ...], pieces: list[Piece]) -> Values:
    pairs = zip(sources, pieces, strict=True)
    cards = [piece.material and asdict(piece.material) for piece in pieces]
    return {
        "PlateSolids": tuple(source.solid for source in sources),
        "PlateCentres": tuple(
            tuple(local_centre(s, p.solid.shape).tolist()) if s.solid else (0.0, 0.0, 0.0)
            for s, p in pairs
        ),
        "PlateCards": json.dumps(cards) if any(cards) else "",
    }
