"""Joints to learn from. Each is plain solids and one call of the API."""

from importlib import import_module
from typing import TYPE_CHECKING

from ..core.errors import InputError, known_name
from ..core.words.language import mark, tr

if TYPE_CHECKING:  # the names of the examples need no FreeCAD
    from FreeCAD import Document, DocumentObject

# Each is a function of that name in `joints` or `connections`.
EXAMPLES = {
    "butt_splice": mark("Butt splice"),
    "eccentric_gusset": mark("Eccentric gusset"),
    "aircraft_skin_lap": mark("Aircraft skin lap"),
    "boiler_seam": mark("Boiler seam"),
    "wing_spar": mark("Wing spar"),
    "truss_node": mark("Truss node"),
    "cleated_beam": mark("Cleated beam"),
}


def example_names() -> dict[str, str]:
    """What `make_example` takes, and the title of each."""
    return {name: tr(title) for name, title in EXAMPLES.items()}


def make_example(name: str, document: "Document | None" = None) -> "DocumentObject":
    """Builds an example, in a new document unless one is given. Gives its checked feature."""
    import FreeCAD

    from ..features.drafts import one_step
    from ..features.outputs.reporting import is_document
    from ..features.properties.preferences import follow_preferences

    follow_preferences()  # the labels come before any feature would ask
    name = known_name(mark("example"), str(name).strip().replace(" ", "_"), EXAMPLES)
    title = tr(EXAMPLES[name])
    if document is None:
        document = FreeCAD.newDocument(name.title().replace("_", ""))
        document.Label = title
    elif not is_document(document):
        raise InputError(
            tr(
                "{document!r} is not a document. Open one, or pass FreeCAD.ActiveDocument.",
                document=document,
            )
        )
    with one_step(document, title):
        modules = (import_module(f".{module}", __name__) for module in ("joints", "connections"))
        feature = next(getattr(one, name) for one in modules if hasattr(one, name))(document)
        feature.Label = title
        document.recompute()
    return feature
