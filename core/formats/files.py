"""Chooses the reader for a path."""

from __future__ import annotations

from pathlib import Path

from ..errors import InputError
from ..monitor import Monitor
from ..network.model import Network
from .gama import read_gama
from .headers import OBSERVATION_FIELDS, STATION_FIELDS
from .table import read_table
from .tables import Reading, network_from_tables

TABLE_SUFFIXES = (".csv", ".tsv", ".txt")


def read_network(path: str | Path, reading: Reading | None = None, monitor: Monitor | None = None) -> Network:
    """Read a gama-local file, or a folder with stations.csv and observations.csv. Either table stands for its folder."""
    path, reading = Path(path), reading or Reading()
    if not path.exists():
        raise InputError(
            f"{path} does not exist. Give a gama-local file, or a folder with stations.csv and observations.csv."
        )
    if path.is_dir():
        return _read_folder(path, reading, monitor)
    if path.suffix.lower() in TABLE_SUFFIXES and path.stem.lower().startswith(("stations", "observations")):
        return _read_folder(path.parent, reading, monitor)
    if path.suffix.lower() == ".csv":
        raise InputError(
            f"{path.name} is a single table. Put the network in a folder, as stations.csv and observations.csv."
        )
    return read_gama(path, reading, monitor)


def _read_folder(folder: Path, reading: Reading, monitor: Monitor | None) -> Network:
    tables = []
    for stem, fields in (("stations", STATION_FIELDS), ("observations", OBSERVATION_FIELDS)):
        names = {each.name.lower(): each for each in sorted(folder.iterdir())}
        found = [names[stem + suffix] for suffix in TABLE_SUFFIXES if stem + suffix in names]
        if not found:
            raise InputError(f"The folder {folder} has no {stem}.csv. Add it, or choose another folder.")
        tables.append(read_table(found[0], fields, reading.encoding))
    return network_from_tables(tables[0], tables[1:], reading, folder.resolve().name, monitor)
