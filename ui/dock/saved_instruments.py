"""Instruments that the user has named, kept in the QGIS profile for the next job."""

from __future__ import annotations

import json
from dataclasses import asdict, replace

from qgis.core import QgsSettings

from ...core.errors import InputError
from ...core.network.instrument import Instrument

SETTING = "trigpoint/instruments"


def saved_instruments() -> dict[str, Instrument]:
    """By name. None if the setting is damaged, since a job must not fail for that."""
    try:
        plain = json.loads(QgsSettings().value(SETTING, "{}"))
        return {name: Instrument.from_plain(terms) for name, terms in sorted(plain.items())}
    except (ValueError, TypeError, AttributeError, InputError):
        return {}


def save_instrument(name: str, model: Instrument) -> None:
    """Without its sigma scale and extra parameters, which belong to one job."""
    _write({**saved_instruments(), name: replace(model, sigma_scale=1.0, estimate=())})


def forget_instrument(name: str) -> None:
    _write({other: model for other, model in saved_instruments().items() if other != name})


def _write(instruments: dict[str, Instrument]) -> None:
    QgsSettings().setValue(SETTING, json.dumps({name: asdict(model) for name, model in instruments.items()}))
