"""Writes small .xlsx and .ods files. A cell is a string, a number, None or `Raw` XML."""

import io
import zipfile
from xml.sax.saxutils import escape, quoteattr

_TRANSITIONAL = (
    "http://schemas.openxmlformats.org/spreadsheetml/2006/main",
    "http://schemas.openxmlformats.org/officeDocument/2006/relationships",
)
_STRICT = (
    "http://purl.oclc.org/ooxml/spreadsheetml/main",
    "http://purl.oclc.org/ooxml/officeDocument/relationships",
)
_ODF = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
    for prefix, name in [
        *((name, name) for name in ("office", "table", "text", "style")),
        ("number", "datastyle"),
    ]
)


class Raw(str):
    """The XML of a cell or of a row."""


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", method) as archive:
        for name, content in parts.items():
            archive.writestr(name, content)
    return stream.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name).decode() for name in archive.namelist()}


def xlsx(rows, formats=(), strings="", after="", settings="", strict=False):
    """The table follows a hidden sheet and a chart. Style k has the k-th format, from 1."""
    main, relation = _STRICT if strict else _TRANSITIONAL

    def links(*entries):
        space = "http://schemas.openxmlformats.org/package/2006/relationships"
        inner = "".join(
            f'<Relationship Id="r{k}" Type="{relation}/{kind}" Target="{target}"/>'
            for k, (kind, target) in enumerate(entries)
        )
        return f'<Relationships xmlns="{space}">{inner}</Relationships>'

    def sheet(rows, after=""):
        lines = "".join(
            row if isinstance(row, Raw) else f"<row>{''.join(map(_xlsx_cell, row))}</row>"
            for row in rows
        )
        return f'<worksheet xmlns="{main}"><sheetData>{lines}</sheetData>{after}</worksheet>'

    ids = [code if isinstance(code, int) else 164 + k for k, code in enumerate(formats)]
    codes = "".join(
        f'<numFmt numFmtId="{number}" formatCode={quoteattr(code)}/>'
        for number, code in zip(ids, formats, strict=True)
        if isinstance(code, str)
    )
    styles = "".join(f'<xf numFmtId="{number}"/>' for number in (0, *ids))
    return zipped(
        {
            "_rels/.rels": links(("officeDocument", "xl/workbook.xml")),
            "xl/_rels/workbook.xml.rels": links(
                ("worksheet", "worksheets/sheet1.xml"),
                ("chartsheet", "chartsheets/sheet1.xml"),
                ("worksheet", "/xl/worksheets/sheet2.xml"),
                ("sharedStrings", "sharedStrings.xml"),
                ("styles", "styles.xml"),
            ),
            "xl/workbook.xml": f'<workbook xmlns="{main}" xmlns:r="{relation}"><sheets>'
            '<sheet name="Old" state="hidden" r:id="r0"/><sheet name="Chart" r:id="r1"/>'
            f'<sheet name="Loads" r:id="r2"/></sheets>{settings}</workbook>',
            "xl/worksheets/sheet1.xml": sheet([["Case", "Fx"], ["Old", 1]]),
            "xl/worksheets/sheet2.xml": sheet(rows, after),
            "xl/sharedStrings.xml": f'<sst xmlns="{main}">{strings}</sst>',
            "xl/styles.xml": f'<styleSheet xmlns="{main}"><numFmts>{codes}</numFmts>'
            f'<cellXfs>{styles}</cellXfs><dxfs><dxf><numFmt formatCode="0\\k\\N"/></dxf></dxfs>'
            "</styleSheet>",
        }
    )


def _xlsx_cell(cell):
    if isinstance(cell, Raw):
        return cell
    if isinstance(cell, str):
        return f'<c t="inlineStr"><is><t>{escape(cell)}</t></is></c>'
    return "<c/>" if cell is None else f"<c><v>{cell:.17g}</v></c>"


def ods(rows, styles="", columns=""):
    """The table follows a hidden sheet and an empty one, and runs on for a million rows."""

    def lines(rows):
        return "".join(
            row
            if isinstance(row, Raw)
            else f"<table:table-row>{''.join(map(_ods_cell, row))}</table:table-row>"
            for row in rows
        )

    content = (
        f"<office:document-content {_ODF}><office:automatic-styles>{styles}"
        '<style:style style:name="hidden" style:family="table">'
        '<style:table-properties table:display="false"/></style:style>'
        "</office:automatic-styles><office:body><office:spreadsheet>"
        f'<table:table table:style-name="hidden">{lines([["Case", "Fx"], ["Old", 1]])}'
        '</table:table><table:table table:name="Chart"/>'
        f'<table:table table:name="Loads">{columns}{lines(rows)}'
        '<table:table-row table:number-rows-repeated="1048000">'
        '<table:table-cell table:number-columns-repeated="16384"/></table:table-row>'
        "</table:table></office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(
        {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content}
    )


def ods_cell(attributes="", inner=""):
    return Raw(f"<table:table-cell {attributes}>{inner}</table:table-cell>")


def ods_number(value, attributes="", shown=None):
    shown = str(value).replace(".", ",") if shown is None else shown
    stored = f'office:value-type="float" office:value="{value}" {attributes}'
    return ods_cell(stored, f"<text:p>{shown}</text:p>")


def _ods_cell(cell):
    if isinstance(cell, Raw):
        return cell
    if isinstance(cell, str):
        return ods_cell('office:value-type="string"', f"<text:p>{escape(cell)}</text:p>")
    return ods_cell() if cell is None else ods_number(cell)
