"""The pages for the rivets and the design."""

from typing import Any, cast

from ...core.layout.brief import CHAIN, LAYOUTS, ZIGZAG
from ...core.words import text
from ...core.words.language import tr
from ...features.evaluating.outcome import Outcome
from ...features.properties import schema
from ...features.properties.property import camel_case
from .. import catalogue, selection
from ..qt import QtWidgets
from .choices import auto_or, materials, rivet_types
from .fields import Choice, Count, Link
from .form import Cells, Form, about
from .widgets import beside, button, grid, note


def _free_length(form: Form, keyword: str) -> Cells:
    """Left empty, it shows in brackets what Rivet has chosen."""

    def show(outcome: Outcome | None) -> None:
        sizes = {outcome.values.get("Designed" + camel_case(keyword))} if outcome else set()
        if outcome and keyword in ("diameter", "length"):
            sizes = {getattr(rivet, keyword) for rivet in outcome.result.rivets}
        size = sizes.pop() if len(sizes) == 1 else None
        hint = f"({text.length(size)})" if size else tr("auto")
        form.fields[keyword].widget.setPlaceholderText(hint)

    form.listeners.append(show)
    return form.cells(keyword, hint=tr("auto"))


def _catalogue_row(form: Form) -> QtWidgets.QWidget:
    added = note()

    def add() -> None:
        if names := catalogue.add_chosen_table(added):
            added.setText(tr("Added: {names}", names=text.listing(names, 4)))
            for listener in form.catalogue_listeners:
                listener()
            form.changed()

    return beside(button(tr("Add a table…"), tr("Add a table of materials or rivets"), add), added)


def rivets_page(form: Form) -> QtWidgets.QWidget:
    types, material = Choice(rivet_types()), Choice(materials("rivet"), about("rivet_material"))
    rows = [form.cells("rivet_type", types), form.cells("rivet_material", material)]
    form.listeners.append(
        lambda outcome: material.show_automatic(outcome.result.rivet_material if outcome else None)
    )
    form.catalogue_listeners += [
        lambda: types.offer(rivet_types()),
        lambda: material.offer(materials("rivet")),
    ]
    flags: list[Any] = form.cells("flip")
    flags += form.cells("show_rivets") if form.kind == schema.JOINT else []
    return grid(
        *rows,
        _free_length(form, "diameter") + _free_length(form, "length"),
        [beside(*flags, None)] if form.kind == schema.JOINT else _free_length(form, "hole") + flags,
        *(cells for _, cells in form.rest_of("Rivets")),
        (_catalogue_row(form),),
    )


def design_page(form: Form) -> QtWidgets.QWidget:
    seam = form.kind == schema.SEAM
    layouts = auto_or((CHAIN, ZIGZAG) if seam else LAYOUTS[1:])
    words = "" if seam else tr("Or type the rivets in each row, such as 2-4-4")
    layout = form.cells("layout", Choice(layouts, words, editable=not seam))
    rows = form.cells("rows", Count(hint="1" if seam else tr("auto")))
    margin = form.cells("min_margin", hint="0")
    if seam:
        guide = Link(
            form.picker,
            lambda picks: selection.drawing(picks) or selection.edges(picks),
            tr("none yet"),
            tr("Click the path: a sketch, a wire, or edges with Ctrl held"),
        )
    else:
        words = tr("Click a sketch with a point or a circle for each rivet")
        guide = Link(form.picker, selection.drawing, tr("designed by Rivet"), words)
    first = form.cells("path" if seam else "points", guide)
    words = tr("Click a sketch of outlines that rivets must stay out of")
    keep_out = form.cells("keep_out", Link(form.picker, selection.drawing, tr("none"), words))
    page = grid(
        first,
        layout + rows,
        _free_length(form, "pitch") + _free_length(form, "row_spacing"),
        _free_length(form, "edge_distance") + margin,
        (_free_length(form, "offset") if seam else []) + form.cells("frozen"),
        keep_out,
    )
    columns = cast(QtWidgets.QGridLayout, page.layout())
    columns.setColumnStretch(1, 5)  # the layout's list needs more than a number
    columns.setColumnStretch(3, 4)
    return page
