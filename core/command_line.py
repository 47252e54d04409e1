"""The command line: a thin caller of the same functions that the dock uses."""

from __future__ import annotations

import argparse
import io
import sys
import textwrap
from collections.abc import Sequence
from typing import Any

from .. import __version__
from .adjustment import adjust
from .errors import InputError, TrigpointError
from .formats.files import read_network
from .formats.json_result import write_json
from .formats.tables import Reading
from .network.settings import EVERY_GROUP, INSTRUMENT_TERMS, PARAMETERS, VARIANCES, Instrument, Settings
from .network.units import ANGLE_UNITS, LENGTH_UNITS
from .report.page import write_report
from .results.result import Result

SOLVED, BAD_INPUT, NOT_SOLVABLE = 0, 2, 3


def run(arguments: Sequence[str]) -> int:
    for stream in (sys.stdout, sys.stderr):
        # A Windows console may have no σ or →, and that must not lose the result.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    options = _parser().parse_args(arguments)
    try:
        reading = Reading(options.crs, options.flat, options.angle_unit, options.length_unit, options.encoding)
        settings = _settings(options)
        result = adjust(read_network(options.network, reading), settings)
        if options.json:
            write_json(result, options.json)
        if options.report:
            write_report(result, options.report)
    except TrigpointError as error:
        print(f"trigpoint: {error}", file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else NOT_SOLVABLE
    print(_summary(result))
    return SOLVED


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="trigpoint", description="Geodetic network adjustment and reliability analysis."
    )
    parser.add_argument("--version", action="version", version=__version__)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    command = commands.add_parser("adjust", help="adjust a network and test its observations")
    command.add_argument("network", help="a gama-local file, or a folder with stations.csv and observations.csv")
    _add_common_options(command)
    return parser


def _add_common_options(command: argparse.ArgumentParser) -> None:
    defaults = Settings()
    add = command.add_argument_group("output").add_argument
    add("--json", metavar="FILE", help="write the whole result as JSON")
    add("--report", metavar="FILE.html", help="write a self-contained report")

    add = command.add_argument_group("input").add_argument
    add("--crs", default="", help="such as EPSG:25832; without one the frame is local and flat")
    add("--flat", action="store_true", help="take the CRS as a local grid: no curvature, scale or refraction")
    add("--angle-unit", choices=ANGLE_UNITS, default="deg", help="of the tables; dms is packed DDD.MMSS (default deg)")
    add("--length-unit", choices=list(LENGTH_UNITS), default="", help="of the tables (default: the CRS's, else m)")
    add("--encoding", default="", help="of files that are not Unicode, such as cp1250")

    add = command.add_argument_group("model").add_argument
    datum = command.add_mutually_exclusive_group().add_argument
    datum("--minimal-constraints", action="store_true", help="release the control, to test the observations alone")
    datum("--free", nargs="?", const="", metavar="A,B,...", help="a free network over these stations, or over all")
    add("--refraction", type=float, default=defaults.refraction, metavar="K", help="default %(default)s")
    add("--project-height", type=float, metavar="H", help="of stations that have none (default: the mean height)")
    terms = ", ".join(f"{term.name} ({term.metadata['unit']})" for term in INSTRUMENT_TERMS)
    add(
        "--instrument",
        action="append",
        default=[],
        metavar="[GROUP:]TERM=VALUE,...",
        help=f"for rows without a sigma: {terms}",
    )
    add(
        "--estimate",
        action="append",
        default=[],
        metavar="[GROUP:]NAME,...",
        help=f"extra parameters: {', '.join(PARAMETERS)}",
    )

    add = command.add_argument_group("tests and precision").add_argument
    add("--alpha", type=float, default=defaults.alpha, help="of the test on one observation (default %(default)s)")
    add("--power", type=float, default=defaults.power, help="for minimal detectable errors (default %(default)s)")
    add("--global-alpha", type=float, default=defaults.global_alpha, help="of the global test (default %(default)s)")
    add("--confidence", type=float, default=defaults.confidence, help="of ellipses in the report (default %(default)s)")
    add("--variance", choices=list(VARIANCES), default=defaults.variance, help="of precision in the report")
    add("--pair", nargs=2, action="append", default=[], metavar=("A", "B"), help="relative precision of two stations")


def _settings(options: argparse.Namespace) -> Settings:
    return Settings(
        datum="minimal" if options.minimal_constraints else "given" if options.free is None else "free",
        datum_stations=tuple(name.strip() for name in (options.free or "").split(",") if name.strip()),
        alpha=options.alpha,
        power=options.power,
        global_alpha=options.global_alpha,
        confidence=options.confidence,
        variance=options.variance,
        refraction=options.refraction,
        project_height=options.project_height,
        instruments=parse_instruments(options.instrument, options.estimate),
        pairs=tuple(options.pair),
    )


def parse_instruments(terms: Sequence[str], estimates: Sequence[str]) -> dict[str, Instrument]:
    """From `[GROUP:]TERM=VALUE,...` and `[GROUP:]NAME,...`. What is said without a group holds for every group."""
    groups: dict[str, dict[str, Any]] = {}
    known = [term.name for term in INSTRUMENT_TERMS]
    for text in terms:
        group, _, entries = text.rpartition(":")
        for entry in entries.split(","):
            name, _, value = (part.strip() for part in entry.partition("="))
            try:
                groups.setdefault(group or EVERY_GROUP, {})[known[known.index(name.replace("-", "_"))]] = float(value)
            except ValueError:
                raise InputError(
                    f"“{entry}” is not an instrument's TERM=VALUE. The terms are: {', '.join(known)}."
                ) from None
    for text in estimates:
        group, _, entries = text.rpartition(":")
        groups.setdefault(group or EVERY_GROUP, {}).setdefault("estimate", []).extend(
            map(str.strip, entries.split(","))
        )
    shared = groups.get(EVERY_GROUP, {})
    return {
        group: Instrument(
            **{**shared, **own, "estimate": dict.fromkeys([*shared.get("estimate", ()), *own.get("estimate", ())])}
        )
        for group, own in groups.items()
    }


def _summary(result: Result) -> str:
    summary, verdict = result.summary, result.verdict
    counts = [
        f"{key.replace('_', ' ')} {summary[key]:,}"
        for key in ("observations", "unknowns", "datum_defect", "redundancy")
        if key in summary
    ]
    lines = [f"{result.network.name}: {', '.join(counts)}", summary["model"], "", verdict.headline]
    lines += [textwrap.fill(finding, 110, initial_indent="- ", subsequent_indent="  ") for finding in verdict.findings]
    width = max((len(extreme.label) for extreme in verdict.extremes), default=0)
    return "\n".join([*lines, "", *(f"{e.label:{width}}  {e.value:>10}  {e.where}" for e in verdict.extremes)])
