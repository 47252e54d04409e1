"""Chooses the reader for a path."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..errors import InputError
from ..monitor import Monitor
from ..network.model import Network
from .gama.reader import read_gama
from .instruments.gsi import looks_like_gsi, read_gsi
from .instruments.reduction import network_from_book
from .instruments.rw5 import looks_like_rw5, read_rw5
from .options import Reading
from .tables.epochs import epochs_from_tables
from .tables.headers import OBSERVATION_FIELDS, STATION_FIELDS, guess_mapping
from .tables.network import network_from_tables, stations_named_in
from .tables.table import Table, read_table
from .text import read_text

TABLE_SUFFIXES = (".csv", ".tsv", ".txt")
SPREADSHEET_SUFFIXES = (".xlsx", ".xls", ".ods")
_CHOICES = "a gama-local file, a GSI or RW5 file, or a folder with stations.csv and observations.csv"


def read_network(path: str | Path, reading: Reading | None = None, monitor: Monitor | None = None) -> Network:
    """Read a gama-local file, a field file, or a folder with stations.csv and observations.csv."""
    reading = reading or Reading()
    found = _read(Path(path), reading, monitor)
    return found if isinstance(found, Network) else network_from_tables(*found[:2], reading, found[2], monitor)


def read_epochs(path: str | Path, reading: Reading | None = None, monitor: Monitor | None = None) -> list[Network]:
    """As `read_network`, with one network for each value in the tables' epoch column."""
    reading = reading or Reading()
    found = _read(Path(path), reading, monitor)
    return [found] if isinstance(found, Network) else epochs_from_tables(*found[:2], reading, found[2], monitor)


def read_points(path: str | Path, reading: Reading | None = None, monitor: Monitor | None = None) -> Network:
    """Read one stations table, for a transformation."""
    reading = reading or Reading()
    table = read_table(Path(path), STATION_FIELDS, reading.encoding)
    return network_from_tables(table, [], reading, Path(path).stem, monitor, points_only=True)


def _read(path: Path, reading: Reading, monitor: Monitor | None) -> Network | tuple[Table, list[Table], str]:
    suffix = path.suffix.lower()
    if not path.exists():
        raise InputError(f"{path} does not exist. Give {_CHOICES}.")
    if path.is_dir() or (suffix in TABLE_SUFFIXES and path.stem.lower() in ("stations", "observations")):
        folder = path if path.is_dir() else path.parent
        return (*_folder_tables(folder, reading), folder.resolve().name)
    if suffix in SPREADSHEET_SUFFIXES:
        raise InputError(f"{path.name} is a spreadsheet. Import it in QGIS, or save its sheets as CSV.")
    text, findings = read_text(path, reading.encoding)
    if suffix in (".gsi", ".rw5") or looks_like_gsi(text) or looks_like_rw5(text):
        if suffix == ".gsi" or looks_like_gsi(text):
            book = read_gsi(text, path.name, "us-ft" if reading.length_unit == "us-ft" else "ft")
        else:
            book = read_rw5(text, path.name, reading.length_unit or "m")
        network = network_from_book(book, reading, path.stem, monitor)
        # Only the names matter, and the notes of such a file are full of degree signs.
        return (
            network
            if "".join(network.stations.ids).isascii()
            else replace(network, findings=(*findings, *network.findings))
        )
    if suffix in TABLE_SUFFIXES and not text.lstrip().startswith("<"):
        return (*sorted_tables([read_any_table(path, reading)]), path.stem)
    return read_gama(text, path, reading, findings, monitor)


def read_any_table(path: Path, reading: Reading) -> Table:
    return read_table(path, (*OBSERVATION_FIELDS, *STATION_FIELDS), reading.encoding)


def sorted_tables(tables: Sequence[Table]) -> tuple[Table, list[Table]]:
    """The stations and the observations, told apart by their headers. Without a stations table, the names make one."""
    observations = [
        table for table in tables if "to" in guess_mapping(list(table.columns), OBSERVATION_FIELDS, table.mapping)
    ]
    stations = [table for table in tables if table not in observations]
    if len(stations) > 1:
        raise InputError(
            f"{stations[0].name} and {stations[1].name} both look like stations, having no “to” column. "
            "Give one stations table."
        )
    return stations[0] if stations else stations_named_in(observations), observations


def _folder_tables(folder: Path, reading: Reading) -> tuple[Table, list[Table]]:
    try:
        names = {each.name.lower(): each for each in sorted(folder.iterdir())}
    except OSError as error:
        raise InputError(f"The folder {folder} cannot be read ({error.strerror}). Check the path.") from error
    stations, observations = (
        [
            read_table(names[stem + suffix], fields, reading.encoding)
            for suffix in TABLE_SUFFIXES
            if stem + suffix in names
        ][:1]
        for stem, fields in (("stations", STATION_FIELDS), ("observations", OBSERVATION_FIELDS))
    )
    if not stations:
        raise InputError(f"The folder {folder} has no stations.csv. Add it, or choose another folder.")
    # Coordinates with sigmas are a network by themselves.
    if not observations and not any(
        name.startswith("sigma") for name in guess_mapping(list(stations[0].columns), STATION_FIELDS)
    ):
        raise InputError(f"The folder {folder} has no observations.csv. Add it, or choose another folder.")
    return stations[0], observations
