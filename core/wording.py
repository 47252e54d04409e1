"""Small helpers for the sentences that users read."""

from __future__ import annotations

from collections.abc import Sequence


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}" + ("" if count == 1 else "s")


def listed(names: Sequence[str], most: int = 6) -> str:
    """`A, B and C`, cut short with a count when there are more than `most`."""
    if len(names) > most:
        return ", ".join(names[:most]) + f" and {len(names) - most:,} more"
    if len(names) > 1:
        return ", ".join(names[:-1]) + " and " + names[-1]
    return "".join(names)


def millimetres(metres: float) -> str:
    return f"{metres * 1000:.1f} mm" if abs(metres) < 1 else f"{metres:.3f} m"


def capitalised(text: str) -> str:
    """Upper-case the first letter only: `str.capitalize` would lower-case the station names that follow."""
    return text[:1].upper() + text[1:]


def percent(probability: float) -> str:
    return f"{100 * probability:.6g} %"
