"""Tables in .xlsx and .ods files."""

import csv
import io
import random
import zipfile

import pytest
from workbooks import Raw, ods, ods_cell, ods_number, unzipped, xlsx, zipped

from freecad_rivet.core.catalog.files import read_catalog
from freecad_rivet.core.errors import InputError
from freecad_rivet.core.loads.case_tables import cases_in_file

both = pytest.mark.parametrize("write", [xlsx, ods])
HEADER = ["Case", "Force"]
PLAIN = [HEADER, ["A", 5]]
OLD_OFFICE = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(500)


@pytest.fixture
def saved(tmp_path):
    def save(data):
        path = tmp_path / "table.dat"  # the content tells the format
        path.write_bytes(data)
        return path

    return save


@pytest.fixture
def forces(saved):
    return lambda data: {case.name: case.force for case in cases_in_file(saved(data))}


def styled(value, style=1):
    return Raw(f'<c s="{style}"><v>{value}</v></c>')


def merged(*areas):
    return "<mergeCells>" + "".join(f'<mergeCell ref="{a}"/>' for a in areas) + "</mergeCells>"


def changed(data, old, new):
    return zipped({name: part.replace(old, new) for name, part in unzipped(data).items()})


def test_every_format_gives_the_same_cases(saved):
    rng = random.Random(5)
    for _ in range(40):
        columns = ["Fx (kN)", "Fy [kip]", "Fz", "Mz (kN*m)", "x (m)"]
        rows = [*[["Loads"], []][: rng.randrange(3)], ["Case", *rng.sample(columns, 5)]]
        for k in range(rng.randint(1, 6)):
            numbers = [round(rng.uniform(1, 999), rng.randrange(5)) for _ in range(3)]
            loads = rng.sample([*numbers, -(10 ** rng.uniform(-7, 5)), None], 5)
            rows += [[rng.choice([k, k + 0.125, f"Ação <{k}>"]), *loads], *[[]] * rng.randrange(2)]
        csv.writer(text := io.StringIO()).writerows(rows)
        expected = cases_in_file(saved(text.getvalue().encode()))
        for data in (xlsx(rows), xlsx(rows, strict=True), ods(rows)):
            assert cases_in_file(saved(data)) == expected


@both
def test_only_text_values_show_the_decimal_mark_of_text(forces, write):
    assert forces(write([HEADER, ["A", 1.125], ["B", "2,5"], ["C", "1,125"]])) == {
        "A": 1.125,
        "B": 2.5,
        "C": 1.125,
    }
    with pytest.raises(InputError, match=r"\[Loads\], cell B3.*thousands"):
        forces(write([HEADER, ["1.4301", 1.5], ["B", "60.000"]]))


@pytest.mark.parametrize(
    ("code", "force"),
    [
        ("#,##0", 1250.5),
        ('_(* #,##0.00_);_(* \\(#,##0.00\\);_(* "-"??_);_(@_)', 1250.5),
        ('0.0 "kN"', 1_250_500),
        ("0.0\\ \\k\\N;[Red]\\-0.0\\ \\k\\N", 1_250_500),
        ("[$kN-416] 0.00E+00", 1_250_500),
        ('General" daN"', 12_505),
        ('0.0,"kN"', "format"),
        ("#,##0,", "format"),
        ('0 "t"', "format"),
        ('0 "mm"', "format"),
        ('[>=1000]0"kN";0"N"', "format"),
        (9, "format"),
        (14, "date"),
        ("d-mmm", "date"),
        ("[h]", "date"),
    ],
)
def test_a_number_format_is_used_or_refused(forces, code, force):
    data = xlsx([HEADER, ["A", styled(1250.5)]], [code])
    if isinstance(force, str):
        with pytest.raises(InputError, match=f"B2.*{force}"):
            forces(data)
    else:
        assert forces(data) == {"A": force}


def test_a_formats_unit_and_the_rest_of_the_table(forces):
    kilo = ['0 "kN"']
    text = Raw('<c s="1" t="inlineStr"><is><t>2,5</t></is></c>')
    assert forces(xlsx([HEADER, ["A", text]], kilo)) == {"A": 2500}
    assert forces(xlsx([["Force (kN)"], [styled(2)]], kilo)) == {"Case 1": 2000}
    with pytest.raises(InputError, match="both N and kN"):
        forces(xlsx([["Force (N)"], [styled(2)]], kilo))
    with pytest.raises(InputError, match=r"B3.*no unit"):
        forces(xlsx([HEADER, ["A", styled(2)], ["B", 3]], kilo))
    rule = '<conditionalFormatting sqref="B:B"><cfRule dxfId="0"/></conditionalFormatting>'
    with pytest.raises(InputError, match=r"B2.*format"):
        forces(xlsx(PLAIN, after=rule))


def test_names_read_as_shown_but_are_never_rounded(forces):
    names = [styled(7), styled(1.431, 2), styled(1.4301, 3), styled(45352, 4)]
    data = xlsx([HEADER, *([name, 1] for name in names)], ['"LC"000', "0.0000", 2, 14])
    assert list(forces(data)) == ["LC007", "1.4310", "1.4301", "2024-03-01"]


def test_a_catalogue_with_formats(saved):
    header = ["name", "yield", "ultimate", "poisson", "density"]
    row = [1.4301, styled(30), styled(75.125), styled(0.3, 2), styled(7.9, 3)]
    grades, _ = read_catalog(saved(xlsx([header, row], ['0 "ksi"', 9, '0.0 "g/cm³"'])))
    steel = grades["1.4301"][0].material
    assert (steel.ultimate_strength, steel.poisson, steel.density) == pytest.approx(
        (517.969, 0.3, 7900), abs=1e-3
    )
    header = ["type", "d (mm)", "dk (mm)", "k (mm)", "lengths", "choice", "inch"]
    row = [3, 3.175, 6.125, 1, styled(0.5), styled(2, 2), Raw('<c t="b"><v>1</v></c>')]
    kind = read_catalog(saved(xlsx([header, row], ['0\\"', 2])))[1]["3"]
    size = kind.sizes[0]
    assert (kind.lengths, kind.inch, size.diameter, size.preferred) == ((12.7,), True, 3.175, False)


def test_xlsx_strings_formulas_and_sparse_cells(forces):
    strings = "<si><r><t>For</t></r><r><t>ce_x000A_(kN)</t></r><rPh><t>x</t></rPh></si>"
    rows = [
        Raw('<row r="3"><c r="AA3" t="str"><v>Case</v></c><c t="s"><v>0</v></c></row>'),
        Raw('<row r="9"><c r="AA9" t="str"><f>A1</f><v/></c><c><f>2*3</f><v>6</v></c></row>'),
    ]
    assert forces(xlsx(rows, strings=strings)) == {"Case 1": 6000}
    with pytest.raises(InputError, match="AB10"):
        forces(xlsx([*rows, Raw('<row><c r="AB10" t="b"><v>1</v></c></row>')], strings=strings))


@pytest.mark.parametrize(
    ("write", "cell", "message"),
    [
        (xlsx, "<c><f>A1</f></c>", "not saved"),
        (xlsx, "<c><f>A1</f><v/></c>", "not saved"),
        (xlsx, '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>', "#DIV/0!"),
        (xlsx, '<c t="d"><v>2024-03-16</v></c>', "date"),
        (ods, ods_cell('table:formula="of:=1"'), "not saved"),
        (ods, ods_number(0, 'table:formula="of:=1/0"', "Err:502"), "Err:502"),
        (ods, ods_number(1, shown="TRUE"), "TRUE"),
        (ods, ods_cell('office:value-type="boolean" office:boolean-value="true"'), "TRUE"),
        (ods, ods_cell('office:value-type="date" office:date-value="2024-03-16"'), "date"),
        (ods, ods_cell('office:value-type="percentage" office:value="0.5"'), "format"),
    ],
)
def test_a_cell_without_a_number_is_named(forces, write, cell, message):
    with pytest.raises(InputError, match=f"C2.*{message}"):
        forces(write([["Case", "Fx", "Fy"], ["A", 1, Raw(cell)]]))


def test_a_zero_that_awaits_calculation_is_refused(forces):
    rows = [["Fx", "Fy"], [1, Raw("<c><f>A2*2</f><v>0</v></c>")]]
    assert forces(xlsx(rows)) == {"Case 1": (1, 0, 0)}
    with pytest.raises(InputError, match=r"B2.*not saved"):
        forces(xlsx(rows, settings='<calcPr fullCalcOnLoad="1"/>'))


def test_merged_cells(forces):
    rows = [["Case", "Fx", "Fy"], [None, "kN"], ["A", 1, 2], ["B", 99, 3]]
    assert forces(xlsx(rows, after=merged("A1:A2", "B2:C2", "B3:B4"))) == {
        "A": (1000, 2000, 0),
        "B": (1000, 3000, 0),
    }
    with pytest.raises(InputError, match="B3 is merged"):
        forces(xlsx(rows, after=merged("B3:C3")))
    rows = [["Case", "Force (kN)"], [None, "Fx", "Fy"], ["A", 1, 2]]
    assert forces(xlsx(rows, after=merged("A1:A2", "B1:C1"))) == {"A": (1000, 2000, 0)}
    covered = Raw(ods_number(99).replace("table:table-cell", "table:covered-table-cell"))
    rows = [["Fx", "Fy"], [ods_number(1, 'table:number-rows-spanned="2"'), 2], [covered, 3]]
    assert list(forces(ods(rows)).values()) == [(1, 2, 0), (1, 3, 0)]


def test_ods_groups_repeats_comments_and_spaces(forces):
    name = ods_cell(
        'office:value-type="string"',
        "<office:annotation><text:p>9</text:p></office:annotation>"
        '<text:p>a<text:s text:c="2"/><text:span>b</text:span>c</text:p>',
    )
    loads = ods_number(2, 'table:number-columns-repeated="2"')
    group = Raw(
        '<table:table-row-group><table:table-row table:number-rows-repeated="2">'
        f"{name}{loads}</table:table-row></table:table-row-group>"
    )
    rows = [["Case", "Fx", "Fy"], group]
    assert forces(ods(rows)) == {"a  bc": (2, 2, 0), "a  bc (2)": (2, 2, 0)}
    with pytest.raises(InputError, match="C4"):
        forces(ods([*rows, ["B", 1, "x"]]))


def test_ods_units_in_styles_or_only_in_what_is_shown(forces):
    styles = (
        '<number:number-style style:name="N1"><number:number/><number:text> kN</number:text>'
        '</number:number-style><style:style style:name="base" style:family="table-cell" '
        'style:data-style-name="N1"/><style:style style:name="ce1" style:family="table-cell" '
        'style:parent-style-name="base"/>'
    )
    columns = '<table:table-column/><table:table-column table:default-cell-style-name="ce1"/>'
    data = ods(PLAIN, styles, columns)
    assert forces(data) == forces(ods([HEADER, ["A", ods_number(5, shown="5,0 kN")]]))
    assert forces(data) == {"A": 5000}
    with pytest.raises(InputError, match=r"B2.*format"):
        forces(changed(data, "<number:number/>", '<number:number number:display-factor="1000"/>'))


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda: OLD_OFFICE, r"old \.xls"),
        (lambda: OLD_OFFICE + "EncryptedPackage".encode("utf-16-le"), "password"),
        (lambda: zipped({"META-INF/manifest.xml": "<encryption-data/>"}), "password"),
        (lambda: xlsx(PLAIN)[:-100], "damaged"),
        (lambda: zipped({"notes.txt": "x"}), "damaged"),
        (lambda: zipped(unzipped(ods(PLAIN)), zipfile.ZIP_BZIP2), "damaged"),
        (lambda: changed(xlsx(PLAIN), "<sst", '<!DOCTYPE a [<!ENTITY b "c">]><sst'), "damaged"),
        (lambda: xlsx([HEADER, ["A", Raw("<c><v>nan</v></c>")]]), "damaged"),
        (lambda: changed(xlsx(PLAIN), '"Loads"', '"Loads" state="veryHidden"'), "no visible"),
        (lambda: zipped({"content.xml": " " * (33 << 20)}), "unpacks"),
        (lambda: xlsx([*PLAIN, Raw('<row r="999999999999"><c><v>1</v></c></row>')]), "too large"),
        (lambda: ods([[ods_cell('table:number-columns-repeated="999999999"'), 1]]), "too large"),
        (lambda: xlsx(PLAIN, after=merged(*["A1:XFD9"] * 99)), "too large"),
    ],
)
def test_a_file_that_cannot_be_read_says_why(forces, make, message):
    with pytest.raises(InputError, match=f"table.dat.*{message}"):
        forces(make())


@both
def test_a_mangled_workbook_is_read_or_refused(forces, write):
    rng, whole, refused = random.Random(2), write(PLAIN), 0
    for trial in range(400):
        if trial % 2:
            data = bytearray(whole)
            data[rng.randrange(len(data))] = rng.randrange(256)
        else:
            parts = unzipped(whole)
            name = rng.choice(list(parts))
            pieces = parts[name].split('"')
            pieces[rng.randrange(len(pieces))] = rng.choice(["", "-1", "x", "9" * 30])
            data = zipped({**parts, name: '"'.join(pieces)})
        try:
            assert forces(data) in ({"A": 5}, {"Old": (1, 0, 0)})
        except InputError:
            refused += 1
    assert refused > 100
