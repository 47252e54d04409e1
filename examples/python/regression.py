"""A straight line through four points, one of which nothing controls. Data from Förstner 2017."""

import numpy as np

from trigpoint.core import fit

times = np.array([-1, 1, 2, 14])
found = fit(np.column_stack([np.ones(4), times]), [0.1271, 1.8932, 3.0604, 10.9139], sigma=0.5, delta=4)

print("intercept and slope", found.parameters.round(4), "±", found.sigma.round(4))
print("redundancy numbers ", found.observations.redundancy.round(4))
print("detectable errors  ", found.observations.mdb.round(3))
