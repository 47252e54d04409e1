"""The table of variance components."""

from __future__ import annotations

import numpy as np

from ...estimation.variance_components import Components
from ...results.columns import Column, Quantity
from ...results.result import ResultTable, texts

_Q = Quantity
INSEPARABLE = 0.95  # correlation of two groups' factors, from which the data give little more than their sum
WEAK = 0.5  # σ over the factor, from which the factor is within two sigmas of zero
UNCORRELATED = 1e-9  # a correlation that is only rounding

COMPONENT_COLUMNS = (
    Column("group", _Q.TEXT, "Group", "The variance group."),
    Column("sigma_scale", _Q.FACTOR, "Scale sigmas by", "The square root of the factor."),
    Column("factor", _Q.RATIO, "Factor", "Estimated over assumed variance."),
    Column("sigma_factor", _Q.RATIO, "σ factor", "The factor's standard deviation."),
    Column("status", _Q.TEXT, "Status", "ok, weak (σ over half the factor), inseparable or undetermined."),
    Column("observations", _Q.COUNT, "Obs.", "How many are in use."),
    Column("redundancy", _Q.FACTOR, "Redundancy", "The sum of their redundancy numbers."),
    Column("correlation", _Q.FACTOR, "ρ", "The strongest correlation of this factor with another."),
    Column("correlated_with", _Q.TEXT, "With", "That other group."),
)


def component_table(groups: tuple[str, ...], counts: np.ndarray, components: Components) -> ResultTable:
    """Each group's variance factor, its σ, and its strongest correlation ρᵢⱼ = Σᵢⱼ / (σᵢ σⱼ) with another.

    The correlation tells whether two factors can be separated (Förstner 1984). `counts` are the observations in use.
    """
    sigma = np.sqrt(np.abs(components.covariance.diagonal()))
    correlation = np.nan_to_num(components.covariance / np.outer(sigma, sigma)) * (1 - np.eye(len(groups)))
    partner = np.abs(correlation).argmax(axis=1)
    strongest = correlation[np.arange(len(groups)), partner]
    faults = [np.isnan(components.factor), np.abs(strongest) > INSEPARABLE, sigma > components.factor * WEAK]
    data = {
        "group": texts(groups),
        "sigma_scale": np.sqrt(components.factor),
        "factor": components.factor,
        "sigma_factor": sigma,
        "status": np.select(faults, ["undetermined", "inseparable", "weak"], "ok").astype(object),
        "observations": counts.astype(float),
        "redundancy": np.maximum(components.redundancy, 0),
        "correlation": np.where(np.abs(strongest) > UNCORRELATED, strongest, np.nan),
        "correlated_with": np.where(np.abs(strongest) > UNCORRELATED, texts(groups)[partner], texts([None])),
    }
    data = {name: values[counts > 0] for name, values in data.items()}
    return ResultTable("Variance components", COMPONENT_COLUMNS, data, np.full((len(data["group"]), 1), -1))
