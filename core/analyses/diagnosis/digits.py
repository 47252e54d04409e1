"""What a mistyped number may have been."""

from __future__ import annotations

import math
from collections.abc import Iterator

# Decimals that people book: tenths of a millimetre, and of a second or a milligon.
DECIMALS = 5
# A wrong digit is suspected only in a place that is worth this many deviations. In lower ones, some digit always fits.
LEAST_PLACE = 200.0


def transpositions(number: float) -> Iterator[float]:
    """With each pair of neighbouring digits swapped, also across the decimal mark."""
    # A leading zero is a digit too: 092.5 may have been 902.5.
    digits = f"0{abs(number):.{DECIMALS}f}".replace(".", "")
    for place in range(len(digits) - 1):
        if digits[place] != digits[place + 1]:
            swapped = digits[:place] + digits[place + 1] + digits[place] + digits[place + 2 :]
            yield math.copysign(int(swapped) / 10**DECIMALS, number)


def with_one_digit_changed(number: float, estimate: float, deviation: float) -> float | None:
    """The number nearest to `estimate` that differs from it by one to nine units of one decimal place."""
    error = abs(estimate - number)
    if not error > 0:
        return None
    place = 10.0 ** math.floor(math.log10(error * 1.05))
    if place < LEAST_PLACE * deviation:
        return None
    return number + round((estimate - number) / place) * place


def packed(degrees: float) -> float:
    """As DDD.MMSSs."""
    minutes, seconds = divmod(round(degrees * 3600, 1), 60)
    return minutes // 60 + minutes % 60 / 100 + seconds / 10_000
