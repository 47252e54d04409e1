"""Förstner's (2017) check of an implementation: over many simulated samples, are bias, scatter and fit as predicted?"""

import numpy as np
from scipy import stats

from trigpoint.core import fit

SAMPLES, SIGMA = 150, 0.01
times, truth, random = np.linspace(0, 4, 9), np.array([2.0, 0.7]), np.random.default_rng(1)


def decay(parameters: np.ndarray) -> np.ndarray:
    return parameters[0] * np.exp(-parameters[1] * times)


predicted = fit(decay, decay(truth), SIGMA, truth)
fits = [fit(decay, decay(truth) + random.normal(0, SIGMA, 9), SIGMA, [1, 1]) for _ in range(SAMPLES)]
errors = np.array([each.parameters - truth for each in fits])
weight, bias = np.linalg.inv(predicted.covariance), errors.mean(axis=0)
ratio = np.cov(errors.T) @ weight
square_sum = stats.chi2.cdf(sum(each.square_sum for each in fits), SAMPLES * predicted.redundancy)
chances = {
    "variance factor": 2 * min(square_sum, 1 - square_sum),
    "covariance": stats.chi2.sf((SAMPLES - 1) * (np.trace(ratio) - np.log(np.linalg.det(ratio)) - 2), 3),
    "bias": stats.chi2.sf(SAMPLES * bias @ weight @ bias, 2),
}

for name, chance in chances.items():
    print(f"{name}: a right implementation does worse with a chance of {chance:.2f}")
