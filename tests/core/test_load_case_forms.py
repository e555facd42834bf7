import numpy as np
import pytest

from freecad_rivet.core.catalog import library
from freecad_rivet.core.catalog.files import read_catalog
from freecad_rivet.core.errors import InputError
from freecad_rivet.core.loads.case_tables import cases_in_file, cases_in_list
from freecad_rivet.core.model.options import LoadCase

KIP = 4448.2216


@pytest.fixture
def saved(tmp_path):
    def save(content):
        (tmp_path / "table.csv").write_text(content, encoding="utf-8")
        return tmp_path / "table.csv"

    return save


@pytest.mark.parametrize(
    ("content", "force", "moment"),
    [
        ("Loads in kN\nCase,Force\na,5", 5e3, None),
        ("Cargas em kN e kN.m\nCaso;Força;Momento\na;5;2,5", 5e3, 2.5e6),
        ("Crane (kN, kN m)\n\nCase,Force,Moment\na,5,2", 5e3, 2e6),
        ("Units:,kip,kip-in\nCase,Force,Moment\na,5,2", 5 * KIP, 2 * KIP * 25.4),
        ("Loads in kN\nCase,Force [N],Moment\na,5,0", 5, 0),
        ("Case,Force,Unit\na,5,kN", 5e3, None),
        ("Loads in kN\nCase,Force,Unit\na,5,N", 5, None),
        ("Case,Force,Moment\n[-],[kN],[kNm]\na,5,2", 5e3, 2e6),
        ("Case,Force,Moment\nUnits,kN,kNm\na,5,-", 5e3, None),
        ("case,force [lb],moment [nm]\na,1000,2", KIP, 2e3),
        ("Hoist of 50 kN in tie bar M\nCase,Force,Moment\na,5,2", 5, 2),
    ],
)
def test_a_unit_counts_wherever_the_table_states_it(saved, content, force, moment):
    (case,) = cases_in_file(saved(content))
    assert (case.force, case.moment) == pytest.approx((force, moment))


@pytest.mark.parametrize(
    ("content", "cell"),
    [
        ("Loads in kN\nCase,Force,Moment\na,5,2", "C3"),
        ("kN loads\nCase,Force\na,5", "B3"),
        (",kN,kNm\nCase,Force,Moment\na,5,2", "B3"),
        ("Loads in kN and kip\nCase,Force\na,5", "B3"),
        ("Case,Force,Unit\na,5,tonnes", "B2"),
        ("Case,Force,Direction\na,5,-y", "C2"),
        ("Case,Force,Uplift\na,5,(300)", "C2"),
    ],
)
def test_what_may_change_a_load_is_not_passed_over(saved, content, cell):
    with pytest.raises(InputError, match=cell):
        cases_in_file(saved(content))


def test_words_of_a_title_are_not_units(saved):
    (case,) = cases_in_file(saved("Loads in tie bar, em um tanque\nCase,Pressure,x\na,2,30"))
    assert (case.pressure, case.at) == (2, (30, 0, 0))


def test_the_title_of_a_materials_table_gives_units_too(saved):
    table = "Alloys (ksi, kg/m3)\nname,yield,ultimate,density\nMine,40,60,2700"
    material = read_catalog(saved(table))[0]["Mine"][0].material
    assert (material.yield_strength, material.density) == pytest.approx((40 * 6.894757, 2700))


@pytest.mark.parametrize(
    ("given", "case"),
    [
        ({"force": 5, "moment": 7}, LoadCase("Case 1", 5, 7)),
        ({"Wind": 5}, LoadCase("Wind", 5)),
        ([("1.35G + 1.5Q", (1, 2, 0), 7)], LoadCase("1.35G + 1.5Q", (1, 2, 0), 7)),
        ([("a", "5 kN", 7)], LoadCase("a", 5000, 7)),
        ([("a", 1, 2, 3, 4, 5, 6)], LoadCase("a", (1, 2, 3), (4, 5, 6))),
        ([("12,5 kN", 0, 0)], LoadCase("Case 1", (12500, 0, 0))),
        ([((1, 2, 0), (0, 0, 7))], LoadCase("Case 1", (1, 2, 0), (0, 0, 7))),
        ([{"Label": "a", "Fx [kN]": 5}], LoadCase("a", (5000, 0, 0))),
        ([["Case", "Fy (kN)", "Mz"], ["a", 5, ""]], LoadCase("a", (0, 5000, 0))),
        (np.array([[1, 2, 0]]), LoadCase("Case 1", (1, 2, 0))),
        (iter([5]), LoadCase("Case 1", 5)),
    ],
)
def test_forms_of_a_list(given, case):
    assert cases_in_list(given) == (case,)


@pytest.mark.parametrize(
    "given", [[("a", 1000, 200)], [(1000, 0)], [{"fx": 1, "Fx": 2}], [["name", "Fx"], ["a"]]]
)
def test_an_unclear_list_is_refused(given):
    with pytest.raises(InputError):
        cases_in_list(given)


@pytest.mark.parametrize(
    ("typed", "name"),
    [("semi-tubular", "semi_tubular"), ("ISO 15979", "blind_steel"), ("din302", "countersunk")],
)
def test_a_rivet_type_is_found_by_its_standard(typed, name):
    assert library.rivet_type(typed).name == name
