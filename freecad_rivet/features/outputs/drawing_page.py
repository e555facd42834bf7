"""A TechDraw page of a rivet pattern, with real dimensions that users can move and restyle.

The view shows a flat copy of the joint's lines, so that a shell appears unrolled, and a thousand
holes need no hidden-line removal of solids.
"""

import html
from contextlib import suppress
from datetime import date

import numpy as np
import Part
from FreeCAD import Document, DocumentObject, Vector

from ...cad.curves import to_vector
from ...core.errors import RivetError
from ...core.geometry.arrays import Floats
from ...core.geometry.plane import norm
from ...core.words import text
from ...core.words.language import tr
from ...reports.dimensions import Span, chain, window_of
from ...reports.figure import rough_width
from ...reports.linework import callouts, notes, plate_edges
from ...reports.subject import Subject
from ...reports.view import View
from ...reports.wording import figure, printable
from .sheets import earlier_outputs, new_output
from .title_block import fill_title_block, template_file

_SCALES = [1 / ratio for ratio in (0.1, 0.2, 0.5, 1, 2, 2.5, 3, 4, 5, 10, 15, 20, 50, 100, 1000)]
# mm of paper left of and under the view; right and over
_AROUND = np.array([(50.0, 100.0), (25.0, 40.0)])
_NOTES_WIDTH = 150
_THREADED_STEPS = 5  # edges, then faces, and both again if the view changes meanwhile
_applications: list[object] = []


def draw_page(document: Document, subject: Subject, template: object) -> DocumentObject:
    """One page for each plane of the connection. Gives the first."""
    return next(iter([_draw_plane(document, plane, template) for plane in subject.planes]))


def _draw_plane(document: Document, subject: Subject, template: object) -> DocumentObject:
    file, key = template_file(template), subject.name + f":{subject.plane}" * (subject.plane > 1)
    page, purpose = next(iter(earlier_outputs(document, f"page:{key}")), None), f"drawing:{key}"
    if page is None:
        page = new_output(document, "TechDraw::DrawPage", "RivetDrawing", f"page:{key}")
        page.Label = tr("Drawing of {label}", label=subject.label)
        if subject.plane:
            page.Label = tr("{plate}, plane {number}", plate=page.Label, number=subject.plane)
    if page.Template is None:
        page.Template, template = document.addObject("TechDraw::DrawSVGTemplate", "Template"), file
    if template is not None:
        page.Template.Template = str(file)
    page.KeepUpdated = True
    for name in [obj.Name for obj in reversed(earlier_outputs(document, purpose))]:
        if obj := document.getObject(name):
            _settle(obj)
            document.removeObject(name)
    _Draughting(page, subject, purpose).draw()
    return page


def _settle(view: DocumentObject) -> None:
    """From 1.0 on, TechDraw projects in threads, and needs Qt's events even without the GUI.

    A view that is removed while one of them runs takes FreeCAD down.
    """
    if not hasattr(view, "getVisibleVertexes"):
        return
    from PySide import QtCore

    if QtCore.QCoreApplication.instance() is None:
        _applications.append(QtCore.QCoreApplication([]))
    for _ in range(_THREADED_STEPS):
        QtCore.QThreadPool.globalInstance().waitForDone()
        QtCore.QCoreApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)


class _Draughting:
    def __init__(self, page: DocumentObject, subject: Subject, purpose: str) -> None:
        self.page, self.subject, self.purpose = page, subject, purpose
        self.view = View.of(subject.joint, subject.options.flip)
        self.low, self.high = window_of(self.view)
        self.spans = [
            span for axis in (0, 1) for span in chain(self.view, axis, self.low, self.high)
        ]
        self.paper = np.array([page.Template.Width.Value, page.Template.Height.Value])
        self.room = np.maximum(self.paper - _AROUND.sum(axis=0), self.paper / 4)
        largest = (self.room / (self.high - self.low)).min()
        self.scale = next((scale for scale in _SCALES if scale <= largest), _SCALES[-1])
        self.made: list[DocumentObject] = []

    def _add(self, kind: str, name: str, **properties: object) -> DocumentObject:
        obj = new_output(self.page.Document, kind, name, self.purpose)
        for key, value in properties.items():
            setattr(obj, key, value)
        if kind.startswith("TechDraw"):
            self.page.addView(obj)
        self.made.append(obj)
        return obj

    def draw(self) -> None:
        lines = self._add("Part::Feature", "RivetLines", Shape=self._lines(), Visibility=False)
        bounds = lines.Shape.BoundBox.Center
        self.middle = np.array([bounds.x, bounds.y])
        part = self._add(
            "TechDraw::DrawViewPart",
            "RivetView",
            Source=[lines],
            Direction=(0, 0, 1),
            XDirection=(1, 0, 0),
        )
        part.ScaleType, part.Scale = "Custom", self.scale
        part.X, part.Y = (_AROUND[0] + self.room / 2).tolist()
        self._dimensions(part, self._projected(part))
        self._callouts(part)
        self._notes()
        self._recompute(part)

    def _recompute(self, part: DocumentObject) -> None:
        _settle(part)
        self.page.Document.recompute([*self.made, self.page])
        _settle(part)

    def _lines(self) -> Part.Shape:
        def point(flat: Floats) -> Vector:
            return to_vector([*flat, 0])

        view, joint = self.view, self.subject.joint
        segments = plate_edges(view, self.low, self.high, 2.5 / self.scale)
        for span in self.spans:  # a tick on an edge gives a dimension its vertex
            for end in (span.start, span.end):
                if norm(view.rivets - end).min() > 1e-6:
                    segments.append((end, end + np.eye(2)[span.axis] * 0.6 / self.scale))
        edges = [Part.makeLine(point(a), point(b)) for a, b in segments if norm(b - a) > 1e-4]
        circles = [
            (*centre, hole) for centre, hole in zip(view.rivets, joint.stacks.bore, strict=True)
        ]
        for plate in joint.plates:
            idle = zip(view.turned(plate.idle.centre), plate.idle.diameter, strict=True)
            circles += [(*at, hole) for at, hole in idle if all((at > self.low) & (at < self.high))]
        edges += [
            Part.makeCircle(row[2] / 2, point(row[:2]))
            for row in np.unique(np.round(circles, 6), axis=0)
        ]
        return Part.makeCompound(edges)

    def _projected(self, part: DocumentObject) -> Floats:
        """Where the view's vertices lie, in their order."""
        self._recompute(part)
        points: list[tuple[float, float]] = []
        with suppress(ValueError):  # which is how TechDraw says that there are no more
            while True:
                point = part.getVertexByIndex(len(points)).Point
                points.append((point.x, point.y))
        if not points:
            raise RivetError(
                tr(
                    'TechDraw did not project "{feature}". Switch on "Update with 3D" in its '
                    "preferences.",
                    feature=self.subject.label,
                )
            )
        return np.array(points) + self.middle

    def _dimensions(self, part: DocumentObject, vertices: Floats) -> None:
        taken = np.full((2, 3), -np.inf)  # how far the text reaches on each level of each chain
        for span in self.spans:
            ends = [int(np.argmin(norm(vertices - end))) for end in (span.start, span.end)]
            if abs(np.diff(vertices[ends, span.axis])[0] - span.length) > 0.01:
                raise RivetError(
                    tr(
                        'TechDraw lost a point of "{feature}". Export a DXF template instead.',
                        feature=self.subject.label,
                    )
                )
            dimension = self._add(
                "TechDraw::DrawViewDimension",
                "RivetDimension",
                Type="Distance" + "XY"[span.axis],
                References2D=[(part, f"Vertex{k}") for k in ends],
            )
            self._write(dimension, span)
            place = ((span.start + span.end) / 2 - self.middle) * self.scale
            half = rough_width(str(span), 4.5) / 2
            level = int(np.argmax(np.append(taken[span.axis, :-1] < place[span.axis] - half, True)))
            taken[span.axis, level] = place[span.axis] + half
            place[1 - span.axis] = (
                (self.low - self.middle)[1 - span.axis] * self.scale - 12 - 9 * level
            )
            dimension.X, dimension.Y = place.tolist()

    @staticmethod
    def _write(dimension: DocumentObject, span: Span) -> None:
        """TechDraw would show its own units and decimals, where the notes name Rivet's."""
        dimension.Arbitrary, dimension.FormatSpec = True, span.prefix + figure(span.length)

    def _callouts(self, part: DocumentObject) -> None:
        ids, top = self.subject.joint.stacks.ids, (self.high[1] - self.middle[1])
        for row, (words, numbers) in enumerate(callouts(self.subject).items()):
            own = self.view.rivets[np.isin(ids, numbers)] - self.middle
            at = own[np.argmax(own @ (1e-3, 1))]
            balloon = self._add(
                "TechDraw::DrawViewBalloon",
                "RivetCallout",
                SourceView=part,
                Text=printable(words),
                BubbleShape="Rectangle",
            )
            balloon.OriginX, balloon.OriginY = at.tolist()
            side = -1 if at[0] > 0 else 1
            balloon.X = float(at[0] + side * (15 + rough_width(words, 4.5) / 2) / self.scale)
            balloon.Y = float(top + (14 + 12 * row) / self.scale)

    def _notes(self) -> None:
        ratio = f"{text.number(max(self.scale, 1))}:{text.number(max(1 / self.scale, 1))}"
        lines = [
            *notes(self.subject, self.view),
            tr("Scale {ratio}. Drawn on {date}.", ratio=ratio, date=date.today().isoformat()),
        ]
        # An annotation's lines are read as HTML.
        safe = [html.escape(printable(line), quote=False) for line in lines]
        note = self._add(
            "TechDraw::DrawViewAnnotation",
            "RivetNotes",
            Text=safe,
            TextSize=3.5,
            MaxWidth=_NOTES_WIDTH,
        )
        note.X, note.Y = 18 + _NOTES_WIDTH / 2, 22 + 2.4 * len(lines)
        # The page does not follow the joint, so it says when it has fallen behind.
        warning = tr("OUT OF DATE: make this drawing again")
        note.setExpression(
            "Caption",
            f"{self.subject.name}.InputDigest == <<{self.subject.digest}>> ? <<>> : <<{warning}>>",
        )
        materials = dict.fromkeys(plate.material for plate in self.subject.result.plates)
        known = {
            "title": self.subject.label,
            "scale": ratio,
            "date": date.today().isoformat(),
            "material": ", ".join(filter(None, materials)),
        }
        fill_title_block(self.page.Template, known)
