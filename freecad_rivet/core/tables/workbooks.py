"""Tells a workbook by its content, and reads its first sheet."""

import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers.expat import ExpatError
from zipfile import BadZipFile

from ..errors import InputError
from ..words.language import tr
from . import ods, xlsx
from .archives import Archive, locked
from .sheets import Sheet

_ZIP = b"PK\x03\x04"
_OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1"  # also wraps a new workbook that has a password
_DAMAGE = (
    BadZipFile,
    zlib.error,
    ExpatError,
    EOFError,
    LookupError,
    ValueError,
    OverflowError,
    RuntimeError,
)


def workbook_suffix(data: bytes, name: str) -> str:
    """Empty for what is no workbook."""
    if data.startswith(_OLD_OFFICE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise locked(name)
        raise InputError(
            tr('"{name}" is in the old .xls format. Save it as .xlsx, .ods or CSV.', name=name)
        )
    if not data.startswith(_ZIP):
        return ""
    with _refusing_damage(name):
        return ".xlsx" if "_rels/.rels" in Archive(data, name) else ".ods"


def first_sheet(data: bytes, name: str) -> Sheet | None:
    if not (suffix := workbook_suffix(data, name)):
        return None
    with _refusing_damage(name):
        reader = xlsx if suffix == ".xlsx" else ods
        for sheet in reader.visible_sheets(Archive(data, name)):
            if sheet.cells:  # LibreOffice keeps a chart sheet as an empty one
                return sheet
    raise InputError(
        tr('"{name}" has no visible sheet with cells. Unhide or add the table.', name=name)
    )


@contextmanager
def _refusing_damage(name: str) -> Iterator[None]:
    try:
        yield
    except _DAMAGE:
        raise InputError(
            tr(
                '"{name}" is damaged, or is another kind of file. Open it in a spreadsheet '
                "program, and save it as .xlsx, .ods or CSV.",
                name=name,
            )
        ) from None
