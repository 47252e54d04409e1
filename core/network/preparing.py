"""Brings a network and the user's settings together, as every analysis does first."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..findings import solving as about_solving
from .exclusions import less_exclusions
from .model import Network
from .positions import mean_positions
from .presets import preset_findings, with_preset_instruments, with_preset_options
from .settings import Settings
from .vectors import vector_findings


def prepared(network: Network, settings: Settings) -> tuple[Network, Settings]:
    """The network without exclusions and sideshots, and the settings with what its files state.

    Stations and rows keep their numbers.
    """
    settings = with_preset_instruments(with_preset_options(settings, network.presets), network)
    network = _with_earth_model(less_exclusions(network, settings), settings)
    network = _at_mean_positions(network.without(np.flatnonzero(network.observations.sideshot)))
    found = [*preset_findings(network, settings), *vector_findings(network.observations)]
    if found:
        network = replace(network, findings=tuple(dict.fromkeys([*network.findings, *found])))
    return network, settings


def without_use_for_sideshots(network: Network) -> Network:
    """For an analysis that does not compute them: it says so."""
    targets = np.unique(network.observations.target[network.observations.sideshot])
    if not len(targets):
        return network
    finding = about_solving.SIDESHOTS_UNUSED(stations=network.stations.ids[targets])
    return replace(network, findings=(*network.findings, finding))


def _at_mean_positions(network: Network) -> Network:
    """A datum that is fitted to the control, and the test of the control, go by a station's given coordinates."""
    stations = network.stations
    mean = mean_positions(network)[0]
    repeated = np.isfinite(mean) & np.isfinite(stations.coordinates) & ~stations.fixed
    if not repeated.any():
        return network
    return replace(network, stations=replace(stations, coordinates=np.where(repeated, mean, stations.coordinates)))


def _with_earth_model(network: Network, settings: Settings) -> Network:
    """A local scale belongs to the flat frame, and a geoid height to the ellipsoid."""
    scale = settings.local_scale or 1.0
    if network.flat:
        return replace(network, local_scale=scale)
    if scale != 1:
        network = replace(network, findings=(*network.findings, about_solving.LOCAL_SCALE_UNUSED(scale=scale)))
    if settings.geoid_height is None or network.geoid_model is not None:
        return network
    stations = network.stations
    if settings.geoid_height and (stations.geoid == 0).any():
        finding = about_solving.GEOID_HEIGHT_UNUSED(stations=stations.ids[stations.geoid == 0])
        network = replace(network, findings=(*network.findings, finding))
    geoid = np.where(np.isnan(stations.geoid), settings.geoid_height * network.length_unit, stations.geoid)
    return replace(network, stations=replace(stations, geoid=geoid))
