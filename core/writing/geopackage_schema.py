"""The tables that the GeoPackage 1.2 standard prescribes, and the one in which QGIS looks for styles."""

from __future__ import annotations

APPLICATION_ID = int.from_bytes(b"GPKG", "big")
USER_VERSION = 10200  # how a file says that it is GeoPackage 1.2.0

_COLUMNS = {
    "gpkg_spatial_ref_sys": "srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL, "
    "organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT",
    "gpkg_contents": "table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE, "
    "description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')), "
    "min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER REFERENCES gpkg_spatial_ref_sys (srs_id)",
    "gpkg_geometry_columns": "table_name TEXT NOT NULL UNIQUE REFERENCES gpkg_contents (table_name), "
    "column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL, "
    "srs_id INTEGER NOT NULL REFERENCES gpkg_spatial_ref_sys (srs_id), z TINYINT NOT NULL, m TINYINT NOT NULL, "
    "PRIMARY KEY (table_name, column_name)",
    "gpkg_extensions": "table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL, "
    "scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name)",
    "layer_styles": "id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL, f_table_catalog TEXT, f_table_schema TEXT, "
    "f_table_name TEXT, f_geometry_column TEXT, styleName TEXT, styleQML TEXT, styleSLD TEXT, useAsDefault BOOLEAN, "
    "description TEXT, owner TEXT, ui TEXT, update_time DATETIME DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now'))",
}
TABLES = tuple(f"CREATE TABLE IF NOT EXISTS {name} ({columns})" for name, columns in _COLUMNS.items())

_WGS84 = (
    'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563]],PRIMEM["Greenwich",0],'
    'UNIT["degree",0.0174532925199433],AUTHORITY["EPSG","4326"]]'
)
REQUIRED_SYSTEMS = (
    ("Undefined Cartesian SRS", -1, "NONE", -1, "undefined"),
    ("Undefined geographic SRS", 0, "NONE", 0, "undefined"),
    ("WGS 84", 4326, "EPSG", 4326, _WGS84),
)


def index_triggers(table: str) -> list[str]:
    """Keep the spatial index true if the layer is edited later. `table` is one of Trigpoint's own names."""
    drawn = "NEW.geom NOT NULL AND NOT ST_IsEmpty(NEW.geom)"
    box = "NEW.fid, ST_MinX(NEW.geom), ST_MaxX(NEW.geom), ST_MinY(NEW.geom), ST_MaxY(NEW.geom)"
    add = "INSERT OR REPLACE INTO <index> VALUES (<box>);"
    remove = "DELETE FROM <index> WHERE id = OLD.fid;"
    triggers = {
        "insert": ("INSERT", drawn, add),
        "update1": ("UPDATE OF geom", f"OLD.fid = NEW.fid AND {drawn}", add),
        "update2": ("UPDATE OF geom", f"OLD.fid = NEW.fid AND NOT ({drawn})", remove),
        "update3": ("UPDATE", f"OLD.fid != NEW.fid AND {drawn}", remove + add),
        "update4": ("UPDATE", f"OLD.fid != NEW.fid AND NOT ({drawn})", remove),
        "delete": ("DELETE", "OLD.geom NOT NULL", remove),
    }
    index = f"rtree_{table}_geom"
    statements = []
    for name, (event, condition, template) in triggers.items():
        action = template.replace("<index>", f'"{index}"').replace("<box>", box)
        statements.append(
            f'CREATE TRIGGER "{index}_{name}" AFTER {event} ON "{table}" WHEN {condition} BEGIN {action} END'
        )
    return statements
