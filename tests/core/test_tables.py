from contextlib import suppress

import numpy as np
import pytest

from freecad_rivet.core.catalog import library
from freecad_rivet.core.catalog.files import read_catalog
from freecad_rivet.core.errors import InputError
from freecad_rivet.core.loads.case_tables import cases_in_file

PLAIN = "Case,Fx (kN),Mz (kN*m)\nAção,-12.5,0.125\n"


@pytest.fixture
def saved(tmp_path):
    def save(content, encoding="utf-8"):
        path = tmp_path / "table.csv"
        path.write_bytes(content if isinstance(content, bytes) else content.encode(encoding))
        return path

    return save


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
@pytest.mark.parametrize(
    "content",
    [
        PLAIN,
        "Loads;;\r\n\r\nCASE;FX [kN];MZ [kNm]\r\n;;\r\nAção;-12,5;0,125\r\n",
        "sep=;\ncase;fx_kN;Mz, N*m\nAção;-12,5;125\n",
        "Case\tFx\tMz\n-\tkN\tkN*m\nAção\t-1.25e1\t1.250e-1\n",
        "Case,Fx (kN),Mz (kN*m)\n,-,-\nAção,-12.5,0.125\n",
        'name,Fx (N),Mz\nAção,"-12,5 kN","125,000.0"\n',
    ],
)
def test_tables_as_people_save_them(saved, content, encoding):
    (case,) = cases_in_file(saved(content, encoding))
    assert (case.name, case.force, case.moment) == ("Ação", (-12_500, 0, 0), (0, 0, 125_000))


def test_any_number_is_read_as_written_or_refused(saved):
    rng, refused = np.random.default_rng(4), 0
    for _ in range(300):
        value = round(float(10 ** rng.uniform(-1, 6)), int(rng.integers(1, 5)))
        typed = format(value, rng.choice(["", ",", ".3e"]))
        value = float(typed.replace(",", ""))
        if rng.random() < 0.5:
            typed = typed.translate(str.maketrans(",.", ".,"))
        try:
            assert cases_in_file(saved(f"name;force\nA;{typed}\n"))[0].force == pytest.approx(
                value
            ), typed
        except InputError:
            refused += 1
    assert refused < 60


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('name,Fx\nA,"1,500"\n', "B2"),
        ("name;Fx\nA;1.500\n", "B2"),
        ("name\tFx\nA\t1.500\n", "B2"),
        ("name,Fx\nA,12,5\n", "C2"),
        ("name,Fx,Fw\nA,1,2\n", "unknown heading"),
        ("name,Fx (kg)\nA,1\n", "wrong unit"),
        ("name,Fx (kN)\n,N\nA,1\n", "both kN and N"),
        ("name,Fx\nA,1\nB,2\nTotal,3\n", "totals"),
        ("name,Fx,Force\nA,1,2\n", "both whole"),
        ("name,Fx\nA,1\nB,\n", "row 3"),
        ("name,Fx\nВетер,1\n".encode("cp1251"), "row 2"),
        (b"PK\x03\x04", "damaged"),
        (b"\x89PNG\r\n\x1a\n\0", "not a table"),
        ("<html><td>name,Fx</td></html>", "not a table"),
        ("", "no header"),
    ],
)
def test_doubtful_tables_are_refused_with_the_place(saved, content, message):
    with pytest.raises(InputError, match=message):
        cases_in_file(saved(content))


def test_materials_and_rivets(saved):
    table = "Name;Family;Fy (ksi);Fu (ksi);Fbru 1.5 (ksi);Fbru 2.0 (ksi)\n"
    table += "Old\xa0iron;Aço;30;50,5;80;100\n"
    iron = read_catalog(saved(table, "cp1252"))[0]["Old iron"][0].material
    assert (iron.family, iron.ultimate_strength) == ("steel", pytest.approx(348.185, abs=1e-3))
    assert iron.bearing_strength_20 == pytest.approx(689.476, abs=1e-3)
    table = "type,body,d (in),dk (in),k (in),shear (lbf)\nPop,blind,1/8,0.250,0.040,120\n"
    size = read_catalog(saved(table))[1]["Pop"].sizes[0]
    assert (size.diameter, size.head_diameter, size.rated_shear) == pytest.approx(
        (3.175, 6.35, 533.787)
    )


def test_the_catalogue_keeps_its_thin_sheet_apart():
    assert library.material("7075-T6", 0.8).ultimate_strength == pytest.approx(
        76 * 6.894757, abs=0.1
    )
    assert library.material("7075-T6", 1.6).ultimate_strength == pytest.approx(
        78 * 6.894757, abs=0.1
    )
    assert library.catalogue_name_in("Alclad 2024-T3") == "2024-T3 clad"


def test_the_rows_of_one_entry_may_spell_its_name_differently(saved):
    table = "name,yield,ultimate,up to\nAço A,250,400,12\nAC\u0327O  a,200,400,40\n"
    ((name, grades),) = read_catalog(saved(table))[0].items()
    assert (name, [grade.material.yield_strength for grade in grades]) == ("Aço A", [250, 200])
    table = "type,d,dk,k\nPop,3,6,1\nPOP,4,8,1.3\n"
    assert read_catalog(saved(table))[1]["Pop"].diameters.tolist() == [3, 4]


def test_a_mangled_table_is_read_or_refused(saved):
    tables = [
        (cases_in_file, PLAIN + "B,1 1/2 kip,-3\n"),
        (read_catalog, "name,yield,ultimate,poisson,density,up to\nA,250,400,0.3,7850,12\n"),
        (read_catalog, "type,body,d,dk,k,bore,lengths,grips\nP,blind,3,6,1,1,6 8,6:1-3\n"),
    ]
    pieces = [*',;\t"\n\r\0-.0()[]/:e²٣', "1e308", "9" * 400, "nan", "1/0", "=A1", "sep=", "{0}"]
    rng = np.random.default_rng(9)
    for trial in range(900):
        read, table = tables[trial % 3]
        for place in rng.integers(len(table), size=rng.integers(1, 4)):
            piece = pieces[rng.integers(len(pieces))]
            table = table[:place] + piece + table[place + rng.integers(3) :]
        with suppress(InputError):
            read(saved(table))
