"""The result tables of a comparison."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ...geometry.strain import strain_functions
from ...kinds import AXES, IS_ANGULAR
from ...network.model import Network
from ...network.settings import Settings
from ...network.units import on_circle
from ...quality.external import hanging
from ...quality.precision import deviation, ellipses
from ...results import display
from ...results.columns import Column, Quantity, ellipse_columns
from ...results.result import ResultTable, from_records, padded, texts, worst_first
from ...wording import listed
from ..strain_table import strain_table
from .analysis import Analysis
from .movement import station_tests, tested

_Q = Quantity
# Unless the user names a limit, a station is blind if it needs this many times the usual movement to show one.
BLIND = 4.0

MOVE_COLUMNS = tuple(
    Column(f"d_{axis}", _Q.SMALL_LENGTH, f"Δ {axis}", f"The change in {axis} since the first epoch.") for axis in AXES
)
DISPLACEMENT_COLUMNS = (
    Column("id", _Q.TEXT, "Station", "The station's name."),
    Column(
        "status",
        _Q.TEXT,
        "Status",
        "moved; not_significant; blind, where a movement of interest could hide; "
        "undecided, without a stable datum; held; or not_compared.",
    ),
    Column("displacement", _Q.SMALL_LENGTH, "Horizontal", "The length of the horizontal displacement."),
    Column("direction", _Q.BEARING, "Direction", "Of that displacement, clockwise from north."),
    *MOVE_COLUMNS,
    Column(
        "detectable_horizontal",
        _Q.SMALL_LENGTH,
        "Detectable",
        "A horizontal movement this large is found, whichever way it points.",
    ),
    Column("detectable_vertical", _Q.SMALL_LENGTH, "Detectable vertical", "The same for a vertical movement."),
    Column(
        "ratio_horizontal", _Q.FACTOR, "Test", "The horizontal test over its critical value. Above 1 is significant."
    ),
    Column("ratio_vertical", _Q.FACTOR, "Test vertical", "The same for the vertical test."),
    Column("role", _Q.TEXT, "Role", "stable_reference, rejected_reference or object."),
    Column("moved", _Q.FLAG, "Moved", "Whether either test is significant.", brief=False),
    Column("moved_horizontally", _Q.FLAG, "Moved horizontally", "Whether the horizontal test is.", brief=False),
    Column("moved_vertically", _Q.FLAG, "Moved vertically", "Whether the vertical test is.", brief=False),
    Column(
        "checked",
        _Q.FLAG,
        "Checked",
        "False if it hangs on uncontrolled observations, so that a blunder would pass for a movement.",
    ),
    *(
        Column(
            f"sigma_{axis}",
            _Q.SMALL_LENGTH,
            f"σ {axis}",
            f"Standard deviation of the change in {axis}.",
            scaled=0,
            brief=axis == "height",
        )
        for axis in AXES
    ),
    *(
        Column(
            f"correlation_{one}_{other}",
            _Q.RATIO,
            f"ρ {one} {other}",
            "The correlation of those two changes.",
            brief=False,
        )
        for one, other in (AXES[:2], AXES[::2], AXES[1:])
    ),
    *ellipse_columns("the displacement's ellipse"),
    Column("east", _Q.PLANE, "East", "Where it first stood.", brief=False),
    Column("north", _Q.PLANE, "North", "Where it first stood.", brief=False),
    Column("height", _Q.HEIGHT, "Height", "Where it first stood.", brief=False),
)

STRAIN_TEST_COLUMNS = (
    Column("status", _Q.TEXT, "Status", "significant if the triangle has changed shape or size, else not_significant."),
    Column("ratio", _Q.FACTOR, "Test", "That test over its critical value."),
    Column("sigma_dilatation", _Q.STRAIN, "σ dilatation", "The dilatation's standard deviation.", scaled=0),
    Column("sigma_rotation", _Q.SMALL_ANGLE, "σ rotation", "The rotation's standard deviation.", scaled=0),
)

EPOCH_COLUMNS = (
    Column("epoch", _Q.TEXT, "Epoch", "Its date or name."),
    Column("stations", _Q.COUNT, "Stations", "How many take part."),
    Column("observations", _Q.COUNT, "Observations", "How many are in use."),
    Column("redundancy", _Q.COUNT, "Redundancy", "Of its free adjustment."),
    Column("variance_factor", _Q.RATIO, "Variance factor", "Of its free adjustment."),
    Column("suspects", _Q.COUNT, "Suspects", "How many observations the screening found."),
    Column(
        "left_out",
        _Q.TEXT,
        "Left out",
        "Stations that it observes and does not determine, or does not tie to the rest.",
    ),
)

SCREENING_COLUMNS = (
    EPOCH_COLUMNS[0],
    Column("description", _Q.TEXT, "Observation", "The suspect."),
    Column("w", _Q.FACTOR, "w", "Its test."),
    Column("estimated_error", _Q.ERROR, "Est. error", "By how much the reading is too large."),
    Column("status", _Q.TEXT, "Status", "excluded, or flagged if it was kept in."),
    Column("rivals", _Q.TEXT, "Cannot be told from", "Observations that would explain the data as well."),
)


def displacement_table(analysis: Analysis, network: Network, settings: Settings) -> ResultTable:
    ground, first, last = analysis.ground, analysis.epochs[0], analysis.epochs[-1]
    moves, blocks = ground.offsets(last.places, first.places), analysis.blocks(0) + analysis.blocks(-1)
    # A station that carries the datum drags it along, and so shows less of its own movement.
    carried = ground.motions * analysis.carriers[:, :, None]
    showing = np.eye(3) - ground.motions @ np.linalg.inv(
        np.einsum("nai,naj->ij", carried, carried)
    ) @ carried.transpose(0, 2, 1)
    plan, height = station_tests(moves, blocks, analysis.yardstick, showing)
    present, sigma = np.isfinite(moves), deviation(np.einsum("nii->ni", blocks))
    compared, ratio = present.any(axis=1), np.fmax(plan.ratio, height.ratio)
    blind = np.zeros(len(moves), dtype=bool)
    for detectable in (plan.detectable, height.detectable):
        usual = np.median(detectable[np.isfinite(detectable)]) if np.isfinite(detectable).any() else 0.0
        blind |= detectable > (
            BLIND * usual if settings.smallest_movement is None else settings.smallest_movement / 1000
        )
    held = settings.keep_datum & (sigma.max(axis=1) == 0)
    outcomes = {
        "not_compared": ~compared,
        "undecided": compared & (not analysis.found),
        "held": held,
        "moved": ratio > 1,
        "blind": blind,
    }
    roles = [
        analysis.stable & analysis.found & (not settings.keep_datum),
        analysis.candidates & (not settings.keep_datum),
    ]
    data = {
        "id": network.stations.ids,
        "status": np.select(list(outcomes.values()), list(outcomes), "not_significant").astype(object),
        "role": np.select(roles, ["stable_reference", "rejected_reference"], "object").astype(object),
        "displacement": np.hypot(moves[:, 0], moves[:, 1]),
        "direction": on_circle(np.arctan2(moves[:, 0], moves[:, 1])),
        "checked": np.where(compared, ~_unchecked(analysis), np.nan),
    }
    for name, test in (("horizontal", plan), ("vertical", height)):
        data[f"detectable_{name}"], data[f"ratio_{name}"] = (
            np.where(np.isfinite(test.detectable), test.detectable, np.nan),
            test.ratio,
        )
    for name, values in (("moved", ratio), ("moved_horizontally", plan.ratio), ("moved_vertically", height.ratio)):
        data[name] = np.where(np.isfinite(values) & analysis.found, values > 1, np.nan)
    coordinates = np.where(ground.known, ground.frame.coordinates(ground.places), np.nan)
    for number, axis in enumerate(AXES):
        data.update(
            {
                axis: coordinates[:, number],
                f"d_{axis}": moves[:, number],
                f"sigma_{axis}": np.where(present, sigma, np.nan)[:, number],
            }
        )
    spread = np.where(present & (sigma > 1e-9), sigma, np.nan)
    for one, other in ((0, 1), (0, 2), (1, 2)):
        data[f"correlation_{AXES[one]}_{AXES[other]}"] = blocks[:, one, other] / (spread[:, one] * spread[:, other])
    for name, values in zip(("major", "minor", "azimuth"), ellipses(blocks)):
        data[f"ellipse.{name}"] = np.where(present[:, 0], values, np.nan)
    return ResultTable(
        "Displacements", DISPLACEMENT_COLUMNS, data, np.arange(len(moves))[:, None], order=worst_first(ratio)
    )


def _unchecked(analysis: Analysis) -> np.ndarray:
    unchecked = np.zeros(len(analysis.stable), dtype=bool)
    for epoch in (analysis.epochs[0], analysis.epochs[-1]):
        response = epoch.solution.response
        # Given coordinates were checked, or not, where they were computed.
        if (epoch.solution.network.observations.target >= 0).any():
            unchecked[epoch.station] |= hanging(response, epoch.solution.selection.unknowns)
    return unchecked


def tested_strain_table(analysis: Analysis, network: Network) -> ResultTable:
    ground, triangles = analysis.ground, analysis.triangles
    points, moves = (
        ground.frame.to_plane(ground.places)[:, :2],
        ground.offsets(analysis.epochs[-1].places, analysis.epochs[0].places)[:, :2],
    )
    table, functions = (
        strain_table(network.stations.ids, points, triangles, moves, "Strain"),
        strain_functions(points[triangles]),
    )
    corners = np.add(
        *(analysis.covariances[k].blocks(analysis.epochs[k].unknown[triangles, :2].reshape(-1, 6)) for k in (0, -1))
    )
    blocks = functions @ corners @ functions.transpose(0, 2, 1)
    strain = np.einsum("tij,tj->ti", functions, moves[triangles].reshape(-1, 6))
    ratio = tested(strain[:, :3], blocks[:, :3, :3], analysis.yardstick, floor=1e-24).ratio
    added = {
        "status": np.where(ratio > 1, texts(["significant"]), texts(["not_significant"])),
        "ratio": ratio,
        "sigma_dilatation": deviation(blocks[:, :2, :2].sum(axis=(1, 2))),
        "sigma_rotation": deviation(blocks[:, 3, 3]),
    }
    columns = (table.columns[0], *STRAIN_TEST_COLUMNS[:2], *table.columns[1:], *STRAIN_TEST_COLUMNS[2:])
    return replace(table, columns=columns, data={**table.data, **added}, order=worst_first(ratio))


def epoch_tables(analysis: Analysis, settings: Settings) -> dict[str, ResultTable]:
    epochs, suspects, links, measures = [], [], [], []
    for epoch in analysis.epochs:
        investigation, estimate = epoch.investigation, epoch.solution.estimate
        network, used = investigation.first.network, investigation.first.selection.rows
        observations, w = (
            network.observations,
            investigation.first.response.reciprocal_residuals
            / np.sqrt(investigation.first.response.controlled(investigation.first.response.error_weight)),
        )
        found = [(each.row, each.w, each.error, each.rivals) for each in investigation.suspects]
        if settings.keep_suspects:
            limit = analysis.yardstick.critical(1) ** 0.5
            found = [
                (row, w[row], w[row] ** 2 / investigation.first.response.reciprocal_residuals[row], [])
                for row in np.flatnonzero(np.abs(w) > limit).tolist()
            ]
        for row, statistic, error, rivals in found:
            suspects.append(
                {
                    "epoch": epoch.label,
                    "description": network.describe(used[row]),
                    "w": statistic,
                    "estimated_error": error,
                    "status": "flagged" if settings.keep_suspects else "excluded",
                    "rivals": "; ".join(network.describe(each) for each in used[rivals[:6]]),
                }
            )
            links.append(
                [
                    epoch.station[end]
                    for end in (observations.origin[used[row]], observations.target[used[row]])
                    if end >= 0
                ]
            )
            measures.append(display.ANGLE if IS_ANGULAR[observations.kind[used[row]]] else display.LENGTH)
        observed = observations.measured(
            np.flatnonzero(observations.enabled & (observations.target >= 0)), len(epoch.station)
        )
        lost = network.stations.ids[(observed & np.isnan(epoch.places[epoch.station])).any(axis=1)]
        epochs.append(
            {
                "epoch": epoch.label,
                "stations": np.isfinite(epoch.places).any(axis=1).sum(),
                "observations": len(estimate.residual),
                "redundancy": estimate.redundancy,
                "suspects": len(found),
                "left_out": listed(lost.tolist(), 12),
                "variance_factor": estimate.square_sum / estimate.redundancy if estimate.redundancy else None,
            }
        )
    screening = from_records(SCREENING_COLUMNS, suspects)
    return {
        "epochs": ResultTable(
            "Epochs", EPOCH_COLUMNS, from_records(EPOCH_COLUMNS, epochs), np.full((len(epochs), 1), -1)
        ),
        "screening": ResultTable(
            "Screening",
            SCREENING_COLUMNS,
            screening,
            padded(links),
            None,
            np.array(measures, dtype=int),
            worst_first(np.abs(screening["w"])),
        ),
    }
