"""The copy that "Add a table…" keeps."""

from workbooks import ods, xlsx

from freecad_rivet.core.catalog import library
from freecad_rivet.features.properties import user_catalog
from freecad_rivet.gui import catalogue


def test_a_table_replaces_its_namesake_and_loads_in_the_next_run(tmp_path, monkeypatch):
    kept = tmp_path / "kept"
    monkeypatch.setattr(library, "_added_grades", {})
    for module in (catalogue, user_catalog):
        monkeypatch.setattr(module, "user_catalog_folder", lambda: kept)
    header = ["name", "yield", "ultimate"]
    for given, data, copy, strength in [
        ("ours.txt", b"name,yield,ultimate\nIron,200,330\n", "ours.csv", 200),
        ("Ours.xlsm", xlsx([header, ["Iron", 190, 330]]), "Ours.xlsx", 190),
        ("ours.ods", ods([header, ["Iron", 180, 330]]), "ours.ods", 180),
    ]:
        (tmp_path / given).write_bytes(data)
        assert catalogue.add_table(tmp_path / given) == ["Iron"]
        assert [path.name for path in kept.iterdir()] == [copy]
        library._added_grades.clear()
        user_catalog.load_user_catalog.__wrapped__()
        assert library.material("Iron").yield_strength == strength
