"""Writes layers into a GeoPackage, in one transaction: a failure leaves the file as it was.

QGIS's own writer takes a Python object per feature, and needs five seconds for the observations of 10,000 stations.
"""

from __future__ import annotations

import json
import os
import sqlite3
import struct
from collections.abc import Mapping, Sequence
from contextlib import closing
from dataclasses import dataclass
from functools import reduce
from pathlib import Path

import numpy as np

from ... import __version__
from ..drawing.layer import Layer
from ..errors import InputError
from ..file_access import replacing
from ..language import say
from ..monitor import Monitor
from ..stored_formats import GEOPACKAGE
from .geopackage_index import add_index
from .geopackage_rows import ROWS_AT_ONCE, cells_of, insert_cells, quoted, run
from .geopackage_schema import APPLICATION_ID, REQUIRED_SYSTEMS, TABLES, USER_VERSION

INDEXED_FROM = 5000  # features; fewer are drawn as fast without a spatial index
LOCK_WAIT = 5.0  # seconds; long enough for QGIS to finish drawing from the file
JOURNAL_SUFFIXES = ("-wal", "-shm", "-journal")  # what SQLite keeps beside an open database
UNDEFINED_CARTESIAN = -1  # the standard's srs_id for a local grid
OWN_SYSTEMS_ABOVE = 100_000  # clear of EPSG's codes, which serve as their own srs_id
# No waiting for the disk, no second file, and a quarter of the calls to write.
_DISPOSABLE = ("PRAGMA synchronous = OFF", "PRAGMA journal_mode = MEMORY", "PRAGMA page_size = 16384")


@dataclass(frozen=True)
class System:
    """A CRS, as a GeoPackage lists it."""

    name: str = ""
    code: str = ""  # such as EPSG:2056
    wkt: str = ""  # empty for a local grid


def system_named(definition: str) -> System:
    # Importing pyproj takes longer than adjusting an epoch in a local grid, which never needs it.
    import pyproj

    crs = pyproj.CRS.from_user_input(definition)
    code = ":".join(crs.to_authority(min_confidence=100) or ())
    try:
        # The standard asks for the first version of WKT, which cannot express every CRS.
        wkt = crs.to_wkt("WKT1_GDAL")
    except pyproj.exceptions.CRSError:
        wkt = ""
    return System(crs.name, code, wkt or crs.to_wkt())


def write_geopackage(
    path: Path,
    layers: Sequence[Layer],
    system: System,
    styles: Mapping[str, str] | None = None,
    owner: str = "results",
    monitor: Monitor | None = None,
    is_disposable: bool = False,
) -> None:
    """Layers that an earlier call wrote for the same `owner` are replaced. All others in the file stay.

    A disposable file is one that can be made again. It is written faster, but may not survive a power cut soon after.
    """

    def fill(file: Path) -> None:
        try:
            with closing(sqlite3.connect(file, timeout=LOCK_WAIT, isolation_level=None)) as database:
                for pragma in _DISPOSABLE if is_disposable else ():
                    database.execute(pragma)
                _write(database, path, layers, system, styles or {}, owner, monitor or Monitor())
        except sqlite3.Error as error:
            raise InputError(
                say("{path} cannot be written ({error}). {remedy}", path=path, error=error, remedy=_remedy(path, error))
            ) from error

    if os.path.isfile(path):
        # In place: Windows does not let a file be replaced while QGIS has it open, but SQLite can share it.
        fill(path)
    else:
        with replacing(path) as draft:
            fill(draft)
            _remove_orphaned_journals(path)


def _remedy(path: Path, error: sqlite3.Error) -> str:
    # Before Python 3.11 only the text tells SQLite's errors apart.
    if "not a database" in str(error) or "malformed" in str(error):
        return say("It is not a sound GeoPackage. Choose another name.")
    if "full" in str(error):
        return say("Make room on the disk, or choose another.")
    if os.path.isfile(path):
        return say(
            "It is unchanged. Save any edits to its layers and close it in other programs, check that it "
            "is not read-only, or choose another name."
        )
    return say("Choose another folder or name.")


def _remove_orphaned_journals(path: Path) -> None:
    """Those of a deleted file of this name. SQLite would play their pages into the new file, and so destroy it."""
    for suffix in JOURNAL_SUFFIXES:
        journal = path.with_name(path.name + suffix)
        try:
            journal.unlink(missing_ok=True)
        except OSError as error:
            raise InputError(
                say(
                    "{path} cannot be written while {journal}, left by an earlier file of that name, is in use. "
                    "Close the program that had it open, or choose another name.",
                    path=path,
                    journal=journal.name,
                )
            ) from error


def _write(
    database: sqlite3.Connection, path: Path, layers: Sequence[Layer], system: System, styles: Mapping[str, str],
    owner: str, monitor: Monitor,
) -> None:  # fmt: skip
    present = _tables_in(database)
    if present and "gpkg_contents" not in present:
        raise InputError(say("{path} is not a GeoPackage. Choose another name.", path=path))
    database.execute("BEGIN IMMEDIATE")
    create_standard_tables(database, is_new=not present)
    for name in replace_layers(database, path, layers, system, owner, monitor):
        database.execute("DELETE FROM layer_styles WHERE f_table_name = ?", [name])
    if styles:
        _add_styles(database, layers, styles)
    monitor.check()
    database.execute("COMMIT")


def replace_layers(
    database: sqlite3.Connection, path: Path, layers: Sequence[Layer], system: System, owner: str, monitor: Monitor
) -> list[str]:
    """Within the caller's transaction. Returns the names of the owner's earlier layers, whose styles stay."""
    earlier = _drop_earlier(database, path, layers, owner, _tables_in(database))
    system_id = _system_id(database, system)
    mark = json.dumps({"trigpoint": owner, "format": GEOPACKAGE.number, "version": __version__})
    for layer in layers:
        _add(database, layer, system_id, mark, monitor)
    return earlier


def _tables_in(database: sqlite3.Connection) -> set[str]:
    return {name.lower() for (name,) in database.execute("SELECT name FROM sqlite_master")}


def create_standard_tables(database: sqlite3.Connection, is_new: bool) -> None:
    if is_new:
        database.execute(f"PRAGMA application_id = {APPLICATION_ID}")
        database.execute(f"PRAGMA user_version = {USER_VERSION}")
    for statement in TABLES:
        database.execute(statement)
    if is_new:
        database.executemany(
            "INSERT OR IGNORE INTO gpkg_spatial_ref_sys VALUES (?, ?, ?, ?, ?, NULL)", REQUIRED_SYSTEMS
        )


def _drop_earlier(
    database: sqlite3.Connection, path: Path, layers: Sequence[Layer], owner: str, present: set[str]
) -> list[str]:
    """Drops the layers whose description marks them as this owner's. Refuses to overwrite any other."""
    start_of_mark = json.dumps({"trigpoint": owner}).removesuffix("}") + ","
    found = database.execute("SELECT table_name, description FROM gpkg_contents").fetchall()
    earlier = [name for name, description in found if (description or "").startswith(start_of_mark)]
    for layer in layers:
        if layer.name in present and layer.name not in earlier:
            raise InputError(
                say(
                    "{path} has a layer “{layer}” that is not Trigpoint's {owner}. Choose another file.",
                    path=path,
                    layer=layer.name,
                    owner=owner,
                )
            )
    for name in earlier:
        _drop(database, name, present)
    return earlier


def _add_styles(database: sqlite3.Connection, layers: Sequence[Layer], styles: Mapping[str, str]) -> None:
    database.execute(
        "INSERT OR IGNORE INTO gpkg_contents (table_name, data_type) VALUES ('layer_styles', 'attributes')"
    )
    database.executemany(
        "INSERT INTO layer_styles (f_table_catalog, f_table_schema, f_table_name, f_geometry_column, styleName, "
        "styleQML, useAsDefault) VALUES ('', '', ?, ?, 'Trigpoint', ?, 1)",
        [
            (layer.name, "geom" if layer.geometry else "", styles[layer.name])
            for layer in layers
            if layer.name in styles
        ],
    )


def _drop(database: sqlite3.Connection, name: str, present: set[str]) -> None:
    for table in (name, f"rtree_{name}_geom"):
        run(database, "DROP TABLE IF EXISTS {table}", table)
    for table in ("gpkg_geometry_columns", "gpkg_extensions", "gpkg_ogr_contents", "gpkg_contents"):
        if table in present:
            run(database, "DELETE FROM {table} WHERE table_name = ?", table, [name])


def _system_id(database: sqlite3.Connection, system: System) -> int:
    """The file's srs_id for this CRS, which is added if the file does not list it."""
    if not system.wkt:
        return UNDEFINED_CARTESIAN
    authority, _, code = system.code.partition(":")
    organisation, number = (authority, int(code)) if authority in ("EPSG", "ESRI") and code.isdigit() else ("NONE", 0)
    rows = database.execute(
        "SELECT srs_id, organization, organization_coordsys_id, definition FROM gpkg_spatial_ref_sys"
    ).fetchall()
    for known, *identity, definition in rows:
        if definition == system.wkt or (number and identity == [organisation, number]):
            return int(known)
    taken = {row[0] for row in rows}
    system_id = number if number and number not in taken else max(*taken, OWN_SYSTEMS_ABOVE) + 1
    database.execute(
        "INSERT INTO gpkg_spatial_ref_sys (srs_name, srs_id, organization, organization_coordsys_id, definition) "
        "VALUES (?, ?, ?, ?, ?)",
        [system.name, system_id, organisation, number or system_id, system.wkt],
    )
    return system_id


def _add(database: sqlite3.Connection, layer: Layer, system_id: int, mark: str, monitor: Monitor) -> None:
    _create_table(database, layer)
    _insert_features(database, layer, system_id, monitor)
    drawn, boxes = _boxes(layer.points)
    bounds = [None] * 4
    if len(drawn):
        least_x, greatest_x, least_y, greatest_y = boxes.T
        bounds = np.array([least_x.min(), least_y.min(), greatest_x.max(), greatest_y.max()]).tolist()
    _register(database, layer, system_id, mark, bounds)
    if len(drawn) >= INDEXED_FROM and ("ENABLE_RTREE",) in database.execute("PRAGMA compile_options"):
        add_index(database, layer.name, drawn + 1, boxes, monitor)


def _boxes(points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The features that have a geometry. Of each the least and greatest x, then y."""
    boxes = np.column_stack([reduce(extreme, axis) for axis in points.T for extreme in (np.minimum, np.maximum)])
    drawn = np.flatnonzero(np.isfinite(boxes).all(axis=1))
    return drawn, boxes[drawn]


def _create_table(database: sqlite3.Connection, layer: Layer) -> None:
    types = {"f": "REAL", "i": "INTEGER", "M": "DATETIME"}
    columns = [f"{quoted(name)} {types.get(values.dtype.kind, 'TEXT')}" for name, values in layer.columns.items()]
    if layer.geometry:
        columns.insert(0, f"geom {layer.geometry}")
    run(
        database,
        f"CREATE TABLE {{table}} (fid INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, {', '.join(columns)})",
        layer.name,
    )


def _insert_features(database: sqlite3.Connection, layer: Layer, system_id: int, monitor: Monitor) -> None:
    for start in range(0, len(layer), ROWS_AT_ONCE):
        monitor.check()
        rows = slice(start, start + ROWS_AT_ONCE)
        cells = {name: cells_of(values[rows]) for name, values in layer.columns.items()}
        if layer.geometry:
            cells["geom"] = _blobs(layer.geometry, layer.points[rows], system_id)
        insert_cells(database, layer.name, cells)


def _register(database: sqlite3.Connection, layer: Layer, system_id: int, mark: str, bounds: Sequence[object]) -> None:
    """Lists the layer in the standard's tables. A title must be unique there, so one that is taken is left out."""
    taken = database.execute("SELECT 1 FROM gpkg_contents WHERE identifier = ?", [layer.title]).fetchone()
    database.execute(
        "INSERT INTO gpkg_contents (table_name, data_type, identifier, description, min_x, min_y, max_x, "
        "max_y, srs_id) "
        "VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
        [
            layer.name,
            "features" if layer.geometry else "attributes",
            None if taken else layer.title,
            mark,
            *bounds,
            system_id,
        ],
    )
    if layer.geometry:
        database.execute(
            "INSERT INTO gpkg_geometry_columns VALUES (?, 'geom', ?, ?, 0, 0)", [layer.name, layer.geometry, system_id]
        )


def _blobs(geometry: str, points: np.ndarray, system_id: int) -> list[object]:
    """A GeoPackage header without an envelope, then well-known binary."""
    counts = {"POINT": (1,), "LINESTRING": (2, points.shape[1]), "POLYGON": (3, 1, points.shape[1])}[geometry]
    head = np.frombuffer(struct.pack(f"<2sBBiB{len(counts)}I", b"GP", 0, 1, system_id, 1, *counts), np.uint8)
    vertices = np.ascontiguousarray(points, "<f8").reshape(len(points), -1)
    blobs = cells_of(np.hstack([np.tile(head, (len(points), 1)), vertices.view(np.uint8)]))
    for row in np.flatnonzero(~np.isfinite(vertices).all(axis=1)).tolist():
        blobs[row] = None
    return blobs
