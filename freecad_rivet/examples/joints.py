"""The examples themselves."""

from FreeCAD import Document, DocumentObject

from ..api.joints import make_joint, make_pattern, make_seam
from ..core.words.language import tr
from .solids import block, prism, rectangle, shell, solid, with_holes


def butt_splice(document: Document) -> DocumentObject:
    """Two 300 × 24 bars between two covers, with their holes drilled: it carries 940.8 kN."""
    rows = {48: (42, 114, 186, 258), 138: (42, 114, 186, 258), 228: (114, 186)}
    holes = [(side * x, y) for side in (-1, 1) for x, row in rows.items() for y in row]
    sizes = {
        tr("Left bar"): ((-600, 0), (0, 24)),
        tr("Right bar"): ((0, 600), (0, 24)),
        tr("Top cover"): ((-276, 276), (24, 40)),
        tr("Bottom cover"): ((-276, 276), (-16, 0)),
    }
    plates = [
        solid(document, label, with_holes(prism(rectangle(x, (0, 300)), z), holes, 26))
        for label, (x, z) in sizes.items()
    ]
    return make_joint(
        plates,
        force="900 kN",
        allowables={"tension": 160, "shear": 110, "bearing": 350},
        rivet_material="S235",
        show_rivets=True,
    )


def eccentric_gusset(document: Document) -> DocumentObject:
    """A bracket on a column's flange, loaded well outside its rivets. Rivet designs the pattern."""
    outline = [(-100, -150), (100, -150), (340, 70), (340, 150), (-100, 150)]
    gusset = solid(document, tr("Gusset"), prism(outline, (0, 12)))
    column = block(document, tr("Column flange"), (-100, 100), (-450, 450), (-20, 0))
    return make_pattern(
        [gusset, column],
        force=(0, -70_000, 0),
        at=(300, 150, 6),
        rules="eurocode3",
        plate_material="S235",
        rivet_material="S235",
        diameter=16,
        layout="chain",
        edge_distance=40,
    )


def aircraft_skin_lap(document: Document) -> DocumentObject:
    """Two 0.063 in sheets of 2024-T3, lapped with two rows of 5/32 in rivets."""
    upper = block(document, tr("Upper skin"), (0, 300), (-18, 140), (0, 1.6))
    lower = block(document, tr("Lower skin"), (0, 300), (-140, 22), (-1.6, 0))
    return make_seam(
        [upper, lower],
        [(0, 2, 0), (300, 2, 0)],
        pitch=20,
        rows=2,
        row_spacing=20,
        line_load="150 N/mm",
        direction=(0, 1, 0),
        rules="aircraft",
        plate_material="2024-T3",
        rivet_type="MS20470",
        rivet_material="AD",
        diameter="5/32 in",
    )


def boiler_seam(document: Document) -> DocumentObject:
    """The lengthwise lap of a drum 1,200 mm across, double riveted and steam-tight at 8 bar."""
    outer = solid(document, tr("Outer strake"), shell((600, 612), 900, (-40, 7)))
    inner = solid(document, tr("Inner strake"), shell((588, 600), 900, (-7, 40)))
    return make_seam(
        [outer, inner],
        [(0, 0, 600), (900, 0, 600)],
        rows=2,
        layout="zigzag",
        pressure="8 bar",
        purpose="both",
        boiler_rules=True,
        plate_material="S235",
        rivet_material="S235",
        diameter=20,
    )


def wing_spar(document: Document) -> DocumentObject:
    """A web with a cap strip on each face, top and bottom. The rivets carry the shear flow."""
    span = (0, 600)
    plates = [block(document, tr("Web"), span, (-100, 100), (-1, 1))]
    plates += [
        block(document, label, span, y, z)
        for label, y, z in (
            (tr("Top front cap"), (70, 100), (1, 4)),
            (tr("Top rear cap"), (70, 100), (-4, -1)),
            (tr("Bottom front cap"), (-100, -70), (1, 4)),
            (tr("Bottom rear cap"), (-100, -70), (-4, -1)),
        )
    ]
    web = plates[0]
    long_edges = [
        (web, f"Edge{number}")
        for number, edge in enumerate(web.Shape.Edges, 1)
        if edge.Length > 599 and edge.BoundBox.ZMin > 0
    ]
    return make_seam(
        plates,
        long_edges,
        pitch=30,
        offset=15,
        edge_distance=15,
        shear_force="6 kN",
        rules="aircraft",
        plate_material="2024-T3",
        rivet_type="MS20470",
        rivet_material="AD",
        diameter="5/32 in",
    )
