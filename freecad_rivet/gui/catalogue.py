"""Adds a user's table of materials or rivets to the catalogue, for every session to come."""

from pathlib import Path

from ..core.catalog.library import load_catalog
from ..core.errors import InputError, RivetError
from ..core.tables.workbooks import workbook_suffix
from ..core.words.language import tr
from ..features.properties.user_catalog import load_user_catalog, tables_in, user_catalog_folder
from ..reports.files import write_whole
from .message_box import agrees, warn
from .qt import QtWidgets


def ask_for_table(parent: QtWidgets.QWidget, title: str) -> str:
    kinds = f"{tr('Tables')} (*.csv *.xlsx *.ods *.tsv *.txt);;{tr('All files')} (*)"
    return str(QtWidgets.QFileDialog.getOpenFileName(parent, title, "", kinds)[0])


def _namesakes(path: Path) -> list[Path]:
    """The kept tables that this one replaces, in whatever format."""
    stem = path.stem.casefold()
    return [kept for kept in tables_in(user_catalog_folder()) if kept.stem.casefold() == stem]


def _keep(path: Path) -> None:
    data = path.read_bytes()
    copy = user_catalog_folder() / f"{path.stem}{workbook_suffix(data, path.name) or '.csv'}"
    copy.parent.mkdir(parents=True, exist_ok=True)
    write_whole(copy, data)
    for older in _namesakes(path):
        if not (older.exists() and older.samefile(copy)):
            older.unlink()


def add_table(path: Path) -> list[str]:
    """Gives the new names. A table that cannot be read is not kept."""
    load_user_catalog()  # first, or an older copy would overrule it
    names = load_catalog(path)
    try:
        _keep(path)
    except OSError as error:
        raise InputError(
            tr("The table holds for this session, but could not be kept: {error}", error=error)
        ) from None
    return names


def add_chosen_table(parent: QtWidgets.QWidget) -> list[str]:
    chosen = ask_for_table(parent, tr("Add a table of materials or rivets"))
    if not chosen:
        return []
    path = Path(chosen)
    older = ", ".join(kept.name for kept in _namesakes(path))
    question = tr('Your catalogue has a table "{name}". Replace it?', name=older)
    if older and not agrees(parent, question):
        return []
    try:
        return add_table(path)
    except RivetError as error:
        warn(parent, str(error))
        return []
