"""Takes from the input files the settings and instruments that the user has left at their defaults."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any, TypeVar

from ..errors import InputError
from ..findings import Finding
from ..findings import solving as about_solving
from ..language import Text, joined, say
from .instrument import EVERY_GROUP, INSTRUMENT_TERMS, Instrument
from .model import Network, Preset
from .settings import OPTIONS, Settings

# A term belongs to the total station unless it is named here. One device is never half the user's and half a file's:
# whoever types a new direction beside “2 mm + 2 ppm” means those too.
_DEVICES = {
    "levelling": "level",
    "gnss_scale": "receiver",
    "gnss_vertical": "receiver",
    "gnss_centring": "receiver",
    "sigma_scale": "any",
}
_ABOUT = {each.name: each.metadata for each in (*OPTIONS, *INSTRUMENT_TERMS)}
_Choices = TypeVar("_Choices", Settings, Instrument)


def with_preset_options(settings: Settings, presets: Sequence[Preset]) -> Settings:
    """Where two files differ, the first holds."""
    if settings.ignore_presets:
        return settings
    default = Settings()
    taken: set[str] = set()
    for preset in presets:
        stated = {
            name: value
            for name, value in preset.settings.items()
            if name not in taken and getattr(settings, name) == getattr(default, name)
        }
        settings = _changed(settings, stated, preset)
        taken.update(stated)
    return settings


def with_preset_instruments(settings: Settings, network: Network) -> Settings:
    if settings.ignore_presets:
        return settings
    instruments = dict(settings.instruments)
    taken: set[tuple[str, str]] = set()
    for preset in network.presets:
        for group, terms in _instruments_in_use(preset, network):
            own = _devices_set(settings.instrument(group))
            stated = {
                name: value for name, value in terms.items() if _device(name) not in own and (group, name) not in taken
            }
            if stated:
                instruments[group] = _changed(instruments.get(group) or settings.instrument(group), stated, preset)
                taken.update((group, name) for name in stated)
    return replace(settings, instruments=instruments)


def preset_findings(network: Network, settings: Settings) -> list[Finding]:
    """What each file states that holds in the final `settings`, and what does not."""
    findings = []
    for preset in network.presets:
        for holds, telling in ((True, about_solving.PRESETS_TAKEN), (False, about_solving.PRESETS_OVERRULED)):
            entries = _spelled(preset.settings, settings, holds)
            for group, terms in _instruments_in_use(preset, network):
                if spelled := _spelled(terms, settings.instrument(group), holds):
                    entries.append(
                        say("the instrument of {group:group} ({terms:joined , })", group=group, terms=spelled)
                    )
            if entries:
                findings.append(telling(file=preset.source, stated=joined(entries, "; ")))
    if not settings.ignore_presets and (disputed := _disputed(network, settings)):
        findings.append(about_solving.PRESETS_DIFFER(names=disputed))
    return findings


def _disputed(network: Network, settings: Settings) -> list[str]:
    """What the files state differently, where the value of one of them holds."""
    stated: dict[tuple[str, str], list[Any]] = {}
    for preset in network.presets:
        for group, values in [("", preset.settings), *_instruments_in_use(preset, network)]:
            for name, value in values.items():
                stated.setdefault((group, name), []).append(value)
    return [
        say("{term} of {group:group}", term=_label(name), group=group) if group else _label(name)
        for (group, name), values in stated.items()
        if values.count(values[0]) < len(values)
        and getattr(settings.instrument(group) if group else settings, name) in values
    ]


def _instruments_in_use(preset: Preset, network: Network) -> list[tuple[str, dict[str, float]]]:
    every = preset.instruments.get(EVERY_GROUP, {})
    return [(group, {**every, **preset.instruments.get(group, {})}) for group in network.observations.groups]


def _device(term: str) -> str:
    return _DEVICES.get(term, "total station")


def _devices_set(model: Instrument) -> set[str]:
    return {_device(term.name) for term in INSTRUMENT_TERMS if getattr(model, term.name) != term.default}


def _changed(choices: _Choices, stated: dict[str, Any], preset: Preset) -> _Choices:
    try:
        return replace(choices, **stated)
    except InputError as error:
        raise InputError(say("{file}: {error}", file=preset.source, error=error)) from error


def _label(name: str) -> str:
    label: str = _ABOUT[name]["label"] if name in _ABOUT else name
    english = label if label[:2].isupper() else label[0].lower() + label[1:]
    # Only English is put in lower case, since a German noun keeps its capital.
    return Text.of(english, label, {})


def _spelled(stated: dict[str, Any], chosen: Settings | Instrument, holds: bool) -> list[str]:
    """Those that hold in `chosen`, or else those that do not."""
    entries: list[str] = []
    for name, value in stated.items():
        if (getattr(chosen, name) == value) != holds:
            continue
        if isinstance(value, bool):
            figure: str = say("on") if value else say("off")
        else:
            figure = say("{value:.10g}", value=value) if isinstance(value, float) else str(value)
        unit = _ABOUT[name]["unit"] if name in _ABOUT else ""
        entries.append(joined(filter(None, (_label(name), figure, unit))))
    return entries


def files_with_presets(networks: Sequence[Network]) -> list[str]:
    """The files that state settings or instruments of their own, which tables and layers cannot keep."""
    presets = [preset for network in networks for preset in network.presets]
    return list(dict.fromkeys(preset.source for preset in presets if preset.settings or preset.instruments))
