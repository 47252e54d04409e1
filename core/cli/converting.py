"""The commands `convert` and `simulate`, which write a network."""

from __future__ import annotations

import argparse
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..analyses.design.simulation import parse_movements, simulate
from ..errors import InputError
from ..findings import solving as about_solving
from ..job.running import lapses
from ..language import joined, say
from ..monitor import Monitor
from ..network.presets import files_with_presets
from ..reading.companions import companions_of
from ..reading.files import read_network
from ..writing.csv_tables import write_tables
from ..writing.gama import write_gama
from .arguments import reading_of, settings_of
from .inputs import is_plain_network
from .jobs import assembled, save_job


def write_network(options: argparse.Namespace, paths: Sequence[str], monitor: Monitor) -> str:
    """Returns the summary."""
    if is_plain_network(options, paths):
        network, settings = read_network(paths[0], reading_of(options)), settings_of(options)
    else:
        assembly = assembled(options, paths, monitor)
        network, settings = assembly.network, assembly.job.settings
        network = replace(network, findings=(*lapses(assembly), *network.findings))
        paths = [*paths, *(source.path for source in assembly.job.sources)]
        save_job(assembly.job, options)
    output = Path(options.output).resolve()
    for source in (file.resolve() for path in map(Path, paths) for file in (path, *companions_of(path))):
        if output == source or (output == source.parent and source.stem.lower() in ("stations", "observations")):
            raise InputError(
                say("{file} is the input, which would be lost. Choose another output.", file=options.output)
            )
    if options.command == "simulate":
        network = simulate(network, settings, options.seed, options.blunders, parse_movements(options.move), monitor)
    if output.suffix.lower() in (".gkf", ".xml"):
        shortfalls = write_gama(network, output, settings, monitor)
        network = replace(network, findings=(*network.findings, *shortfalls))
    else:
        write_tables(network, output)
        if stating := files_with_presets([network]):
            lost = about_solving.PRESETS_NOT_WRITTEN(files=stating)
            network = replace(network, findings=(*network.findings, lost))
    written = say(
        "Wrote {stations:counted station} and {observations:counted observation} to {file}.",
        stations=len(network.stations),
        observations=len(network.observations),
        file=options.output,
    )
    return joined([*network.notes, written], "\n")
