"""The parts of a report that a checker looks things up in: inputs, rivets and stresses."""

import numpy as np

from ..core.catalog.materials import Material
from ..core.geometry.arrays import Floats
from ..core.geometry.surface import Cylinder
from ..core.model.joint import SOUND
from ..core.model.options import ALLOWABLES
from ..core.model.rule_options import CLASSIC
from ..core.stress.results import StressField
from ..core.words import text
from ..core.words.language import mark, tr
from .blocks import Block, Heading, Paragraph, Row, pairs, table
from .figure import AMBER, GREY, INK, RED
from .loading import case_table, load_rows, place_table, rule_rows
from .shop import cell_text, rivet_sheet
from .stress_map import stress_maps
from .subject import Subject
from .view import View
from .wording import figure, with_unit

_RULES = {
    "classic": mark("Classic allowable stresses"),
    "eurocode3": mark("Eurocode 3"),
    "aircraft": mark("Aircraft practice"),
}
_SHARING = {
    "rigid": mark("Rigid plates on elastic rivets"),
    "icr": mark("Instantaneous centre of rotation"),
    "flexible": mark("Elastic plates on elastic rivets"),
}
_PURPOSES = {
    "strength": mark("Strength"),
    "tightness": mark("Tightness"),
    "both": mark("Strength and tightness"),
}
_ROLES = (mark("loaded"), mark("held"), mark("floating"))
_MOST_RIVETS_LISTED = 200
_MOST_HOLES_LISTED = 12


def inputs(subject: Subject) -> list[Block]:
    result, options, joint = subject.result, subject.options, subject.joint
    kind, walls = joint.rivet_type, [plate for one in subject.joints for plate in one.plates]
    left = {(plate.name, round(float(plate.thickness), 6)): plate.remaining for plate in walls}
    rows = [
        (tr("Rules"), tr(_RULES.get(result.rules, result.rules))),
        (tr("Load sharing"), tr(_SHARING.get(result.sharing, result.sharing))),
        *rule_rows(result),
        *load_rows(result),
        *(
            (tr(ALLOWABLES[name][1]), text.stress(value))
            for name, value in options.allowables.items()
            if result.rules == CLASSIC
        ),
        (tr("Purpose"), tr(_PURPOSES.get(options.purpose, options.purpose))),
        (tr("Required margin"), text.margin(subject.min_margin) if subject.min_margin else ""),
        (tr("Rivet type"), tr(kind.description)),
        (tr("Rivet material"), result.rivet_material or ""),
    ]
    if seam := joint.seam:
        words = tr(
            "{length} long; rows: {rows}; widest pitch {pitch}",
            length=text.length(seam.length),
            rows=seam.rows,
            pitch=text.length(seam.pitch),
        )
        rows.append((tr("Seam"), words))
    if isinstance(joint.surface, Cylinder):
        words = tr("Unrolled at a radius of {radius}", radius=text.length(joint.surface.radius))
        rows.append((tr("Shell"), words))
    plates = [
        Row(
            [
                summary.label,
                tr(summary.role),
                summary.material or "",
                text.length(summary.thickness),
                text.length(summary.thickness * remaining) if remaining < 1 else "",
            ]
        )
        for summary in result.plates
        for remaining in [left[summary.label, summary.thickness]]
    ]
    headings = [tr("Plate"), tr("Role"), tr("Material"), tr("Thickness"), tr("After loss")]
    assumed = [item for item in result.findings if item.code in ("assumed", "unconfirmed_data")]
    return [
        Heading(tr("Inputs and assumptions")),
        pairs(rows),
        table(headings, plates, "<<<>>"),
        *_materials([*(plate.material for plate in walls), joint.rivet_material]),
        *place_table(result),
        Paragraph(
            tr(
                "The load is static. Friction between the plates and residual stress are "
                "ignored. Points and directions are in the model's coordinates, in {unit}.",
                unit=text.unit("length").symbol,
            )
        ),
        *(Paragraph(item.message, AMBER) for item in assumed),
        *case_table(result),
    ]


def _materials(materials: list[Material | None]) -> list[Block]:
    rows = []
    for material in filter(None, dict.fromkeys(materials)):
        strengths = material.yield_strength, material.ultimate_strength, material.shear_strength
        source = tr(material.source)
        source = source if material.confirmed else tr("Unconfirmed: {source}", source=source)
        rows.append(Row([material.name, *(text.stress(s) if s else "" for s in strengths), source]))
    headings = [tr("Material"), tr("Yield"), tr("Ultimate"), tr("Shear"), tr("Source")]
    return [table(headings, rows, "<>>><")] if rows else []


def rivet_tables(subject: Subject) -> list[Block]:
    parts, rivets = rivet_sheet([subject]), subject.result.rivets
    listed = [Row([cell_text(cell) for cell in row]) for row in parts.rows]
    places: dict[int, Floats] = {}
    for joint in subject.joints:
        view = View.of(joint, subject.options.flip)
        offsets = view.rivets - view.turned(joint.centroid)
        places |= dict(zip(joint.stacks.ids.tolist(), offsets, strict=True))
    legend = tr(
        "x and y run right and up in the drawing, from the centroid of the loaded plates' "
        "rivets. Shear is the largest force on one plane."
    )
    if len(rivets) > _MOST_RIVETS_LISTED:
        rivets = sorted(rivets, key=lambda r: np.inf if r.margin is None else round(r.margin, 6))
        rivets = sorted(rivets[:_MOST_RIVETS_LISTED], key=lambda rivet: rivet.id)
        legend += " " + tr(
            "Only the {count} rivets with the least margins are listed. The JSON file and the "
            "drill table have them all.",
            count=len(rivets),
        )
    rows = [
        Row(
            [
                str(rivet.id),
                *map(figure, (*places[rivet.id], rivet.diameter, min(rivet.holes), rivet.grip)),
                "" if rivet.shear is None else text.bare(rivet.shear, "force"),
                text.bare(rivet.tension, "force") if rivet.tension else "",
                "" if rivet.margin is None else text.margin(rivet.margin),
                "" if rivet.state == SOUND else tr(rivet.state),
            ],
            colour=RED if rivet.margin is not None and rivet.margin < 0 else INK,
        )
        for rivet in rivets
    ]
    lengths = [with_unit(k, "length") for k in ("x", "y", tr("Diameter"), tr("Hole"), tr("Grip"))]
    forces = [with_unit(k, "force") for k in (tr("Shear"), tr("Tension"))]
    return [
        Heading(tr("Rivets")),
        table(parts.headings, listed, "<>><>>>"),
        Paragraph(legend, GREY),
        table([tr("Rivet"), *lengths, *forces, tr("Margin"), tr("State")], rows, ">>>>>>>>><"),
    ]


def stress_section(subject: Subject) -> list[Block]:
    if (field := subject.stress) is None:
        if not subject.stress_is_stale:
            return []
        stale = tr(
            "The stress field is left out, because the joint has changed since it was computed."
        )
        return [Heading(tr("Stress field")), Paragraph(stale, AMBER)]
    summary = tr(
        "The largest hoop stress at a hole is {stress}, with an estimated mesh error of "
        "{percent:.1f} %. The field is elastic, and takes no part in the verdict.",
        stress=text.stress(field.peak),
        percent=100 * field.error,
    )
    return [
        Heading(tr("Stress field")),
        Paragraph(summary),
        *stress_maps(View.of(subject.joint, subject.options.flip), field),
        Heading(tr("The most stressed holes"), 3),
        _holes(field),
        *(Paragraph(note, GREY) for note in field.notes),
    ]


def _holes(field: StressField) -> Block:
    rows = [
        Row(
            [
                hole.plate,
                tr("open hole") if hole.rivet is None else str(hole.rivet),
                text.stress(hole.peak),
                "" if hole.factor is None else f"{hole.factor:.2f}",
                ""
                if hole.nominal is None or hole.nominal_name is None
                else f"{text.stress(hole.nominal)}, {tr(hole.nominal_name)}",
                text.force(hole.bearing),
                text.force(hole.bypass),
            ]
        )
        for hole in sorted(field.holes, key=lambda hole: -hole.peak)[:_MOST_HOLES_LISTED]
    ]
    headings = [
        tr("Plate"),
        tr("Rivet"),
        tr("Peak"),
        "Kt",
        tr("Nominal stress"),
        tr("Bearing"),
        tr("Bypass"),
    ]
    return table(headings, rows, "<>>><>>")
