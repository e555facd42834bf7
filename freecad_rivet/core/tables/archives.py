"""The zip of XML parts that a workbook is, unpacked within bounds."""

import io
import zipfile
from xml.etree.ElementTree import Element, TreeBuilder
from xml.parsers import expat

from ..errors import InputError
from ..limits import MOST_UNPACKED_BYTES
from ..words.language import tr


class Archive:
    def __init__(self, data: bytes, name: str) -> None:
        self.name = name
        self._zip = zipfile.ZipFile(io.BytesIO(data))
        self._parts = {
            part.filename.replace("\\", "/").lstrip("/").lower(): part
            for part in self._zip.infolist()
        }

    def __contains__(self, part: str) -> bool:
        return part.lower() in self._parts

    def read(self, part: str) -> bytes:
        entry = self._parts[part.lower()]
        if entry.flag_bits & 1:
            raise locked(self.name)
        if entry.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError(part)  # the other methods cannot be unpacked a little at a time
        with self._zip.open(entry) as stream:
            data = stream.read(MOST_UNPACKED_BYTES + 1)
        if len(data) > MOST_UNPACKED_BYTES:
            raise InputError(
                tr(
                    '"{name}" unpacks to over {megabytes} MB. Copy the table into a workbook of '
                    "its own.",
                    name=self.name,
                    megabytes=MOST_UNPACKED_BYTES >> 20,
                )
            )
        return data

    def tree(self, part: str) -> Element:
        """Without namespaces, which differ between the editions of a format."""
        builder, parser = TreeBuilder(), expat.ParserCreate(namespace_separator="}")
        parser.buffer_text = True
        parser.StartDoctypeDeclHandler = _refuse_entities
        parser.StartElementHandler = lambda tag, attributes: builder.start(
            _local(tag), {_local(key): value for key, value in attributes.items()}
        )
        parser.EndElementHandler = lambda tag: builder.end(_local(tag))
        parser.CharacterDataHandler = builder.data
        parser.Parse(self.read(part), True)
        return builder.close()


def _local(name: str) -> str:
    """LibreOffice's own attributes share their names with the standard ones."""
    space, _, local = name.rpartition("}")
    return f"calcext-{local}" if "calcext" in space else local


def _refuse_entities(*declaration: object) -> None:
    raise ValueError(declaration)


def locked(name: str) -> InputError:
    return InputError(
        tr('"{name}" is protected by a password. Save a copy without one.', name=name)
    )
