"""Says in words what an explanation of the misfit would mean in the field."""

from __future__ import annotations

import math

import numpy as np

from ...kinds import IS_ANGULAR
from ...network.model import Network
from ...network.units import PPM, small_angle
from ...quality.groups import GroupTest
from ...solving.solution import Solution
from ...wording import counted, listed, millimetres
from .hypotheses import Hypothesis
from .misnamed import Misnamed

_COMPASS = ("north", "north-east", "east", "south-east", "south", "south-west", "west", "north-west")
# The horizontal or the vertical part of an offset goes unsaid if it is below this part of the other.
NEGLIGIBLE_PART = 0.1


def offset_in_words(size: np.ndarray, axes: tuple[int, ...]) -> str:
    """Such as “12 mm to the north-east and 3 mm up”, from metres along `axes`."""
    vector = np.zeros(3)
    vector[list(axes)] = size
    horizontal = math.hypot(vector[0], vector[1])
    parts = []
    if horizontal > NEGLIGIBLE_PART * abs(vector[2]):
        octant = round(math.atan2(vector[0], vector[1]) / (math.pi / 4)) % len(_COMPASS)
        parts.append(f"{millimetres(horizontal)} to the {_COMPASS[octant]}")
    if abs(vector[2]) >= NEGLIGIBLE_PART * horizontal:
        parts.append(f"{millimetres(abs(vector[2]))} {'up' if vector[2] > 0 else 'down'}")
    return " and ".join(parts)


def in_words(solution: Solution, hypothesis: Hypothesis, test: GroupTest, rows: np.ndarray) -> str:
    """What would have to be wrong, with the size that the test estimates. `rows` count in the network."""
    network = solution.network
    name = hypothesis.name
    station = network.stations.ids[hypothesis.station]
    other = network.stations.ids[hypothesis.other]
    if name == "selection":
        return f"the {counted(len(rows), 'selected observation')} are wrong together"
    if name == "setup":
        return f"something is wrong with the {len(rows)} observations of a setup at {station}"
    if name == "observation":
        error = test.size[0] * hypothesis.pattern[0, 0]
        unit, symbol = small_angle(network.angle_unit)
        space = "" if symbol == "″" else " "
        size = (
            f"{abs(error) / unit:.2f}{space}{symbol}"
            if IS_ANGULAR[network.observations.kind[rows[0]]]
            else millimetres(abs(error))
        )
        return f"{network.describe(rows[0])} alone is {size} too {'large' if error > 0 else 'small'}"
    direction = "long" if test.size[0] > 0 else "short"
    if name in ("prism", "constant"):
        subject = f"the distances of a setup at {station}" if name == "prism" else "all distances"
        return f"{subject} are {millimetres(abs(test.size[0]))} too {direction}, as with the wrong prism constant"
    if name == "scale":
        return f"all distances are {abs(test.size[0]) / PPM:,.0f} ppm too {direction}"
    if name == "refraction":
        return f"the zenith angles miss as if the coefficient of refraction were {test.size[0]:+.2f} off"
    if name.endswith("_height"):
        sighting = f", as sighted from {other}," if hypothesis.other >= 0 else ""
        return (
            f"the {name.replace('_', ' ')} at {station}{sighting} looks booked {millimetres(abs(test.size[0]))} too "
            f"{'small' if test.size[0] > 0 else 'large'}"
        )
    offset = offset_in_words(test.size, hypothesis.axes)
    if test.freedom < len(hypothesis.axes):
        offset += " (at least: one direction cannot be seen)"
    return {
        "moved_control": f"control point {station} seems to lie {offset} from its coordinates",
        "miscentred_instrument": f"station {station} looks miscentred by {offset}",
        "miscentred_target": f"the target on {station} looks miscentred by {offset}",
        "baseline": f"baseline {station} → {other} ends {offset} from where the rest put it",
    }[name]


def renaming_in_words(network: Network, entry: Misnamed) -> str:
    """Which target looks mistyped or swapped, and which station fits its readings."""
    ids = network.stations.ids
    row = entry.rows[0]
    origin = ids[network.observations.origin[row]]
    target = ids[network.observations.target[row]]
    fitting = ids[entry.fitting]
    readings = listed([network.describe(each) for each in entry.rows.tolist()], 3)
    fault = (
        f"the targets {target} and {fitting} look swapped at {origin}"
        if entry.swapped
        else f"the target {target} looks mistyped at {origin}"
    )
    return f"{fault}: station {fitting} fits {readings}"
