"""Instrument models spelled as text, for the command line and Processing."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import asdict
from typing import Any

from ..errors import InputError
from ..language import say
from .instrument import EVERY_GROUP, INSTRUMENT_TERMS, Instrument


def parse_instruments(
    terms: Sequence[str], estimates: Sequence[str], base: Mapping[str, Instrument]
) -> dict[str, Instrument]:
    """From `[GROUP:]TERM=VALUE,...` and `[GROUP:]NAME,...`, on top of `base`. Without a group, it holds for all."""
    said: dict[str, dict[str, Any]] = {}
    known = [term.name for term in INSTRUMENT_TERMS]
    for text in terms:
        group, _, entries = text.rpartition(":")
        # No term begins with a digit, so a comma before one is a decimal mark.
        for entry in re.split(r",(?!\d)", entries):
            name, _, value = (part.strip() for part in entry.partition("="))
            try:
                term = known[known.index(name.replace("-", "_"))]
                said.setdefault(group or EVERY_GROUP, {})[term] = float(value.replace(",", "."))
            except ValueError:
                raise InputError(
                    say(
                        "“{entry}” is not an instrument's TERM=VALUE. The terms are: {names}.",
                        entry=entry,
                        names=", ".join(known),
                    )
                ) from None
    for text in estimates:
        group, _, entries = text.rpartition(":")
        said.setdefault(group or EVERY_GROUP, {}).setdefault("estimate", []).extend(map(str.strip, entries.split(",")))
    instruments = {}
    for group in {**base, **said}:
        layers = [
            asdict(base.get(group) or base.get(EVERY_GROUP) or Instrument()),
            said.get(EVERY_GROUP, {}),
            said.get(group, {}),
        ]
        estimate = dict.fromkeys(name for layer in layers for name in layer.get("estimate", ()))
        instruments[group] = Instrument.from_plain({**layers[0], **layers[1], **layers[2], "estimate": estimate})
    return instruments
