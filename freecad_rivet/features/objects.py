"""The proxies of Rivet's document objects. They hold caches only: all state is in properties."""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable
from contextlib import suppress

import numpy as np
import Part
from FreeCAD import DocumentObject

from ..cad.rivet_solids import rivet_compound
from ..core.catalog.materials import Material
from ..core.errors import InputError, RivetError
from ..core.results.records import ERROR, MODE_NAMES, PASS
from ..core.words.language import tr
from .document import watcher
from .document.annotation_data import annotation_of
from .document.release import is_outdated, stamp
from .document.views import attach_view
from .evaluating.evaluator import Evaluator
from .evaluating.neighbours import later_patterns, with_later_holes
from .evaluating.outcome import Outcome, digest_of
from .properties import schema
from .properties.inputs import refuse_bare_numbers, stored_values
from .properties.keywords import applied
from .properties.preferences import follow_preferences
from .properties.status import STALE, show_no_result, show_stale
from .properties.user_catalog import load_user_catalog


def refuse_newer_format(obj: DocumentObject) -> None:
    if obj.FormatVersion > schema.FORMAT_VERSION:
        raise InputError(
            tr(
                '"{label}" was saved by a newer Rivet (format {saved}; this one reads up '
                "to {known}), and is left as it is. Update the add-on.",
                label=obj.Label,
                saved=obj.FormatVersion,
                known=schema.FORMAT_VERSION,
            )
        )


class Stateless:
    """Nothing of a proxy is saved. FreeCAD 1.0 renamed the two methods that say so."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__, __setstate__ = dumps, loads


class _Proxy(Stateless, ABC):
    kind = ""
    was_lost = False  # whether its document was saved without the add-on

    def __init__(self, obj: DocumentObject) -> None:
        if getattr(obj, "FormatVersion", 0) <= schema.FORMAT_VERSION:
            schema.add_properties(obj, self.kind)
        obj.Proxy = self
        watcher.watch(obj)
        attach_view(obj)

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        follow_preferences()
        if obj.FormatVersion <= schema.FORMAT_VERSION:
            schema.add_properties(obj, self.kind)
        watcher.watch(obj)
        attach_view(obj)

    def execute(self, obj: DocumentObject) -> None:
        try:
            refuse_newer_format(obj)
            self._build(obj)
        except RivetError as error:
            # Only raising marks the object as failed, and the message is all that the user needs.
            error.__traceback__, error.__suppress_context__ = None, True
            raise

    @abstractmethod
    def _build(self, obj: DocumentObject) -> None: ...

    def _set_shape(self, obj: DocumentObject, digest: str, build: Callable[[], Part.Shape]) -> None:
        """Showing a shape is slow, so it is assigned only when its makings have changed."""
        digest = digest and f"{digest}:"
        placed = digest + digest_of(np.array(obj.Placement.toMatrix().A))
        if obj.ShapeDigest != placed and (digest or obj.ShapeDigest):
            shape = build()
            obj.Placement = shape.Placement  # during a recompute this overrules the shape's own
            obj.Shape = shape
            obj.ShapeDigest = digest and digest + digest_of(np.array(obj.Placement.toMatrix().A))


class _Checked(_Proxy):
    _evaluator: Evaluator | None = None
    _later_digests: tuple[str, ...] = ()  # of the patterns whose holes the shown result counts

    @property
    def evaluator(self) -> Evaluator:
        self._evaluator = self._evaluator or Evaluator()
        return self._evaluator

    def adopt(self, evaluator: Evaluator) -> None:
        self._evaluator = evaluator

    def outcome(self, obj: DocumentObject) -> Outcome:
        refuse_newer_format(obj)
        follow_preferences()
        load_user_catalog()
        refuse_bare_numbers(obj)
        return self.evaluator.evaluate(stored_values(obj))

    def _build(self, obj: DocumentObject) -> None:
        self._later_digests = ()
        try:
            self._show(obj, self.outcome(obj))
        except Exception as error:
            show_no_result(obj, ERROR, str(error))
            raise

    def mustExecute(self, obj: DocumentObject) -> bool:
        """Opening a document clears every touch."""
        return getattr(obj, "Verdict", "") == STALE and obj.FormatVersion <= schema.FORMAT_VERSION

    def count_later_holes(self, obj: DocumentObject) -> None:
        """After a recompute, as no link may lead back from a pattern that is built on this one."""
        digests = tuple(
            "" if later.Verdict == ERROR else later.InputDigest for later in later_patterns(obj)
        )
        if digests != self._later_digests and obj.InputDigest:
            self._later_digests = digests
            with suppress(RivetError):
                own = self.outcome(obj)
                if own.digest == obj.InputDigest:
                    self._show(obj, with_later_holes(obj, own))

    def _show(self, obj: DocumentObject, outcome: Outcome) -> None:
        result, governing = outcome.result, outcome.result.governing
        reasons = [str(item) for item in result.findings if item.severity == ERROR]
        reasons += [tr("The load is more than the joint carries.")] * (
            result.margin is not None and result.margin < 0
        )
        margin = schema.NO_MARGIN if result.margin is None else result.margin
        shown = {
            **{
                p.name: outcome.values[p.name]
                for p in schema.properties_of(self.kind)
                if p.role == schema.MEMORY or p.name.startswith(("Designed", "Seam"))
            },
            "Margin": margin,
            "Capacity": result.capacity or 0.0,
            "Efficiency": result.efficiency or 0.0,
            "Governing": ""
            if governing is None
            else MODE_NAMES[governing.mode]
            + (f' ("{governing.plate}")' if governing.plate else ""),
            "GoverningCase": result.governing_case or "",
            "PressureAllowed": result.pressure_allowed or 0.0,
            "ShearFlow": result.shear_flow or 0.0,
            "RivetCount": sum(rivet.state != "missing" for rivet in result.rivets),
            "Message": ""
            if result.verdict == PASS
            else " ".join(reasons or map(str, result.not_checked)),
            "InputDigest": outcome.digest,
            **stamp(outcome.digest, result.verdict, margin),
            "Annotation": annotation_of(result),
            "Verdict": result.verdict,  # last, so that it never stands beside older figures
        }
        self._show_rivets(obj, outcome)
        for name, value in shown.items():
            schema.write(obj, name, value)

    def _show_rivets(self, obj: DocumentObject, outcome: Outcome) -> None:
        if not getattr(obj, "ShowRivets", True):
            self._set_shape(obj, "", Part.Shape)
            return
        rivets, kind, flip = outcome.result.rivets, outcome.joint.rivet_type, outcome.options.flip
        places = np.array(
            [(*r.position, *r.axis, r.diameter, r.grip, r.state == "missing") for r in rivets]
        )
        self._set_shape(
            obj, digest_of(places, kind, flip), lambda: rivet_compound(rivets, kind, flip)
        )

    def onDocumentRestored(self, obj: DocumentObject) -> None:
        super().onDocumentRestored(obj)
        self.confirm(obj)

    def confirm(self, obj: DocumentObject) -> None:
        """The plates may have been edited without the add-on, or their cards lost."""
        if obj.FormatVersion > schema.FORMAT_VERSION:
            return
        try:
            values = stored_values(obj)
            self._keep_lost_cards(obj, values)
            current = self.evaluator.fits(stored_values(obj), obj.InputDigest)
        except RivetError:
            current = False
        if not current:
            show_stale(obj)
        elif is_outdated(obj):
            show_stale(obj, tr("An older Rivet gave this result. Recompute it."))

    def _keep_lost_cards(self, obj: DocumentObject, values: schema.Values) -> None:
        """A document only names a FreeCAD material, and another machine may lack it."""
        pieces = self.evaluator.worker(values).pieces
        try:
            cards = [card and Material(**card) for card in json.loads(obj.PlateCards or "[]")]
        except (TypeError, ValueError):
            return
        names = list(obj.PlateMaterials) or [""] * len(pieces)
        lost = {
            index: card
            for index, (card, piece, name) in enumerate(zip(cards, pieces, names, strict=False))
            if card and not piece.material and not name
        }
        if lost:
            given = [lost.get(index, name) for index, name in enumerate(names)]
            values = applied(
                values, [[source] for source in values["plates"]], {"plate_material": given}
            )
            for name in ("PlateMaterials", "CustomData"):
                schema.write(obj, name, values[name])


class Joint(_Checked):
    """Checks the holes that some plates share."""

    kind = schema.JOINT


class Pattern(_Checked):
    """Designs, drills and checks a rivet group. Its shape is its rivets."""

    kind = schema.PATTERN


class Seam(Pattern):
    """The same along a path."""

    kind = schema.SEAM


class DrilledPlate(_Proxy):
    """A copy of one plate with a pattern's holes in it."""

    kind = schema.DRILLED

    def _build(self, obj: DocumentObject) -> None:
        pattern, part = obj.Pattern, obj.PlateNumber - 1
        if not isinstance(getattr(pattern, "Proxy", None), Pattern):
            raise InputError(
                tr(
                    'The pattern that drills "{label}" has been deleted. Undo that, or delete '
                    "this too.",
                    label=obj.Label,
                )
            )
        outcome = pattern.Proxy.outcome(pattern)
        if not 0 <= part < len(outcome.pieces):
            raise InputError(
                tr(
                    '"{pattern}" no longer has the plate of "{label}". Delete this copy.',
                    pattern=pattern.Label,
                    label=obj.Label,
                )
            )
        self._set_shape(obj, outcome.holes_digest(part), lambda: outcome.drilled_shape(part))


PROXIES = {proxy.kind: proxy for proxy in (Joint, Pattern, Seam, DrilledPlate)}


def is_lost(obj: DocumentObject) -> bool:
    kind = getattr(obj, "RivetKind", "")
    return kind in PROXIES and not isinstance(obj.Proxy, PROXIES[kind])


def revive(obj: DocumentObject) -> None:
    """Gives back its behaviour to an object that was saved without the add-on."""
    if is_lost(obj):
        proxy = PROXIES[obj.RivetKind](obj)
        proxy.was_lost = True
        proxy.onDocumentRestored(obj)
