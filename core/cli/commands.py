"""Runs a command, prints its summary, and turns a failure into a message and an exit status.

To import everything would take longer than a small job does. So what only some commands need is imported where it is
used, or is reached through `core`, whose names load when first used.
"""

from __future__ import annotations

import argparse
import io
import sys
import time
from collections.abc import Mapping, Sequence
from contextlib import redirect_stderr, redirect_stdout
from dataclasses import replace
from pathlib import Path
from typing import Callable

from ... import core
from ..analyses.installation import verify_installation
from ..errors import OUT_OF_MEMORY, InputError, TrigpointError
from ..language import joined, say, speaking, translated
from ..monitor import Monitor
from ..reading.companions import without_companions
from ..reading.files import read_epochs, read_network, read_points
from ..results.result import Result
from .arguments import parser, reading_of, settings_of
from .console import is_terminal, prepare_streams, show
from .inputs import expanded, is_plain_network, with_constraints
from .outputs import check_outputs, write_outputs
from .summaries import monitoring_summary, summary_of

SOLVED, BAD_INPUT, NOT_SOLVABLE, ALARM, INTERRUPTED = 0, 2, 3, 4, 130


class _Progress(Monitor):
    """On a terminal, one line that appears once a run has lasted a second. On request, a line per stage."""

    def __init__(self, asked: bool) -> None:
        self._asked, self._began, self._width, self._stage = asked, time.monotonic(), 0, ""

    def progress(self, fraction: float, stage: str) -> None:
        elapsed, news, self._stage = time.monotonic() - self._began, stage != self._stage, stage
        if self._asked and news:
            show(f"{elapsed:6.2f} s  {translated(stage)}", sys.stderr)
        elif news and elapsed > 1 and is_terminal(sys.stderr):
            self.clear()
            show(line := f"{fraction:4.0%} {translated(stage)}"[:79], sys.stderr, end="")
            self._width = len(line)

    def clear(self) -> None:
        if self._width:
            show("\r" + " " * self._width, sys.stderr, end="\r")


def run(arguments: Sequence[str]) -> int:
    prepare_streams()
    options = _parsed(arguments)
    with speaking(options.language):
        return _run(options)


def _run(options: argparse.Namespace) -> int:
    monitor = _Progress(options.progress)
    summary, status = "", SOLVED
    problems: list[str]
    try:
        monitor.progress(0.0, say("Reading"))
        summary, problems, status = _perform(options, monitor)
        monitor.progress(1.0, say("Done"))
    except TrigpointError as error:
        problems, status = [str(error)], BAD_INPUT if isinstance(error, InputError) else NOT_SOLVABLE
    except MemoryError:
        problems, status = [OUT_OF_MEMORY], NOT_SOLVABLE
    except KeyboardInterrupt:
        problems, status = [say("stopped.")], INTERRUPTED
    monitor.clear()
    if summary and (failure := show(summary, sys.stdout)):
        problems.append(say("The summary cannot be written ({reason}). Send it elsewhere.", reason=failure))
    for problem in problems:
        show(f"trigpoint: {translated(problem)}", sys.stderr)
    return BAD_INPUT if problems and status == SOLVED else status


def _parsed(arguments: Sequence[str]) -> argparse.Namespace:
    """What argparse prints before it exits is passed on from here, since the reader may have gone."""
    output, errors = io.StringIO(), io.StringIO()
    try:
        with redirect_stdout(output), redirect_stderr(errors):
            return parser(arguments).parse_args(arguments)
    except SystemExit:
        show(output.getvalue(), sys.stdout, end="")
        show(errors.getvalue(), sys.stderr, end="")
        raise


def _perform(options: argparse.Namespace, monitor: Monitor) -> tuple[str, list[str], int]:
    """The summary, a sentence for each output that could not be written, and the exit status apart from those."""
    verify_installation(with_projections=bool(options.crs))
    paths = expanded(options.network)
    if options.command in ("convert", "simulate"):
        from .converting import write_network

        return write_network(options, paths, monitor), [], SOLVED
    check_outputs(options, paths)
    # No output needs the factored equations, and their memory makes room for the writers.
    result = replace(_analyse(options, paths, monitor), live=None)
    remarks, unwritten = write_outputs(result, options, paths, monitor)
    summary = monitoring_summary(result) if options.command == "monitor" else summary_of(result)
    status = SOLVED
    if getattr(options, "alarm_status", False):
        counts = result.summary.get("limits", {}).get("counts", {})
        if counts.get("alarm"):
            status = ALARM
        elif not _tests_limits(result, counts):
            # A scheduler would take status 0 for an all-clear.
            unwritten.append(say("--alarm-status can raise no alarm, since no limit was tested. Check --limits."))
    return joined([summary, *remarks], "\n\n"), unwritten, status


def _tests_limits(result: Result, counts: Mapping[str, int]) -> bool:
    """A site's first epoch has nothing to be tested against, and that is no fault."""
    return bool(counts) and (result.summary["epochs"] < 2 or bool(counts.get("ok") or counts.get("warning")))


def _analyse(options: argparse.Namespace, paths: Sequence[str], monitor: Monitor) -> Result:
    if options.command == "monitor":
        from .monitoring import monitored

        return monitored(options, paths, monitor)
    reading = reading_of(options)
    settings = settings_of(options)
    if options.command == "transform":
        source, target = (read_points(path, reading) for path in options.network)
        return core.transform(source, target, settings, monitor)
    if options.command == "merge":
        return core.merge([read_points(path, reading) for path in paths], settings, monitor)
    if options.command == "compare":
        from ..analyses.deformation.ordering import dated

        files = without_companions([Path(path) for path in paths])
        epochs = [epoch for path in files for epoch in read_epochs(path, reading)]
        return core.compare(dated(epochs, options.dates.split(",")) if options.dates else epochs, settings, monitor)
    analysis: Callable[..., Result] = getattr(core, options.command)  # adjust, check or design
    if is_plain_network(options, paths):
        network = read_network(paths[0], reading)
        return analysis(network, with_constraints(options, settings, reading, network), monitor)
    from .jobs import analysed_job

    return analysed_job(options, paths, analysis, monitor)
