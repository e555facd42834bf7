"""The pages for the rivets and the design."""

from typing import Any

from ...core.layout.brief import CHAIN, LAYOUTS, ZIGZAG
from ...core.words import text
from ...core.words.language import tr
from ...features.properties import schema
from .. import catalogue, selection
from .choices import auto_or, materials, rivet_types
from .fields import Choice, Count, Flag, Link, Quantity
from .form import Form
from .rules_page import rivet_option_rows
from .widgets import beside, button, grid, note

_CHOSEN = {
    "diameter": "DesignedDiameter",
    "hole": "DesignedHole",
    "pitch": "DesignedPitch",
    "row_spacing": "DesignedRowSpacing",
}


def _free_length(form: Form, keyword: str, about: str) -> Any:
    """Left empty, it shows in brackets what Rivet has chosen."""
    field = form.add(keyword, Quantity("length", tr("auto"), about))

    def show(outcome: Any) -> None:
        sizes = {outcome.values.get(_CHOSEN.get(keyword))} if outcome else set()
        if outcome and keyword in ("diameter", "length"):
            sizes = {getattr(rivet, keyword) for rivet in outcome.result.rivets}
        size = sizes.pop() if len(sizes) == 1 else None
        field.widget.setPlaceholderText(f"({text.length(size)})" if size else tr("auto"))

    form.listeners.append(show)
    return field.widget


def _flag(form: Form, keyword: str, words: str, name: str) -> Any:
    return form.add(keyword, Flag(words, tr(schema.BY_NAME[name].doc))).widget


def _catalogue_row(form: Form) -> Any:
    added = note()

    def add() -> None:
        if names := catalogue.add_chosen_table(added):
            added.setText(tr("Added: {names}", names=text.listing(names, 4)))
            for listener in form.catalogue_listeners:
                listener()
            form.changed()

    return beside(button(tr("Add a table…"), tr("Add a table of materials or rivets"), add), added)


def rivets_page(form: Form) -> Any:
    types = form.add("rivet_type", Choice(rivet_types()))
    material = form.add(
        "rivet_material", Choice(materials("rivet"), tr("Left on auto, one that suits the plates"))
    )

    def show(outcome: Any) -> None:
        material.show_automatic(outcome and outcome.result.rivet_material)

    form.listeners.append(show)
    form.catalogue_listeners += [
        lambda: types.offer(rivet_types()),
        lambda: material.offer(materials("rivet")),
    ]
    flags = [_flag(form, "flip", tr("Flip heads"), "Flip")]
    if form.kind == schema.JOINT:
        flags.append(_flag(form, "show_rivets", tr("Make rivet solids"), "ShowRivets"))
    sizes = [tr("Diameter"), _free_length(form, "diameter", tr("Of the shank"))]
    sizes += [tr("Length"), _free_length(form, "length", tr("Left empty, from each rivet's grip"))]
    if form.kind in schema.DESIGNED:
        flags = [tr("Hole"), _free_length(form, "hole", tr("The diameter to drill")), *flags]
    else:
        flags = [beside(*flags, None)]
    return grid(
        (tr("Type"), types.widget),
        (tr("Material"), material.widget),
        sizes,
        flags,
        *rivet_option_rows(form),
        (_catalogue_row(form),),
    )


def design_page(form: Form) -> Any:
    seam = form.kind == schema.SEAM
    layouts = auto_or((CHAIN, ZIGZAG) if seam else LAYOUTS[1:])
    about = "" if seam else tr("Or type the rivets in each row, such as 2-4-4")
    layout = form.add("layout", Choice(layouts, about, editable=not seam))
    rows = form.add("rows", Count(hint="1" if seam else tr("auto")))
    margin = form.add(
        "min_margin", Quantity("", "0", tr("The least margin to design for: 0.2 or 20 %"))
    )
    if seam:
        guide = Link(
            form.picker,
            lambda picks: selection.drawing(picks) or selection.edges(picks),
            tr("none yet"),
            tr("Click the path: a sketch, a wire, or edges with Ctrl held"),
        )
        first = (tr("Path"), form.add("path", guide).widget)
    else:
        about = tr("Click a sketch with a point or a circle for each rivet")
        guide = Link(form.picker, selection.drawing, tr("designed by Rivet"), about)
        first = (tr("Points"), form.add("points", guide).widget)
    about = tr("Click a sketch of outlines that rivets must stay out of")
    keep_out = form.add("keep_out", Link(form.picker, selection.drawing, tr("none"), about))
    offset = tr("From the path to the first row")
    page = grid(
        first,
        (tr("Layout"), layout.widget, tr("Rows"), rows.widget),
        (
            *(tr("Pitch"), _free_length(form, "pitch", tr("Between the rivets of a row"))),
            *(tr("Between rows"), _free_length(form, "row_spacing", tr("Row spacing"))),
        ),
        (
            tr("Edge distance"),
            _free_length(form, "edge_distance", tr("From the outer rivets to the edges")),
            *(tr("Least margin"), margin.widget),
        ),
        (
            *((tr("Offset"), _free_length(form, "offset", offset)) if seam else ()),
            _flag(form, "frozen", tr("Freeze the holes"), "Frozen"),
        ),
        (tr("Keep out"), keep_out.widget),
    )
    page.layout().setColumnStretch(1, 5)  # the layout's list needs more than a number
    page.layout().setColumnStretch(3, 4)
    return page
