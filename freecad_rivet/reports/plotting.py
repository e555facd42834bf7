"""matplotlib, imported when it is first needed and without pyplot, so that no window opens."""

from contextlib import AbstractContextManager
from importlib import import_module
from types import ModuleType

from ..core.errors import RivetError
from ..core.words.language import tr


def matplotlib(module: str = "") -> ModuleType:
    try:
        return import_module(f"matplotlib.{module}".rstrip("."))
    except ImportError as error:
        raise RivetError(
            tr(
                "PDF files, stress maps and plots need matplotlib, which this FreeCAD's Python "
                "lacks. Install it (on Debian and Ubuntu: python3-matplotlib) and restart "
                "FreeCAD."
            )
        ) from error


def own_style() -> AbstractContextManager[None]:
    """A context in which the user's own settings, such as TeX for text, do not apply."""
    library = matplotlib()
    settings = {
        key: value
        for key, value in library.rcParamsDefault.items()
        if key.startswith(("text.", "font.", "pdf.", "savefig.", "figure.", "axes.", "image."))
    }
    return library.rc_context({**settings, "pdf.fonttype": 42})
