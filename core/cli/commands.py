"""Runs a command, prints its summary, and turns a failure into a message and an exit status."""

from __future__ import annotations

import argparse
import glob
import io
import os
import sys
import textwrap
import time
from collections.abc import Sequence
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import replace
from pathlib import Path

from ..analyses.adjustment.adjusting import adjust, check
from ..analyses.deformation.comparison import compare, dated
from ..analyses.design.planning import design
from ..analyses.design.simulation import parse_movements, simulate
from ..analyses.installation import verify_installation
from ..analyses.transformation.results import merge, transform
from ..errors import InputError, TrigpointError
from ..monitor import Monitor
from ..network.model import Network
from ..network.settings import Settings
from ..reading.files import read_epochs, read_network, read_points
from ..reading.options import Reading
from ..reading.tables.constraint_table import CONSTRAINT_FIELDS, constraints_from_table
from ..reading.tables.table import read_table
from ..results.result import Result
from ..wording import counted
from ..writing.csv_tables import write_coordinates, write_tables
from ..writing.gama import write_gama
from ..writing.json_result import write_json
from ..writing.report.page import write_report
from .arguments import parser, reading_of, settings_of
from .console import is_terminal, prepare_streams, say

SOLVED, BAD_INPUT, NOT_SOLVABLE, INTERRUPTED = 0, 2, 3, 130


class _Progress(Monitor):
    """On a terminal, one line that appears once a run has lasted a second. On request, a line per stage."""

    def __init__(self, asked: bool) -> None:
        self._asked, self._began, self._width, self._stage = asked, time.monotonic(), 0, ""

    def progress(self, fraction: float, stage: str) -> None:
        elapsed, news, self._stage = time.monotonic() - self._began, stage != self._stage, stage
        if self._asked and news:
            say(f"{elapsed:6.2f} s  {stage}", sys.stderr)
        elif news and elapsed > 1 and is_terminal(sys.stderr):
            self.clear()
            say(line := f"{fraction:4.0%} {stage}"[:79], sys.stderr, end="")
            self._width = len(line)

    def clear(self) -> None:
        if self._width:
            say("\r" + " " * self._width, sys.stderr, end="\r")


def run(arguments: Sequence[str]) -> int:
    prepare_streams()
    options = _parsed(arguments)
    monitor = _Progress(options.progress)
    summary, status = "", SOLVED
    problems: list[str]
    try:
        monitor.progress(0.0, "Reading")
        summary, problems = _perform(options, monitor)
        monitor.progress(1.0, "Done")
    except TrigpointError as error:
        problems, status = [str(error)], BAD_INPUT if isinstance(error, InputError) else NOT_SOLVABLE
    except KeyboardInterrupt:
        problems, status = ["stopped."], INTERRUPTED
    monitor.clear()
    if summary and (failure := say(summary, sys.stdout)):
        problems.append(f"The summary cannot be written ({failure}). Send it elsewhere.")
    for problem in problems:
        say(f"trigpoint: {problem}", sys.stderr)
    return BAD_INPUT if problems and status == SOLVED else status


def _parsed(arguments: Sequence[str]) -> argparse.Namespace:
    """What argparse prints before it exits is passed on from here, since the reader may have gone."""
    output, errors = io.StringIO(), io.StringIO()
    try:
        with redirect_stdout(output), redirect_stderr(errors):
            return parser().parse_args(arguments)
    except SystemExit:
        say(output.getvalue(), sys.stdout, end="")
        say(errors.getvalue(), sys.stderr, end="")
        raise


def _perform(options: argparse.Namespace, monitor: Monitor) -> tuple[str, list[str]]:
    """The summary, and a sentence for each output that could not be written."""
    reading, settings = reading_of(options), settings_of(options)
    verify_installation(with_projections=bool(reading.crs))
    if options.command in ("convert", "simulate"):
        return _write_network(options, read_network(options.network[0], reading), settings, monitor), []
    result = _analyse(options, reading, settings, monitor)
    unwritten = []
    for path, write in (
        (options.json, write_json),
        (options.report, write_report),
        (options.coordinates, write_coordinates),
    ):
        if path:
            monitor.progress(0.97, f"Writing {path}")
            try:
                write(result, path)
            except InputError as error:
                # One file left open in a spreadsheet must not cost the other outputs of a long run.
                unwritten.append(str(error))
    return _summary(result), unwritten


def _expanded(names: Sequence[str]) -> list[str]:
    """With * and ? matched against the files, which the shells of Windows leave to the program."""
    paths = []
    for name in names:
        matches = [] if os.path.exists(name) else sorted(glob.glob(name.replace("[", "[[]")))
        paths += matches or [name]
    return paths


def _analyse(options: argparse.Namespace, reading: Reading, settings: Settings, monitor: Monitor) -> Result:
    if options.command == "transform":
        source, target = (read_points(path, reading) for path in options.network)
        return transform(source, target, settings, monitor)
    if options.command == "merge":
        return merge([read_points(path, reading) for path in _expanded(options.network)], settings, monitor)
    if options.command == "compare":
        epochs = [epoch for path in _expanded(options.network) for epoch in read_epochs(path, reading)]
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
