"""The shift of an edge in a simulated row of pixels, after Förstner 1987. The steepest pixel is the least
controlled."""

import numpy as np

from trigpoint.core import fit

pixels = np.arange(-6.0, 7)


def grey_values(shift: np.ndarray) -> np.ndarray:
    return 100 + 70 * np.tanh(0.85 * (pixels - shift[0]))


truth = np.array([0.3])
observed = grey_values(truth) + np.random.default_rng(1).normal(0, 5, len(pixels))
found = fit(grey_values, observed, sigma=5, start=[0])

print("shift", found.parameters.round(3), "±", found.sigma.round(3), "pixels")
print("redundancy numbers", found.observations.redundancy.round(2))
