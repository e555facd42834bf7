"""Rivet: check and design riveted joints in FreeCAD. The calls are described in docs/api.md.

Names are loaded on first use, so that importing this needs neither FreeCAD, Qt nor numpy.
"""

import sys
from importlib import import_module
from typing import TYPE_CHECKING

__version__ = "0.3.0"

if sys.version_info < (3, 10):  # noqa: UP036
    raise ImportError(
        "Rivet needs Python 3.10 or later, and this is Python "
        f"{sys.version_info[0]}.{sys.version_info[1]}. Install FreeCAD 1.0 or later, which has it."
    )


def _join_freecad() -> None:
    if "FreeCAD" in sys.modules:
        import_module(".startup", __name__)


_join_freecad()

# For editors, which cannot follow `__getattr__`. A test holds the two lists equal.
if TYPE_CHECKING:
    from .api.export import export, make_drawing, make_drill_table, make_rivet_list, parts_list
    from .api.joints import (
        alternatives,
        check,
        drilled_plates,
        edit,
        fill_holes,
        find_joints,
        joints,
        make_joint,
        make_pattern,
        make_seam,
        mark_rivets,
        reattach,
        settings,
    )
    from .api.loads import other_fasteners, set_load_cases
    from .api.stress import last_stress_field, stress_field, stress_state
    from .api.studies import study
    from .core.catalog.library import (
        load_catalog,
        material,
        material_names,
        rivet_type,
        rivet_type_names,
    )
    from .core.catalog.materials import Material
    from .core.errors import (
        Cancelled,
        DesignError,
        GeometryError,
        InputError,
        MechanismError,
        RivetError,
    )
    from .core.model.options import LoadCase
    from .core.results.records import Check, Finding, NotChecked, Rivet
    from .core.results.result import Result
    from .core.workshop.formulas import (
        cover_bolts,
        pin_diameter,
        pin_stress,
        punching_force,
        shearable_thickness,
        shearing_force,
        weld_capacity,
        weld_length,
    )
    from .examples import example_names, make_example

_EXPORTS = {
    ".api.export": "export make_drawing make_drill_table make_rivet_list parts_list",
    ".api.joints": "alternatives check drilled_plates edit fill_holes find_joints joints "
    "make_joint make_pattern make_seam mark_rivets reattach settings",
    ".api.loads": "other_fasteners set_load_cases",
    ".api.stress": "last_stress_field stress_field stress_state",
    ".api.studies": "study",
    ".core.catalog.library": "load_catalog material material_names rivet_type rivet_type_names",
    ".core.catalog.materials": "Material",
    ".core.errors": "Cancelled DesignError GeometryError InputError MechanismError RivetError",
    ".core.model.options": "LoadCase",
    ".core.results.records": "Check Finding NotChecked Rivet",
    ".core.results.result": "Result",
    ".core.workshop.formulas": "cover_bolts pin_diameter pin_stress punching_force "
    "shearable_thickness shearing_force weld_capacity weld_length",
    ".examples": "example_names make_example",
}
_HOMES = {name: module for module, names in _EXPORTS.items() for name in names.split()}
__all__ = sorted(_HOMES)  # noqa: PLE0605


def __getattr__(name: str) -> object:
    if name not in _HOMES:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    home = import_module(_HOMES[name], __name__)
    _join_freecad()  # a script may have imported it after this package
    return getattr(home, name)


def __dir__() -> list[str]:
    return __all__
