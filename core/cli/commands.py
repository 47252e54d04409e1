"""Runs a command, prints its summary, and turns a failure into a message and an exit status."""

from __future__ import annotations

import argparse
import io
import os
import sys
import textwrap
import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ..adjustment import adjust, check
from ..deformation.comparison import compare, dated
from ..design.planning import design
from ..design.simulation import parse_movements, simulate
from ..errors import InputError, TrigpointError
from ..formats.constraint_table import CONSTRAINT_FIELDS, constraints_from_table
from ..formats.csv_tables import write_coordinates, write_tables
from ..formats.files import read_epochs, read_network, read_points
from ..formats.gama_writer import write_gama
from ..formats.json_result import write_json
from ..formats.table import read_table
from ..formats.tables import Reading
from ..monitor import Monitor
from ..network.model import Network
from ..network.settings import Settings
from ..report.page import write_report
from ..results.result import Result
from ..transformation.results import merge, transform
from ..wording import counted
from .arguments import parser, reading_of, settings_of

SOLVED, BAD_INPUT, NOT_SOLVABLE, INTERRUPTED = 0, 2, 3, 130


class _Progress(Monitor):
    """On a terminal, one line that appears once a run has lasted a second. On request, a line per stage."""

    def __init__(self, asked: bool) -> None:
        self._asked, self._began, self._width, self._stage = asked, time.monotonic(), 0, ""

    def progress(self, fraction: float, stage: str) -> None:
        elapsed, news, self._stage = time.monotonic() - self._began, stage != self._stage, stage
        if self._asked and news:
            print(f"{elapsed:6.2f} s  {stage}", file=sys.stderr, flush=True)
        elif news and elapsed > 1 and sys.stderr.isatty():
            self.clear()
            print(line := f"{fraction:4.0%} {stage}"[:79], end="", file=sys.stderr, flush=True)
            self._width = len(line)

    def clear(self) -> None:
        if self._width:
            print("\r" + " " * self._width, end="\r", file=sys.stderr, flush=True)


def run(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A Windows console may have no σ or →, and that must not lose the result.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    options = parser().parse_args(arguments)
    monitor = _Progress(options.progress)
    try:
        monitor.progress(0.0, "Reading")
        message, status = _perform(options, monitor), SOLVED
        monitor.progress(1.0, "Done")
    except TrigpointError as error:
        message, status = f"trigpoint: {error}", BAD_INPUT if isinstance(error, InputError) else NOT_SOLVABLE
    except KeyboardInterrupt:
        message, status = "trigpoint: stopped.", INTERRUPTED
    monitor.clear()
    stream = sys.stderr if status else sys.stdout
    try:
        print(message, file=stream, flush=True)
    except BrokenPipeError:
        # A reader such as `head` has seen enough. Python flushes again as it exits, and must not fail then.
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    return status


def _perform(options: argparse.Namespace, monitor: Monitor) -> str:
    reading, settings = reading_of(options), settings_of(options)
    if options.command in ("convert", "simulate"):
        return _write_network(options, read_network(options.network[0], reading), settings, monitor)
    result = _analyse(options, reading, settings, monitor)
    for path, write in (
        (options.json, write_json),
        (options.report, write_report),
        (options.coordinates, write_coordinates),
    ):
        if path:
            monitor.progress(0.97, f"Writing {path}")
            write(result, path)
    return _summary(result)


def _analyse(options: argparse.Namespace, reading: Reading, settings: Settings, monitor: Monitor) -> Result:
    if options.command in ("transform", "merge"):
        sets = [read_points(path, reading) for path in options.network]
        return (
            merge(sets, settings, monitor)
            if options.command == "merge"
            else transform(sets[0], sets[1], settings, monitor)
        )
    if options.command == "compare":
        epochs = [epoch for path in options.network for epoch in read_epochs(path, reading)]
        return compare(dated(epochs, options.dates.split(",")) if options.dates else epochs, settings, monitor)
    network = read_network(options.network[0], reading)
    if options.constraints:
        table = read_table(Path(options.constraints), CONSTRAINT_FIELDS, reading.encoding)
        settings = replace(settings, constraints=constraints_from_table(table, reading.angle_unit, network.length_unit))
    return {"adjust": adjust, "check": check, "design": design}[options.command](network, settings, monitor)


def _write_network(options: argparse.Namespace, network: Network, settings: Settings, monitor: Monitor) -> str:
    output, source = Path(options.output).resolve(), Path(options.network[0]).resolve()
    if output == source or (output == source.parent and source.stem.lower() in ("stations", "observations")):
        raise InputError(f"{options.output} is the input, which would be lost. Choose another output.")
    if options.command == "simulate":
        network = simulate(network, settings, options.seed, options.blunders, parse_movements(options.move), monitor)
    if output.suffix.lower() in (".gkf", ".xml"):
        write_gama(network, output, settings)
    else:
        write_tables(network, output)
    return "\n".join(
        [
            *network.notes,
            f"Wrote {counted(len(network.stations), 'station')} and "
            f"{counted(len(network.observations), 'observation')} to {options.output}.",
        ]
    )


def _summary(result: Result) -> str:
    summary, verdict = result.summary, result.verdict
    names = ("epochs", "observations", "unknowns", "datum_defect", "redundancy")
    counts = ", ".join(f"{name.replace('_', ' ')} {summary[name]:,}" for name in names if name in summary)
    lines = [f"{result.network.name}: {counts}".removesuffix(": "), summary["model"], "", verdict.headline]
    lines += [textwrap.fill(finding, 110, initial_indent="- ", subsequent_indent="  ") for finding in verdict.findings]
    width = max((len(extreme.label) for extreme in verdict.extremes), default=0)
    return "\n".join([*lines, "", *(f"{e.label:{width}}  {e.value:>10}  {e.where}" for e in verdict.extremes)])
