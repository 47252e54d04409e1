"""The command line's GeoPackage holds what its JSON does, and SQLite can use and keep the packed spatial index."""

import json
import sqlite3
import struct
from contextlib import closing

import numpy as np
import pytest
from declarations import ROOT

from trigpoint.core.cli.commands import run
from trigpoint.core.drawing.layer import Layer
from trigpoint.core.monitor import Monitor
from trigpoint.core.writing.geopackage import System, create_standard_tables, write_geopackage
from trigpoint.core.writing.geopackage_index import add_index

EXAMPLES = ROOT / "examples"
DAM, EPOCHS = str(EXAMPLES / "dam"), str(EXAMPLES / "dam-epochs")


def flattened(row):
    nested = {
        f"{key}_{name}": cell for key, value in row.items() if isinstance(value, dict) for name, cell in value.items()
    }
    cells = {name: cell for name, cell in {**row, **nested}.items() if cell is not None and not isinstance(cell, dict)}
    # SQLite holds true and false as 1 and 0.
    return {name: int(cell) if isinstance(cell, bool) else cell for name, cell in cells.items()}


@pytest.mark.parametrize(
    "arguments",
    [["adjust", DAM], ["check", DAM], ["design", DAM], ["compare", EPOCHS], ["merge", *[f"{DAM}/stations.csv"] * 2]],
)
def test_it_holds_the_tables_of_the_json(tmp_path, arguments):
    outputs = ["--json", str(tmp_path / "a.json"), "--geopackage", str(tmp_path / "a.gpkg")]
    assert run([*arguments, "--crs", "EPSG:2056", *outputs]) == 0
    document = json.loads((tmp_path / "a.json").read_text(encoding="utf-8"))
    tables = {name: rows for name, rows in document.items() if isinstance(rows, list) and rows}
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database:
        database.row_factory = sqlite3.Row
        listed = dict(database.execute("SELECT table_name, srs_id FROM gpkg_contents").fetchall())
        assert tables and listed == {f"result_{name}": 2056 for name in tables}
        for name, rows in tables.items():
            stored = database.execute(f"SELECT * FROM result_{name} ORDER BY fid").fetchall()
            assert len(stored) == len(rows)
            for feature, row in zip(stored, map(flattened, rows)):
                expected = {key: c if isinstance(c, str) else pytest.approx(c, rel=1e-12) for key, c in row.items()}
                assert {key: feature[key] for key in row} == expected


def test_a_disposable_file_holds_the_same_and_is_as_sound(tmp_path):
    points = np.random.default_rng(1).uniform(0, 1000, (6000, 1, 2))
    layer = Layer("marks", "Marks", {"east": points[:, 0, 0]}, "POINT", points)
    found = []
    for is_disposable in (False, True):
        path = tmp_path / f"{is_disposable}.gpkg"
        write_geopackage(path, [layer], System(), is_disposable=is_disposable)
        with closing(sqlite3.connect(path)) as database:
            assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
            query = "SELECT marks.* FROM marks JOIN rtree_marks_geom ON id = fid WHERE maxx < 500 ORDER BY fid"
            found.append(database.execute(query).fetchall())
    assert found[0] == found[1] and len(found[0]) == (points[:, 0, 0] < 500).sum()


def test_stations_and_observations_are_drawn_where_they_were_adjusted(tmp_path):
    for _ in range(2):  # the second run replaces the layers of the first
        assert run(["adjust", DAM, "--crs", "EPSG:2056", "--geopackage", str(tmp_path / "a.gpkg")]) == 0
    with closing(sqlite3.connect(tmp_path / "a.gpkg")) as database:
        stations = database.execute("SELECT id, east, north, geom FROM result_stations").fetchall()
        lines = database.execute('SELECT "from", "to", geom FROM result_observations').fetchall()
    places = {name: (east, north) for name, east, north, _ in stations}
    assert len(places) == len(stations) > 5 and len(lines) > 20
    for name, _, _, blob in stations:
        assert struct.unpack("<2d", blob[-16:]) == pytest.approx(places[name], abs=1e-6)
    for origin, target, blob in lines:
        ends = struct.unpack("<4d", blob[-32:]) if blob else None
        assert ends == (pytest.approx((*places[origin], *places[target]), abs=1e-6) if target else None)


class Guarded(sqlite3.Connection):
    """As a build of SQLite that lets nobody into the R-tree's own tables."""

    def execute(self, statement, *values):
        if statement.startswith(("DELETE", "INSERT")) and "_geom_" in statement:
            raise sqlite3.OperationalError("table may not be modified")
        return super().execute(statement, *values)


@pytest.mark.parametrize("count, factory", [*((n, sqlite3.Connection) for n in (1, 51, 52, 6000)), (300, Guarded)])
def test_the_index_finds_what_a_search_of_all_boxes_does(count, factory):
    random = np.random.default_rng(count)
    corners = random.uniform(0, 10_000, (count, 2)) + np.array([-400_000, 5_000_000])
    boxes = np.stack([corners, corners + random.uniform(0, 300, (count, 2))], axis=2).reshape(count, 4)
    ids = 2 * np.arange(count) + 1
    with closing(sqlite3.connect(":memory:", factory=factory)) as database:
        create_standard_tables(database, is_new=True)
        database.execute("CREATE TABLE a (fid INTEGER PRIMARY KEY, geom)")
        add_index(database, "a", ids, boxes, Monitor())
        query = "SELECT id FROM rtree_a_geom WHERE maxx >= ? AND minx <= ? AND maxy >= ? AND miny <= ?"

        def touching(box, margin):
            return set(ids[((boxes[:, 1::2] >= box[::2] - margin) & (boxes[:, ::2] <= box[1::2] + margin)).all(axis=1)])

        for box in boxes[:40]:
            found = {number for (number,) in database.execute(query, box.tolist())}
            assert touching(box, 0) <= found <= touching(box, 2)
        database.execute("DELETE FROM rtree_a_geom WHERE id % 3 = 0")
        database.execute("INSERT INTO rtree_a_geom VALUES (2, 0, 1, 0, 1)")
        assert database.execute("SELECT rtreecheck('rtree_a_geom')").fetchone() == ("ok",)
        assert database.execute("SELECT count(*) FROM rtree_a_geom").fetchone() == (np.count_nonzero(ids % 3) + 1,)
