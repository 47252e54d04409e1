"""Levelling is linear, so its statistics have closed forms. Readings, sigmas and results here are in millimetres."""

from types import SimpleNamespace

import numpy as np
from simulated import Survey


def levelled(lines, fixed="A"):
    """From (line, reading, sigma), such as ("AB", 1.5, 1). The fixed stations are at height zero."""
    names = sorted({name for line, _, _ in lines for name in line})
    survey = Survey({name: (50 * k, 10 * k * k, 0) for k, name in enumerate(names)}, **dict.fromkeys(fixed, "ENH"))
    for line, reading, sigma in lines:
        survey.sight("height_difference", line, float(sigma), value=float(reading) / 1000)
    return survey


def repeated(readings, sigmas=1.0):
    """One height difference, read many times."""
    return levelled([("AB", *each) for each in zip(readings, np.broadcast_to(sigmas, len(readings)))])


def gauss_markov(design, readings, covariance, without=()):
    """Each row in `without` gets an unknown error of its own. These follow the parameters in `values`."""
    design = np.column_stack([design, np.eye(len(readings))[:, list(without)]])
    weight = np.linalg.inv(covariance)
    cofactor = np.linalg.inv(design.T @ weight @ design)
    gain = cofactor @ design.T @ weight
    residual, error_weight = design @ gain @ readings - readings, weight - weight @ design @ gain
    tested = error_weight.diagonal() > 1e-9 * weight.diagonal()
    deviation = np.sqrt(np.where(tested, error_weight.diagonal(), np.inf))
    return SimpleNamespace(
        values=gain @ readings, cofactor=cofactor, gain=gain, residual=residual, error_weight=error_weight,
        square_sum=residual @ weight @ residual, redundancy=design.shape[0] - design.shape[1],
        w=-(weight @ residual) / deviation, correlation=error_weight / np.outer(deviation, deviation),
    )  # fmt: skip


def linear_model(survey):
    """The design matrix, readings and covariance of a survey from `levelled`."""
    free = [name for name, station in survey.stations.items() if not station["fix"]]
    design = np.array([[(row["to"] == name) - (row["from"] == name) for name in free] for row in survey.rows], float)
    readings, sigmas = np.array([(1000 * row["value"], row["sigma"]) for row in survey.rows]).T
    return design, readings, np.diag(sigmas**2)


def excluded(result):
    return np.flatnonzero(result.observations["status"] == "excluded").tolist()
